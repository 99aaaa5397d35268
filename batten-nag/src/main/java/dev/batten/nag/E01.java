package dev.batten.nag;

import dev.batten.Methods;
import dev.batten.data.Grid;
import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.function.BSpline;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.surface.BSplineSurface;
import java.util.Arrays;

/** Chapter E01, interpolation. The {@linkplain dev.batten.nag package} describes the conventions. */
public final class E01 {
    private E01() {}

    /**
     * {@return the not-a-knot cubic spline through data, as B-splines}
     *
     * <p>NAG's document for C names the errors; their numbers are Batten's.
     *
     * @param x the positions
     * @param y the value at each
     * @throws NagException 1 (NE_INT_ARG_LT) with fewer than 4 points; 2 (NE_NOT_STRICTLY_INCREASING) if x does not
     *     increase strictly
     */
    public static E01baResult e01ba(double[] x, double[] y) {
        Routine routine = new Routine("e01ba");
        routine.atLeast(1, x, "x", Routine.ORDER);
        routine.increasing(2, x, "x");
        BSpline spline = Methods.bspline().fit(x, y);
        return new E01baResult(spline.knots(), spline.coefficients());
    }

    /**
     * {@return d, the slopes of the monotonicity-preserving cubic through data} These are the slopes of {@code pchip}.
     *
     * @param x the positions
     * @param f the value at each
     * @throws NagException 1 with fewer than 2 points; 2 if x does not increase strictly
     */
    public static double[] e01be(double[] x, double[] f) {
        double[] d = Methods.pchip().fit(samples(new Routine("e01be"), x, f)).derivatives(x, 1);
        // A slope is exact where a piece starts, and the last one starts a piece of the mirrored data.
        int last = x.length - 1;
        double[] mirroredX = new double[Math.min(x.length, 3)];
        double[] mirroredF = new double[mirroredX.length];
        Arrays.setAll(mirroredX, i -> -x[last - i]);
        Arrays.setAll(mirroredF, i -> f[last - i]);
        d[last] = 0 - Methods.pchip().fit(mirroredX, mirroredF).derivative(mirroredX[0], 1);
        return d;
    }

    /**
     * {@return the values of a cubic Hermite interpolant}
     *
     * <p>The arguments follow the call in NAG's document for e01be. These conventions are Batten's: the errors and the
     * warning, which are those of {@link #e01bg}.
     *
     * @param x the positions
     * @param f the value at each
     * @param d the slope at each, as from {@link #e01be}
     * @param px the points at which to evaluate, in any order
     * @throws NagException 1 with fewer than 2 positions; 2 if x does not increase strictly; 3 if px is empty
     */
    public static E01bfResult e01bf(double[] x, double[] f, double[] d, double[] px) {
        Routine routine = new Routine("e01bf");
        Spline spline = hermite(routine, x, f, d);
        routine.atLeast(3, px, "px", 1);
        return new E01bfResult(spline.values(px), covers(spline, px) ? 0 : 4);
    }

    /**
     * {@return the values and slopes of a cubic Hermite interpolant} Points outside the data are extrapolated, with the
     * warning 4.
     *
     * @param x the positions
     * @param f the value at each
     * @param d the slope at each, as from {@link #e01be}
     * @param px the points at which to evaluate, in any order
     * @throws NagException 1 with fewer than 2 positions; 2 if x does not increase strictly; 3 if px is empty
     */
    public static E01bgResult e01bg(double[] x, double[] f, double[] d, double[] px) {
        Routine routine = new Routine("e01bg");
        Spline spline = hermite(routine, x, f, d);
        routine.atLeast(3, px, "px", 1);
        return new E01bgResult(spline.values(px), spline.derivatives(px, 1), covers(spline, px) ? 0 : 4);
    }

    /**
     * {@return the integral of a cubic Hermite interpolant}
     *
     * <p>The arguments follow the call in NAG's document for e01be. These conventions are Batten's: the numbers of the
     * errors, and extrapolating with the warning 3.
     *
     * @param x the positions
     * @param f the value at each
     * @param d the slope at each, as from {@link #e01be}
     * @param a the lower limit
     * @param b the upper limit
     * @throws NagException 1 with fewer than 2 positions; 2 if x does not increase strictly
     */
    public static E01bhResult e01bh(double[] x, double[] f, double[] d, double a, double b) {
        Spline spline = hermite(new Routine("e01bh"), x, f, d);
        return new E01bhResult(spline.integral(a, b), covers(spline, a, b) ? 0 : 3);
    }

    /**
     * {@return the bicubic spline through values on a grid, as B-splines} NAG's px and py are the lengths of lamda and
     * mu.
     *
     * @param x the x lines
     * @param y the y lines
     * @param f the values: {@code f[y.length * q + r]} lies at {@code (x[q], y[r])}
     * @throws NagException 1 with fewer than 4 lines in a direction; 2 if lines do not increase strictly; 3 if the
     *     equations are too ill-conditioned to solve
     */
    public static E01daResult e01da(double[] x, double[] y, double[] f) {
        Routine routine = new Routine("e01da");
        routine.atLeast(1, x, "x", Routine.ORDER);
        routine.atLeast(1, y, "y", Routine.ORDER);
        routine.increasing(2, x, "x");
        routine.increasing(2, y, "y");
        Grid grid = Grid.of(x, y, f);
        BSplineSurface surface;
        try {
            surface = BSplineSurface.from(Methods.bicubic().fit(grid));
        } catch (SplineException singular) {
            throw routine.error(3, singular);
        }
        return new E01daResult(surface.knotsX(), surface.knotsY(), surface.coefficients());
    }

    private static Samples samples(Routine routine, double[] x, double[] f) {
        routine.atLeast(1, x, "x", 2);
        routine.increasing(2, x, "x");
        return Samples.of(x, f);
    }

    private static Spline hermite(Routine routine, double[] x, double[] f, double[] d) {
        return Methods.hermite().fit(samples(routine, x, f).withSlopes(d)).withExtrapolation(Extrapolation.EXTEND);
    }

    private static boolean covers(Spline spline, double... positions) {
        return Arrays.stream(positions).allMatch(spline.domain()::contains);
    }
}
