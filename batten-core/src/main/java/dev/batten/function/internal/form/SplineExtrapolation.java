package dev.batten.function.internal.form;

import dev.batten.data.Interval;
import dev.batten.data.OutOfDomainException;
import dev.batten.function.Extrapolation;
import dev.batten.internal.search.Breaks;

/** Answers the queries that no piece holds: NaN, the last break, and everything outside the domain. */
public final class SplineExtrapolation {
    private SplineExtrapolation() {}

    public static double evaluate(Form form, Extrapolation extrapolation, double x, int order) {
        Breaks breaks = form.breaks;
        if (Double.isNaN(x)) {
            return Double.NaN;
        } else if (x == breaks.last) {
            return atEnd(form, x, order);
        }
        double end = nearerEnd(breaks, x);
        return switch (effective(form, extrapolation)) {
            case ERROR -> throw new OutOfDomainException("x", x, domain(breaks));
            case NAN -> Double.NaN;
            case CLAMP -> order == 0 ? atEnd(form, end, 0) : 0;
            case LINEAR -> order == 0 ? tangent(form, end, x - end) : (order == 1 ? atEnd(form, end, 1) : 0);
            case EXTEND -> form.derivative(extendedPiece(form, x), x, order);
            case PERIODIC -> inside(form, wrap(breaks, x), order);
        };
    }

    /** Integrates over a stretch that lies wholly on one side of the domain. Periodic splines have no such stretch. */
    static double integral(Form form, Extrapolation extrapolation, double from, double to) {
        double far = from < form.breaks.first ? from : to;
        double end = nearerEnd(form.breaks, far);
        return switch (effective(form, extrapolation)) {
            case ERROR -> throw new OutOfDomainException("x", far, domain(form.breaks));
            case NAN, PERIODIC -> Double.NaN;
            case CLAMP -> product(atEnd(form, end, 0), to - from);
            case LINEAR -> product(tangent(form, end, (from - end) / 2 + (to - end) / 2), to - from);
            case EXTEND -> form.integral(extendedPiece(form, far), from, to);
        };
    }

    /** Returns the place in the domain that is a whole number of periods from x, or NaN if x is not finite. */
    public static double wrap(Breaks breaks, double x) {
        if (x >= breaks.first && x <= breaks.last) {
            return x;
        }
        double period = breaks.last - breaks.first;
        double phase = (x - breaks.first) % period;
        return Math.min(breaks.first + (phase < 0 ? phase + period : phase), breaks.last);
    }

    /** As {@link #wrap}, but the seam belongs to the period that ends there. */
    public static double wrapFromLeft(Breaks breaks, double x) {
        double wrapped = wrap(breaks, x);
        return wrapped == breaks.first ? breaks.last : wrapped;
    }

    public static Interval domain(Breaks breaks) {
        return new Interval(breaks.first, breaks.last);
    }

    /** A staircase goes on from its end samples, which may be steps of no width. */
    public static Extrapolation effective(Form form, Extrapolation extrapolation) {
        return extrapolation == Extrapolation.EXTEND && form.isStepwise() ? Extrapolation.CLAMP : extrapolation;
    }

    private static double inside(Form form, double x, int order) {
        if (form.breaks.holds(x)) {
            return form.evaluate(order, form.breaks.find(x), x);
        }
        return Double.isNaN(x) ? Double.NaN : atEnd(form, x, order);
    }

    private static double nearerEnd(Breaks breaks, double x) {
        return x < breaks.first ? breaks.first : breaks.last;
    }

    /** Returns the value or a derivative at the first or the last break. */
    public static double atEnd(Form form, double end, int order) {
        if (end == form.breaks.first) {
            return form.evaluate(order, 0, end);
        }
        return order == 0 ? form.lastValue() : form.derivative(form.breaks.pieces() - 1, end, order);
    }

    private static double tangent(Form form, double end, double distance) {
        return atEnd(form, end, 0) + product(atEnd(form, end, 1), distance);
    }

    private static int extendedPiece(Form form, double x) {
        int piece = form.breaks.nearest(x);
        form.requireReach(piece, x);
        return piece;
    }

    /** Nothing accumulates at a rate of zero, even over an infinite distance. */
    public static double product(double rate, double distance) {
        return rate == 0 ? 0 : rate * distance;
    }
}
