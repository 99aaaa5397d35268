package dev.batten.function.internal.barycentric;

import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.form.Overflow;
import dev.batten.function.internal.polynomial.PolynomialForm;
import dev.batten.function.internal.polynomial.PolynomialForm.Rule;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.internal.Roots;
import dev.batten.internal.kernel.Horner;
import dev.batten.internal.search.Breaks;
import java.util.Arrays;
import java.util.List;

/**
 * One polynomial, held as a {@link LagrangeSum}. Its pieces are the stretches between nodes; on each, a short Taylor
 * series gives the integral and separates the turning points.
 */
public final class BarycentricForm extends Form {
    public static final String KIND = "barycentric";

    private static final List<String> COLUMNS = List.of("values", "slopes", "curvatures");

    /** A fit is refused if rounding the data could move it by more than this share of its size. */
    private static final double WORST_ERROR = 1e-3;

    /** The work of conversion grows with the cube of the degree. */
    private static final int HIGHEST_CONVERTED_DEGREE = 200;

    /** A series whose terms grow faster than this cancels, so its stretch is integrated in parts. */
    private static final double SAFE_GROWTH = 8;

    private static final double NEGLIGIBLE_TERM = 0x1p-64;

    private final HermiteConditions given;
    private final double[] y;
    private final int degree;
    private final LagrangeSum sum;
    private final double[] magnitudes;

    public BarycentricForm(HermiteConditions given) {
        super(new Breaks(given.x), given.count() - 1);
        this.given = given;
        y = given.derivatives[0];
        degree = given.count() - 1;
        sum = new LagrangeSum(given);
        magnitudes = new double[breaks.pieces()];
        double size = Math.abs(lastValue());
        int worst = 0;
        for (int piece = 0; piece < magnitudes.length; piece++) {
            double half = breaks.width(piece) / 2;
            magnitudes[piece] = Math.abs(y[piece]) + 2 * sum.sensitivity(breaks.x[piece], half, y[piece]);
            worst = Double.compare(magnitudes[piece], magnitudes[worst]) > 0 ? piece : worst;
            // Off the middle, where odd data would hide their size.
            double inside = value(piece, breaks.x[piece] + 0.75 * half);
            size = Math.max(size, Math.max(Math.abs(y[piece]), Math.abs(inside)));
        }
        requireHeld(worst, size);
    }

    private void requireHeld(int worst, double size) {
        boolean overflows = !Double.isFinite(Math.max(size, magnitudes[worst]) * degree);
        if (overflows || 0x1p-54 * magnitudes[worst] > WORST_ERROR * size) {
            throw new SplineException("Doubles cannot hold the polynomial of degree " + degree
                    + " through these samples: " + (overflows ? "its terms overflow" : "rounding swamps it")
                    + " between x = " + breaks.x[worst] + " and " + breaks.x[worst + 1]
                    + ". Use fewer samples, samples that crowd towards the ends as Chebyshev nodes do, or a spline"
                    + " such as cubic.");
        }
    }

    public static Spline restore(FormData data) {
        double[] x = data.breaks("nodes").x;
        double[][] columns = new double[data.has("curvatures") ? 3 : (data.has("slopes") ? 2 : 1)][];
        Arrays.setAll(columns, k -> data.array(COLUMNS.get(k), x.length));
        return FormSpline.of(new BarycentricForm(new HermiteConditions(x, columns)));
    }

    @Override
    public int roundingGrowth() {
        return degree;
    }

    @Override
    public FormData store() {
        FormData data = new FormData(KIND).put("nodes", breaks.x);
        for (int k = 0; k < given.each; k++) {
            data.put(COLUMNS.get(k), given.derivatives[k]);
        }
        return data;
    }

    @Override
    public double value(int piece, double x) {
        return derivative(piece, x, 0);
    }

    @Override
    public double lastValue() {
        return y[y.length - 1];
    }

