package dev.batten.surface.internal.evaluation;

import dev.batten.function.Extrapolation;
import dev.batten.internal.search.Lookup;
import dev.batten.surface.internal.axis.BasisAxis;
import dev.batten.surface.internal.evaluation.SurfaceForm.Evaluator;

/**
 * Evaluates one thread's scattered points of a tensor form, a few dozen at a time. Each step is a short loop of its own,
 * so that the processor works on many points at once.
 */
final class PointEvaluator {
    /** Sums the B-splines at the points from {@code xs[from], ys[from]} on, whose first active ones are known. */
    interface Kernel {
        void sum(int[] firstsX, int[] firstsY, double[] xs, double[] ys, int from, int count, double[] sums);
    }

    /** The fewest points that repay the scratch space. */
    static final int FEWEST = 6;

    /** Few enough points that their coefficients stay in the nearest cache until they are summed. */
    private static final int STAGE = 64;

    /** A form with more does not fit in a core's own cache. */
    private static final int CACHED_COEFFICIENTS = 1 << 16;

    private final TensorForm form;
    private final boolean isLarge;
    private final Extrapolation extrapolation;
    private final Evaluator evaluator;
    private final Kernel kernel;

    // For each point of a stage: the lines before it, its first active B-splines, and their sum.
    private final Lookup linesX;
    private final Lookup linesY;
    private final int[] firstsX;
    private final int[] firstsY;
    private final double[] sums;

    PointEvaluator(TensorForm form, Extrapolation extrapolation, int points) {
        int capacity = Math.min(STAGE, points);
        this.form = form;
        this.extrapolation = extrapolation;
        isLarge = (long) form.rows.length * form.rows[0].length > CACHED_COEFFICIENTS;
        evaluator = form.evaluator();
        kernel = form.kernel(capacity);
        linesX = new Lookup(form.linesX, capacity);
        linesY = new Lookup(form.linesY, capacity);
        firstsX = new int[capacity];
        firstsY = new int[capacity];
        sums = new double[capacity];
    }

    void evaluate(double[] xs, double[] ys, double[] out, int from, int to) {
        int next = from;
        if (isLarge && to - from >= QueryBands.FEWEST) {
            QueryBands bands = new QueryBands(form, to - from);
            while (to - next >= QueryBands.FEWEST) {
                int count = bands.sort(xs, ys, next, to);
                inOrder(bands.x, bands.y, bands.x, 0, count);
                bands.unsort(bands.x, out, next, count);
                next += count;
            }
        }
        inOrder(xs, ys, out, next, to);
    }

    private void inOrder(double[] xs, double[] ys, double[] out, int from, int to) {
        for (int next = from; next < to; ) {
            int count = countHeld(xs, ys, next, Math.min(sums.length, to - next));
            if (count == 0) {
                out[next] = SurfaceExtrapolation.evaluate(form, evaluator, extrapolation, xs[next], ys[next], 0, 0);
                next++;
            } else {
                stage(xs, ys, out, next, count);
                next += count;
            }
        }
    }

    private int countHeld(double[] xs, double[] ys, int from, int most) {
        int count = 0;
        while (count < most && form.linesX.holds(xs[from + count]) && form.linesY.holds(ys[from + count])) {
            count++;
        }
        return count;
    }

    private void stage(double[] xs, double[] ys, double[] out, int from, int count) {
        locate(form.axisX, linesX, xs, from, count, firstsX);
        locate(form.axisY, linesY, ys, from, count, firstsY);
        if (isLarge) {
            fetch(count);
        }
        kernel.sum(firstsX, firstsY, xs, ys, from, count, sums);
        for (int k = 0; k < count; k++) {
            out[from + k] = form.corrected(sums[k], linesX.pieces[k], xs[from + k], linesY.pieces[k], ys[from + k]);
        }
    }

    private static void locate(BasisAxis axis, Lookup lines, double[] at, int from, int count, int[] firsts) {
        lines.load(at, from, from + count);
        lines.find(at, from);
        for (int k = 0; k < count; k++) {
            firsts[k] = axis.firsts[lines.pieces[k]];
        }
    }

    /** Java has no prefetch, but a loop that does little else than read keeps many cache misses under way at once. */
    private void fetch(int count) {
        double[][] rows = form.rows;
        int across = form.axisX.degree;
        int along = form.axisY.degree;
        long bits = 0;
        for (int k = 0; k < count; k++) {
            bits += corners(rows, firstsX[k], across, firstsY[k], along);
        }
        // Unless the result is stored, the JIT compiler drops the reads.
        sums[0] = (double) bits;
    }

    /** Reads both ends of up to four rows of a patch. */
    private static long corners(double[][] rows, int i, int across, int j, int along) {
        return ends(rows[i], j, along)
                + ends(rows[i + across / 2], j, along)
                + ends(rows[i + (across + 1) / 2], j, along)
                + ends(rows[i + across], j, along);
    }

    private static long ends(double[] row, int first, int degree) {
        return Double.doubleToRawLongBits(row[first]) + Double.doubleToRawLongBits(row[first + degree]);
    }
}
