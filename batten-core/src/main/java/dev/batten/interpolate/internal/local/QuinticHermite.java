package dev.batten.interpolate.internal.local;

import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.internal.search.Breaks;

/** The C² quintic with the caller's own slopes and second derivatives. */
public final class QuinticHermite extends Method {
    @Override
    public Spline fit(Samples samples) {
        SampleArrays data = SampleArrays.of(samples);
        double[] slopes = data.slopes;
        double[] curvatures = data.curvatures;
        if (slopes == null || curvatures == null) {
            throw new SplineException("quintic-hermite needs the slope and the curvature at every sample. Give both,"
                    + " or use hermite for slopes alone and bspline:degree=5 for values alone.");
        }
        Breaks breaks = new Breaks(data.x);
        double scale = PolynomialPieces.scaleFor(breaks, 5);
        PolynomialPieces pieces = new PolynomialPieces(breaks, 5, scale);
        double[] c = pieces.coefficients;
        for (int i = 0; i < breaks.pieces(); i++) {
            double width = data.gap(i) * scale;
            double secant = (data.y[i + 1] - data.y[i]) / width;
            double slope = slopes[i] / scale;
            double bend = curvatures[i] / scale / scale / 2;
            // What the parabola of the left end misses at the right end, in value, slope and half the curvature.
            double inValue = (secant - slope) / width - bend;
            double inSlope = (slopes[i + 1] / scale - slope) / width - 2 * bend;
            double inBend = curvatures[i + 1] / scale / scale / 2 - bend;
            c[6 * i] = data.y[i];
            c[6 * i + 1] = slope;
            c[6 * i + 2] = bend;
            c[6 * i + 3] = (10 * inValue - 4 * inSlope + inBend) / width;
            c[6 * i + 4] = (7 * inSlope - 15 * inValue - 2 * inBend) / width / width;
            c[6 * i + 5] = (6 * inValue - 3 * inSlope + inBend) / width / width / width;
        }
        return pieces.spline(data.y[breaks.pieces()], 2);
    }

    @Override
    public String spec() {
        return "quintic-hermite";
    }
}
