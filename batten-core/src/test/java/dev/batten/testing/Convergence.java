package dev.batten.testing;

import dev.batten.data.Samples;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Measures errors against a known function, and the order at which they fall. */
public final class Convergence {
    private Convergence() {}

    public static double[] map(double[] x, DoubleUnaryOperator f) {
        return Arrays.stream(x).map(f).toArray();
    }

    /** Samples a function on [0, 1] at the ends of equal intervals. */
    public static Samples sample(DoubleUnaryOperator f, int intervals) {
        double[] x = Awkward.evenly(0, 1, intervals + 1);
        return Samples.of(x, map(x, f));
    }

    public static double largestError(Spline spline, DoubleUnaryOperator truth) {
        return Arrays.stream(Awkward.dense(spline.breaks(), 200))
                .map(x -> Math.abs(spline.value(x) - truth.applyAsDouble(x)))
                .max()
                .orElseThrow();
    }

    /** Returns the order shown by doubling the number of intervals. */
    public static double order(IntToDoubleFunction errorWithIntervals, int intervals) {
        return Math.log(errorWithIntervals.applyAsDouble(intervals) / errorWithIntervals.applyAsDouble(2 * intervals))
                / Math.log(2);
    }

    public static double order(Method method, DoubleUnaryOperator f, int intervals) {
        return order(n -> largestError(method.fit(sample(f, n)), f), intervals);
    }
}
