package dev.batten.smooth.internal.outliers;

import dev.batten.data.internal.Readings;
import dev.batten.data.internal.SampleArrays;
import dev.batten.data.internal.Tidier;
import dev.batten.smooth.internal.units.ScaledSamples;
import dev.batten.smooth.internal.units.Sites;
import java.util.Arrays;
import java.util.OptionalInt;

/** A quick look for one reading that is grossly wrong: the full search, but only round the sharpest kink in the data. */
public final class GrossOutlier {
    /** A kink is worth a search from so many robust deviations on. */
    private static final double KINK = 4;

    /** A rejected reading is gross from so many deviations on. */
    private static final double GROSS = 6;

    /** The readings on each side that are searched. */
    private static final int REACH = 40;

    private GrossOutlier() {}

    /** Returns the reading's index in the caller's arrays. */
    public static OptionalInt find(SampleArrays samples) {
        Readings readings = samples.readings();
        double[] x = readings.spread(samples.x);
        int sharpest = x.length < 3 ? -1 : sharpestKink(x, readings.y, readings.w);
        if (sharpest < 0) {
            return OptionalInt.empty();
        }
        int from = Math.max(sharpest - REACH, 0);
        int to = Math.min(sharpest + REACH + 1, x.length);
        double[] places = Arrays.copyOfRange(x, from, to);
        if (places[0] == places[places.length - 1]) {
            // All are readings at one x, and so scatter about a level line whatever x they are given.
            Arrays.setAll(places, j -> j);
        }
        SampleArrays near =
                Tidier.tidy(places, Arrays.copyOfRange(readings.y, from, to), Arrays.copyOfRange(readings.w, from, to));
        return OutlierSearch.worst(Sites.of(new ScaledSamples(near)), near.readings(), GROSS).stream()
                .map(j -> readings.origins[from + j])
                .findFirst();
    }

    /** Returns the reading furthest from the chord of its neighbours, if that is unusually far, or else -1. */
    private static int sharpestKink(double[] x, double[] y, double[] w) {
        double[] kinks = new double[x.length];
        int sharpest = 0;
        for (int j = 1; j + 1 < x.length; j++) {
            double later = x[j + 1] == x[j - 1] ? 0.5 : (x[j] - x[j - 1]) / (x[j + 1] - x[j - 1]);
            double earlier = 1 - later;
            double variance = 1 / w[j] + earlier * earlier / w[j - 1] + later * later / w[j + 1];
            kinks[j] = Math.abs(earlier * (y[j] - y[j - 1]) + later * (y[j] - y[j + 1])) / Math.sqrt(variance);
            sharpest = kinks[j] > kinks[sharpest] ? j : sharpest;
        }
        // Kinks of 0 count here, so that a spike on a constant stands out.
        double[] sorted = kinks.clone();
        Arrays.sort(sorted);
        return kinks[sharpest] > KINK * Spread.NORMAL * sorted[sorted.length / 2] ? sharpest : -1;
    }
}
