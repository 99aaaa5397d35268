package dev.batten.shape.internal.cubic;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.Hermite;
import dev.batten.shape.internal.slopes.Chords;
import dev.batten.shape.internal.slopes.StartSlopes;

/** The monotone cubic of Fritsch and Carlson (1980): each pair of slopes is scaled into a region that is safe. */
public final class FritschCarlson {
    private FritschCarlson() {}

    public static Spline fit(SampleArrays samples, boolean disc) {
        double[] slopes = samples.slopes == null ? StartSlopes.threePoint(samples) : samples.slopes.clone();
        Chords.filter(samples, slopes);
        for (int i = 0; i + 1 < slopes.length; i++) {
            double larger = Math.max(Math.abs(slopes[i]), Math.abs(slopes[i + 1]));
            double secant = Math.abs(samples.secant(i));
            if (larger > 2 * secant) {
                double ratio = Math.min(Math.abs(slopes[i]), Math.abs(slopes[i + 1])) / larger;
                double limit = disc ? 3 * secant / Math.sqrt(1 + ratio * ratio) : 3 * secant;
                if (larger > limit) {
                    slopes[i] = slopes[i] / larger * limit;
                    slopes[i + 1] = slopes[i + 1] / larger * limit;
                }
            }
        }
        return Hermite.monotoneCubic(samples.x, samples.y, slopes);
    }
}
