package dev.batten.shape.internal.slopes;

import dev.batten.data.internal.SampleArrays;

/** What the chords beside a sample say about the direction and the bend of the data there. */
public final class Chords {
    private Chords() {}

    public static boolean sameSign(double a, double b) {
        return (a > 0 && b > 0) || (a < 0 && b < 0);
    }

    /** Bounds the change in a secant that rounding its x and y can cause. */
    public static double noise(SampleArrays samples, int i) {
        double[] x = samples.x;
        double[] y = samples.y;
        double gap = samples.gap(i);
        double fromY = 0x1p-51 * Math.abs(y[i]) + 0x1p-51 * Math.abs(y[i + 1]);
        double fromX = 0x1p-51 * Math.abs(x[i]) + 0x1p-51 * Math.abs(x[i + 1]);
        return (fromY + Math.abs(samples.secant(i)) * fromX) / gap;
    }

    /** Returns 1 where an inner sample bends up, -1 where it bends down, and 0 where it is collinear to rounding. */
    public static int bend(SampleArrays samples, int i) {
        return signBeyond(samples.secant(i) - samples.secant(i - 1), noise(samples, i - 1) + noise(samples, i));
    }

    public static int signBeyond(double value, double noise) {
        return value > noise ? 1 : (value < -noise ? -1 : 0);
    }

    /** Returns the sign that a monotone curve's slope may have at a sample: 0 at a turn and beside a flat interval. */
    public static int direction(SampleArrays samples, int i) {
        double[] y = samples.y;
        boolean first = i == 0;
        boolean last = i == y.length - 1;
        if ((first || y[i - 1] < y[i]) && (last || y[i] < y[i + 1])) {
            return 1;
        }
        return (first || y[i - 1] > y[i]) && (last || y[i] > y[i + 1]) ? -1 : 0;
    }

    /** Returns the slope if a monotone curve may have it at the sample, and otherwise 0. */
    public static double filtered(SampleArrays samples, int i, double slope) {
        return direction(samples, i) * slope > 0 ? slope : 0;
    }

    /** Returns the slope, shrunk if its size is above the limit. */
    public static double capped(double slope, double limit) {
        return Math.abs(slope) > limit ? Math.copySign(limit, slope) : slope;
    }

    /** Applies {@link #filtered} to every slope, in place. */
    public static double[] filter(SampleArrays samples, double[] slopes) {
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = filtered(samples, i, slopes[i]);
        }
        return slopes;
    }
}
