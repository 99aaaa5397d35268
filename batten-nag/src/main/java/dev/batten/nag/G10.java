package dev.batten.nag;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.data.internal.Require;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chapter G10, smoothing in statistics. The {@linkplain dev.batten.nag package} describes the conventions. */
@SuppressWarnings("exports") // Callers need not have the nullness annotations.
public final class G10 {
    private G10() {}

    /**
     * {@return the cubic smoothing spline whose parameter is chosen by cross-validation or by degrees of freedom}
     *
     * <p>The result holds the parameter twice: as the ρ of the criterion, and as the rescaled RHO that NAG prints. The
     * rescaling is inferred from one example. The arguments u and tol refer to RHO.
     *
     * <p>Batten's own search runs first. It finds the least of several minima from 0 to u, where a local search may
     * settle in another. A spline is still returned with these warnings:
     *
     * <ul>
     *   <li>5: with method D, rounding hides whether RHO is within 2 tol max(1, RHO) of the solution;
     *   <li>6: with C or G, maxcal further fits did not pin RHO to 3 tol (RHO + 1), or rounding hides the minimum;
     *   <li>7: with C or G, the least score from 0 to u is at u itself, so a larger u may give a lower one.
     * </ul>
     *
     * @param method 'C' for cross-validation, 'G' for generalised cross-validation, 'D' for given degrees of freedom
     * @param weight 'W' to use wt, 'U' for unit weights
     * @param x the positions; {@link #g10za} sorts them and merges ties
     * @param y the value at each
     * @param wt the weights, which multiply the squared residuals; not read, and may be null, with 'U'
     * @param crit with method D, the spline's degrees of freedom: above 2 and at most the number of points
     * @param u the upper bound on RHO
     * @param tol the accuracy that RHO needs
     * @param maxcal the most fits to spend, after Batten's own search, on reaching that accuracy
     * @throws NagException 1 with fewer than 3 points, an unknown letter, crit out of range, tol below machine precision,
     *     u not above tol, or maxcal below 3; 2 if a weight is not positive; 3 if x does not increase strictly; 4 if method
     *     D needs a RHO above u
     */
    public static G10acResult g10ac(
            char method,
            char weight,
            double[] x,
            double[] y,
            double @Nullable [] wt,
            double crit,
            double u,
            double tol,
            int maxcal) {
        Routine routine = new Routine("g10ac");
        routine.atLeast(1, x, "x", 3);
        char letter = routine.letter(1, method, "method", "CDG");
        double[] weights = weights(routine, weight, x, wt);
        if (letter == 'D' && !(crit > 2 && crit <= x.length)) {
            throw routine.error(1, "crit is " + crit + ". Give degrees of freedom above 2, up to " + x.length + ".");
        } else if (!(tol >= Routine.PRECISION)) {
            throw routine.error(
                    1, "tol is " + tol + ". Give at least the machine precision, " + Routine.PRECISION + ".");
        } else if (!(u > tol)) {
            throw routine.error(1, "u is " + u + ". Give more than tol, which is " + tol + ".");
        }
        routine.atLeast(1, maxcal, "maxcal", 3);
        routine.positive(2, weights, "wt");
        routine.increasing(3, x, "x");
        RescaledSmoother smoother = new RescaledSmoother(Samples.of(x, y).withWeights(weights), u, tol);
        return letter == 'D' ? smoother.withDf(routine, crit) : smoother.crossValidated(letter == 'G', maxcal);
    }

    /**
     * {@return data sorted by x, with ties merged}
     *
     * <p>The arguments follow the call in NAG's document for g10ac. These conventions are Batten's: leaving out points
     * of weight 0, the meaning of rss and the numbers of the errors.
     *
     * @param weight 'W' to use wt, 'U' for unit weights
     * @param x the positions, in any order
     * @param y the value at each
     * @param wt the weights; not read, and may be null, with 'U'
     * @throws NagException 1 with no points or an unknown letter; 2 if a weight is negative or all are 0
     */
    public static G10zaResult g10za(char weight, double[] x, double[] y, double @Nullable [] wt) {
        Routine routine = new Routine("g10za");
        routine.atLeast(1, x, "x", 1);
        Require.sameLength(x, "x", y, "y");
        Require.finite(x, "x");
        double[] weights = weights(routine, weight, x, wt);
        int[] used = IntStream.range(0, x.length).filter(i -> weights[i] != 0).toArray();
        for (int i : used) {
            if (!(weights[i] > 0)) {
                throw routine.error(2, "wt[" + i + "] = " + weights[i] + ". Give weights of 0 or more.");
            }
        }
        if (used.length == 0) {
            throw routine.error(2, "Every weight is 0. Make at least one positive.");
        }
        return merge(pick(x, used), pick(y, used), pick(weights, used));
    }

    private static G10zaResult merge(double[] x, double[] y, double[] w) {
        // Samples have two distinct x, so data with one borrow a point, which is dropped again.
        boolean single = Arrays.stream(x).allMatch(at -> at == x[0]);
        Samples merged = single
                ? Samples.tidy(append(new double[x.length], 1), append(y, 0), append(w, 1))
                : Samples.tidy(x, y, w);
        double rss = CurveFitting.residualSum(Methods.previous().fit(merged), single ? new double[x.length] : x, y, w);
        return single
                ? new G10zaResult(
                        new double[] {x[0]}, Arrays.copyOf(merged.y(), 1), Arrays.copyOf(merged.weights(), 1), rss)
                : new G10zaResult(merged.x(), merged.y(), merged.weights(), rss);
    }

    private static double[] weights(Routine routine, char weight, double[] x, double @Nullable [] wt) {
        if (routine.letter(1, weight, "weight", "WU") == 'W') {
            return Routine.leading(Require.present(wt, "wt"), "wt", x.length);
        }
        double[] ones = new double[x.length];
        Arrays.fill(ones, 1);
        return ones;
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    private static double[] append(double[] values, double last) {
        double[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = last;
        return longer;
    }
}
