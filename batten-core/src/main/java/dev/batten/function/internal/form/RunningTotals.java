package dev.batten.function.internal.form;

import org.jspecify.annotations.Nullable;

/**
 * The integral of any run of whole pieces, in constant time. Each running total is held in two doubles, so that a difference
 * of two keeps the digits of a sum. A run that is tiny beside its totals, as in the tail of a density, comes from a tree.
 */
final class RunningTotals {
    /** A difference above this share of its totals has all its digits, over millions of pieces. */
    private static final double RESOLVED = 0x1p-30;

    private final Form form;

    /** The total up to each break, and beside it what rounding took from that. */
    private final double[] totals;

    // Built on first need. Threads may race to build equal trees, whose final field makes each safe to read.
    private @Nullable SumTree tree;

    RunningTotals(Form form) {
        this.form = form;
        totals = new double[2 * form.breaks.x.length];
        for (int piece = 0; piece < form.breaks.pieces(); piece++) {
            double before = totals[2 * piece];
            double area = area(form, piece);
            double sum = before + area;
            double lost = totals[2 * piece + 1] + lost(before, area, sum);
            totals[2 * piece + 2] = sum + lost;
            totals[2 * piece + 3] = lost(sum, lost, sum + lost);
        }
    }

    /** Returns the integral from one break to a later one, plus the parts of the pieces on either side. */
    double between(int from, int to, double head, double tail) {
        double start = totals[2 * from];
        double end = totals[2 * to];
        double run = end - start;
        double lost = lost(end, -start, run) + (totals[2 * to + 1] - totals[2 * from + 1]);
        if (!(Math.abs(run) >= RESOLVED * Math.abs(start) && Double.isFinite(lost))) {
            return head + tree().sum(from, to) + tail;
        }
        double withHead = run + head;
        double all = withHead + tail;
        return Double.isFinite(all) ? all + (lost + lost(run, head, withHead) + lost(withHead, tail, all)) : all;
    }

    /** Returns exactly what rounding took from a sum (Knuth, 1969). */
    private static double lost(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    private static double area(Form form, int piece) {
        return form.integral(piece, form.breaks.x[piece], form.breaks.x[piece + 1]);
    }

    private SumTree tree() {
        SumTree built = tree;
        if (built == null) {
            built = new SumTree(form);
            tree = built;
        }
        return built;
    }

    /** Sums of pairs, of pairs of pairs, and so on. A run's sum takes no term from outside it, in logarithmic time. */
    private static final class SumTree {
        private final double[] sums;

        SumTree(Form form) {
            int pieces = form.breaks.pieces();
            sums = new double[2 * pieces];
            for (int node = 2 * pieces - 1; node > 0; node--) {
                sums[node] = node >= pieces ? area(form, node - pieces) : sums[2 * node] + sums[2 * node + 1];
            }
        }

        double sum(int from, int to) {
            double sum = 0;
            for (int low = from + sums.length / 2, high = to + sums.length / 2; low < high; low >>= 1, high >>= 1) {
                sum += (low & 1) == 1 ? sums[low++] : 0;
                sum += (high & 1) == 1 ? sums[--high] : 0;
            }
            return sum;
        }
    }
}
