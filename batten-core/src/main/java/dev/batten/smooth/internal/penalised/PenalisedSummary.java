package dev.batten.smooth.internal.penalised;

import dev.batten.function.Spline;
import dev.batten.smooth.internal.units.FitSummary;
import dev.batten.smooth.internal.units.ScaledSamples;

/** What a penalised fit reports, in the units of the samples. */
public final class PenalisedSummary {
    public final FitSummary fitted;
    public final double rho;
    public final double cv;
    public final double gcv;
    public final double[] leverages;

    /** The number of samples less the degrees of freedom. */
    public final double residualDf;

    /** The residual sum in scaled units, where it cannot overflow. */
    public final double scaledRss;

    public final boolean isLine;
    public final boolean isInterpolant;

    /**
     * Gathers the statistics.
     *
     * @param scored the fit that gives the scores: {@code points}, or for an interpolant a fit just short of it
     */
    public PenalisedSummary(
            ScaledSamples data,
            Spline spline,
            SampleDiagnostics points,
            SampleDiagnostics scored,
            double rho,
            boolean isLine) {
        // A line's leverages sum to a whole number, but for rounding.
        this.fitted = new FitSummary(data, spline, points.residuals, isLine ? Math.rint(points.df()) : points.df());
        this.rho = rho;
        this.cv = Math.scalb(scored.cv(data), 2 * data.yExponent);
        this.gcv = Math.scalb(scored.gcv(data), 2 * data.yExponent);
        this.leverages = points.leverages;
        this.isLine = isLine;
        this.residualDf = points.residualDf();
        this.isInterpolant = residualDf == 0;
        this.scaledRss = data.rss(points.residuals);
    }
}
