package dev.batten.shape.internal;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.FormSpline;
import dev.batten.function.internal.PolynomialForm;
import dev.batten.interpolate.End;
import dev.batten.interpolate.internal.CubicSpline;
import dev.batten.interpolate.internal.EndRule;
import dev.batten.interpolate.internal.EndView;

/** Estimates of the slope at every sample that take no heed of shape. The methods start from them. */
final class StartSlopes {
    private StartSlopes() {}

    /** Returns the slopes of the parabolas through each sample and its neighbours. */
    static double[] threePoint(SampleArrays samples) {
        double[] slopes = new double[samples.size()];
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = threePoint(samples, i);
        }
        return slopes;
    }

    static double threePoint(SampleArrays samples, int i) {
        if (i == 0 || i == samples.size() - 1) {
            EndView end = new EndView(samples, i == 0);
            return end.unmirrored(end.threePointSlope());
        }
        // Starting from the nearer secant keeps the result between the two, and equal to both on a line.
        int near = samples.gap(i - 1) < samples.gap(i) ? i - 1 : i;
        double share = samples.gap(near) / (samples.gap(i - 1) + samples.gap(i));
        return samples.secant(near) + share * (samples.secant(2 * i - 1 - near) - samples.secant(near));
    }

    static double[] ofCubicSpline(SampleArrays samples, End ends) {
        return of(CubicSpline.fit(samples, EndRule.of(ends), EndRule.of(ends)));
    }

    /** Returns the slopes of a piecewise polynomial at its breaks. */
    static double[] of(Spline polynomial) {
        PolynomialForm form = FormSpline.formOf(polynomial).toPolynomial();
        int last = form.breaks.pieces();
        double[] slopes = new double[last + 1];
        for (int i = 0; i < last; i++) {
            slopes[i] = form.coefficient(i, 1);
        }
        slopes[last] = form.derivative(last - 1, form.breaks.last, 1);
        return slopes;
    }
}
