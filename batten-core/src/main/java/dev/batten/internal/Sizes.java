package dev.batten.internal;

/** The size of many numbers, from which scales and tolerances are taken. */
public final class Sizes {
    private Sizes() {}

    /** Returns the greatest absolute value: 0 if there is none, and NaN if any is. */
    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
