package dev.batten.function.internal;

import dev.batten.function.Spline;
import dev.batten.function.internal.PolynomialForm.Rule;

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

    private static Spline build(double[] x, double[] y, double[] slopes, Rule rule) {
        Pieces pieces = new Pieces(x, 3);
        double[] c = pieces.coefficients;
        for (int i = 0; i + 1 < x.length; i++) {
            double width = x[i + 1] - x[i];
            double secant = (y[i + 1] - y[i]) / width;
            // Departures from the secant vanish exactly on a line, which 3 secant - 2 d0 - d1 would not.
            double before = secant - slopes[i];
            double after = slopes[i + 1] - secant;
            double inverse = 1 / width;
            c[4 * i] = y[i];
            c[4 * i + 1] = slopes[i];
            c[4 * i + 2] = (2 * before - after) * inverse;
            c[4 * i + 3] = (after - before) * inverse * inverse;
        }
        return FormSpline.of(pieces.form(y[x.length - 1], 1, rule));
    }
}
