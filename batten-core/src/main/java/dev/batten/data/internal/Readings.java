package dev.batten.data.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The points behind some samples, before ties were merged, in the order of the samples. Never write to the arrays. */
public final class Readings {
    /** Sample i is the mean of the readings from {@code starts[i]} up to {@code starts[i + 1]}. */
    public final int[] starts;

    public final double[] y;
    public final double[] w;

    /** The index of each reading in the caller's arrays. */
    public final int[] origins;

    Readings(int[] starts, double[] y, double[] w, int[] origins) {
        this.starts = starts;
        this.y = y;
        this.w = w;
        this.origins = origins;
    }

    /** Returns one reading for each sample. */
    static Readings single(double[] y, double[] w) {
        return new Readings(
                IntStream.rangeClosed(0, y.length).toArray(),
                y,
                w,
                IntStream.range(0, y.length).toArray());
    }

    /** Returns, for each reading, its sample's entry in a column. */
    public double[] spread(double[] column) {
        double[] entries = new double[y.length];
        for (int i = 0; i < column.length; i++) {
            Arrays.fill(entries, starts[i], starts[i + 1], column[i]);
        }
        return entries;
    }
}
