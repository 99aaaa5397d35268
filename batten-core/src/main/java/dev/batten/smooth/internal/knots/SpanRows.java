package dev.batten.smooth.internal.knots;

import dev.batten.internal.BandedQr;
import dev.batten.internal.Basis;
import dev.batten.internal.Sum;
import dev.batten.smooth.internal.units.ScaledSamples;
import java.util.Arrays;

/**
 * The equations of a large least-squares problem, a block of one knot span at a time. They share their columns, so modified
 * Gram-Schmidt reduces a block to a small triangle, as stably as rotations would (Björck, 1967) and with no square root or
 * division for each sample. It is one thread's scratch space.
 */
final class SpanRows {
    private static final int BLOCK = 256;

    /** The fewest samples to a knot span, on average, that repay the work on a block. */
    private static final int FEWEST_IN_SPAN = 16;

    /** A smaller problem takes microseconds either way. */
    private static final int FEWEST = 4096;

    /** Rotations keep a light sample's say beside far heavier ones, which a block of both might not. */
    private static final double WIDEST_WEIGHTS = 0x1p20;

    private final ScaledSamples data;
    private final double[] knots;
    private final int degree;
    private final double level;

    /** The block's B-splines, and after them its right-hand side. */
    private final double[][] columns;

    private final double[] scratch = new double[BLOCK];
    private int span;
    private int count;

    SpanRows(ScaledSamples data, double[] knots, int degree, double level) {
        this.data = data;
        this.knots = knots;
        this.degree = degree;
        this.level = level;
        columns = new double[degree + 2][BLOCK];
    }

    static boolean suit(ScaledSamples data, double[] knots) {
        return data.size >= Math.max(FEWEST, (long) FEWEST_IN_SPAN * knots.length)
                && data.w[data.heaviest()] < WIDEST_WEIGHTS * data.lightest;
    }

    /** Adds every equation, and returns the least residual sum. */
    double reduceInto(BandedQr qr) {
        Sum unfitted = new Sum();
        double[] row = new double[degree + 1];
        double[] side = new double[1];
        double[] values = columns[degree + 1];
        span = degree;
        for (int from = 0; from < data.size; from += count) {
            load(from);
            System.arraycopy(data.y, from, values, 0, count);
            System.arraycopy(data.w, from, scratch, 0, count);
            weigh(values);
            for (int j = 0; j <= degree; j++) {
                double squares = dot(columns[j], columns[j], count);
                if (squares < Double.MIN_NORMAL) {
                    continue;
                }
                double norm = Math.sqrt(squares);
                Arrays.fill(row, 0);
                row[j] = norm;
                for (int k = j + 1; k <= degree; k++) {
                    row[k] = norm * takeOut(columns[j], squares, columns[k]);
                }
                side[0] = norm * takeOut(columns[j], squares, values);
                qr.add(span - degree, row, 0, degree + 1, 1, side);
                unfitted.add(side[0] * side[0]);
            }
            unfitted.add(dot(values, values, count));
        }
        return unfitted.value();
    }

    double[] residuals(double[][] solution) {
        double[] residuals = new double[data.size];
        span = degree;
        for (int from = 0; from < data.size; from += count) {
            load(from);
            System.arraycopy(data.y, from, scratch, 0, count);
            for (int p = 0; p < count; p++) {
                scratch[p] -= level;
            }
            for (int j = 0; j <= degree; j++) {
                subtract(solution[span - degree + j][0], columns[j], scratch, count);
            }
            System.arraycopy(scratch, 0, residuals, from, count);
        }
        return residuals;
    }

    /** Evaluates the B-splines at the samples from one on, as far as their span or the block goes. */
    private void load(int from) {
        double[] x = data.samples.x;
        span = Basis.nextSpan(knots, degree, x[from], span);
        int to = Math.min(from + BLOCK, x.length);
        if (x[to - 1] >= knots[span + 1] && knots[span + 1] < x[x.length - 1]) {
            int found = Arrays.binarySearch(x, from, to, knots[span + 1]);
            to = Math.max(found < 0 ? -found - 1 : found, from + 1);
        }
        count = to - from;
        System.arraycopy(x, from, scratch, 0, count);
        Arrays.fill(columns[0], 0, count, 1);
        for (int k = 1; k <= degree; k++) {
            Arrays.fill(columns[k], 0, count, 0);
            for (int j = 0; j < k; j++) {
                split(knots[span + 1 + j - k], knots[span + 1 + j], scratch, columns[j], columns[k], count);
            }
        }
    }

    private static void split(double left, double right, double[] x, double[] values, double[] carried, int count) {
        double inverse = 1 / (right - left);
        for (int p = 0; p < count; p++) {
            double share = values[p] * inverse;
            values[p] = carried[p] + (right - x[p]) * share;
            carried[p] = (x[p] - left) * share;
        }
    }

    /** Takes the weights in the scratch array. */
    private void weigh(double[] values) {
        double[] roots = scratch;
        for (int p = 0; p < count; p++) {
            roots[p] = Math.sqrt(roots[p]);
            values[p] -= level;
        }
        for (double[] column : columns) {
            for (int p = 0; p < count; p++) {
                column[p] *= roots[p];
            }
        }
    }

    /** Removes from a column its part along another, and returns that multiple. */
    private double takeOut(double[] along, double squares, double[] column) {
        double multiple = dot(along, column, count) / squares;
        subtract(multiple, along, column, count);
        return multiple;
    }

    private static void subtract(double multiple, double[] along, double[] column, int count) {
        for (int p = 0; p < count; p++) {
            column[p] -= multiple * along[p];
        }
    }

    /** Four sums, so that an addition need not wait for the one before. */
    private static double dot(double[] a, double[] b, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int p = 0;
        for (; p < count - 3; p += 4) {
            first += a[p] * b[p];
            second += a[p + 1] * b[p + 1];
            third += a[p + 2] * b[p + 2];
            fourth += a[p + 3] * b[p + 3];
        }
        for (; p < count; p++) {
            first += a[p] * b[p];
        }
        return (first + second) + (third + fourth);
    }
}
