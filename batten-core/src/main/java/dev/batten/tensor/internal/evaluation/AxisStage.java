package dev.batten.tensor.internal.evaluation;

import dev.batten.function.Extrapolation;
import dev.batten.internal.search.Lookup;
import dev.batten.surface.internal.axis.AxisExtrapolation;
import dev.batten.surface.internal.axis.CubicAxis;
import dev.batten.surface.internal.axis.LinearAxis;
import dev.batten.tensor.internal.form.TableAxis;
import org.jspecify.annotations.Nullable;

/** One axis's share of the work on a block of points: the search, the weights, and the sums with those weights. */
final class AxisStage {
    final TableAxis axis;

    /** The first active B-spline of each point, which only an axis that wraps needs after the search. */
    final int[] firsts;

    private final Extrapolation extrapolation;

    /** Null if the axis has one line. */
    private final @Nullable Lookup lookup;

    /** A row for each active B-spline, so that the sums vectorise. A linear axis fills only the second. */
    private final double[][] weights;

    private final double[] scratch = new double[TableAxis.MOST_ACTIVE];

    /** The coordinates at which the block's points are evaluated. */
    private final double[] near;

    AxisStage(TableAxis axis, Extrapolation extrapolation, int capacity) {
        this.axis = axis;
        this.extrapolation = extrapolation;
        lookup = axis.lines.length == 1 ? null : new Lookup(axis.breaks, capacity);
        weights = new double[axis.degree + 1][capacity];
        firsts = new int[capacity];
        near = new double[capacity];
    }

    /**
     * Takes in the coordinates from {@code xs[from]} on, and adds each point's first active coefficient to its start. A
     * point that the stages cannot serve is marked as apart.
     */
    void locate(double[] xs, int from, int count, int[] starts, boolean[] apart) {
        System.arraycopy(xs, from, near, 0, count);
        if (lookup == null) {
            substitute(count, apart);
            return;
        }
        lookup.load(near, 0, count);
        if (lookup.find(near, 0) < count) {
            substitute(count, apart);
            lookup.load(near, 0, count);
            lookup.find(near, 0);
        }
        if (axis.basis instanceof LinearAxis linear) {
            weighLinear(linear, lookup.pieces, count, starts, apart);
        } else {
            weigh(lookup.pieces, count, starts);
        }
    }

    private void substitute(int count, boolean[] apart) {
        for (int k = 0; k < count; k++) {
            double source = AxisExtrapolation.substitute(axis.breaks, extrapolation, near[k], 0);
            if (axis.degree == 0 && source == axis.breaks.last) {
                // The last step has a width, so its end has the value of the place just before.
                near[k] = Math.nextDown(source);
            } else if (axis.breaks.holds(source)) {
                near[k] = source;
            } else {
                near[k] = axis.breaks.first;
                apart[k] = true;
            }
        }
    }

    private void weighLinear(LinearAxis linear, int[] pieces, int count, int[] starts, boolean[] apart) {
        double[] shares = weights[1];
        int stride = axis.stride;
        for (int k = 0; k < count; k++) {
            double share = linear.share(pieces[k], near[k]);
            shares[k] = share;
            starts[k] += pieces[k] * stride;
            // Only a share that was rounded up to 1 can carry the plain formula past the second value.
            if (share == 1) {
                apart[k] = true;
            }
        }
    }

    private void weigh(int[] pieces, int count, int[] starts) {
        int[] firstOfPiece = axis.basis.firsts;
        int stride = axis.wraps ? 0 : axis.stride;
        for (int k = 0; k < count; k++) {
            firsts[k] = firstOfPiece[pieces[k]];
            starts[k] += firsts[k] * stride;
        }
        if (axis.basis instanceof CubicAxis cubic) {
            weighCubic(cubic, count, weights[0], weights[1], weights[2], weights[3]);
            return;
        }
        for (int k = 0; axis.degree > 0 && k < count; k++) {
            axis.basis.weights(firsts[k], near[k], 0, scratch);
            for (int active = 0; active < weights.length; active++) {
                weights[active][k] = scratch[active];
            }
        }
    }

    private void weighCubic(CubicAxis cubic, int count, double[] w0, double[] w1, double[] w2, double[] w3) {
        double[] w = scratch;
        for (int k = 0; k < count; k++) {
            cubic.values(firsts[k], near[k], w, 0);
            w0[k] = w[0];
            w1[k] = w[1];
            w2[k] = w[2];
            w3[k] = w[3];
        }
    }

    /** Returns the line whose values point k has, or -1. */
    int lineAt(int k) {
        return lookup == null ? 0 : axis.lineAt(lookup.pieces[k], near[k]);
    }

    /** Returns the first point, from the given one on, that has the values of a line; or the count if none has. */
    int nextOnLine(int first, int count) {
        if (lookup == null || axis.degree == 0) {
            return first;
        }
        for (int k = first; k < count; k++) {
            if (near[k] == axis.lines[lookup.pieces[k]]) {
                return k;
            }
        }
        return count;
    }

    /** Tells whether {@link #sumCoefficients} serves this axis. */
    boolean readsInOneLoop() {
        return axis.stride == 1 && !axis.wraps && axis.degree != 2;
    }

    /** Sums each point's active coefficients along this axis. They lie side by side, so far after the point's start. */
    void sumCoefficients(double[] c, int[] starts, int offset, int count, double[] sums) {
        if (axis.degree == 1) {
            sumTwo(c, starts, offset, count, weights[1], sums);
        } else {
            sumFour(c, starts, offset, count, weights, sums);
        }
    }

    private static void sumTwo(double[] c, int[] starts, int offset, int count, double[] shares, double[] sums) {
        for (int k = 0; k < count; k++) {
            int i = starts[k] + offset;
            sums[k] = c[i] + shares[k] * (c[i + 1] - c[i]);
        }
    }

    private static void sumFour(double[] c, int[] starts, int offset, int count, double[][] w, double[] sums) {
        double[] w0 = w[0];
        double[] w1 = w[1];
        double[] w2 = w[2];
        double[] w3 = w[3];
        for (int k = 0; k < count; k++) {
            int i = starts[k] + offset;
            sums[k] = w0[k] * c[i] + w1[k] * c[i + 1] + w2[k] * c[i + 2] + w3[k] * c[i + 3];
        }
    }

    /** Blends the sums over the later axes, one row for each active B-spline of this one. */
    void blend(double[][] rows, int count, double[] sums) {
        if (axis.degree == 1) {
            between(rows[0], rows[1], weights[1], count, sums);
            return;
        }
        addTwo(weights[0], rows[0], weights[1], rows[1], count, sums);
        for (int active = 2; active < rows.length; active++) {
            addOne(weights[active], rows[active], count, sums);
        }
    }

    private static void between(double[] a, double[] b, double[] shares, int count, double[] sums) {
        for (int k = 0; k < count; k++) {
            sums[k] = a[k] + shares[k] * (b[k] - a[k]);
        }
    }

    private static void addTwo(double[] v, double[] a, double[] w, double[] b, int count, double[] sums) {
        for (int k = 0; k < count; k++) {
            sums[k] = v[k] * a[k] + w[k] * b[k];
        }
    }

    private static void addOne(double[] w, double[] a, int count, double[] sums) {
        for (int k = 0; k < count; k++) {
            sums[k] += w[k] * a[k];
        }
    }
}
