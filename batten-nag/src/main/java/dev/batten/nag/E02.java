package dev.batten.nag;

import dev.batten.data.internal.GridArrays;
import dev.batten.data.internal.Require;
import dev.batten.surface.BSplineSurface;
import dev.batten.surface.internal.smoothing.GridSmoother;
import org.jspecify.annotations.Nullable;

/**
 * Chapter E02, curve and surface fitting. The {@linkplain dev.batten.nag package} describes the conventions. A knot array
 * holds the whole sequence and nothing more; a coefficient array may be longer than its part in use.
 */
@SuppressWarnings("exports") // Callers need not have the nullness annotations.
public final class E02 {
    private E02() {}

    /**
     * {@return the least-squares cubic spline on given knots}
     *
     * <p>These conventions are Batten's: the order of the arguments, the meaning of the weights and the numbers of the
     * errors.
     *
     * @param x the positions, which may repeat
     * @param y the value at each
     * @param w the weights, which multiply the residuals before they are squared
     * @param lamda the interior knots, with four places before and after them that are not read
     * @throws NagException 1 if interior knots decrease or are not strictly inside the data; 2 if a weight is not
     *     positive; 3 if x decreases; 4 if lamda has fewer than 8 places, or more than 4 plus the number of distinct x; 5
     *     if the knots leave a B-spline without data
     */
    public static E02baResult e02ba(double[] x, double[] y, double[] w, double[] lamda) {
        return CurveFitting.onKnots(x, y, w, lamda);
    }

    /**
     * {@return s, the value of a cubic spline} Where four knots coincide it is the value from the right. It is a convex
     * combination of four coefficients, so its error is at most 18 machine precisions of the largest of them, and at most
     * 20 of the result if they share a sign. The time is logarithmic in the knots, so only those near x are checked.
     *
     * @param lamda the knots
     * @param c the coefficients
     * @param x the position
     * @throws NagException 1 if x is outside the spline's domain; 2 with fewer than 8 knots
     */
    public static double e02bb(double[] lamda, double[] c, double x) {
        Routine routine = new Routine("e02bb");
        routine.atLeast(2, lamda, "lamda", 2 * Routine.ORDER);
        routine.inside(1, lamda, "x", x);
        return CurveEvaluation.value(lamda, c, x);
    }

    /**
     * {@return s, the value and the first three derivatives of a cubic spline}
     *
     * <p>These conventions are Batten's: the order of the arguments, the coding of the side and the numbers of the
     * errors.
     *
     * @param lamda the knots
     * @param c the coefficients
     * @param x the position
     * @param left 1 for the limits from the left at a knot, anything else for those from the right; at an end of the
     *     domain they are taken from inside
     * @throws NagException 1 with fewer than 8 knots; 2 if the domain is empty or x is outside it
     */
    public static double[] e02bc(double[] lamda, double[] c, double x, int left) {
        Routine routine = new Routine("e02bc");
        routine.atLeast(1, lamda, "lamda", 2 * Routine.ORDER);
        routine.domain(2, lamda, "lamda");
        routine.inside(2, lamda, "x", x);
        return CurveEvaluation.derivatives(lamda, c, x, left == 1);
    }

    /**
     * {@return dint, the integral of a cubic spline over its whole domain}
     *
     * @param lamda the knots, with each end four times
     * @param c the coefficients
     * @throws NagException 1 with fewer than 8 knots; 2 if the knots decrease, leave no domain, or do not have each end
     *     four times
     */
    public static double e02bd(double[] lamda, double[] c) {
        Routine routine = new Routine("e02bd");
        routine.atLeast(1, lamda, "lamda", 2 * Routine.ORDER);
        routine.knots(2, lamda, "lamda");
        if (lamda[0] != lamda[3] || lamda[lamda.length - Routine.ORDER] != lamda[lamda.length - 1]) {
            throw routine.error(2, "The first four or the last four knots differ. Repeat each end four times.");
        }
        return CurveEvaluation.integral(lamda, c);
    }

    /**
     * {@return the cubic spline with automatic knots whose weighted residual sum is s}
     *
     * <p>The arguments are modelled on {@link #e02dc}. These conventions are Batten's: the weights multiply the
     * residuals; a warm start is done as a cold one, so it keeps no earlier knots; and 4 and 5 are errors that return
     * no spline, where e02dc warns and returns one.
     *
     * @param start 'C' or 'W'
     * @param x the positions
     * @param y the value at each
     * @param w the weights, which multiply the residuals before they are squared
     * @param s the smoothing factor; 0, or anything below machine precision, interpolates
     * @param nest the most knots, with the four at each end
     * @throws NagException 1 if start is neither letter, there are fewer than 4 points, s is negative, or nest is below 8
     *     or too small to interpolate with s = 0; 2 if a weight is not positive; 3 if x does not increase strictly; 4 if
     *     the fit needs more than nest knots; 5 if its iteration stalls
     */
    public static E02beResult e02be(char start, double[] x, double[] y, double[] w, double s, int nest) {
        return CurveFitting.automatic(start, x, y, w, s, nest);
    }

