package dev.batten.internal.kernel;

/** Keeps the values of a monotone piece between its end values, which rounding alone would not. */
public final class Range {
    private Range() {}

    /** Returns the value, or the nearer end if it lies beyond one. The ends may come in either order. */
    public static double confine(double value, double oneEnd, double otherEnd) {
        // Equal signs prove the value inside; this test is far cheaper than Math.min and Math.max.
        if ((Double.doubleToRawLongBits(value - oneEnd) ^ Double.doubleToRawLongBits(otherEnd - value)) >= 0) {
            return value;
        }
        double low = Math.min(oneEnd, otherEnd);
        double high = Math.max(oneEnd, otherEnd);
        return value < low ? low : (value > high ? high : value);
    }

    public static void confine(double[] values, int from, int to, double oneEnd, double otherEnd) {
        double low = Math.min(oneEnd, otherEnd);
        double high = Math.max(oneEnd, otherEnd);
        for (int j = Scan.within(values, from, to, low, high); j < to; j = Scan.within(values, j + 1, to, low, high)) {
            values[j] = confine(values[j], oneEnd, otherEnd);
        }
    }
}
