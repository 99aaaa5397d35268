package dev.batten.internal.kernel;

/**
 * The steps of a walk over dense sorted queries, which come in runs that share a piece and lead from each piece to its
 * neighbour. {@code x} holds the breaks.
 */
public final class Walk {
    /** The queries by which {@link #direction} judges. */
    private static final int SAMPLED = 24;

    /** With more breaks than this among them, finding runs costs more than it saves. */
    private static final int MOST_BREAKS = 3;

    private Walk() {}

    /**
     * Returns 1 if the queries from {@code xs[from]}, which the piece holds, look dense and ascending, -1 if dense and
     * descending, and else 0. Others must not be tried: the JIT compiler does not vectorise a loop it has seen to be short.
     */
    public static int direction(double[] x, int piece, double[] xs, int from, int to) {
        if (to - from <= SAMPLED) {
            return 0;
        }
        double far = xs[from + SAMPLED];
        int step = far >= xs[from] ? 1 : -1;
        boolean pays =
                far >= x[Math.max(piece - MOST_BREAKS, 0)] && far <= x[Math.min(piece + 1 + MOST_BREAKS, x.length - 1)];
        for (int j = from; pays && j < from + SAMPLED; j += 3) {
            pays = step * (xs[j + 3] - xs[j]) >= 0;
        }
        return pays ? step : 0;
    }

    /**
     * Returns the end of the run that starts at {@code xs[from]}, which the piece holds, or of its part on one side of
     * zero. Doubles of one sign are ordered as their bits are, so the test is one integer comparison, which is several
     * times faster than two of doubles.
     */
    public static int runEnd(double[] x, int piece, double[] xs, int from, int to) {
        long least = bits(x[piece]);
        long most = bits(x[piece + 1]) - 1;
        if (least < 0) {
            boolean passesZero = x[piece + 1] > 0;
            boolean positive = passesZero && bits(xs[from]) >= 0;
            most = positive ? most : least;
            least = positive ? 0 : passesZero ? Long.MIN_VALUE : bits(-Math.abs(x[piece + 1])) + 1;
        }
        // The offset turns a signed comparison into an unsigned one. Were it a sum, Java 25 would add it in two steps.
        long offset = least ^ Long.MIN_VALUE;
        long limit = most - offset;
        int end = from + 1;
        while (end < to && bits(xs[end]) - offset <= limit) {
            end++;
        }
        return end;
    }

    /** Tells whether the run from start to end was worth finding, and the given piece exists and holds the next query. */
    public static boolean leadsTo(double[] x, int piece, double[] xs, int start, int end, int to) {
        return end - start > 1
                && end < to
                && piece >= 0
                && piece + 1 < x.length
                && xs[end] >= x[piece]
                && xs[end] < x[piece + 1];
    }

    private static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }
}
