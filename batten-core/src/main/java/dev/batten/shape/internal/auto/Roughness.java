package dev.batten.shape.internal.auto;

import dev.batten.data.internal.SampleArrays;
import dev.batten.shape.internal.slopes.DataShape;
import java.util.Arrays;

/**
 * Finds the intervals in which the samples are too rough for a cubic. Each sample is left out and predicted twice, by the
 * line through its two neighbours and by the cubic through its four. The ratio of the squared misses, cubic over line,
 * is 0.04 on a wave of eight samples, about 0.6 where only the slope wanders, 1.1 at a jump or on a random walk, and 1.3
 * on noise. Neither a constant added to y nor a change of units alters it.
 */
final class Roughness {
    /** An interval whose own ratio is below this is smooth, whatever lies around it. */
    private static final double SMOOTH = 0.4;

    /** Noise is a mean ratio above this. Single ratios scatter widely, so the mean reaches far and caps each. */
    private static final double NOISY = 0.88;

    private static final int NOISE_REACH = 32;
    private static final double LARGEST_VOTE = 1.6;

    /** A jump is a ratio above this, with a squared fourth difference this many times those on one side of it. */
    private static final double JUMPY = 0.7;

    private static final double JUMP_CONTRAST = 64;

    /** Fewer smooth intervals than this in a row may be so by chance. */
    private static final int SHORTEST_RUN = 5;

    private final int intervals;
    private final float[] lineMisses;
    private final float[] cubicMisses;
    private final float[] fourths;

    private Roughness(SampleArrays samples, double range) {
        intervals = samples.size() - 1;
        lineMisses = new float[intervals + 1];
        cubicMisses = new float[intervals + 1];
        fourths = new float[intervals + 1];
        predict(samples, range);
    }

    /** Returns, for each interval, whether it is rough. The range is that of y, and is positive. */
    static boolean[] of(SampleArrays samples, double range) {
        boolean[] rough = new boolean[samples.size() - 1];
        if (samples.size() < 5) {
            // No sample has four neighbours, so nothing speaks for a bend that changes its sign.
            Arrays.fill(rough, !new DataShape(samples).bendsOneWay());
        } else {
            new Roughness(samples, range).mark(rough);
            markPlateaus(samples.y, rough);
            closeShortRuns(rough);
        }
        return rough;
    }

    /** A miss is a divided difference times the distances to the neighbours. Units near 1 keep both in range. */
    private void predict(SampleArrays samples, double range) {
        double[] x = samples.x;
        double[] y = samples.y;
        double perX = intervals / (x[intervals] - x[0]);
        double first = 0;
        double second = 0;
        double third = 0;
        for (int i = 1; i <= intervals; i++) {
            double a = (x[i] - x[i - 1]) * perX;
            double b = (x[i] - x[Math.max(i - 2, 0)]) * perX;
            double c = (x[i] - x[Math.max(i - 3, 0)]) * perX;
            double d = (x[i] - x[Math.max(i - 4, 0)]) * perX;
            double nextFirst = (y[i] - y[i - 1]) / range / a;
            double nextSecond = (nextFirst - first) / b;
            double nextThird = (nextSecond - second) / c;
            double fourth = (nextThird - third) / d;
            first = nextFirst;
            second = nextSecond;
            third = nextThird;
            lineMisses[i - 1] = i < 2 ? 0 : square(second * a * (b - a));
            if (i >= 4) {
                fourths[i - 2] = square(fourth);
                cubicMisses[i - 2] = square(fourth * b * (b - a) * (c - b) * (d - b));
            }
            // A sample beside an end has its neighbours three to one.
            if (i == 4) {
                cubicMisses[1] = square(fourth * c * (c - a) * (c - b) * (d - c));
            }
            if (i == intervals) {
                cubicMisses[i - 1] = square(fourth * a * (b - a) * (c - a) * (d - a));
            }
        }
    }

    private void mark(boolean[] rough) {
        float[] ratios = new float[intervals];
        for (int i = 0; i < intervals; i++) {
            double line = sum(lineMisses, i - 2, i + 3);
            double cubic = sum(cubicMisses, i - 2, i + 3);
            // Level samples have no say, and misses that overflowed count as rough.
            ratios[i] =
                    (float) (line == 0 && cubic == 0 ? -1 : cubic < LARGEST_VOTE * line ? cubic / line : LARGEST_VOTE);
        }
        double votes = 0;
        int voters = 0;
        for (int i = -NOISE_REACH; i < intervals; i++) {
            int entering = i + NOISE_REACH;
            int leaving = i - NOISE_REACH - 1;
            if (entering < intervals && ratios[entering] >= 0) {
                votes += ratios[entering];
                voters++;
            }
            if (leaving >= 0 && ratios[leaving] >= 0) {
                votes -= ratios[leaving];
                voters--;
            }
            if (i >= 0) {
                rough[i] = (ratios[i] > SMOOTH && votes > NOISY * voters) || standsOut(i, ratios[i]);
            }
        }
    }

    private boolean standsOut(int i, double ratio) {
        // A jump in an end interval shows in one line's miss alone, which halves the ratio twice.
        boolean atEnd = i < 2 || i >= intervals - 2;
        if (ratio <= (atEnd ? JUMPY / 3 : JUMPY)) {
            return false;
        }
        int centre = Math.max(2, Math.min(i, intervals - 3));
        double bar = Math.max(fourths[centre], fourths[centre + 1]) / JUMP_CONTRAST;
        return isAboveMean(bar, i - 9, i - 3) || isAboveMean(bar, i + 4, i + 10);
    }

    private boolean isAboveMean(double bar, int from, int to) {
        int count = Math.min(to, intervals - 2) - Math.max(from, 2) + 1;
        return count >= 2 && !(bar * count <= sum(fourths, from, to));
    }

    /** No cubic but a constant passes through three equal values without leaving them. */
    private static void markPlateaus(double[] y, boolean[] rough) {
        for (int i = 1; i < rough.length; i++) {
            if (y[i - 1] == y[i] && y[i] == y[i + 1]) {
                Arrays.fill(rough, Math.max(i - 2, 0), Math.min(i + 2, rough.length), true);
            }
        }
    }

    private static void closeShortRuns(boolean[] rough) {
        for (int start = 0, end = 0; end <= rough.length; end++) {
            if (end == rough.length || rough[end]) {
                if (end - start < Math.min(SHORTEST_RUN, rough.length)) {
                    Arrays.fill(rough, start, end, true);
                }
                start = end + 1;
            }
        }
    }

    private static double sum(float[] squares, int from, int to) {
        double sum = 0;
        for (int i = Math.max(from, 0); i <= Math.min(to, squares.length - 1); i++) {
            sum += squares[i];
        }
        return sum;
    }

    /** A decision needs few digits, and floats halve the memory. */
    private static float square(double value) {
        return (float) Math.min(value * value, Float.MAX_VALUE);
    }
}
