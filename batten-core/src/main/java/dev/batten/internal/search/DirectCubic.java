package dev.batten.internal.search;

import dev.batten.internal.kernel.Horner;
import dev.batten.internal.kernel.Range;

/**
 * Search and evaluation in one step, for the commonest case: cubic pieces that fit in the cache, on a mesh that equal
 * {@link Buckets} serve well. It answers the queries that the table is sure of, and leaves the rest to the general path.
 * Its shifts are constants, and its loops hold no call, which lets the JIT compiler keep everything in registers.
 */
public final class DirectCubic {
    private static final int FINE_BITS = Ruler.MOST_FINE_BITS;
    private static final int FINE_MASK = (1 << FINE_BITS) - 1;

    private final double first;
    private final double last;
    private final double scale;
    private final int[] table;
    private final double[] breaks;
    private final double[] c;
    private final boolean confined;

    DirectCubic(double[] breaks, double scale, int[] table, double[] c, boolean confined) {
        this.first = breaks[0];
        this.last = breaks[breaks.length - 1];
        this.scale = scale;
        this.table = table;
        this.breaks = breaks;
        this.c = c;
        this.confined = confined;
    }

    /** Returns the value at any position, or NaN if that takes the general path. */
    public double tryValue(double x) {
        if (!holds(x) || !isSure(entry(x))) {
            return Double.NaN;
        }
        double value = plain(entry(x), x);
        return confined ? confine(entry(x), value) : value;
    }

    /** Evaluates up to the first query that it cannot, and returns where it stopped. */
    public int values(double[] xs, double[] out, int from, int to) {
        return confined ? confinedValues(xs, out, from, to) : plainValues(xs, out, from, to);
    }

    private int plainValues(double[] xs, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            double x = xs[j];
            if (!holds(x) || !isSure(entry(x))) {
                return j;
            }
            out[j] = plain(entry(x), x);
        }
        return to;
    }

    private int confinedValues(double[] xs, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            double x = xs[j];
            if (!holds(x) || !isSure(entry(x))) {
                return j;
            }
            out[j] = confine(entry(x), plain(entry(x), x));
        }
        return to;
    }

    private boolean holds(double x) {
        return x >= first && x < last;
    }

    /** Does what {@link Buckets#guess} does, for equal buckets, whose keys are the low bits of the double. */
    private int entry(double x) {
        int key = (int) Double.doubleToRawLongBits((x - first) * scale + 1);
        return table[key >>> FINE_BITS] + (key & FINE_MASK);
    }

    private static boolean isSure(int entry) {
        return entry >= 0 && (entry & FINE_MASK) != FINE_MASK;
    }

    private double plain(int entry, double x) {
        int piece = entry >> FINE_BITS;
        return Horner.cubic(c, 4 * piece, x - breaks[piece]);
    }

    private double confine(int entry, double value) {
        int at = 4 * (entry >> FINE_BITS);
        return Range.confine(value, c[at], c[at + 4]);
    }
}
