package dev.batten.surface.internal.axis;

import dev.batten.data.SplineException;

/**
 * The factorised equations of interpolation along one axis with not-a-knot knots.
 *
 * <p>The first and last equations are trivial. The rest are tridiagonal, except that the second reaches one further
 * right and the second last one further left. So a solution takes three products a value, where a band matrix of that
 * width takes five. The matrix is totally positive and needs no pivoting (de Boor and Pinkus, 1977).
 */
public final class NotAKnotSystem implements InterpolationSystem {
    private final int last;
    private final double[] lower;
    private final double[] inverse;
    private final double[] upper;
    private double farLower;
    private double farUpper;

    public NotAKnotSystem(BasisAxis axis, String name) {
        this(axis, name, 0);
    }

    /** Takes the B-splines from the given one on as the unknowns, one for each line. */
    NotAKnotSystem(BasisAxis axis, String name, int firstSpline) {
        double[] x = axis.lines.x;
        last = x.length - 1;
        lower = new double[x.length];
        inverse = new double[x.length];
        upper = new double[x.length];
        double[] w = new double[axis.degree + 1];
        // Columns i - 2 to i + 2 of equation i.
        double[] band = new double[5];
        for (int i = 1; i < last; i++) {
            int first = axis.firsts[i] - firstSpline;
            axis.weights(axis.firsts[i], x[i], 0, w);
            for (int k = 0; k < band.length; k++) {
                int spline = i - 2 + k - first;
                band[k] = spline >= 0 && spline < w.length ? w[spline] : 0;
            }
            if (i > 1 && i == last - 1) {
                farLower = eliminate(i - 2, band, 0);
            }
            lower[i] = eliminate(i - 1, band, 1);
            inverse[i] = 1 / band[2];
            upper[i] = band[3] * inverse[i];
            farUpper = i == 1 ? band[4] * inverse[i] : farUpper;
            if (!(inverse[i] > 0 && Double.isFinite(inverse[i]))) {
                throw new SplineException("The " + name + " lines around " + x[i] + " are so unevenly spaced that the"
                        + " equations of the spline are singular. Remove lines that nearly coincide, or interpolate"
                        + " linearly.");
            }
        }
    }

    /** Clears one entry with the finished equation of its column, and returns the multiple of that equation. */
    private double eliminate(int column, double[] band, int at) {
        band[at + 1] -= band[at] * upper[column];
        band[at + 2] -= column == 1 ? band[at] * farUpper : 0;
        return column == 0 ? band[at] : band[at] * inverse[column];
    }

    /** Each step waits for the one before, so four rows go abreast. */
    @Override
    public void solveAlong(double[][] rows, int from, int to) {
        int i = from;
        for (; i + 4 <= to; i += 4) {
            solveAbreast(rows[i], rows[i + 1], rows[i + 2], rows[i + 3]);
        }
        for (; i < to; i++) {
            solveAbreast(rows[i], rows[i].clone(), rows[i].clone(), rows[i].clone());
        }
    }

    private void solveAbreast(double[] a, double[] b, double[] c, double[] d) {
        double p = a[0];
        double q = b[0];
        double r = c[0];
        double s = d[0];
        for (int j = 1; j < last; j++) {
            double factor = lower[j];
            a[j] = p = a[j] - factor * p;
            b[j] = q = b[j] - factor * q;
            c[j] = r = c[j] - factor * r;
            d[j] = s = d[j] - factor * s;
        }
        reach(last - 1, last - 3, farLower, a, b, c, d);
        backward(a, b, c, d);
        reach(1, 3, farUpper, a, b, c, d);
    }

    private void backward(double[] a, double[] b, double[] c, double[] d) {
        double p = a[last];
        double q = b[last];
        double r = c[last];
        double s = d[last];
        for (int j = last - 1; j > 0; j--) {
            double scale = inverse[j];
            double factor = upper[j];
            a[j] = p = scale * a[j] - factor * p;
            b[j] = q = scale * b[j] - factor * q;
            c[j] = r = scale * c[j] - factor * r;
            d[j] = s = scale * d[j] - factor * s;
        }
    }

    /** Applies an entry outside the three diagonals, on which no other step of its pass depends. */
    private void reach(int target, int source, double factor, double[]... rows) {
        for (int i = 0; last >= 3 && i < rows.length; i++) {
            rows[i][target] -= factor * rows[i][source];
        }
    }

    /** The columns are independent, so the loops vectorise. */
    @Override
    public void solveAcross(double[][] rows, int from, int to) {
        for (int i = 1; i < last; i++) {
            subtract(rows[i], 1, rows[i - 1], lower[i], from, to);
        }
        if (last >= 3) {
            subtract(rows[last - 1], 1, rows[last - 3], farLower, from, to);
        }
        for (int i = last - 1; i > 0; i--) {
            subtract(rows[i], inverse[i], rows[i + 1], upper[i], from, to);
        }
        if (last >= 3) {
            subtract(rows[1], 1, rows[3], farUpper, from, to);
        }
    }

    static void subtract(double[] target, double scale, double[] source, double factor, int from, int to) {
        for (int j = from; j < to; j++) {
            target[j] = scale * target[j] - factor * source[j];
        }
    }
}
