package dev.batten.internal.search;

/**
 * One thread's search for the pieces of a block of queries. Each stage is a short loop of its own, so that the processor
 * works on many queries at once and their cache misses overlap.
 */
public final class Lookup {
    /** The result: {@code pieces[k]} holds the query k places after the one where {@link #find} started. */
    public final int[] pieces;

    private final Breaks breaks;
    private final Buckets buckets;

    /** The block's {@linkplain Ruler#packed packed} keys. */
    private final double[] keys;

    /** The places in the block that the table alone does not settle. */
    private final int[] unsure;

    private int blockStart;
    private int blockSize;

    /** Prepares for blocks of up to so many queries. */
    public Lookup(Breaks breaks, int capacity) {
        this.breaks = breaks;
        this.buckets = breaks.buckets();
        this.pieces = new int[capacity];
        this.keys = new double[capacity];
        this.unsure = new int[capacity];
    }

    /** Takes in a block of queries from {@code xs[from]} on, and returns its end. */
    public int load(double[] xs, int from, int to) {
        blockStart = from;
        blockSize = Math.min(to - from, keys.length);
        System.arraycopy(xs, from, keys, 0, blockSize);
        buckets.pack(keys, blockSize);
        return from + blockSize;
    }

    /**
     * Finds the pieces of the block's queries from {@code xs[from]} on, up to the first that no piece holds, and returns
     * where it stopped.
     */
    public int find(double[] xs, int from) {
        int first = from - blockStart;
        int doubts = 0;
        int end = buckets.guess(keys, first, blockSize, pieces);
        while (end < blockSize && breaks.holds(xs[blockStart + end])) {
            unsure[doubts++] = end;
            end = buckets.guess(keys, end + 1, blockSize, pieces);
        }
        for (int step = Integer.highestOneBit(startBisections(doubts)); step > 0; step >>= 1) {
            bisect(xs, blockStart, doubts, step);
        }
        if (first > 0) {
            System.arraycopy(pieces, first, pieces, 0, end - first);
        }
        return blockStart + end;
    }

    /** Gives each unsure query the first piece of its bucket, and returns the most breaks in one of those buckets. */
    private int startBisections(int doubts) {
        int most = 0;
        for (int d = 0; d < doubts; d++) {
            int bucket = buckets.bucket((int) Double.doubleToRawLongBits(keys[unsure[d]]));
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
