package dev.batten.cli.rows;

import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Inverse;
import dev.batten.function.Spline;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Solves one spline for many values. A monotone spline's inverse tells which few pieces need searching. */
final class RootFinder {
    private final Spline spline;
    private final boolean endless;
    private final double[] breaks;
    private final @Nullable Inverse inverse;

    /** Only a line or an extended piece has other values outside than inside, so nothing else is searched there. */
    RootFinder(Spline spline, boolean goesOutside, int values) {
        this.spline = spline;
        Extrapolation mode = spline.extrapolation();
        boolean extended = goesOutside && mode == Extrapolation.EXTEND;
        endless = extended || (goesOutside && mode == Extrapolation.LINEAR);
        inverse = values > 1 && !extended ? inverseOf(spline) : null;
        breaks = inverse == null ? new double[0] : spline.breaks();
    }

    private static @Nullable Inverse inverseOf(Spline spline) {
        try {
            return spline.inverse();
        } catch (SplineException notMonotone) {
            return null;
        }
    }

    double[] solve(double level) {
        if (inverse != null && inverse.domain().contains(level)) {
            int near = Math.abs(Arrays.binarySearch(breaks, inverse.value(level)) + 1);
            double from = breaks[Math.max(near - 2, 0)];
            double to = breaks[Math.min(near + 1, breaks.length - 1)];
            double[] roots = spline.solve(level, from, to);
            if (roots.length == 1 && roots[0] > from && roots[0] < to) {
                return roots;
            }
        }
        double[] roots =
                endless ? spline.solve(level, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY) : spline.solve(level);
        // A flat stretch that never ends is given by the end that it has.
        return Arrays.stream(roots).filter(Double::isFinite).toArray();
    }
}
