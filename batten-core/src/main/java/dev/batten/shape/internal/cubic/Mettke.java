package dev.batten.shape.internal.cubic;

import dev.batten.data.SampleException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.Hermite;
import dev.batten.internal.kernel.Range;
import dev.batten.interpolate.End;
import dev.batten.interpolate.internal.ends.EndView;
import dev.batten.shape.internal.slopes.Chords;
import dev.batten.shape.internal.slopes.DataShape;
import dev.batten.shape.internal.slopes.StartSlopes;

/**
 * Mettke's convex C¹ cubic. A piece with secant s is convex when {@code 2 d0 + d1 <= 3 s <= d0 + 2 d1}. A pass from the
 * right finds the slopes at each sample from which the rest can be completed; a pass from the left picks among them.
 */
public final class Mettke {
    private Mettke() {}

    public static Spline fit(SampleArrays samples, int order) {
        DataShape shape = new DataShape(samples);
        shape.requireOneBend("mettke");
        int sign = shape.isConvex() ? 1 : -1;
        double[] least = new double[samples.size()];
        double[] most = new double[samples.size()];
        // Collinear samples leave no room at all, so rounding can close a range. Only then are the secants blurred.
        EndView view = new EndView(samples, true);
        if (findRanges(view, sign, false, least, most) >= 0 && findRanges(view, sign, true, least, most) >= 0) {
            // In the mirror the pass starts from the first sample, and so stops at the first that spoils the cubic.
            int blocked = findRanges(new EndView(samples, false), sign, true, least, most);
            throw noneExists(samples, samples.size() - 1 - Math.max(blocked, 0), sign);
        }
        double[] slopes =
                order == 2 ? StartSlopes.threePoint(samples) : StartSlopes.ofCubicSpline(samples, End.notAKnot());
        if (order == 4 && shape.isMonotone()) {
            Chords.filter(samples, slopes);
        }
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int i = 0; i < slopes.length; i++) {
            double slope = Range.confine(Math.max(low, Math.min(sign * slopes[i], high)), least[i], most[i]);
            slopes[i] = sign * slope;
            double secant = sign * samples.secant(Math.min(i, slopes.length - 2));
            low = secant + (secant - slope) / 2;
            high = secant + 2 * (secant - slope);
        }
        return Hermite.cubic(samples.x, samples.y, slopes);
    }

    /** Fills the ranges from the right, and returns the interval that leaves one empty, or -1. */
    private static int findRanges(EndView view, int sign, boolean blurred, double[] least, double[] most) {
        int last = least.length - 1;
        least[last] = Double.NEGATIVE_INFINITY;
        most[last] = Double.POSITIVE_INFINITY;
        for (int i = last - 1; i >= 0; i--) {
            double blur = blurred ? Chords.noise(view.samples(), view.atLeft() ? i : last - 1 - i) / 2 : 0;
            double low = sign * view.secant(i) - blur;
            double high = sign * view.secant(i) + blur;
            least[i + 1] = Math.max(least[i + 1], low);
            if (least[i + 1] > most[i + 1]) {
                return i;
            }
            least[i] = low - 2 * (most[i + 1] - low);
            most[i] = Math.min(high, high - (least[i + 1] - high) / 2);
        }
        return -1;
    }

    private static SampleException noneExists(SampleArrays samples, int i, int sign) {
        return new SampleException(
                i,
                samples.x[i],
                "no " + (sign > 0 ? "convex" : "concave")
                        + " C1 cubic passes through the samples up to here: the bend changes too fast for mettke."
                        + " Use rational-cubic-c2 or schumaker, which serve all such data.");
    }
}
