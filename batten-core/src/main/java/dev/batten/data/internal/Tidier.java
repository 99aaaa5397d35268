package dev.batten.data.internal;

import dev.batten.internal.Sorting;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sorts points and merges those with the same x. */
public final class Tidier {
    private Tidier() {}

    public static SampleArrays tidy(double[] x, double[] y, double @Nullable [] w) {
        // Before sorting, so that a message gives the caller's own index.
        Require.finiteColumn(x, x, "x");
        Require.finiteColumn(x, y, "y");
        if (w != null) {
            Require.positiveWeights(x, w);
        }
        double[] places = new double[x.length];
        double[] means = new double[x.length];
        double[] weights = new double[x.length];
        int[] order = Sorting.order(x);
        boolean moved = false;
        int last = -1;
        for (int i : order) {
            double weight = w == null ? 1 : w[i];
            if (last >= 0 && x[i] == places[last]) {
                weights[last] += weight;
                // A running mean returns equal values unchanged, which a sum and a division would not.
                means[last] += weight / weights[last] * (y[i] - means[last]);
            } else {
                last++;
                places[last] = x[i];
                means[last] = y[i];
                weights[last] = weight;
            }
            moved |= i != last;
        }
        int count = last + 1;
        SampleArrays merged = SampleArrays.adopt(trim(places, count), trim(means, count));
        merged = w == null && count == x.length ? merged : merged.withWeights(trim(weights, count));
        return moved ? merged.withReadings(readings(x, y, w, order, count)) : merged;
    }

    private static Readings readings(double[] x, double[] y, double @Nullable [] w, int[] order, int samples) {
        int[] starts = new int[samples + 1];
        double[] values = new double[order.length];
        double[] weights = new double[order.length];
        int sample = 0;
        for (int k = 0; k < order.length; k++) {
            sample += k > 0 && x[order[k]] != x[order[k - 1]] ? 1 : 0;
            starts[sample + 1] = k + 1;
            values[k] = y[order[k]];
            weights[k] = w == null ? 1 : w[order[k]];
        }
        return new Readings(starts, values, weights, order);
    }

    private static double[] trim(double[] values, int count) {
        return count == values.length ? values : Arrays.copyOf(values, count);
    }
}
