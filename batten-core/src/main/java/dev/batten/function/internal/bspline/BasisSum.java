package dev.batten.function.internal.bspline;

import dev.batten.data.Interval;
import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.function.internal.form.Form;
import dev.batten.internal.Basis;
import dev.batten.internal.Sum;
import java.util.Arrays;

/** The knots and coefficients of a sum of B-splines, and the algebra on them. Never write to the arrays. */
public final class BasisSum {
    public final int degree;
    public final double[] knots;
    public final double[] coefficients;

    /** Keeps valid arrays without a copy. */
    public BasisSum(int degree, double[] knots, double[] coefficients) {
        this.degree = degree;
        this.knots = knots;
        this.coefficients = coefficients;
    }

    /** Checks and copies a user's arrays. */
    public static BasisSum checked(int degree, double[] givenKnots, double[] givenCoefficients) {
        double[] knots = Require.copy(givenKnots, "knots");
        double[] padded = Require.copy(givenCoefficients, "coefficients");
        requireKnots(degree, knots);
        Require.finite(padded, "coefficients");
        int count = knots.length - degree - 1;
        if (padded.length != count && padded.length != knots.length) {
            throw new SplineException(knots.length + " knots of degree " + degree + " make " + count
                    + " B-splines, but there are " + padded.length + " coefficients. Give one for each B-spline.");
        }
        return new BasisSum(degree, knots, padded.length == count ? padded : Arrays.copyOf(padded, count));
    }

    private static void requireKnots(int degree, double[] knots) {
        if (degree < 0) {
            throw new SplineException("The degree cannot be " + degree + ". Use 0 for steps, 1 for lines, and so on.");
        } else if (knots.length < 2L * degree + 2) {
            throw new SplineException("Degree " + degree + " needs at least " + (2L * degree + 2) + " knots, but got "
                    + knots.length + ". Repeat the end knots, or lower the degree.");
        }
        Require.finite(knots, "knots");
        for (int i = 1; i < knots.length; i++) {
            if (knots[i] < knots[i - 1]) {
                throw new SplineException("knots must not decrease, but knots[" + i + "] = " + knots[i] + " follows "
                        + knots[i - 1] + ". Sort them.");
            }
        }
        int end = knots.length - degree - 1;
        if (knots[degree] == knots[end]) {
            throw new SplineException("The domain runs from knots[" + degree + "] to knots[" + end + "], but both are "
                    + knots[end] + ". Move them apart, or lower the degree.");
        } else if (Double.isInfinite(knots[knots.length - 1] - knots[0])) {
            throw new SplineException("The distance from the first knot to the last is too large for a double."
                    + " Use a larger unit for x.");
        }
    }

    Interval domain() {
        return new Interval(knots[degree], knots[coefficients.length]);
    }

    /** Returns the highest derivative that the knots inside the domain leave continuous. */
    int continuity() {
        int most = 0;
        int run = 0;
        for (int i = degree + 1; knots[i] < knots[coefficients.length]; i++) {
            run = knots[i] == knots[i - 1] ? run + 1 : 1;
            most = knots[i] > knots[degree] ? Math.max(most, run) : most;
        }
        return Math.max(degree - most, Form.UNJOINED);
    }

    /** Evaluates by the recurrence of Cox and de Boor. */
    double value(double x) {
        int span = Basis.span(knots, degree, x);
        double[] basis = new double[degree + 1];
        Basis.values(knots, degree, span, x, basis, 0);
        return mean(basis, coefficients, span - degree, degree + 1);
    }

    /** Returns a weighted mean that rounding cannot take outside its terms, so that constants stay exact. */
    static double mean(double[] weights, double[] terms, int from, int count) {
        double sum = 0;
        double least = terms[from];
        double most = least;
        for (int j = 0; j < count; j++) {
            double term = terms[from + j];
            sum += weights[j] * term;
            least = Math.min(least, term);
            most = Math.max(most, term);
        }
        return Math.min(Math.max(sum, least), most);
    }

    BasisSum derivative() {
        if (degree == 0) {
            return new BasisSum(0, knots, new double[coefficients.length]);
        }
        double[] slopes = new double[coefficients.length - 1];
        for (int i = 0; i < slopes.length; i++) {
            double width = knots[i + degree + 1] - knots[i + 1];
            slopes[i] = width == 0 ? 0 : (coefficients[i + 1] - coefficients[i]) / width * degree;
        }
        return new BasisSum(degree - 1, Arrays.copyOfRange(knots, 1, knots.length - 1), slopes);
    }

    BasisSum antiderivative() {
        double[] wider = new double[knots.length + 2];
        Arrays.setAll(wider, i -> knots[Math.min(Math.max(i - 1, 0), knots.length - 1)]);
        double[] areas = new double[coefficients.length + 1];
        Sum area = new Sum();
        for (int i = 0; i < coefficients.length; i++) {
            area.add(coefficients[i] * (knots[i + degree + 1] - knots[i]) / (degree + 1));
            areas[i + 1] = area.value();
        }
        // Unclamped B-splines gather some area before the domain starts.
        double early = new BasisSum(degree + 1, wider, areas).value(knots[degree]);
        Arrays.setAll(areas, i -> areas[i] - early);
        return new BasisSum(degree + 1, wider, areas);
    }

    /** Inserts a knot that lies in the domain. */
    BasisSum withKnot(double x) {
        if (Arrays.stream(knots).filter(knot -> knot == x).count() > degree) {
            throw new SplineException(x + " is a knot " + (degree + 1) + " times already, which parts B-splines of"
                    + " degree " + degree + " completely. Insert another knot.");
        }
        int span = Basis.span(knots, degree, x);
        double[] finer = withPlace(knots, span + 1);
        finer[span + 1] = x;
        double[] blended = withPlace(coefficients, span);
        for (int i = span - degree + 1; i <= span; i++) {
            double width = knots[i + degree] - knots[i];
            double[] shares = {(knots[i + degree] - x) / width, (x - knots[i]) / width};
            blended[i] = mean(shares, coefficients, i - 1, 2);
        }
        return new BasisSum(degree, finer, blended);
    }

    /** Returns a copy in which the value at the index comes twice. */
    private static double[] withPlace(double[] values, int index) {
        double[] longer = Arrays.copyOf(values, values.length + 1);
        System.arraycopy(values, index, longer, index + 1, values.length - index);
        return longer;
    }
}
