package dev.batten.function.internal.form;

import dev.batten.function.Extrapolation;
import dev.batten.internal.Sum;
import dev.batten.internal.search.Breaks;

/** Definite integrals, summed piece by piece: a difference of running totals would lose a small one. */
public final class Integrals {
    private Integrals() {}

    public static double between(Form form, Extrapolation extrapolation, double from, double to) {
        if (Double.isNaN(from) || Double.isNaN(to)) {
            return Double.NaN;
        } else if (from > to) {
            return -between(form, extrapolation, to, from);
        }
        Breaks breaks = form.breaks;
        if (from == to && !breaks.holds(from)) {
            // No width holds no area, even where the value is infinite. The place itself may still be refused.
            return Double.isNaN(SplineExtrapolation.evaluate(form, extrapolation, from, 0)) ? Double.NaN : 0;
        } else if (extrapolation == Extrapolation.PERIODIC && (from < breaks.first || to > breaks.last)) {
            return periodic(form, from, to);
        }
        double sum = 0;
        if (from < breaks.first) {
            sum += SplineExtrapolation.integral(form, extrapolation, from, Math.min(to, breaks.first));
        }
        if (to > breaks.last) {
            sum += SplineExtrapolation.integral(form, extrapolation, Math.max(from, breaks.last), to);
        }
        return sum + inside(form, Math.max(from, breaks.first), Math.min(to, breaks.last));
    }

    private static double periodic(Form form, double from, double to) {
        Breaks breaks = form.breaks;
        double start = SplineExtrapolation.wrap(breaks, from);
        double end = SplineExtrapolation.wrap(breaks, to);
        double seams = Math.rint(((to - from) - (end - start)) / (breaks.last - breaks.first));
        if (Double.isNaN(seams)) {
            return Double.NaN;
        } else if (seams == 0) {
            return inside(form, start, end);
        }
        double wholePeriods = seams == 1 ? 0 : (seams - 1) * inside(form, breaks.first, breaks.last);
        return inside(form, start, breaks.last) + wholePeriods + inside(form, breaks.first, end);
    }

    private static double inside(Form form, double from, double to) {
        if (from >= to) {
            return 0;
        }
        double[] x = form.breaks.x;
        Sum sum = new Sum();
        for (int piece = form.breaks.find(from); x[piece] < to; piece++) {
            sum.add(form.integral(piece, Math.max(from, x[piece]), Math.min(to, x[piece + 1])));
        }
        return sum.value();
    }
}
