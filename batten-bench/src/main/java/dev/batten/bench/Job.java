package dev.batten.bench;

import java.util.function.Function;
import java.util.function.Supplier;

/** One library's way through a workload: the part that is timed, and how to get comparable values from its result. */
record Job<T>(Supplier<T> timed, Function<T, double[]> toValues) {
    static Job<double[]> ofValues(Supplier<double[]> timed) {
        return new Job<>(timed, values -> values);
    }

    /** A job whose result is another function than Batten's, so that its values are not compared. */
    static Job<Object> unchecked(Supplier<Object> timed) {
        return new Job<>(timed, result -> new double[0]);
    }

    double[] values() {
        return toValues.apply(timed.get());
    }
}
