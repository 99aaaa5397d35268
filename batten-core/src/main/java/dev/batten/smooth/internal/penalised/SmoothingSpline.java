package dev.batten.smooth.internal.penalised;

import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.interpolate.CubicMethod;
import dev.batten.interpolate.End;
import dev.batten.smooth.internal.units.ScaledSamples;
import java.util.Arrays;

/** Builds the smoothing spline for a chosen ρ, from the interpolant to the straight line. */
public final class SmoothingSpline {
    private SmoothingSpline() {}

    /** Fits with ρ in scaled units, and reports it as {@code userRho}. */
    public static PenalisedSummary fit(InformationFilter filter, double rho, double userRho) {
        ScaledSamples data = filter.data;
        double negligible = negligibleRho(data);
        if (data.size == 2 || rho <= negligible) {
            Spline spline = new CubicMethod().withEnds(End.natural()).fit(data.samples);
            SampleDiagnostics exact = new SampleDiagnostics(data.size);
            Arrays.fill(exact.leverages, 1);
            SampleDiagnostics scored = data.size == 2 ? exact : filter.pointwise(negligible);
            return new PenalisedSummary(data, spline, exact, scored, userRho, data.size == 2);
        }
        SampleDiagnostics points = filter.pointwise(rho);
        if (!Double.isFinite(points.df() + data.rss(points.residuals))) {
            throw data.tooUneven();
        }
        boolean isLine = Double.isInfinite(rho);
        Spline spline = isLine ? line(data, points) : curve(filter, rho);
        return new PenalisedSummary(data, spline, points, points, userRho, isLine);
    }

    /** Returns a ρ up to which the fit is the interpolant to rounding. */
    public static double negligibleRho(ScaledSamples data) {
        // The penalty of a sample's own wiggle is at most about 48 / (w h³) times its cost as a residual.
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < data.gaps.length; i++) {
            double h = data.gaps[i];
            least = Math.min(least, Math.min(data.w[i], data.w[i + 1]) * h * h * h);
        }
        return Math.max(0x1p-64 * least, 0x1p-800);
    }

    /** Returns the line through the fitted values at the two ends, as one piece, so that it is straight exactly. */
    private static Spline line(ScaledSamples data, SampleDiagnostics points) {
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

    private static Spline curve(InformationFilter filter, double rho) {
        PolynomialPieces pieces = new PolynomialPieces(filter.data.samples.x, 3);
        double[] c = pieces.coefficients;
        filter.pieces(rho, c);
        for (int k = 0; k < c.length; k++) {
            c[k] = filter.data.userValue(c[k], k & 3);
        }
        return pieces.spline(c[c.length - 1], 2);
    }
}
