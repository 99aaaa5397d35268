package dev.batten.smooth;

import dev.batten.smooth.internal.band.VariancePieces;

/**
 * How far a smoothing spline may be from the true curve, at any x. It is immutable and safe across threads.
 *
 * <p>The errors are the Bayesian ones of Wahba (1983), which allow for the bias of smoothing on average along the
 * curve. They widen in gaps. Beyond the samples they go on widening, as those of the curve's linear extrapolation, or
 * repeat if the fit has a period.
 */
public sealed interface ErrorBand permits VariancePieces {
    /**
     * {@return the standard error of the curve's value}
     *
     * @param x any position; NaN gives NaN
     */
    double standardError(double x);

    /**
     * {@return the standard error at each position}
     *
     * @param xs any positions, in any order
     */
    double[] standardErrors(double[] xs);

    /**
     * {@return how far the 95% band reaches on each side of the curve} This is the standard error times Student's t for
     * the degrees of freedom that are left to estimate the noise.
     *
     * @param x any position; NaN gives NaN
     */
    double halfWidth(double x);
}
