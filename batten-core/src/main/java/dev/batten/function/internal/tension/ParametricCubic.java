package dev.batten.function.internal.tension;

import dev.batten.data.SplineException;
import dev.batten.internal.PolynomialRoots;
import dev.batten.internal.Roots;
import dev.batten.internal.kernel.Horner;
import java.util.Arrays;

/**
 * An arc of a {@link ManniForm}: cubics x(v) and y(v), with x increasing, read as y of x. The static methods serve
 * evaluation, which may not allocate.
 */
final class ParametricCubic {
    private static final int MOST_STEPS = 100;
    private static final int HIGHEST_ORDER = 100;
    private static final double GAUSS_NODE = Math.sqrt(0.6);

    private final double[] x;
    private final double[] y;

    /** Takes four coefficients each, constant term first. */
    ParametricCubic(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /**
     * Solves {@code x1 v + x2 v² + x3 v³ = target} by Newton's method, bisecting whenever a step leaves the bracket. An
     * outer arc has x2 = 0 and x3 ≥ 0, and may be continued below v = 0; the middle arc has x3 ≤ 0.
     */
    static double parameter(double x1, double x2, double x3, double target) {
        if (x2 == 0 && x3 == 0) {
            return target / x1;
        }
        double size = Math.abs(target);
        double v = size / x1;
        if (x3 * v * v > 8 * x1) {
            // Under high tension the cube rules, and Newton's method would creep down from the linear guess.
            v = StrictMath.cbrt(size / x3);
        }
        double low = 0;
        double high = x3 > 0 ? v : 1;
        v = Math.min(v, high);
        for (int step = 0; step < MOST_STEPS; step++) {
            double excess = ((x3 * v + x2) * v + x1) * v - size;
            double change = excess / ((3 * x3 * v + 2 * x2) * v + x1);
            // The error squares at each step, so this one ends below rounding.
            if (Math.abs(change) <= 0x1p-28 * v + Double.MIN_VALUE) {
                return Math.copySign(v - change, target);
            }
            low = excess < 0 ? v : low;
            high = excess < 0 ? high : v;
            v = v - change > low && v - change < high ? v - change : (low + high) / 2;
        }
        return Math.copySign(v, target);
    }

    /** Returns a derivative of y, of order 1 or more, by a variable of which x is {@code rate} times. */
    static double derivative(
            double x1, double x2, double x3, double y1, double y2, double y3, double v, int order, double rate) {
        double dx = (3 * x3 * v + 2 * x2) * v + x1;
        double ddx = 6 * x3 * v + 2 * x2;
        double slope = ((3 * y3 * v + 2 * y2) * v + y1) / dx;
        if (order == 1) {
            return slope * rate;
        }
        double bend = (6 * y3 * v + 2 * y2 - slope * ddx) / dx / dx;
        if (order == 2) {
            return bend * rate * rate;
        }
        double third = (6 * (y3 - slope * x3) / dx - 3 * bend * ddx) / dx / dx;
        if (order == 3) {
            return third * rate * rate * rate;
        } else if (x2 == 0 && x3 == 0) {
            return 0;
        } else if (order > HIGHEST_ORDER) {
            throw new SplineException("manni's pieces under tension have derivatives up to order " + HIGHEST_ORDER
                    + ", not " + order + ". Ask for a lower order.");
        }
        return bySeries(
                new double[] {dx, ddx, 3 * x3}, new double[] {slope * dx, 6 * y3 * v + 2 * y2, 3 * y3}, order, rate);
    }

    /** Divides the Taylor series of y' by that of x' and differentiates, {@code order} times over. */
    private static double bySeries(double[] dx, double[] dy, int order, double rate) {
        double[] series = Arrays.copyOf(dy, order);
        for (int terms = order; terms > 0; terms--) {
            for (int j = 0; j < terms; j++) {
                double carried = (j > 0 ? dx[1] * series[j - 1] : 0) + (j > 1 ? dx[2] * series[j - 2] : 0);
                series[j] = (series[j] * rate - carried) / dx[0];
            }
            for (int j = 1; j < terms; j++) {
                series[j - 1] = j * series[j];
            }
        }
        return series[0];
    }

    double x(double v) {
        return Horner.cubic(x, 0, v);
    }

    /** Returns the mean of y between two x. Gauss's three-point rule is exact for y x', whose degree is five. */
    double mean(double from, double to) {
        double start = parameter(x[1], x[2], x[3], from - x[0]);
        double half = (parameter(x[1], x[2], x[3], to - x[0]) - start) / 2;
        double sum = 0;
        double weights = 0;
        for (int node = -1; node <= 1; node++) {
            double v = start + half * (1 + node * GAUSS_NODE);
            double weight = (node == 0 ? 8 : 5) * Horner.derivative(x, 0, 3, 1, v);
            sum += weight * Horner.cubic(y, 0, v);
            weights += weight;
        }
        return sum / weights;
    }

    /** Returns the v in (0, 1) at which y plus a line of the given slope turns. */
    double[] turns(double slope) {
        return signChanges(y[1] + slope * x[1], 2 * (y[2] + slope * x[2]), 3 * (y[3] + slope * x[3]));
    }

    /** Returns the v in (0, 1) at which y'' x' - y' x'' changes sign. Its cubic terms cancel. */
    double[] inflections() {
        return signChanges(y[2] * x[1] - y[1] * x[2], 3 * (y[3] * x[1] - y[1] * x[3]), 3 * (y[3] * x[2] - y[2] * x[3]));
    }

    private static double[] signChanges(double c0, double c1, double c2) {
        // Bernstein coefficients of one sign, the usual case, rule out a root.
        boolean none = !Roots.opposite(c0, c0 + c1 / 2) && !Roots.opposite(c0, c0 + c1 + c2) && c0 != 0;
        return none ? Roots.NONE : PolynomialRoots.signChanges(new double[] {c0, c1, c2}, 0, 2, 0, 1);
    }
}
