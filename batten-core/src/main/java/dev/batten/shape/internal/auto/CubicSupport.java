package dev.batten.shape.internal.auto;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.Confinement;
import dev.batten.function.internal.polynomial.Hermite;
import dev.batten.interpolate.End;
import dev.batten.shape.internal.cubic.Pchip;
import dev.batten.shape.internal.slopes.Dips;
import dev.batten.shape.internal.slopes.StartSlopes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The intervals in which the samples do not support a cubic's swings, and the curve that takes {@code pchip}'s slopes
 * there. Each run of the other intervals has a cubic spline of its own, so that a jump's ringing cannot travel into it.
 */
final class CubicSupport {
    /** A sample has no effect on a cubic spline, to rounding, this many intervals away. */
    private static final int REACH = 64;

    private final SampleArrays samples;
    private final Swings swings;
    private final double[] monotoneSlopes;
    private final boolean[] unsupported;
    private final double[] slopes;

    /** Of the not-a-knot spline through all the samples, which long rough data never need. */
    private double @Nullable [] cubicSlopes;

    CubicSupport(SampleArrays samples) {
        this.samples = samples;
        swings = new Swings(samples);
        monotoneSlopes = Pchip.slopes(samples);
        unsupported = swings.range > 0 ? Roughness.of(samples, swings.range) : new boolean[samples.size() - 1];
        slopes = new double[samples.size()];
        fitRuns();
        boolean split = false;
        for (int i = 0; i < unsupported.length; i++) {
            if (!unsupported[i] && swings.isUnjustified(i, slopes)) {
                unsupported[i] = true;
                split = true;
            }
        }
        if (split) {
            fitRuns();
        }
    }

    /** Tells whether the spline through all the samples has no swing that is both unsupported and visible. */
    boolean bearsTheCubic() {
        if (failsNearTheStart()) {
            return false;
        }
        double[] cubic = cubicSlopes();
        for (int i = 0; i < unsupported.length; i++) {
            if (unsupported[i] ? swings.matters(i, cubic, monotoneSlopes) : swings.isAbsurd(i, cubic)) {
                return false;
            }
        }
        return true;
    }

    private boolean failsNearTheStart() {
        if (unsupported.length <= 4 * REACH) {
            return false;
        }
        double[] start = splineSlopes(0, 4 * REACH);
        for (int i = 0; i < 3 * REACH; i++) {
            if (unsupported[i] && swings.matters(i, start, monotoneSlopes)) {
                return true;
            }
        }
        return false;
    }

    private double[] cubicSlopes() {
        if (cubicSlopes == null) {
            cubicSlopes = StartSlopes.ofCubicSpline(samples, End.notAKnot());
        }
        return cubicSlopes;
    }

    /** Tells whether the spline through all the samples goes below zero, although no sample does, where a level end would not mend it. */
    boolean cubicDips() {
        int last = unsupported.length - 1;
        for (int i = 0; i <= last && swings.least >= 0; i++) {
            boolean endsAtZero = (i == 0 && samples.y[0] == 0) || (i == last && samples.y[last + 1] == 0);
            if (!endsAtZero && dips(i, cubicSlopes())) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether smooth stretches fill most of the samples, and have a peak that a monotone method would cut. */
    boolean hasSmoothPeaks() {
        boolean peaks = false;
        for (int i = 0; !peaks && i < unsupported.length; i++) {
            peaks = !unsupported[i] && swings.overshoots(i, slopes);
        }
        return peaks && 2 * countUnsupported() < unsupported.length;
    }

    boolean isNowhere() {
        return countUnsupported() == unsupported.length;
    }

    Spline spline() {
        // New slopes for an interval change the one before it, which is then judged again.
        for (int i = 0; i < unsupported.length; i++) {
            if (!unsupported[i] && (swings.isAbsurd(i, slopes) || dips(i, slopes))) {
                unsupported[i] = true;
                System.arraycopy(monotoneSlopes, i, slopes, i, 2);
                i = Math.max(i - 2, -1);
            }
        }
        Spline spline = isNowhere() ? null : Hermite.cubic(samples.x, samples.y, slopes);
        if (spline != null && swings.least >= 0) {
            spline = Confinement.ofNonNegative(spline);
        }
        if (spline == null) {
            Arrays.fill(unsupported, true);
            return Hermite.monotoneCubic(samples.x, samples.y, monotoneSlopes);
        }
        return spline;
    }

    private int countUnsupported() {
        int count = 0;
        for (boolean interval : unsupported) {
            count += interval ? 1 : 0;
        }
        return count;
    }

    private boolean dips(int i, double[] with) {
        return swings.least >= 0 && Dips.belowZero(samples, i, with[i], with[i + 1]);
    }

    private void fitRuns() {
        System.arraycopy(monotoneSlopes, 0, slopes, 0, slopes.length);
        for (int start = 0, end = 0; end <= unsupported.length; end++) {
            if (end == unsupported.length || unsupported[end]) {
                // A sample that a run shares with an unsupported interval keeps its monotone slope.
                int from = start == 0 ? 0 : start + 1;
                int to = end == unsupported.length ? end + 1 : end;
                if (end > start && to > from) {
                    System.arraycopy(splineSlopes(start, end), from - start, slopes, from, to - from);
                }
                start = end + 1;
            }
        }
    }

    private double[] splineSlopes(int first, int last) {
        if (last - first == unsupported.length) {
            return cubicSlopes();
        }
        SampleArrays run = SampleArrays.adopt(
                Arrays.copyOfRange(samples.x, first, last + 1), Arrays.copyOfRange(samples.y, first, last + 1));
        return StartSlopes.ofCubicSpline(run, End.notAKnot());
    }
}
