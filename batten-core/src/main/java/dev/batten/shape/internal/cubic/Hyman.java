package dev.batten.shape.internal.cubic;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.FixedMethod;
import dev.batten.function.internal.polynomial.Hermite;
import dev.batten.interpolate.End;
import dev.batten.shape.internal.slopes.Chords;
import dev.batten.shape.internal.slopes.DataShape;
import dev.batten.shape.internal.slopes.StartSlopes;

/** The filter of Hyman (1983): the cubic spline's slopes, at most three times the smaller secant. */
public final class Hyman extends FixedMethod {
    public Hyman() {
        super("hyman");
    }

    @Override
    protected Spline through(SampleArrays samples) {
        new DataShape(samples).requireMonotone(spec());
        double[] slopes = Chords.filter(samples, StartSlopes.ofCubicSpline(samples, End.fmm()));
        for (int i = 0; i + 1 < slopes.length; i++) {
            double limit = 3 * Math.abs(samples.secant(i));
            slopes[i] = Chords.capped(slopes[i], limit);
            slopes[i + 1] = Chords.capped(slopes[i + 1], limit);
        }
        return Hermite.monotoneCubic(samples.x, samples.y, slopes);
    }
}
