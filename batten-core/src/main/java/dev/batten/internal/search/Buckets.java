package dev.batten.internal.search;

import org.jspecify.annotations.Nullable;

/**
 * A table that names the piece of nearly every position without reading a break.
 *
 * <p>An entry holds the piece in which its bucket starts, and in its low bits the room that is left in the bucket after
 * the next break. Adding the low bits of a position's {@link Ruler key} then carries into the piece exactly when the
 * position is past that break: one step, with no branch. The answer is unsure if the two keys are equal or the bucket
 * holds several breaks. A large mesh with equal spacing needs no table.
 */
final class Buckets {
    /** More buckets are crowded less often; with these a cubic takes 55 bytes a knot in all. */
    private static final double PER_PIECE = 3.75;

    /** A large table misses the cache less often if it is coarser. */
    private static final double PER_PIECE_OF_LARGE = 3;

    private static final int MOST = 1 << 29;

    /** The most pieces whose table and cubic coefficients stay in a core's own cache. */
    private static final int SMALL = 1 << 13;

    private static final int CROWDED = Integer.MIN_VALUE;

    private final double origin;
    private final double scale;
    private final int shift;
    private final int fineBits;
    private final int fineMask;

    /** See {@link Ruler#isWithin}. */
    private final long limit;

    /** Null when break i starts bucket i. */
    private final int @Nullable [] table;

    private Buckets(Ruler ruler, double last, int @Nullable [] table) {
        // Copied, to spare each query a load.
        this.origin = ruler.origin();
        this.scale = ruler.scale();
        this.shift = ruler.shift();
        this.fineBits = ruler.fineBits();
        this.fineMask = (1 << fineBits) - 1;
        this.limit = Ruler.limit(ruler.key(last));
        this.table = table;
    }

    static Buckets over(double[] breaks) {
        Ruler even = Ruler.even(breaks);
        if (breaks.length > SMALL && even.startsABucketAtEach(breaks)) {
            return new Buckets(even, breaks[breaks.length - 1], null);
        }
        double perPiece = breaks.length > SMALL ? PER_PIECE_OF_LARGE : PER_PIECE;
        Ruler ruler = Ruler.fitting(breaks, (int) Math.min(perPiece * (breaks.length - 1), MOST));
        return new Buckets(ruler, breaks[breaks.length - 1], tabulate(ruler, breaks));
    }

    private static int[] tabulate(Ruler ruler, double[] breaks) {
        int fineBits = ruler.fineBits();
        int fineMask = (1 << fineBits) - 1;
        int last = breaks.length - 1;
        int[] table = new int[ruler.bucket(breaks[last]) + 2];
        // Marking the buckets and then carrying the pieces forward has no branch to mispredict.
        int previous = -1;
        for (int i = 1; i < last; i++) {
            long key = ruler.key(breaks[i]);
            int bucket = (int) (key >>> fineBits);
            int crowded = (bucket - previous - 1) & CROWDED;
            table[bucket] = crowded | (i << fineBits) | (fineMask - ((int) key & fineMask));
            previous = bucket;
        }
        int pieceMask = ~(CROWDED | fineMask);
        int start = 0;
        for (int bucket = 0; bucket < table.length; bucket++) {
            int mark = table[bucket];
            table[bucket] = (mark & ~pieceMask) | start;
            start = Math.max(start, mark & pieceMask);
        }
        return table;
    }

    /** Returns the direct path for cubic pieces on these breaks, or {@link DirectCubic#NONE}. */
    DirectCubic direct(double[] breaks, double[] c, boolean confined) {
        return table != null && suitsDirect(breaks)
                ? new DirectCubic(breaks, scale, limit, table, c, confined)
                : DirectCubic.NONE;
    }

    boolean suitsDirect(double[] breaks) {
        return breaks.length <= SMALL
                && shift == 0
                && fineBits == Ruler.MOST_FINE_BITS
                && new Ruler(origin, scale, shift, fineBits).partsMost(breaks);
    }

    /** Returns the piece of a position in the domain. */
    int find(double[] breaks, double x) {
        int key = key(x);
        int entry = entry(key);
        return isSure(entry) ? entry >>> fineBits : search(breaks, x, bucket(key));
    }

    /** Replaces positions, in the domain or not, by their {@linkplain Ruler#packed packed} keys. */
    void pack(double[] positions, int count) {
        // Alone in its loop, this becomes vector instructions.
        for (int k = 0; k < count; k++) {
            positions[k] = Ruler.mark(positions[k], origin, scale);
        }
        for (int k = 0; shift > 0 && k < count; k++) {
            positions[k] = Ruler.packed(positions[k], shift);
        }
    }

    /** Writes the pieces of packed keys, up to one that is unsure or may be outside, and returns where it stopped. */
    int guess(double[] keys, int from, int to, int[] pieces) {
        for (int k = from; k < to; k++) {
            long key = Double.doubleToRawLongBits(keys[k]);
            if (!Ruler.isWithin(key, limit)) {
                return k;
            }
            int entry = entry((int) key);
            if (!isSure(entry)) {
                return k;
            }
            pieces[k] = entry >>> fineBits;
        }
        return to;
    }

    private int search(double[] breaks, double x, int bucket) {
        int piece = firstPiece(bucket);
        for (int count = firstPiece(bucket + 1) - piece + 1; count > 1; ) {
            int half = count >>> 1;
            piece += half & reaches(x, breaks[piece + half]);
            count -= half;
        }
        return piece;
    }

    /** Returns all ones if x is at or past the break, and else zero, without a branch. */
    static int reaches(double x, double at) {
        // Adding zero clears the sign of -0.0.
        return (int) (~Double.doubleToRawLongBits(x + 0.0 - at) >> 63);
    }

    /** Returns the key of a position in the domain, as an unsigned int. */
    int key(double x) {
        return (int) Ruler.key(x, origin, scale, shift);
    }

    int bucket(int key) {
        return key >>> fineBits;
    }

    private int entry(int key) {
        int[] entries = table;
        return entries == null ? key - 1 : entries[bucket(key)] + (key & fineMask);
    }

    /** The low bits are all ones when the keys of the position and a break are equal. */
    private boolean isSure(int entry) {
        return entry >= 0 && (entry & fineMask) != fineMask;
    }

    int firstPiece(int bucket) {
        return table == null ? Math.max(bucket - 1, 0) : (table[bucket] & ~CROWDED) >>> fineBits;
    }
}
