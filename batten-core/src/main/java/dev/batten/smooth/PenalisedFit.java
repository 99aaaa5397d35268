package dev.batten.smooth;

import dev.batten.data.Samples;
import dev.batten.smooth.internal.fitting.SampleFit;
import dev.batten.smooth.internal.notes.FitNotes;
import dev.batten.smooth.internal.penalised.PenalisedSummary;
import java.util.Optional;

/** A smoothing spline with its smoothing parameter, cross-validation scores and pointwise statistics. Immutable. */
public final class PenalisedFit extends SmoothingFit {
    static {
        FitNotes.install(penalised -> penalised.fit);
    }

    private final SampleFit fit;
    private final PenalisedSummary summary;

    PenalisedFit(SampleFit fit) {
        super(fit.fitted);
        this.fit = fit;
        this.summary = fit.ofSites.summary;
    }

    /**
     * {@return the smoothing parameter ρ, in units of w·x³, or w·x⁵ for degree 5} It is 0 for the interpolant and infinite
     * for the line.
     */
    public double rho() {
        return summary.rho;
    }

    /**
     * {@return the criterion that chose ρ, or nothing if df or ρ was given} With no options it is {@code GCV}, or
     * {@code REML} if GCV's curve was ruled out.
     */
    public Optional<Criterion> criterion() {
        return Optional.ofNullable(fit.ofSites.criterion);
    }

    /**
     * {@return the leave-one-out score, Σ w ((y − f) / (1 − h))² / Σ w, with h the leverages} For the interpolant it
     * is the limit as ρ falls to 0. Two samples give NaN.
     */
    public double cv() {
        return summary.cv;
    }

    /**
     * {@return the generalised cross-validation score, n² rss / ((n − df)² Σ w)} For the interpolant it is the limit
     * as ρ falls to 0. Two samples give NaN.
     */
    public double gcv() {
        return summary.gcv;
    }

    /** {@return a copy of the rate at which each fitted value follows its own y} They sum to {@link #df()}. */
    public double[] leverages() {
        return fit.leverages.clone();
    }

    /**
     * {@return the standard error of the curve at each sample} They are those of {@link #band()}, or NaN if there is
     * none.
     */
    public double[] standardErrors() {
        return fit.standardErrors();
    }

    /**
     * {@return the standard errors and the 95% band at any x} There is none for a curve through every reading, which
     * leaves nothing to estimate the noise from.
     */
    public Optional<ErrorBand> band() {
        return fit.band();
    }

    /**
     * {@return the estimated standard deviation σ of a reading of weight 1} It counts the scatter of repeated readings,
     * and is NaN for a curve through every reading.
     */
    public double sigma() {
        return fit.noise();
    }

    /** {@return the estimated correlation φ of successive errors} It is 0 unless the noise is {@link Noise#CORRELATED}. */
    public double phi() {
        return fit.ofSites.phi;
    }

    /**
     * {@return the readings that {@link Outliers#RESIST} left out, ascending} They are indices into the arrays that were
     * given to {@link Samples#of} or {@link Samples#tidy(double[], double[])}. Such a reading has a residual, but no part
     * in any other statistic.
     */
    public int[] rejected() {
        return fit.rejected.clone();
    }

    /**
     * {@return whether ρ is infinite, so that the curve is a straight line} For degree 5 it is a parabola, and on a period
     * it is level.
     */
    public boolean isLine() {
        return summary.isLine;
    }

    /** {@return whether nothing is smoothed away, so that the curve passes through every sample} */
    public boolean isInterpolant() {
        return summary.isInterpolant;
    }

    @Override
    public String toString() {
        String limit = isLine() ? " (the straight line)" : isInterpolant() ? " (the interpolant)" : "";
        return super.toString() + ", rho " + rho() + limit;
    }
}
