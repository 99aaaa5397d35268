package dev.batten.surface;

import dev.batten.surface.internal.smoothing.SmoothedGrid;

/** A surface that passes near the values of its grid, and how near. Immutable. */
public final class SurfaceFit {
    final SmoothedGrid smoothed;

    SurfaceFit(SmoothedGrid smoothed) {
        this.smoothed = smoothed;
    }

    /** {@return the fitted surface, with its knots and coefficients} */
    public BSplineSurface surface() {
        return smoothed.surface;
    }

    /**
     * {@return the residual sum of squares, Σ (z − f)²} It is within 0.1% of the {@linkplain #target() target}, unless
     * one polynomial comes closer, the target is below the rounding of the values, or the fit {@linkplain
     * #isLimitedByKnots() is limited}.
     */
    public double rss() {
        return smoothed.rss;
    }

    /** {@return the residual sum that was aimed at: the given s, or the one estimated from the noise} */
    public double target() {
        return smoothed.target;
    }

    /**
     * {@return whether the limits on the knots kept the residual sum above the target} The surface is then the
     * least-squares one on the knots that were allowed.
     */
    public boolean isLimitedByKnots() {
        return smoothed.outcome == SmoothedGrid.Outcome.LIMITED;
    }

    @Override
    public String toString() {
        return surface().knotsX().length + " by " + surface().knotsY().length + " knots, rss " + rss()
                + (isLimitedByKnots() ? " (the knot limits kept it above " + target() + ")" : "");
    }
}
