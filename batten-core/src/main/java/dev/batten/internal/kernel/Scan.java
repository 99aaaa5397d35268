package dev.batten.internal.kernel;

/** Finds how far a sequence stays within a range. */
public final class Scan {
    private Scan() {}

    /**
     * Returns the first index, from the given one, whose value is NaN, lies outside [low, high], or differs in its sign
     * bit from the first value. Doubles of one sign are ordered as their bits are, so the test is one integer
     * comparison, which is several times faster than two of doubles.
     */
    public static int within(double[] values, int from, int to, double low, double high) {
        if (from == to || !(values[from] >= low && values[from] <= high)) {
            return from;
        }
        long sign = Double.doubleToRawLongBits(values[from]) & Long.MIN_VALUE;
        double nearest = sign == 0 ? low : -high;
        long least = sign | (nearest > 0 ? Double.doubleToRawLongBits(nearest) : 0);
        long most = sign | Double.doubleToRawLongBits(Math.abs(sign == 0 ? high : low));
        // The offset turns a signed comparison into an unsigned one.
        long offset = Long.MIN_VALUE - least;
        long limit = most + offset;
        int end = from + 1;
        while (end < to && Double.doubleToRawLongBits(values[end]) + offset <= limit) {
            end++;
        }
        return end;
    }
}
