package dev.batten.smooth.internal.penalised;

import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.internal.search.Breaks;
import dev.batten.interpolate.CubicMethod;
import dev.batten.interpolate.End;
import dev.batten.smooth.internal.units.ScaledSamples;
import java.util.Arrays;

/** Builds the smoothing spline for a chosen ρ, from the interpolant to the curve that has no penalty. */
public final class SmoothingSpline {
    private final Smoother filter;
    private final ScaledSamples data;
    private final double[] breaks;
    private final boolean isNaturalCubic;

    public SmoothingSpline(Smoother filter) {
        this.filter = filter;
        this.data = filter.sites.units;
        this.breaks = filter.sites.breaks();
        isNaturalCubic = filter.nullity == 2;
    }

    /** Fits with ρ in scaled units, and reports it as {@code userRho}. */
    public PenalisedSummary fit(double rho, double userRho) {
        boolean isDetermined = data.size == filter.nullity;
        if (isDetermined || rho <= filter.negligibleRho) {
            Spline spline = isNaturalCubic
                    ? new CubicMethod().withEnds(End.natural()).fit(data.samples)
                    : curve(isDetermined ? Double.POSITIVE_INFINITY : filter.negligibleRho, true);
            SampleDiagnostics exact = new SampleDiagnostics(data.size);
            Arrays.fill(exact.leverages, 1);
            SampleDiagnostics scored = isDetermined ? exact : filter.pointwise(filter.negligibleRho);
            return new PenalisedSummary(data, spline, exact, scored, userRho, isDetermined);
        }
        SampleDiagnostics points = filter.pointwise(rho);
        if (!Double.isFinite(points.df() + data.rss(points.residuals))) {
            throw data.tooUneven();
        }
        boolean isLine = Double.isInfinite(rho);
        Spline spline = isLine && isNaturalCubic ? line(points) : curve(rho, false);
        return new PenalisedSummary(data, spline, points, points, userRho, isLine);
    }

    /** Returns the line through the fitted values at the two ends, as one piece, so that it is straight exactly. */
    private Spline line(SampleDiagnostics points) {
        int last = data.size - 1;
        return line(data, data.y[0] - points.residuals[0], data.y[last] - points.residuals[last]);
    }

    public static Spline line(ScaledSamples data, double first, double last) {
        double[] ends = {data.samples.x[0], data.samples.x[data.size - 1]};
        PolynomialPieces pieces = new PolynomialPieces(ends, 3);
        pieces.coefficients[0] = data.userValue(first, 0);
        pieces.coefficients[1] = data.userValue((last - first) / data.span, 1);
        return pieces.spline(data.userValue(last, 0), 2);
    }

    private Spline curve(double rho, boolean interpolates) {
        int degree = filter.degree();
        // Higher powers stay in the scaled unit of x, since in the samples' own they could overflow.
        double scale = degree == 3 ? 1 : Math.scalb(1.0, -data.xExponent);
        PolynomialPieces pieces = new PolynomialPieces(new Breaks(breaks), degree, scale);
        double[] c = pieces.coefficients;
        filter.pieces(rho, c);
        for (int k = 0; k < c.length; k++) {
            c[k] = data.userValue(c[k], degree == 3 ? k & 3 : 0);
        }
        for (int i = 0; interpolates && i < breaks.length; i++) {
            c[(degree + 1) * i] = data.samples.y[i % data.size];
        }
        if (Double.isInfinite(rho)) {
            pieces = new PolynomialPieces(
                    new Breaks(new double[] {breaks[0], breaks[breaks.length - 1]}), degree, scale);
            System.arraycopy(c, 0, pieces.coefficients, 0, filter.nullity);
        }
        Spline spline = pieces.spline(c[c.length - 1], degree - 1);
        return filter.sites.isPeriodic() ? spline.withExtrapolation(Extrapolation.PERIODIC) : spline;
    }
}
