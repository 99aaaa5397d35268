package dev.batten.shape.internal;

import dev.batten.data.SampleException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.FixedMethod;
import dev.batten.function.internal.Hermite;
import dev.batten.internal.kernel.Range;

/**
 * Mettke's convex C¹ cubic. A piece with secant s is convex when {@code 2 d0 + d1 <= 3 s <= d0 + 2 d1}. A pass from the
 * right finds the slopes at each sample from which the rest can be completed; a pass from the left picks among them.
 */
public final class Mettke extends FixedMethod {
    public Mettke() {
        super("mettke");
    }

    @Override
    protected Spline through(SampleArrays samples) {
        DataShape shape = new DataShape(samples);
        shape.requireOneBend(spec());
        int sign = shape.isConvex() ? 1 : -1;
        int last = samples.size() - 1;
        double[] least = new double[last + 1];
        double[] most = new double[last + 1];
        least[last] = sign * samples.secant(last - 1);
        most[last] = Double.POSITIVE_INFINITY;
        for (int i = last - 1; i >= 0; i--) {
            double secant = sign * samples.secant(i);
            double before = i == 0 ? Double.NEGATIVE_INFINITY : sign * samples.secant(i - 1);
            least[i] = Math.max(before, secant - 2 * (most[i + 1] - secant));
            most[i] = Math.min(secant, secant - (least[i + 1] - secant) / 2);
            if (least[i] > most[i]) {
                if (least[i] - most[i] > noiseNear(samples, i)) {
                    throw noneExists(samples, i, sign);
                }
                least[i] = most[i];
            }
        }
        double[] slopes = StartSlopes.threePoint(samples);
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= last; i++) {
            double slope = Range.confine(Math.max(low, Math.min(sign * slopes[i], high)), least[i], most[i]);
            slopes[i] = sign * slope;
            double secant = sign * samples.secant(Math.min(i, last - 1));
            low = secant + (secant - slope) / 2;
            high = secant + 2 * (secant - slope);
        }
        return Hermite.cubic(samples.x, samples.y, slopes);
    }

    /** Bounds what rounding does to the range at a sample, through the secants that set it. */
    private static double noiseNear(SampleArrays samples, int i) {
        double noise = 0;
        for (int j = Math.max(i - 1, 0); j <= Math.min(i + 1, samples.size() - 2); j++) {
            noise += Chords.noise(samples, j);
        }
        return noise;
    }

    private static SampleException noneExists(SampleArrays samples, int i, int sign) {
        return new SampleException(
                i,
                samples.x[i],
                "no " + (sign > 0 ? "convex" : "concave") + " C1 cubic passes through the samples from x = "
                        + samples.x[Math.max(i - 1, 0)] + " on: the bend changes too fast for mettke."
                        + " Use rational-cubic-c2 or schumaker, which serve all such data.");
    }
}
