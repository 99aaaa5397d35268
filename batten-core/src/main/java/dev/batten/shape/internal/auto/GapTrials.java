package dev.batten.shape.internal.auto;

import dev.batten.data.internal.SampleArrays;
import java.util.Arrays;

/**
 * Asks whether a cubic can bridge a long interval, by cutting gaps as long into the samples around it, where the answer
 * is known. Samples that are smooth from one to the next may still turn several times within such a gap.
 */
final class GapTrials {
    private static final int TRIALS_A_SIDE = 24;
    private static final int FEWEST_TRIALS = 3;

    private final double[] x;
    private final double[] y;
    private final double range;

    private int trials;
    private double lineMisses;
    private double cubicMisses;

    GapTrials(SampleArrays samples, double range) {
        x = samples.x;
        y = samples.y;
        this.range = range;
    }

    /** Tells whether lines bridge gaps as long as this interval better than cubics do. With too few trials they do not. */
    boolean favourLines(int interval) {
        trials = 0;
        lineMisses = 0;
        cubicMisses = 0;
        double gap = x[interval + 1] - x[interval];
        for (int k = 0; k < TRIALS_A_SIDE; k++) {
            cut(x[interval + 1] + gap * (k + 0.5) / 3, gap);
            cut(x[interval] - gap - gap * (k + 0.5) / 3, gap);
        }
        return trials >= FEWEST_TRIALS && cubicMisses > lineMisses;
    }

    private void cut(double start, double gap) {
        int left = nearest(start);
        int right = Math.max(nearest(x[left] + gap), left + 2);
        if (left < 1 || right > x.length - 2 || x[right] - x[left] > 1.5 * gap) {
            return;
        }
        trials++;
        for (int quarter = 1; quarter < 4; quarter++) {
            int hidden = left + Math.max(1, (right - left) * quarter / 4);
            double line = along(left, right, hidden, y[left], y[right]);
            double before = along(left - 1, right, hidden, along(left - 1, left, hidden, y[left - 1], y[left]), line);
            double after =
                    along(left, right + 1, hidden, line, along(right, right + 1, hidden, y[right], y[right + 1]));
            lineMisses += squaredMiss(line, hidden);
            cubicMisses += squaredMiss(along(left - 1, right + 1, hidden, before, after), hidden);
        }
    }

    /** One step of Neville's scheme. */
    private double along(int from, int to, int at, double first, double last) {
        return first + (last - first) * ((x[at] - x[from]) / (x[to] - x[from]));
    }

    private double squaredMiss(double prediction, int hidden) {
        double miss = (prediction - y[hidden]) / range;
        return miss * miss;
    }

    private int nearest(double place) {
        int found = Arrays.binarySearch(x, place);
        int after = Math.min(Math.max(found < 0 ? -found - 1 : found, 1), x.length - 1);
        // The slight bias keeps rounding from deciding a tie on even samples.
        return place - x[after - 1] < 0.499 * (x[after] - x[after - 1]) ? after - 1 : after;
    }
}
