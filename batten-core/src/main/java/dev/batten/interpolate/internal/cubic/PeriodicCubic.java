package dev.batten.interpolate.internal.cubic;

import dev.batten.data.SampleException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.internal.Sizes;
import dev.batten.internal.Tridiagonal;

/** The C² cubic whose last piece joins its first. */
final class PeriodicCubic {
    /** Lets sin(2π), which is not quite 0 in doubles, close a period. */
    private static final double ROUNDING = 0x1p-48;

    private PeriodicCubic() {}

    static Spline fit(SampleArrays samples) {
        requireClosed(samples);
        int pieces = samples.size() - 1;
        Tridiagonal system = new Tridiagonal(pieces);
        double[] moments = new double[pieces + 1];
        for (int i = 0; i < pieces; i++) {
            int before = i == 0 ? pieces - 1 : i - 1;
            system.setRow(i, samples.gap(before), 2 * (samples.gap(before) + samples.gap(i)), samples.gap(i));
            moments[i] = 6 * (samples.secant(i) - samples.secant(before));
        }
        system.solveCyclic(moments);
        moments[pieces] = moments[0];
        return CubicSpline.fromMoments(samples.x, samples.y, moments).withExtrapolation(Extrapolation.PERIODIC);
    }

    static void requireClosed(SampleArrays samples) {
        double[] y = samples.y;
        int last = y.length - 1;
        if (Math.abs(y[last] - y[0]) > ROUNDING * Sizes.largest(y)) {
            throw new SampleException(
                    last,
                    samples.x[last],
                    "periodic ends need the last y to equal the first, but " + y[last] + " is not " + y[0]
                            + ". Add a sample that closes the period, or choose other ends.");
        }
    }
}
