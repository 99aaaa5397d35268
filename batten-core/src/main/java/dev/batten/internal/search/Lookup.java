package dev.batten.internal.search;

/**
 * One thread's search for the pieces of a block of queries. Each stage is a short loop of its own, so that the processor
 * works on many queries at once and their cache misses overlap.
 */
public final class Lookup {
    /** The result: {@code pieces[k]} holds the query k places after the block's first. */
    public final int[] pieces;

    private final Breaks breaks;
    private final Buckets buckets;

    /** The places in the block that the table alone does not settle. */
    private final int[] unsure;

    /** Prepares for blocks of up to so many queries. */
    public Lookup(Breaks breaks, int capacity) {
        this.breaks = breaks;
        this.buckets = breaks.buckets();
        this.pieces = new int[capacity];
        this.unsure = new int[capacity];
    }

    /** Finds the pieces of a block from {@code xs[from]} on, and returns its end. It stops where no piece holds a query. */
    public int find(double[] xs, int from, int to) {
        int count = writeKeys(xs, from, Math.min(to - from, pieces.length));
        int doubts = guess(count);
        for (int step = Integer.highestOneBit(startBisections(doubts)); step > 0; step >>= 1) {
            bisect(xs, from, doubts, step);
        }
        return from + count;
    }

    private int writeKeys(double[] xs, int from, int count) {
        for (int k = 0; k < count; k++) {
            double x = xs[from + k];
            if (!breaks.holds(x)) {
                return k;
            }
            pieces[k] = buckets.key(x);
        }
        return count;
    }

    /** Turns keys into pieces where the table is sure, lists the other places, and returns how many those are. */
    private int guess(int count) {
        int doubts = 0;
        for (int k = 0; k < count; k++) {
            int entry = buckets.entry(pieces[k]);
            if (buckets.isSure(entry)) {
                pieces[k] = buckets.piece(entry);
            } else {
                unsure[doubts++] = k;
            }
        }
        return doubts;
    }

    /** Turns each key that is left into the first piece of its bucket, and returns the most breaks in one of those. */
    private int startBisections(int doubts) {
        int most = 0;
        for (int d = 0; d < doubts; d++) {
            int bucket = buckets.bucket(pieces[unsure[d]]);
            pieces[unsure[d]] = buckets.firstPiece(bucket);
            most = Math.max(most, buckets.firstPiece(bucket + 1) - buckets.firstPiece(bucket));
        }
        return most;
    }

    /** Takes one step of every bisection. */
    private void bisect(double[] xs, int from, int doubts, int step) {
        double[] x = breaks.x;
        for (int d = 0; d < doubts; d++) {
            int k = unsure[d];
            int piece = pieces[k];
            pieces[k] = piece + (step & Buckets.reaches(xs[from + k], x[Math.min(piece + step, x.length - 1)]));
        }
    }
}
