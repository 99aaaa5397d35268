package dev.batten.smooth.internal.units;

import dev.batten.function.Spline;

/** What every smoother reports, in the units of the samples. */
public final class FitSummary {
    public final Spline spline;
    public final double[] residuals;
    public final double rss;
    public final double df;

    /** Takes residuals in scaled units. */
    public FitSummary(ScaledSamples data, Spline spline, double[] residuals, double df) {
        this(spline, data.userValues(residuals), data.userRss(data.rss(residuals)), df);
    }

    public FitSummary(Spline spline, double[] residuals, double rss, double df) {
        this.spline = spline;
        this.residuals = residuals;
        this.rss = rss;
        this.df = df;
    }
}
