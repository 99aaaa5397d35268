package dev.batten.shape.internal.slopes;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.PolynomialForm;
import dev.batten.interpolate.End;
import dev.batten.interpolate.internal.cubic.CubicSpline;
import dev.batten.interpolate.internal.ends.EndRule;
import dev.batten.interpolate.internal.ends.EndView;

/** Estimates of the slope at every sample that take no heed of shape. The methods start from them. */
public final class StartSlopes {
    private StartSlopes() {}

    /** Returns the slopes of the parabolas through each sample and its neighbours. */
    public static double[] threePoint(SampleArrays samples) {
        double[] slopes = new double[samples.size()];
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = threePoint(samples, i);
        }
        return slopes;
    }

    public static double threePoint(SampleArrays samples, int i) {
        if (i == 0 || i == samples.size() - 1) {
            EndView end = new EndView(samples, i == 0);
            return end.unmirrored(end.threePointSlope());
        }
        // Starting from the nearer secant keeps the result between the two, and equal to both on a line.
        int near = samples.gap(i - 1) < samples.gap(i) ? i - 1 : i;
        double share = samples.gap(near) / (samples.gap(i - 1) + samples.gap(i));
        return samples.secant(near) + share * (samples.secant(2 * i - 1 - near) - samples.secant(near));
    }

    public static double[] ofCubicSpline(SampleArrays samples, End ends) {
        return of(CubicSpline.fit(samples, EndRule.of(ends), EndRule.of(ends)));
    }

    /** Returns the slopes of a piecewise polynomial at its breaks. */
    public static double[] of(Spline polynomial) {
        PolynomialForm form = PolynomialForm.of(polynomial);
        int last = form.breaks.pieces();
        double[] slopes = new double[last + 1];
        for (int i = 0; i < last; i++) {
            slopes[i] = form.coefficient(i, 1);
        }
        slopes[last] = form.derivative(last - 1, form.breaks.last, 1);
        return slopes;
    }
}
