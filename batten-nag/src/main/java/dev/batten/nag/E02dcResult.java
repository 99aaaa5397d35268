package dev.batten.nag;

import dev.batten.surface.internal.smoothing.SmoothedGrid;

/** The output arguments of {@link E02#e02dc}. */
public final class E02dcResult {
    /** The whole knot sequence along x, with each end four times. */
    public final double[] lamda;

    /** The whole knot sequence along y, with each end four times. */
    public final double[] mu;

    /** The coefficients: that of B-splines i and j, counted from 0, is {@code c[(mu.length - 4) * i + j]}. */
    public final double[] c;

    /** The sum of the squared residuals. */
    public final double fp;

    /** 0, or a warning that fp misses s: 4 if nxest and nyest allow too few knots, 5 if the iteration stalled. */
    public final int ifail;

    /** What a warm start needs, which NAG keeps in its workspace. */
    final SmoothedGrid state;

    E02dcResult(SmoothedGrid fit) {
        lamda = fit.surface.knotsX();
        mu = fit.surface.knotsY();
        c = fit.surface.coefficients();
        fp = fit.rss;
        ifail = switch (fit.outcome) {
            case MET -> 0;
            case LIMITED -> 4;
            case STALLED -> 5;
        };
        state = fit;
    }
}
