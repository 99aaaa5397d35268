package dev.batten.smooth.internal.fitting;

import dev.batten.data.SplineException;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.internal.Sorting;

/** Takes x modulo a period. */
final class Folding {
    private Folding() {}

    /** Returns each x's place in the period that starts at the first. Places that differ by rounding become one. */
    static double[] places(double[] x, double period) {
        double start = x[0];
        double end = start + period;
        if (Double.isInfinite(end)) {
            throw new SplineException("period=" + SpecWriter.word(period) + " from x = " + start
                    + " ends beyond the range of doubles. Use a larger unit for x.");
        }
        double rounding = 4 * Math.ulp(Math.max(Math.abs(start), Math.max(Math.abs(end), Math.abs(x[x.length - 1]))));
        double[] places = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double place = x[i] < end ? x[i] : start + (x[i] - start) % period;
            places[i] = place < end - rounding ? place : start;
        }
        double held = start;
        for (int i : Sorting.order(places)) {
            held = places[i] - held > rounding ? places[i] : held;
            places[i] = held;
        }
        if (held == start) {
            throw new SplineException("With period=" + SpecWriter.word(period) + " all the samples fall on one place in"
                    + " the cycle. Give the length of a whole cycle, in the unit of x.");
        }
        return places;
    }
}
