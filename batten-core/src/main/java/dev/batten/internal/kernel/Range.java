package dev.batten.internal.kernel;

/** Keeps the values of a monotone piece between its end values, which rounding alone would not. */
public final class Range {
    private Range() {}

    /** Tells whether equal signs prove the value inside. This is far cheaper than Math.min and Math.max. */
    public static boolean surelyHolds(double value, double oneEnd, double otherEnd) {
        return (Double.doubleToRawLongBits(value - oneEnd) ^ Double.doubleToRawLongBits(otherEnd - value)) >= 0;
    }

    /** Returns the value, or the nearer end if it lies beyond one. The ends may come in either order. */
    public static double confine(double value, double oneEnd, double otherEnd) {
        if (surelyHolds(value, oneEnd, otherEnd)) {
            return value;
        }
        double low = Math.min(oneEnd, otherEnd);
        double high = Math.max(oneEnd, otherEnd);
        return value < low ? low : (value > high ? high : value);
    }

    public static void confine(double[] values, int from, int to, double oneEnd, double otherEnd) {
        if (oneEnd != 0 && otherEnd != 0) {
            clamp(values, from, to, Math.min(oneEnd, otherEnd), Math.max(oneEnd, otherEnd));
            return;
        }
        for (int j = from; j < to; j++) {
            values[j] = confine(values[j], oneEnd, otherEnd);
        }
    }

    /** Becomes vector instructions, but at an end of zero it would change the sign of a zero. */
    private static void clamp(double[] values, int from, int to, double low, double high) {
        for (int j = from; j < to; j++) {
            values[j] = Math.min(Math.max(values[j], low), high);
        }
    }
}
