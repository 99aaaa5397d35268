package dev.batten.smooth;

import dev.batten.smooth.internal.penalised.PenalisedSummary;

/** A smoothing spline with its smoothing parameter, cross-validation scores and pointwise statistics. Immutable. */
public final class PenalisedFit extends SmoothingFit {
    private final PenalisedSummary fit;

    PenalisedFit(PenalisedSummary fit) {
        super(fit.fitted);
        this.fit = fit;
    }

    /** {@return the smoothing parameter ρ, in units of w·x³} It is 0 for the interpolant and infinite for the line. */
    public double rho() {
        return fit.rho;
    }

    /**
     * {@return the leave-one-out score, Σ w ((y − f) / (1 − h))² / Σ w, with h the leverages} For the interpolant it
     * is the limit as ρ falls to 0. Two samples give NaN.
     */
    public double cv() {
        return fit.cv;
    }

    /**
     * {@return the generalised cross-validation score, n² rss / ((n − df)² Σ w)} For the interpolant it is the limit
     * as ρ falls to 0. Two samples give NaN.
     */
    public double gcv() {
        return fit.gcv;
    }

    /** {@return a copy of the rate at which each fitted value follows its own y} They sum to {@link #df()}. */
    public double[] leverages() {
        return fit.leverages.clone();
    }

    /**
     * {@return the standard error of each fitted value, σ √(h / w) with σ² = rss / (n − df)} These are the Bayesian
     * errors of Wahba (1983), which allow for the bias of smoothing on average along the curve. They are NaN for an
     * interpolant, which leaves nothing to estimate σ from.
     */
    public double[] standardErrors() {
        return fit.standardErrors.clone();
    }

    /** {@return whether ρ is infinite, so that the curve is a straight line} */
    public boolean isLine() {
        return fit.isLine;
    }

    /** {@return whether nothing is smoothed away, so that the curve passes through every sample} */
    public boolean isInterpolant() {
        return fit.isInterpolant;
    }

    @Override
    public String toString() {
        String limit = isLine() ? " (the straight line)" : isInterpolant() ? " (the interpolant)" : "";
        return super.toString() + ", rho " + rho() + limit;
    }
}