    /**
     * {@return the bicubic spline with automatic knots whose residual sum on a grid is s} NAG's nx and ny are the lengths
     * of lamda and mu. A spline that misses s is still returned, with the warning 4 or 5.
     *
     * @param start 'C' for a cold start, or 'W' to go on from the knots of the previous result
     * @param x the x lines
     * @param y the y lines
     * @param f the values: {@code f[y.length * q + r]} lies at {@code (x[q], y[r])}
     * @param s the smoothing factor; 0, or anything below machine precision, interpolates
     * @param nxest the most knots along x, with the four at each end
     * @param nyest the most knots along y, likewise
     * @param previous stands for NAG's nx, lamda, ny, mu, wrk and iwrk on entry; not read, and may be null, when cold
     * @throws NagException 1 if start is neither letter or is 'W' without a previous result, a direction has fewer than 4
     *     lines, s is negative, or a limit is below 8 or too small to interpolate with s = 0; 2 if x, and 3 if y, does not
     *     increase strictly
     */
    public static E02dcResult e02dc(
            char start,
            double[] x,
            double[] y,
            double[] f,
            double s,
            int nxest,
            int nyest,
            @Nullable E02dcResult previous) {
        Routine routine = new Routine("e02dc");
        boolean warm = routine.letter(1, start, "start", "CW") == 'W';
        if (warm && previous == null) {
            throw routine.error(1, "start is 'W', but previous is null. Pass the last result, or start with 'C'.");
        }
        routine.atLeast(1, x, "x", Routine.ORDER);
        routine.atLeast(1, y, "y", Routine.ORDER);
        double target = CurveFitting.smoothingFactor(routine, s);
        CurveFitting.requireKnots(routine, nxest, "nxest", target, x);
        CurveFitting.requireKnots(routine, nyest, "nyest", target, y);
        routine.increasing(2, x, "x");
        routine.increasing(3, y, "y");
        GridSmoother smoother = new GridSmoother(GridArrays.copyOf(x, y, f), target, nxest, nyest, null);
        return new E02dcResult(smoother.fit(warm && previous != null ? previous.state : null));
    }

    /**
     * {@return ff, the values of a bicubic spline at the points {@code (x[r], y[r])}}
     *
     * <p>NAG's document for C names the errors; their numbers are Batten's.
     *
     * @param x the points' x, in any order
     * @param y the points' y
     * @param lamda the knots along x
     * @param mu the knots along y
     * @param c the coefficients, with the y index running fastest
     * @throws NagException 1 (NE_INT_ARG_LT) with no points, or fewer than 8 knots in a direction; 2 (NE_NOT_INCREASING,
     *     NE_END_KNOTS_CONS) if knots decrease or leave no domain; 3 (NE_POINT_OUTSIDE_RECT) if a point is outside it
     */
    public static double[] e02de(double[] x, double[] y, double[] lamda, double[] mu, double[] c) {
        Routine routine = new Routine("e02de");
        routine.atLeast(1, x, "x", 1);
        Require.sameLength(x, "x", y, "y");
        BSplineSurface surface = surface(routine, lamda, mu, c);
        routine.inside(3, lamda, "x", x);
        routine.inside(3, mu, "y", y);
        return surface.values(x, y);
    }

    /**
     * {@return the values of a bicubic spline on a grid: that at {@code (x[j], y[k])} has the index {@code y.length * j +
     * k}}
     *
     * <p>The arguments and layout follow the call in NAG's document for e01da. These conventions are Batten's: lines
     * may come in any order, and the errors are those of {@link #e02de}.
     *
     * @param x the x lines
     * @param y the y lines
     * @param lamda the knots along x
     * @param mu the knots along y
     * @param c the coefficients, with the y index running fastest
     * @throws NagException 1 with no lines, or fewer than 8 knots, in a direction; 2 if knots decrease or leave no domain;
     *     3 if a line is outside it
     */
    public static double[] e02df(double[] x, double[] y, double[] lamda, double[] mu, double[] c) {
        return onGrid(new Routine("e02df"), x, y, lamda, mu, c, 0, 0);
    }

    /**
     * {@return a partial derivative of a bicubic spline on a grid, laid out as by {@link #e02df}}
     *
     * <p>These conventions are Batten's: the order of the arguments and the numbers of the errors.
     *
     * @param x the x lines
     * @param y the y lines
     * @param lamda the knots along x
     * @param mu the knots along y
     * @param c the coefficients, with the y index running fastest
     * @param nux how often to differentiate by x
     * @param nuy how often to differentiate by y
     * @throws NagException as {@link #e02df} does, and 1 if an order is negative
     */
    public static double[] e02dh(double[] x, double[] y, double[] lamda, double[] mu, double[] c, int nux, int nuy) {
        Routine routine = new Routine("e02dh");
        routine.atLeast(1, nux, "nux", 0);
        routine.atLeast(1, nuy, "nuy", 0);
        return onGrid(routine, x, y, lamda, mu, c, nux, nuy);
    }

    private static double[] onGrid(
            Routine routine, double[] x, double[] y, double[] lamda, double[] mu, double[] c, int nux, int nuy) {
        routine.atLeast(1, x, "x", 1);
        routine.atLeast(1, y, "y", 1);
        BSplineSurface surface = surface(routine, lamda, mu, c);
        routine.inside(3, lamda, "x", x);
        routine.inside(3, mu, "y", y);
        return surface.gridDerivatives(x, y, nux, nuy);
    }

    private static BSplineSurface surface(Routine routine, double[] lamda, double[] mu, double[] c) {
        routine.atLeast(1, lamda, "lamda", 2 * Routine.ORDER);
        routine.atLeast(1, mu, "mu", 2 * Routine.ORDER);
        routine.knots(2, lamda, "lamda");
        routine.knots(2, mu, "mu");
        long count = (long) (lamda.length - Routine.ORDER) * (mu.length - Routine.ORDER);
        return BSplineSurface.of(3, lamda, 3, mu, Routine.leading(c, "c", count));
    }
}
