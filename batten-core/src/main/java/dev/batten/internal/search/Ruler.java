package dev.batten.internal.search;

/**
 * A map from positions to whole numbers that never reverses their order, rounding included. The high bits of such a key
 * are a bucket, and its {@code fineBits} low bits are a place within the bucket.
 *
 * <p>A key is the leading bits of a mark, the double {@code (x - origin) * scale + 1}. While that stays below 2 the
 * buckets are equal; a larger scale spreads them over many binades, which makes them logarithmic. So one branch-free
 * formula serves both kinds of mesh.
 */
record Ruler(double origin, double scale, int shift, int fineBits) {
    static final int MOST_FINE_BITS = 12;

    /** The bits of the origin's mark. */
    private static final long ONE = 0x3FF0000000000000L;

    private static final int FRACTION_BITS = 52;
    private static final int PROBES = 512;

    /** Returns one bucket for each piece, which equally spaced breaks start despite rounding. */
    static Ruler even(double[] breaks) {
        int pieces = breaks.length - 1;
        double gap = (breaks[pieces] - breaks[0]) / pieces;
        return equal(breaks[0], gap, pieces);
    }

    /** Returns at most about so many buckets, equal or logarithmic, whichever parts the breaks better. */
    static Ruler fitting(double[] breaks, int buckets) {
        int pieces = breaks.length - 1;
        Ruler equal = equal(breaks[0], (breaks[pieces] - breaks[0]) / buckets, pieces);
        Ruler logarithmic = logarithmic(breaks, buckets);
        // The margin keeps equal buckets for meshes that are merely uneven.
        return equal.collisions(breaks) > 2 * logarithmic.collisions(breaks) ? logarithmic : equal;
    }

    /** A step of the key is the last place of 1, so adding 1 rounds the position to the nearest key. */
    private static Ruler equal(double origin, double width, int pieces) {
        int shift = fineBits(pieces);
        return of(origin, Math.scalb(1.0, shift - FRACTION_BITS) / width, shift, pieces);
    }

    private static Ruler logarithmic(double[] breaks, int buckets) {
        int pieces = breaks.length - 1;
        double span = breaks[pieces] - breaks[0];
        double firstGap = breaks[1] - breaks[0];
        // For breaks in geometric progression from a positive start, this makes the double proportional to x.
        double unit = breaks[0] > 0 ? Math.min(breaks[0], firstGap * pieces) : firstGap;
        double scale = Math.min(Math.min(1 / unit, 0x1p1000 / span), Double.MAX_VALUE);
        return of(breaks[0], scale, bitLength(key(breaks[pieces], breaks[0], scale, 0) / buckets), pieces);
    }

    private static Ruler of(double origin, double scale, int bucketShift, int pieces) {
        int fineBits = Math.min(fineBits(pieces), bucketShift);
        return new Ruler(origin, Math.min(scale, Double.MAX_VALUE), bucketShift - fineBits, fineBits);
    }

    /** Returns the bits that an int has to spare beside a bucket, of which there are fewer than four to a piece. */
    private static int fineBits(int pieces) {
        return Math.max(0, Math.min(MOST_FINE_BITS, Integer.SIZE - 2 - bitLength(pieces)));
    }

    private static int bitLength(long number) {
        return Long.SIZE - Long.numberOfLeadingZeros(number);
    }

    static double mark(double x, double origin, double scale) {
        return (x - origin) * scale + 1;
    }

    static long key(double x, double origin, double scale, int shift) {
        return (Double.doubleToRawLongBits(mark(x, origin, scale)) - ONE) >>> shift;
    }

    /** Returns the double whose low bits are a mark's key. With no shift, that is the mark itself. */
    static double packed(double mark, int shift) {
        return Double.longBitsToDouble(ONE + ((Double.doubleToRawLongBits(mark) - ONE) >>> shift));
    }

    /** Returns the limit for {@link #isWithin}. */
    static long limit(long lastKey) {
        return Long.MIN_VALUE + Math.max(lastKey - 1, 0);
    }

    /** Tells, in one comparison, whether a packed key is after the first break's and before the last's. */
    static boolean isWithin(long packedBits, long limit) {
        return packedBits + (Long.MIN_VALUE - ONE - 1) < limit;
    }

    long key(double x) {
        return key(x, origin, scale, shift);
    }

    int bucket(double x) {
        return (int) (key(x) >>> fineBits);
    }

    boolean startsABucketAtEach(double[] breaks) {
        for (int i = 0; i < breaks.length; i++) {
            if (key(breaks[i]) != (long) i << fineBits) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether so few breaks share a bucket that most queries need no search. */
    boolean partsMost(double[] breaks) {
        return 4 * collisions(breaks) < Math.min(breaks.length, PROBES);
    }

    /** Counts, among evenly chosen breaks, those that share a bucket with the next. */
    private int collisions(double[] breaks) {
        int count = 0;
        for (int i = 0; i + 1 < breaks.length; i += breaks.length / PROBES + 1) {
            count += bucket(breaks[i]) == bucket(breaks[i + 1]) ? 1 : 0;
        }
        return count;
    }
}
