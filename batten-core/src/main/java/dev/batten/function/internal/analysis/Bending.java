package dev.batten.function.internal.analysis;

import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.Outline;
import dev.batten.internal.search.Breaks;

/** Follows a spline's slope through its breaks and inflections, between which it is monotone. */
final class Bending {
    private Bending() {}

    static Trend ofSlope(Form form) {
        double[] x = form.breaks.x;
        int pieces = form.breaks.pieces();
        double[] noise = slopeNoise(form);
        Trend slope = new Trend();
        for (int piece = 0; piece < pieces && !(slope.rose() && slope.fell()); piece++) {
            slope.add(form.derivative(piece, x[piece], 1), noise[piece]);
            for (double inflection : form.signChanges(piece, 2)) {
                slope.add(form.derivative(piece, inflection, 1), noise[piece]);
            }
            if (form.continuity < 1 || piece == pieces - 1) {
                slope.add(form.derivative(piece, x[piece + 1], 1), noise[piece]);
            }
        }
        return slope;
    }

    /**
     * Bounds the change in each piece's slope that rounding the data's x and y can cause. Without it, samples of
     * y = 0.1x would be neither convex nor concave. A smooth spline hands such a change on to its neighbours, at least
     * halved at each break.
     */
    private static double[] slopeNoise(Form form) {
        Breaks breaks = form.breaks;
        double[] noise = new double[breaks.pieces()];
        for (int i = 0; i < noise.length; i++) {
            double width = breaks.width(i);
            double rise = Math.abs(form.valueAtBreak(i + 1) - form.valueAtBreak(i));
            double reach = Math.abs(breaks.x[i]) / width + Math.abs(breaks.x[i + 1]) / width;
            noise[i] = Outline.ROUNDING * (form.magnitude(i) + rise * reach / 2) / width;
        }
        if (form.continuity >= 1) {
            for (int i = 1; i < noise.length; i++) {
                noise[i] = Math.max(noise[i], noise[i - 1] / 2);
            }
            for (int i = noise.length - 2; i >= 0; i--) {
                noise[i] = Math.max(noise[i], noise[i + 1] / 2);
            }
        }
        return noise;
    }
}
