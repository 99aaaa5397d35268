package dev.batten.function.internal.polynomial;

import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.PolynomialForm.Rule;
import dev.batten.function.internal.spline.FormSpline;

/** The C¹ cubic with given values and slopes, on which every slope rule rests. The x are kept without a copy. */
public final class Hermite {
    private Hermite() {}

    public static Spline cubic(double[] x, double[] y, double[] slopes) {
        return build(x, y, slopes, Rule.PLAIN);
    }

    /** For slopes that make every piece monotone: values then stay between the piece's data to the last bit. */
    public static Spline monotoneCubic(double[] x, double[] y, double[] slopes) {
        return build(x, y, slopes, Rule.CONFINED);
    }

    /**
     * Writes one piece, for a rule that makes its slopes as it goes, and returns its share of the {@linkplain
     * PolynomialPieces#withChecksum checksum}.
     */
    public static double piece(
            double[] c, int piece, double y, double width, double secant, double slope, double nextSlope) {
        // Departures from the secant vanish exactly on a line, which 3 secant - 2 d0 - d1 would not.
        double before = secant - slope;
        double after = nextSlope - secant;
        double inverse = 1 / width;
        double quadratic = (2 * before - after) * inverse;
        double cubic = (after - before) * inverse * inverse;
        c[4 * piece] = y;
        c[4 * piece + 1] = slope;
        c[4 * piece + 2] = quadratic;
        c[4 * piece + 3] = cubic;
        return quadratic + cubic;
    }

    private static Spline build(double[] x, double[] y, double[] slopes, Rule rule) {
        PolynomialPieces pieces = new PolynomialPieces(x, 3);
        double checksum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            double width = x[i + 1] - x[i];
            checksum += piece(pieces.coefficients, i, y[i], width, (y[i + 1] - y[i]) / width, slopes[i], slopes[i + 1]);
        }
        return FormSpline.of(pieces.withChecksum(checksum).form(y[x.length - 1], 1, rule));
    }
}
