package dev.batten.shape.internal;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.FixedMethod;
import dev.batten.function.internal.Hermite;
import dev.batten.interpolate.internal.EndView;

/** The monotone cubic of Fritsch and Butland (1984): each slope is a weighted harmonic mean of two secants. */
public final class Pchip extends FixedMethod {
    public Pchip() {
        super("pchip");
    }

    @Override
    protected Spline through(SampleArrays samples) {
        int last = samples.size() - 1;
        double[] slopes = new double[last + 1];
        double before = samples.secant(0);
        for (int i = 1; i < last; i++) {
            double after = samples.secant(i);
            slopes[i] = innerSlope(samples.gap(i - 1), before, samples.gap(i), after);
            before = after;
        }
        slopes[0] = endSlope(new EndView(samples, true));
        slopes[last] = endSlope(new EndView(samples, false));
        return Hermite.monotoneCubic(samples.x, samples.y, slopes);
    }

    private static double innerSlope(double leftGap, double before, double rightGap, double after) {
        if (!((before > 0 && after > 0) || (before < 0 && after < 0))) {
            return 0;
        }
        // The quotient is a pure number, so no product of two secants can overflow.
        double weighted = (leftGap + 2 * rightGap) * after + (2 * leftGap + rightGap) * before;
        return before * (3 * (leftGap + rightGap) * after / weighted);
    }

    private static double endSlope(EndView end) {
        double limit = 3 * end.secant(0);
        return end.unmirrored(Math.max(Math.min(limit, 0), Math.min(end.threePointSlope(), Math.max(limit, 0))));
    }
}
