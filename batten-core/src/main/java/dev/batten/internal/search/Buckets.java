package dev.batten.internal.search;

import org.jspecify.annotations.Nullable;

/**
 * A table from a position to the piece at which the search for it starts.
 *
 * <p>A position is mapped to {@code (x - origin) * scale + 1}, and the leading bits of that double are its bucket. While
 * the result stays below 2 the buckets are equal; a larger scale spreads them over many binades, which makes them
 * logarithmic. So one branch-free formula serves both kinds of mesh. Every step of it is monotone, rounding included.
 */
final class Buckets {
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final int FRACTION_BITS = 52;
    private static final int PER_PIECE = 3;
    private static final int MOST = 1 << 30;
    private static final int PROBES = 512;

    private final double origin;
    private final double scale;
    private final int shift;

    /** For each bucket, the last break that lies in an earlier one. Null when break i lies in bucket i. */
    private final int @Nullable [] starts;

    private Buckets(double origin, double scale, int shift, int @Nullable [] starts) {
        this.origin = origin;
        this.scale = scale;
        this.shift = shift;
        this.starts = starts;
    }

    static Buckets over(double[] breaks) {
        int pieces = breaks.length - 1;
        double span = breaks[pieces] - breaks[0];
        double gap = span / pieces;
        Buckets even = equal(breaks[0] - gap / 2, gap, pieces + 1);
        if (even.numbersEachBreak(breaks)) {
            return even;
        }
        int count = (int) Math.min((long) PER_PIECE * pieces, MOST);
        Buckets equal = equal(breaks[0], span / count, count + 1);
        Buckets logarithmic = logarithmic(breaks, count);
        // The margin keeps equal buckets for meshes that are merely uneven.
        boolean crowded = equal.collisions(breaks) > 2 * logarithmic.collisions(breaks);
        return (crowded ? logarithmic : equal).withTable(breaks);
    }

    private static Buckets equal(double origin, double width, int count) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(count);
        return new Buckets(origin, capped(Math.scalb(1 / width, -bits)), FRACTION_BITS - bits, null);
    }

    private static Buckets logarithmic(double[] breaks, int count) {
        double span = breaks[breaks.length - 1] - breaks[0];
        // For knots in geometric progression from a positive start, this makes the key proportional to x.
        double unit = breaks[0] > 0 ? Math.min(breaks[0], 64 * (breaks[1] - breaks[0])) : breaks[1] - breaks[0];
        double scale = capped(Math.min(1 / unit, 0x1p1000 / span));
        long range = Double.doubleToRawLongBits(span * scale + 1) - ONE;
        int shift = Long.SIZE - Long.numberOfLeadingZeros(range / count);
        return new Buckets(breaks[0], scale, shift, null);
    }

    private static double capped(double scale) {
        return Math.min(scale, Double.MAX_VALUE);
    }

    private boolean numbersEachBreak(double[] breaks) {
        for (int i = 0; i < breaks.length; i++) {
            if (bucket(breaks[i]) != i) {
                return false;
            }
        }
        return true;
    }

    /** Counts, among evenly chosen breaks, those that share a bucket with the next. */
    private int collisions(double[] breaks) {
        int count = 0;
        for (int i = 0; i + 1 < breaks.length; i += breaks.length / PROBES + 1) {
            count += bucket(breaks[i]) == bucket(breaks[i + 1]) ? 1 : 0;
        }
        return count;
    }

    private Buckets withTable(double[] breaks) {
        int pieces = breaks.length - 1;
        int[] table = new int[bucket(breaks[pieces]) + 2];
        // Marking and then carrying the marks forward has no branch to mispredict.
        for (int i = 0; i < pieces; i++) {
            table[bucket(breaks[i]) + 1] = i;
        }
        int start = 0;
        for (int b = 0; b < table.length; b++) {
            start = Math.max(start, table[b]);
            table[b] = start;
        }
        return new Buckets(origin, scale, shift, table);
    }

    private int bucket(double x) {
        return (int) ((Double.doubleToRawLongBits((x - origin) * scale + 1) - ONE) >>> shift);
    }

    /** Returns a piece that is not after the one that holds x, which must lie in the domain. */
    int lowest(double x) {
        int bucket = bucket(x);
        int[] table = starts;
        return table == null ? Math.max(bucket - 1, 0) : table[bucket];
    }

    /** Returns a piece that is not before the one that holds x, which must lie in the domain. */
    int highest(double x) {
        int[] table = starts;
        return table == null ? bucket(x) : table[bucket(x) + 1];
    }
}
