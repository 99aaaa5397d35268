package dev.batten.shape.internal.cubic;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.FixedMethod;
import dev.batten.function.internal.polynomial.Hermite;
import dev.batten.shape.internal.slopes.Chords;
import dev.batten.shape.internal.slopes.StartSlopes;

/** The monotone cubic of Steffen (1990): three-point slopes, at most twice the smaller secant. */
public final class Steffen extends FixedMethod {
    public Steffen() {
        super("steffen");
    }

    @Override
    protected Spline through(SampleArrays samples) {
        int last = samples.size() - 1;
        double[] slopes = new double[last + 1];
        for (int i = 1; i < last; i++) {
            double limit = 2 * Math.min(Math.abs(samples.secant(i - 1)), Math.abs(samples.secant(i)));
            slopes[i] = Chords.direction(samples, i) * Math.min(limit, Math.abs(StartSlopes.threePoint(samples, i)));
        }
        slopes[0] = samples.secant(0);
        slopes[last] = samples.secant(last - 1);
        return Hermite.monotoneCubic(samples.x, samples.y, slopes);
    }
}
