package dev.batten.nag;

import dev.batten.data.SplineException;
import dev.batten.function.BSpline;
import dev.batten.function.internal.bspline.BasisSum;
import dev.batten.internal.Basis;
import java.util.Arrays;

/** Evaluates a cubic spline that comes as bare arrays. One position needs only the knots and coefficients around it. */
final class CurveEvaluation {
    private static final int DEGREE = 3;

    private CurveEvaluation() {}

    /** Sums the B-splines themselves: NAG's bound on the error does not hold for a piece's powers. */
    static double value(double[] lamda, double[] c, double x) {
        BasisSum piece = pieceAt(lamda, c, x);
        double[] basis = new double[Routine.ORDER];
        Basis.values(piece.knots, DEGREE, DEGREE, x, basis, 0);
        double sum = 0;
        for (int k = 0; k < basis.length; k++) {
            sum += basis[k] * piece.coefficients[k];
        }
        return sum;
    }

    static double[] derivatives(double[] lamda, double[] c, double x, boolean fromLeft) {
        double side = fromLeft ? Math.nextDown(x) : x;
        BasisSum piece = pieceAt(lamda, c, side);
        BSpline spline = BSpline.of(DEGREE, piece.knots, piece.coefficients);
        double[] results = new double[Routine.ORDER];
        Arrays.setAll(results, order -> spline.derivative(x, order));
        return results;
    }

    static double integral(double[] lamda, double[] c) {
        double[] areas = BSpline.of(DEGREE, lamda, Routine.leading(c, "c", lamda.length - Routine.ORDER))
                .antiderivative()
                .coefficients();
        return areas[areas.length - 1];
    }

    private static BasisSum pieceAt(double[] lamda, double[] c, double x) {
        Routine.requireRoom(c, "c", lamda.length - Routine.ORDER);
        int first = Basis.span(lamda, DEGREE, x) - DEGREE;
        try {
            return BasisSum.checked(
                    DEGREE,
                    Arrays.copyOfRange(lamda, first, first + 2 * Routine.ORDER),
                    Arrays.copyOfRange(c, first, first + Routine.ORDER));
        } catch (SplineException refusal) {
            throw new SplineException(
                    "Counting from lamda[" + first + "] and c[" + first + "]: " + refusal.getMessage(), refusal);
        }
    }
}