    @Override
    public double derivative(int piece, double x, int order) {
        int nearest = x - breaks.x[piece] <= breaks.x[piece + 1] - x ? piece : piece + 1;
        if (order > degree) {
            return 0;
        } else if (order < given.each && x == breaks.x[nearest]) {
            return given.derivatives[order][nearest];
        } else if (order <= 2) {
            return (order == 0 ? y[nearest] : 0) + sum.lowDerivative(x, order, y[nearest]);
        }
        double width = breaks.width(piece);
        double result = sum.series(x, 0, width, order + 1, y[nearest])[order];
        for (int k = 1; k <= order; k++) {
            result *= k / width;
        }
        return result;
    }

    @Override
    public double integral(int piece, double from, double to) {
        double half = (to - from) / 2;
        if (half == 0) {
            return 0;
        }
        int parts = (int) Math.ceil(sum.growth(from, half, half) / SAFE_GROWTH);
        double total = 0;
        for (int part = 0; part < parts; part++) {
            double[] series = series(piece, from, half / parts * (2 * part + 1), half / parts);
            for (int k = 0; k < series.length; k += 2) {
                total += series[k] / (k + 1) / parts;
            }
        }
        return (y[piece] + total) * (to - from);
    }

    @Override
    public double[] signChanges(int piece, int order) {
        double left = breaks.x[piece];
        double right = breaks.x[piece + 1];
        double half = breaks.width(piece) / 2;
        double[] series = series(piece, left, half, half);
        for (int k = 0; k <= order; k++) {
            series = differentiated(series);
        }
        double[] splits = Arrays.stream(signChanges(series))
                .map(t -> left + half * (1 + t))
                .filter(x -> x > left && x < right)
                .toArray();
        return Roots.signChanges(x -> derivative(piece, x, order), left, right, splits);
    }

    /** Returns where a series changes sign between -1 and 1, which it cannot if its first term outweighs the rest. */
    private static double[] signChanges(double[] series) {
        int degree = series.length - 1;
        if (degree < 1 || !(2 * Math.abs(series[0]) < Horner.magnitude(series, 0, degree, 1))) {
            return Roots.NONE;
        }
        return Roots.signChanges(t -> Horner.value(series, 0, degree, t), -1, 1, signChanges(differentiated(series)));
    }

    /** Returns a positive multiple of the derivative that cannot overflow. */
    private static double[] differentiated(double[] series) {
        double[] slope = new double[Math.max(series.length - 1, 0)];
        Arrays.setAll(slope, k -> (k + 1.0) / slope.length * series[k + 1]);
        return slope;
    }

    /** Returns the series, less the piece's first value, up to where its terms no longer count. */
    private double[] series(int piece, double origin, double offset, double radius) {
        double growth = sum.growth(origin, offset, radius);
        int terms = 1;
        for (double bound = 1; terms <= degree && bound > NEGLIGIBLE_TERM; terms++) {
            bound *= growth / terms;
        }
        return sum.series(origin, offset, radius, terms, y[piece]);
    }

    @Override
    public double magnitude(int piece) {
        return magnitudes[piece];
    }

    @Override
    public void requireReach(int piece, double x) {
        if (!Double.isFinite(value(piece, x))) {
            throw Overflow.beyond(breaks, x);
        }
    }

    @Override
    public PolynomialForm toPolynomial() {
        if (degree > HIGHEST_CONVERTED_DEGREE) {
            throw new SplineException("A polynomial of degree " + degree + " cannot be written in powers; the limit is "
                    + HIGHEST_CONVERTED_DEGREE + ". Use its own derivative and integral, or fit a spline.");
        }
        double scale = PolynomialPieces.scaleFor(breaks, degree);
        PolynomialPieces pieces = new PolynomialPieces(breaks, degree, scale);
        for (int piece = 0; piece < breaks.pieces(); piece++) {
            double[] series = sum.series(breaks.x[piece], 0, 1 / scale, degree + 1, y[piece]);
            series[0] = y[piece];
            System.arraycopy(series, 0, pieces.coefficients, (degree + 1) * piece, degree + 1);
        }
        return pieces.form(lastValue(), degree, Rule.PLAIN);
    }
}
