package dev.batten.internal.search;

import org.jspecify.annotations.Nullable;

/**
 * The ends of a spline's pieces, and the search for the piece that holds a position: constant time on ordinary meshes,
 * logarithmic on any. Piece i is the half-open interval from break i to break i + 1.
 */
public final class Breaks {
    /** The breaks themselves, strictly increasing. Never write to them. */
    public final double[] x;

    public final double first;
    public final double last;

    // Built on first need, since it costs as much as a fit. Threads may race to build equal tables; the final fields
    // of Buckets make each safe to read.
    private @Nullable Buckets buckets;

    /** Keeps the array without a copy. */
    public Breaks(double[] x) {
        this.x = x;
        this.first = x[0];
        this.last = x[x.length - 1];
    }

    public int pieces() {
        return x.length - 1;
    }

    public double width(int piece) {
        return x[piece + 1] - x[piece];
    }

    /** Tells whether a piece holds the position: false for NaN and for the last break. */
    public boolean holds(double at) {
        return at >= first && at < last;
    }

    /** Returns the piece that {@linkplain #holds holds} the position. */
    public int find(double at) {
        Buckets index = buckets();
        return settle(index, index.lowest(at), at);
    }

    /** Returns the piece that holds the position, or else the nearest end piece. */
    public int nearest(double at) {
        if (holds(at)) {
            return find(at);
        }
        return at < first ? 0 : pieces() - 1;
    }

    /**
     * Finds the pieces of {@code xs[from]} onwards, up to the first position that none holds, and returns where it
     * stopped. Each stage is a loop of its own, so that the cache misses of neighbouring queries overlap.
     */
    public int findAll(double[] xs, int from, int to, int[] pieces) {
        Buckets index = buckets();
        int end = from;
        for (; end < to && holds(xs[end]); end++) {
            pieces[end - from] = index.lowest(xs[end]);
        }
        for (int j = from; j < end; j++) {
            pieces[j - from] = settle(index, pieces[j - from], xs[j]);
        }
        return end;
    }

    /** Returns the end of the run of queries, from {@code xs[from]} onwards, that lie in the given piece. */
    public int runEnd(int piece, double[] xs, int from, int to) {
        double left = x[piece];
        double right = x[piece + 1];
        int end = from;
        while (end < to && xs[end] >= left && xs[end] < right) {
            end++;
        }
        return end;
    }

    private int settle(Buckets index, int lowest, double at) {
        int piece = lowest + reached(at, x[lowest + 1]);
        return at < x[piece + 1] ? piece : bisect(piece + 1, index.highest(at), at);
    }

    private int bisect(int lowest, int highest, double at) {
        int piece = lowest;
        for (int count = highest - lowest + 1; count > 1; ) {
            int half = count >>> 1;
            piece += half & -reached(at, x[piece + half]);
            count -= half;
        }
        return piece;
    }

    /** Returns 1 if {@code at >= limit}, else 0, without a branch. Adding zero clears the sign of -0.0. */
    private static int reached(double at, double limit) {
        return (int) (~Double.doubleToRawLongBits(at + 0.0 - limit) >>> 63);
    }

    private Buckets buckets() {
        Buckets index = buckets;
        if (index == null) {
            index = Buckets.over(x);
            buckets = index;
        }
        return index;
    }
}
