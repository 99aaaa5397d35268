package dev.batten.function.internal.form;

import dev.batten.function.Extrapolation;
import dev.batten.internal.Sum;
import dev.batten.internal.search.Breaks;

/** Definite integrals. A short one is summed piece by piece, and a long one comes from {@link RunningTotals}. */
public final class Integrals {
    /** Up to this many pieces, summing costs less than the totals' memory is worth. */
    private static final int MOST_SUMMED = 16;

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

    /** {@code out} may be either array of limits. */
    public static void between(Form form, Extrapolation extrapolation, double[] from, double[] to, double[] out) {
        for (int j = 0; j < out.length; j++) {
            double low = Math.min(from[j], to[j]);
            double high = Math.max(from[j], to[j]);
            // Random limits come in either order, which a branch would mispredict.
            out[j] = low >= form.breaks.first && high <= form.breaks.last && low < high
                    ? Math.copySign(1, to[j] - from[j]) * (0 + inside(form, low, high))
                    : between(form, extrapolation, from[j], to[j]);
        }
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
        int first = form.breaks.find(from);
        int last = form.breaks.nearest(to);
        if (last - first > MOST_SUMMED) {
            double head = form.integral(first, from, x[first + 1]);
            return form.totals().between(first + 1, last, head, to > x[last] ? form.integral(last, x[last], to) : 0);
        }
        Sum sum = new Sum();
        for (int piece = first; x[piece] < to; piece++) {
            sum.add(form.integral(piece, Math.max(from, x[piece]), Math.min(to, x[piece + 1])));
        }
        return sum.value();
    }
}
