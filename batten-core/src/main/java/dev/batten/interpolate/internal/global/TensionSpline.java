package dev.batten.interpolate.internal.global;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.function.internal.tension.TensionForm;
import dev.batten.internal.Hyperbolic;
import dev.batten.internal.Tridiagonal;
import dev.batten.internal.search.Breaks;
import dev.batten.interpolate.internal.ends.EndView;

/**
 * Fits the spline under tension by solving for its second derivatives, with three-point slopes at the ends. Lengths are
 * measured in the form's own unit, so that the second derivatives stay in range.
 */
public final class TensionSpline {
    private TensionSpline() {}

    public static Spline fit(SampleArrays samples, double sigma) {
        Breaks breaks = new Breaks(samples.x);
        double unit = TensionForm.unitOf(breaks);
        int last = breaks.pieces();
        Tridiagonal system = new Tridiagonal(last + 1);
        double[] moments = new double[last + 1];
        double near = 0;
        double far = 0;
        double secant = new EndView(samples, true).threePointSlope();
        for (int i = 0; i < last; i++) {
            double width = samples.gap(i) / unit;
            double z = sigma * samples.gap(i);
            double nextNear = width * Hyperbolic.nearBending(z);
            double nextFar = width * Hyperbolic.farBending(z);
            system.setRow(i, far, near + nextNear, nextFar);
            moments[i] = (samples.secant(i) - secant) * unit;
            near = nextNear;
            far = nextFar;
            secant = samples.secant(i);
        }
        EndView right = new EndView(samples, false);
        system.setRow(last, far, near, 0);
        moments[last] = (right.unmirrored(right.threePointSlope()) - secant) * unit;
        system.solve(moments);
        return FormSpline.of(new TensionForm(breaks, samples.y, moments, sigma));
    }
}
