package dev.batten.surface.internal;

import dev.batten.function.Extrapolation;
import org.jspecify.annotations.Nullable;

/** The commonest tensor form, with its values written out. They have the bits of the general sums. */
final class BicubicForm extends TensorForm {
    /** The points of one stage: few enough that their weights stay in the nearest cache. */
    private static final int BLOCK = 128;

    /** The most coefficients that stay in a core's own caches. */
    private static final int CACHED = 1 << 16;

    /** Marks a point that is left to the general path: a node, or one that no cell holds. */
    private static final int APART = -1;

    private final CubicAxis cubicX;
    private final CubicAxis cubicY;

    BicubicForm(CubicAxis axisX, CubicAxis axisY, double[][] rows, @Nullable Nodes nodes) {
        super(axisX, axisY, rows, nodes);
        this.cubicX = axisX;
        this.cubicY = axisY;
    }

    /** Returns the value at a point that a cell holds. */
    double value(double x, double y) {
        int lineX = linesX.find(x);
        int lineY = linesY.find(y);
        int firstX = cubicX.firsts[lineX];
        int firstY = cubicY.firsts[lineY];
        double[] w = new double[8];
        cubicX.values(firstX, x, w, 0);
        cubicY.values(firstY, y, w, 4);
        return corrected(sum(w, 0, firstX, firstY), lineX, x, lineY, y);
    }

    /** Takes a block of points through one stage after another, so that the cache misses of neighbours overlap. */
    @Override
    void scatter(Extrapolation extrapolation, double[] xs, double[] ys, double[] out, int from, int to) {
        int block = Math.min(BLOCK, to - from);
        int[] firsts = new int[2 * block];
        double[] w = new double[8 * block];
        Evaluator evaluator = evaluator();
        for (int start = from, count; start < to; start += count) {
            count = Math.min(block, to - start);
            locate(xs, ys, start, count, firsts);
            if ((long) rows.length * rows[0].length > CACHED) {
                fetch(firsts, count, w);
            }
            weigh(xs, ys, start, count, firsts, w);
            for (int k = 0; k < count; k++) {
                out[start + k] = firsts[2 * k] != APART
                        ? sum(w, 8 * k, firsts[2 * k], firsts[2 * k + 1])
                        : Margins.evaluate(this, evaluator, extrapolation, xs[start + k], ys[start + k], 0, 0);
            }
        }
    }

    private void locate(double[] xs, double[] ys, int start, int count, int[] firsts) {
        for (int k = 0; k < count; k++) {
            double x = xs[start + k];
            double y = ys[start + k];
            firsts[2 * k] = APART;
            if (linesX.holds(x) && linesY.holds(y)) {
                int lineX = linesX.find(x);
                int lineY = linesY.find(y);
                if (x != linesX.x[lineX] || y != linesY.x[lineY]) {
                    firsts[2 * k] = cubicX.firsts[lineX];
                    firsts[2 * k + 1] = cubicY.firsts[lineY];
                }
            }
        }
    }

    /** Java has no prefetch, but a loop that does little else than read keeps many cache misses under way at once. */
    private void fetch(int[] firsts, int count, double[] unused) {
        for (int k = 0; k < count; k++) {
            int i = firsts[2 * k];
            int j = firsts[2 * k + 1];
            if (i != APART) {
                unused[k] = (ends(rows[i], j) + ends(rows[i + 1], j)) + (ends(rows[i + 2], j) + ends(rows[i + 3], j));
            }
        }
    }

    private static double ends(double[] row, int first) {
        return row[first] + row[first + 3];
    }

    private void weigh(double[] xs, double[] ys, int start, int count, int[] firsts, double[] w) {
        for (int k = 0; k < count; k++) {
            if (firsts[2 * k] != APART) {
                cubicX.values(firsts[2 * k], xs[start + k], w, 8 * k);
                cubicY.values(firsts[2 * k + 1], ys[start + k], w, 8 * k + 4);
            }
        }
    }

    private double sum(double[] w, int at, int firstX, int firstY) {
        return w[at] * CubicAxis.dot(w, at + 4, rows[firstX], firstY)
                + w[at + 1] * CubicAxis.dot(w, at + 4, rows[firstX + 1], firstY)
                + w[at + 2] * CubicAxis.dot(w, at + 4, rows[firstX + 2], firstY)
                + w[at + 3] * CubicAxis.dot(w, at + 4, rows[firstX + 3], firstY);
    }
}
