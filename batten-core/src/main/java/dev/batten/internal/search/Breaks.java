package dev.batten.internal.search;

import dev.batten.internal.kernel.Scan;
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
        int piece = index.guess(at);
        return piece >= 0 ? piece : index.search(x, at);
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
        int count = guessAll(index, xs, from, to - from, pieces);
        for (int k = nextUnsure(pieces, 0, count); k < count; k = nextUnsure(pieces, k + 1, count)) {
            pieces[k] = index.search(x, xs[from + k]);
        }
        return from + count;
    }

    /**
     * Returns the end of a run of queries in the given piece, which holds {@code xs[from]}. A run may stop early, where
     * the queries change sign.
     */
    public int runEnd(int piece, double[] xs, int from, int to) {
        return Scan.within(xs, from, to, x[piece], Math.nextDown(x[piece + 1]));
    }

    /** Returns the direct path for cubic pieces with the given coefficients, or null if these breaks do not suit it. */
    public @Nullable DirectCubic direct(double[] coefficients, boolean confined) {
        return buckets().direct(x, coefficients, confined);
    }

    private int guessAll(Buckets index, double[] xs, int from, int count, int[] pieces) {
        for (int k = 0; k < count; k++) {
            double at = xs[from + k];
            if (!holds(at)) {
                return k;
            }
            pieces[k] = index.guess(at);
        }
        return count;
    }

    private static int nextUnsure(int[] pieces, int from, int count) {
        int k = from;
        while (k < count && pieces[k] >= 0) {
            k++;
        }
        return k;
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
