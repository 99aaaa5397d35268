package dev.batten.interpolate.internal.cubic;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.internal.Tridiagonal;
import dev.batten.interpolate.internal.ends.PeriodicEnds;

/** The C² cubic whose last piece joins its first. */
final class PeriodicCubic {
    private PeriodicCubic() {}

    static Spline fit(SampleArrays samples) {
        PeriodicEnds.requireClosed(samples);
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
}
