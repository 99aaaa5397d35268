package dev.batten.interpolate.internal.cubic;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.PolynomialForm;
import dev.batten.function.internal.polynomial.PolynomialPieces;

/**
 * The quartic of Behforooz and Papamichael (1978). Each piece of a cubic spline gains {@code Δ²M t² (h - t)² / (24 h²)},
 * where the second difference of the second derivatives is centred on the piece's right end, or for the last piece its
 * left.
 */
public final class InducedQuartic {
    private InducedQuartic() {}

    public static Spline fit(SampleArrays samples, EndPair ends) {
        EqualGaps.require(samples, "quartic", "Use bspline:degree=4, which takes any spacing.");
        Spline spline = ends.cubic(samples);
        PolynomialForm cubic = PolynomialForm.of(spline);
        int count = cubic.breaks.pieces();
        double scale = PolynomialPieces.scaleFor(cubic.breaks, 4);
        PolynomialPieces pieces = new PolynomialPieces(cubic.breaks, 4, scale);
        double[] c = pieces.coefficients;
        for (int i = 0; i < count; i++) {
            // The third derivative is the slope of M, so its jump times the gap is the second difference.
            int centre = Math.min(i + 1, count - 1);
            double jump = count == 1 ? 0 : cubic.coefficient(centre, 3) - cubic.coefficient(centre - 1, 3);
            double bump = jump / scale / scale / scale / 4;
            double width = samples.gap(i) * scale;
            c[5 * i] = samples.y[i];
            c[5 * i + 1] = cubic.coefficient(i, 1) / scale;
            c[5 * i + 2] = cubic.coefficient(i, 2) / scale / scale + bump * width;
            c[5 * i + 3] = cubic.coefficient(i, 3) / scale / scale / scale - 2 * bump;
            c[5 * i + 4] = bump / width;
        }
        return pieces.spline(samples.y[count], 1).withExtrapolation(spline.extrapolation());
    }
}
