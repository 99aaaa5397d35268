package dev.batten.nag;

import dev.batten.Methods;
import dev.batten.data.ConvergenceException;
import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.function.BSpline;
import dev.batten.function.Spline;
import dev.batten.smooth.AutoKnotsFit;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The bodies of e02ba and e02be. Their weights multiply residuals, and Batten's multiply squares. */
final class CurveFitting {
    private CurveFitting() {}

    static E02baResult onKnots(double[] x, double[] y, double[] w, double[] lamda) {
        Routine routine = new Routine("e02ba");
        routine.atLeast(4, lamda, "lamda", 2 * Routine.ORDER);
        double[] weights = squares(routine, x, w);
        routine.nonDecreasing(3, x, "x");
        long distinct = IntStream.range(0, x.length)
                .filter(i -> i == 0 || x[i] > x[i - 1])
                .count();
        if (lamda.length - Routine.ORDER > distinct) {
            throw routine.error(
                    4,
                    lamda.length + " knots need " + (lamda.length - Routine.ORDER) + " distinct x, but there are "
                            + distinct + ". Remove knots, or add data.");
        }
        double[] interior = Arrays.copyOfRange(lamda, Routine.ORDER, lamda.length - Routine.ORDER);
        routine.nonDecreasing(1, interior, "the interior of lamda");
        for (double knot : interior) {
            if (!(knot > x[0] && knot < x[x.length - 1])) {
                throw routine.error(
                        1, "The interior knot " + knot + " is not strictly between the first and last x. Move it.");
            }
        }
        Samples samples = Samples.tidy(x, y, weights);
        BSpline spline;
        try {
            spline = Methods.leastSquares().withKnots(interior).fit(samples);
        } catch (SplineException notUnique) {
            throw routine.error(5, notUnique);
        }
        return new E02baResult(spline.knots(), spline.coefficients(), residualSum(spline, x, y, weights));
    }

    static E02beResult automatic(char start, double[] x, double[] y, double[] w, double s, int nest) {
        Routine routine = new Routine("e02be");
        routine.letter(1, start, "start", "CW");
        routine.atLeast(1, x, "x", Routine.ORDER);
        double target = smoothingFactor(routine, s);
        requireKnots(routine, nest, "nest", target, x);
        double[] weights = squares(routine, x, w);
        routine.increasing(3, x, "x");
        AutoKnotsFit fit;
        try {
            fit = Methods.autoKnots()
                    .withResidualSum(target)
                    .smooth(Samples.of(x, y).withWeights(weights));
        } catch (ConvergenceException stalled) {
            throw routine.error(5, stalled);
        }
        BSpline spline = fit.spline();
        double[] knots = spline.knots();
        if (knots.length > nest) {
            throw routine.error(
                    4, "The fit needs " + knots.length + " knots, but nest is " + nest + ". Raise nest or s.");
        }
        return new E02beResult(knots, spline.coefficients(), fit.rss());
    }

    /** Returns s as the routines with automatic knots understand it. */
    static double smoothingFactor(Routine routine, double s) {
        if (!(s >= 0)) {
            throw routine.error(1, "s is " + s + ". Give 0 to interpolate, or a positive residual sum.");
        }
        return s < Routine.PRECISION ? 0 : Math.min(s, Double.MAX_VALUE);
    }

    static void requireKnots(Routine routine, int limit, String argument, double s, double[] positions) {
        if (s == 0) {
            routine.atLeast(1, limit, "With s = 0, " + argument, positions.length + Routine.ORDER);
        }
        routine.atLeast(1, limit, argument, 2 * Routine.ORDER);
    }

    /** Returns the weighted sum over data as they were given, before any ties were merged. */
    static double residualSum(Spline spline, double[] x, double[] y, double[] weights) {
        double[] fitted = spline.values(x);
        return IntStream.range(0, x.length)
                .mapToDouble(i -> weights[i] * (y[i] - fitted[i]) * (y[i] - fitted[i]))
                .sum();
    }

    private static double[] squares(Routine routine, double[] x, double[] w) {
        Require.sameLength(x, "x", w, "w");
        routine.positive(2, w, "w");
        return Arrays.stream(w).map(weight -> weight * weight).toArray();
    }
}
