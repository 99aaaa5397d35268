package dev.batten.nag;

import dev.batten.smooth.PenalisedFit;

/** The output arguments of {@link G10#g10ac}. */
public final class G10acResult {
    /** The fitted values. */
    public final double[] yhat;

    /**
     * The matrix C(n - 1, 3), column by column. With m = n - 1, the curve at a distance d past {@code x[i]} is {@code
     * ((c[2 * m + i] * d + c[m + i]) * d + c[i]) * d + yhat[i]}.
     */
    public final double[] c;

    /** The weighted residual sum of squares. */
    public final double rss;

    /** The residual degrees of freedom: n less those of the spline, which Batten's own {@code df()} gives. */
    public final double df;

    /** The residuals, each times the square root of its weight. */
    public final double[] res;

    /** The leverages. */
    public final double[] h;

    /** For method C or G the score at the chosen smoothing parameter; for D the degrees of freedom asked for. */
    public final double crit;

    /**
     * The smoothing parameter as NAG prints it: {@link #criterionRho} times 2 mean(1/w) / (mean gap)³. NAG does not
     * document this rescaling; it is inferred from the one example in its document.
     */
    public final double rho;

    /** The ρ in the criterion Σ w (y − f)² + ρ ∫ f″², which Batten's own {@code rho()} gives. */
    public final double criterionRho;

    /** 0, or the warning 5, 6 or 7. */
    public final int ifail;

    G10acResult(PenalisedFit fit, double[] yhat, double[] c, double[] res, double crit, double rho, int ifail) {
        this.yhat = yhat;
        this.c = c;
        this.rss = fit.rss();
        this.df = yhat.length - fit.df();
        this.res = res;
        this.h = fit.leverages();
        this.crit = crit;
        this.rho = rho;
        this.criterionRho = fit.rho();
        this.ifail = ifail;
    }
}
