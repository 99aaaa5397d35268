package dev.batten.function.internal.bspline;

import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.function.BSpline;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.polynomial.PolynomialCalculus;
import dev.batten.function.internal.polynomial.PolynomialForm;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.internal.Basis;
import java.util.Arrays;

/** A sum of B-splines, evaluated through its polynomial pieces. Values that are known exactly can be pinned. */
public final class BasisSpline extends FormSpline implements BSpline {
    public static final String KIND = "b-spline";

    private static final double[] NO_PINS = {};

    private final BasisSum sum;
    private final double[] pinnedX;
    private final double[] pinnedY;
    private final PolynomialForm pieces;

    private BasisSpline(
            BasisSum sum, double[] pinnedX, double[] pinnedY, PolynomialForm pieces, Extrapolation extrapolation) {
        super(pieces, extrapolation);
        this.sum = sum;
        this.pinnedX = pinnedX;
        this.pinnedY = pinnedY;
        this.pieces = pieces;
    }

    public static BSpline of(BasisSum sum) {
        return through(sum, NO_PINS, NO_PINS);
    }

    /** Returns the spline that gives exactly y at each ascending x, as the sum does to rounding. Nothing is copied. */
    public static BSpline through(BasisSum sum, double[] x, double[] y) {
        return new BasisSpline(sum, x, y, BasisPieces.of(sum, x, y), Extrapolation.ERROR);
    }

    public static Spline restore(FormData data) {
        int degree = data.integer("degree", 0, Integer.MAX_VALUE);
        double[] knots = data.array("knots");
        double[] coefficients = data.array("coefficients", Math.max(knots.length - 1L - degree, 1));
        BasisSum sum = BasisSum.checked(degree, knots, coefficients);
        if (!data.has("pinned-x") && !data.has("pinned-y")) {
            return of(sum);
        }
        double[] x = data.array("pinned-x");
        for (int i = 0; i < x.length; i++) {
            if (!sum.domain().contains(x[i]) || (i > 0 && x[i] <= x[i - 1])) {
                throw data.damaged("has pinned-x[" + i + "] = " + x[i] + " out of order or outside " + sum.domain());
            }
        }
        return through(sum, x, data.array("pinned-y", x.length));
    }

    @Override
    public FormData store() {
        FormData data = new FormData(KIND)
                .put("degree", sum.degree)
                .put("knots", sum.knots)
                .put("coefficients", sum.coefficients);
        return pinnedX.length == 0 ? data : data.put("pinned-x", pinnedX).put("pinned-y", pinnedY);
    }

    @Override
    public int degree() {
        return sum.degree;
    }

    @Override
    public double[] knots() {
        return sum.knots.clone();
    }

    @Override
    public double[] coefficients() {
        return sum.coefficients.clone();
    }

    @Override
    public BSpline derivative() {
        return of(sum.derivative()).withExtrapolation(PolynomialCalculus.ofDerivative(extrapolation()));
    }

    @Override
    public BSpline antiderivative() {
        return through(sum.antiderivative(), new double[] {pieces.breaks.first}, new double[] {0})
                .withExtrapolation(PolynomialCalculus.ofAntiderivative(pieces, extrapolation()));
    }

    @Override
    public BSpline insertKnot(double x) {
        if (!domain().contains(x)) {
            throw new SplineException("The knot " + x + " is outside the domain " + domain() + ". Choose one inside.");
        }
        return through(sum.withKnot(x), pinnedX, pinnedY).withExtrapolation(extrapolation());
    }

    @Override
    public double basis(int index, double x, int order) {
        Require.derivativeOrder(order);
        if (index < 0 || index >= sum.coefficients.length) {
            throw new SplineException("There is no B-spline number " + index + ". Choose one from 0 to "
                    + (sum.coefficients.length - 1) + ".");
        } else if (Double.isNaN(x)) {
            return Double.NaN;
        }
        int degree = sum.degree;
        // Its own knots, with the outer ones repeated, make its whole support a domain.
        double[] own = new double[3 * degree + 2];
        Arrays.setAll(own, j -> sum.knots[index + Math.min(Math.max(j - degree, 0), degree + 1)]);
        double side = x == pieces.breaks.last ? Math.nextDown(x) : x;
        if (side < own[0] || side >= own[own.length - 1]) {
            return 0;
        }
        int span = Basis.span(own, degree, side);
        double[] active = new double[degree + 1];
        Basis.derivatives(own, degree, span, x, order, active, 0);
        return active[2 * degree - span];
    }

    @Override
    public double[] activeBasis(double x, int order) {
        Require.derivativeOrder(order);
        double[] active = new double[sum.degree + 1];
        if (Double.isNaN(x)) {
            Arrays.fill(active, Double.NaN);
        } else {
            Basis.derivatives(sum.knots, sum.degree, firstActive(x) + sum.degree, x, order, active, 0);
        }
        return active;
    }

    @Override
    public int firstActive(double x) {
        if (!domain().contains(x)) {
            throw new OutOfDomainException(
                    "x", x, domain(), "Keep x inside it, or call basis, which gives one B-spline anywhere.");
        }
        return Basis.span(sum.knots, sum.degree, x) - sum.degree;
    }

    @Override
    public BSpline withExtrapolation(Extrapolation extrapolation) {
        return new BasisSpline(sum, pinnedX, pinnedY, pieces, extrapolation);
    }
}
