package dev.batten.data.internal;

import dev.batten.data.Samples;
import dev.batten.internal.Sorting;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sorts points and merges those with the same x. */
public final class Tidier {
    private Tidier() {}

    public static Samples tidy(double[] x, double[] y, double @Nullable [] w) {
        // Before sorting, so that a message gives the caller's own index.
        Require.finiteColumn(x, x, "x");
        Require.finiteColumn(x, y, "y");
        if (w != null) {
            Require.positiveWeights(x, w);
        }
        double[] places = new double[x.length];
        double[] means = new double[x.length];
        double[] weights = new double[x.length];
        int last = -1;
        for (int i : Sorting.order(x)) {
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
        }
        int count = last + 1;
        Samples merged = SampleArrays.adopt(trim(places, count), trim(means, count));
        return w == null && count == x.length ? merged : merged.withWeights(trim(weights, count));
    }

    private static double[] trim(double[] values, int count) {
        return count == values.length ? values : Arrays.copyOf(values, count);
    }
}
