package dev.batten.smooth;

import dev.batten.function.BSpline;
import dev.batten.smooth.internal.units.FitSummary;

/** A spline on automatic knots, with the residual sum that it was aimed at. Immutable. */
public final class AutoKnotsFit extends SmoothingFit {
    private final double target;

    AutoKnotsFit(FitSummary fitted, double target) {
        super(fitted);
        this.target = target;
    }

    /** {@return the fitted curve, with its knots and coefficients} */
    @Override
    public BSpline spline() {
        return (BSpline) super.spline();
    }

    /**
     * {@return the residual sum that was aimed at: the given s, or the one that cross-validation chose} {@link #rss()} is
     * within 0.1% of it, unless one polynomial comes closer or it is below the rounding of the values.
     */
    public double target() {
        return target;
    }

    @Override
    public String toString() {
        return super.toString() + ", target " + target;
    }
}
