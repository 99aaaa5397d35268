package dev.batten.internal.search;

import dev.batten.internal.kernel.Horner;
import dev.batten.internal.kernel.Range;

/**
 * Search and evaluation of a single value in one step, for the commonest case: cubic pieces that fit in the cache, on a
 * mesh that equal {@link Buckets} serve well. A caller's loop reloads every field for each query, so this reads few.
 */
public final class DirectCubic {
    /**
     * Answers nothing. It stands in for null because the JIT compiler inlines a call only if it has often been made,
     * and a program may begin with other forms.
     */
    public static final DirectCubic NONE =
            new DirectCubic(new double[] {0}, 0, Ruler.limit(0), new int[0], new double[0], false);

    private static final int FINE_BITS = Ruler.MOST_FINE_BITS;
    private static final int FINE_MASK = (1 << FINE_BITS) - 1;

    private final double first;
    private final double scale;
    private final long limit;
    private final int[] table;
    private final double[] breaks;
    private final double[] c;
    private final boolean confined;

    DirectCubic(double[] breaks, double scale, long limit, int[] table, double[] c, boolean confined) {
        this.first = breaks[0];
        this.scale = scale;
        this.limit = limit;
        this.table = table;
        this.breaks = breaks;
        this.c = c;
        this.confined = confined;
    }

    /** Returns the piece of any position, or a negative number if it may be outside or the table is unsure. */
    public int guess(double x) {
        long mark = Double.doubleToRawLongBits(Ruler.mark(x, first, scale));
        if (!Ruler.isWithin(mark, limit)) {
            return -1;
        }
        // The steps of Buckets, with constant shifts.
        int entry = table[(int) mark >>> FINE_BITS] + ((int) mark & FINE_MASK);
        return (entry & FINE_MASK) == FINE_MASK ? -1 : entry >> FINE_BITS;
    }

    public double value(int piece, double x) {
        double value = Horner.cubic(c, 4 * piece, x - breaks[piece]);
        return confined ? Range.confine(value, c[4 * piece], c[4 * piece + 4]) : value;
    }
}
