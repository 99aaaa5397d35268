package dev.batten.function.internal;

import dev.batten.function.Extrapolation;
import dev.batten.internal.search.Breaks;

/** Evaluates many queries, choosing as it goes between runs that share a piece and staged blocks. */
final class Batch {
    /** The fewest queries that are faster as a batch than one by one. */
    static final int SHORTEST = 32;

    /** The fewest queries that repay waking another thread. */
    static final int THREAD_GRAIN = 1 << 14;

    private static final int BLOCK = 512;

    /** Below this length, finding a run costs more than it saves. */
    private static final int SHORTEST_RUN = 12;

    private Batch() {}

    static void evaluate(Form form, Extrapolation outside, int order, double[] xs, double[] out, int from, int to) {
        Breaks breaks = form.breaks;
        int[] pieces = null;
        // One short run is forgiven, since a block may end anywhere in a long one.
        boolean lastRunWasShort = false;
        int next = from;
        while (next < to) {
            int start = next;
            if (!breaks.holds(xs[start])) {
                out[next++] = Outside.evaluate(form, outside, xs[start], order);
            } else if (lastRunWasShort && to - start >= SHORTEST_RUN) {
                pieces = pieces == null ? new int[Math.min(BLOCK, to - start)] : pieces;
                next = form.evaluateBlock(order, pieces, xs, out, start, start + Math.min(BLOCK, to - start));
                lastRunWasShort = !startsLongRun(breaks, xs, next, to);
            } else {
                next = form.evaluateWhileHeld(order, breaks.find(xs[start]), xs, out, start, to);
                lastRunWasShort = next - start < SHORTEST_RUN && !startsLongRun(breaks, xs, next, to);
            }
        }
    }

    private static boolean startsLongRun(Breaks breaks, double[] xs, int from, int to) {
        if (to - from < SHORTEST_RUN || !breaks.holds(xs[from])) {
            return false;
        }
        int end = from + SHORTEST_RUN;
        return breaks.runEnd(breaks.find(xs[from]), xs, from, end) == end;
    }
}
