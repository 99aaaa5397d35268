package dev.batten.smooth.internal.outliers;

import java.util.Arrays;

/** Measures of spread that a minority of wild values cannot move. */
final class Spread {
    /** The standard deviation of a normal distribution over its median absolute value. */
    static final double NORMAL = 1.4826;

    private Spread() {}

    /** Returns the deviation of normal values that have the same median size as those not 0, or 0 if all are. */
    static double deviation(double[] values) {
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : NORMAL * (sizes[(sizes.length - 1) / 2] + sizes[sizes.length / 2]) / 2;
    }

    /**
     * Returns the miss that rounding can explain, if the values look rounded: many of them repeat. It is one and a half
     * steps. The tails are left out, since a spike on a constant is no step.
     */
    static double ofRounding(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int tail = sorted.length / 10 + 1;
        double step = Double.POSITIVE_INFINITY;
        int repeats = 0;
        for (int i = tail + 1; i < sorted.length - tail; i++) {
            double rise = sorted[i] - sorted[i - 1];
            repeats += rise == 0 ? 1 : 0;
            step = rise > 0 ? Math.min(step, rise) : step;
        }
        return Double.isFinite(step) && 8 * repeats >= sorted.length ? 1.5 * step : 0;
    }
}
