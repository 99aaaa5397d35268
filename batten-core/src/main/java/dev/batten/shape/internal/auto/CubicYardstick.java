package dev.batten.shape.internal.auto;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.shape.internal.slopes.StartSlopes;

/** A cubic spline, kept as its slopes alone, against which the accuracy of other curves through its samples is judged. */
final class CubicYardstick {
    private final SampleArrays samples;
    private final double[] slopes;

    /** The spline's own error if the data are smooth: h⁴ f'''' / 384, from the jumps in its third derivative. */
    final double ownError;

    CubicYardstick(SampleArrays samples, Spline cubic) {
        this.samples = samples;
        slopes = StartSlopes.of(cubic);
        Form form = FormSpline.formOf(cubic);
        double largest = 0;
        for (int i = 1; i + 1 < slopes.length; i++) {
            double jump = form.derivative(i, samples.x[i], 3) - form.derivative(i - 1, samples.x[i], 3);
            double gap = Math.max(samples.gap(i - 1), samples.gap(i));
            largest = Math.max(largest, Math.abs(jump) * gap * gap * gap);
        }
        ownError = largest / 384;
    }

    /** Returns the largest difference, at the quarters of the intervals, from a curve whose breaks are the samples. */
    double distanceTo(Spline other) {
        Form form = FormSpline.formOf(other);
        double largest = 0;
        for (int i = 0; i + 1 < slopes.length; i++) {
            double gap = samples.gap(i);
            double secant = samples.secant(i);
            for (int quarter = 1; quarter < 4; quarter++) {
                double x = samples.x[i] + gap * quarter / 4;
                double t = (x - samples.x[i]) / gap;
                double sag = (1 - t) * ((1 - t) * (secant - slopes[i]) + t * (slopes[i + 1] - secant));
                largest = Math.max(largest, Math.abs(form.value(i, x) - (samples.y[i] + t * gap * (secant - sag))));
            }
        }
        return largest;
    }
}
