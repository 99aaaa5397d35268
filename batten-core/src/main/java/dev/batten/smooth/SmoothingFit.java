package dev.batten.smooth;

import dev.batten.function.Spline;
import dev.batten.smooth.internal.units.FitSummary;

/** A spline that passes near its samples, and how near. Immutable. */
public sealed class SmoothingFit permits AutoKnotsFit, PenalisedFit {
    private final FitSummary fitted;

    SmoothingFit(FitSummary fitted) {
        this.fitted = fitted;
    }

    /** {@return the fitted curve} */
    public Spline spline() {
        return fitted.spline;
    }

    /** {@return the residual sum of squares, Σ w (y − f)²} */
    public double rss() {
        return fitted.rss;
    }

    /**
     * {@return the degrees of freedom that the curve uses} This is the trace of the matrix that takes the y to the
     * fitted values: 2 for a straight line, and the number of samples for an interpolant.
     */
    public double df() {
        return fitted.df;
    }

    /** {@return a copy of y − f at each sample, not weighted} */
    public double[] residuals() {
        return fitted.residuals.clone();
    }

    @Override
    public String toString() {
        return "df " + df() + ", rss " + rss();
    }
}
