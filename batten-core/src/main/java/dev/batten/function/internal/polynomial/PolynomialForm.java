package dev.batten.function.internal.polynomial;

import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.form.Outline;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.internal.PolynomialRoots;
import dev.batten.internal.kernel.Horner;
import dev.batten.internal.kernel.Range;
import dev.batten.internal.kernel.Runs;
import dev.batten.internal.search.Breaks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Polynomial pieces of any degree in one flat array. {@link PolynomialPieces} builds and checks them. */
public sealed class PolynomialForm extends Form implements FormSpline.Typed permits CubicForm, LinearForm, BoundedForm {
    /** What a value is, beyond the piece's formula. */
    public enum Rule {
        /** The formula itself. */
        PLAIN,
        /** Never outside the values at the piece's two breaks. */
        CONFINED,
        /** Constant pieces that hold their right break and not their left. The spare value is that at the first break. */
        LEFT_CONTINUOUS
    }

    public final int degree;

    /**
     * Each piece's coefficients side by side, constant term first, in powers of {@code (x - break) * scale}. One spare
     * value follows: that at the last break. Never write to them.
     */
    public final double[] coefficients;

    /** A power of two, which changes no bit of a result but keeps high powers from overflowing. */
    public final double scale;

    public final Rule rule;

    PolynomialForm(Breaks breaks, int degree, double[] coefficients, double scale, int continuity, Rule rule) {
        super(breaks, continuity);
        this.degree = degree;
        this.coefficients = coefficients;
        this.scale = scale;
        this.rule = rule;
    }

    static PolynomialForm of(
            Breaks breaks, int degree, double[] coefficients, double scale, int continuity, Rule rule) {
        if (degree == 1 && scale == 1 && rule == Rule.CONFINED) {
            return new LinearForm(breaks, coefficients, continuity);
        }
        return degree == 3 && scale == 1
                ? new CubicForm(breaks, coefficients, continuity, rule)
                : new PolynomialForm(breaks, degree, coefficients, scale, continuity, rule);
    }

    @Override
    public double value(int piece, double x) {
        if (rule == Rule.LEFT_CONTINUOUS && x == breaks.x[piece]) {
            return coefficients[piece == 0 ? breaks.pieces() : piece - 1];
        }
        int at = start(piece);
        double value = Horner.value(coefficients, at, degree, local(piece, x));
        return rule == Rule.CONFINED ? Range.confine(value, coefficients[at], coefficients[start(piece + 1)]) : value;
    }

    @Override
    public double lastValue() {
        return coefficients[coefficients.length - (rule == Rule.LEFT_CONTINUOUS ? 2 : 1)];
    }

    @Override
    public double derivative(int piece, double x, int order) {
        double t = local(piece, x);
        double value = Double.isInfinite(t)
                ? Horner.limit(coefficients, start(piece), degree, order, t)
                : Horner.derivative(coefficients, start(piece), degree, order, t);
        return unscaled(value, Math.min(order, degree));
    }

    @Override
    public double integral(int piece, double from, double to) {
        double mean = Horner.mean(coefficients, start(piece), degree, local(piece, from), local(piece, to));
        if (Double.isNaN(mean)) {
            // A limit is infinite or the terms overflowed, so the far end settles the sign.
            mean = derivative(piece, from < breaks.first ? from : to, 0);
        }
        return mean == 0 ? 0 : mean * (to - from);
    }

    @Override
    public double[] signChanges(int piece, int order) {
        double left = breaks.x[piece];
        double right = breaks.x[piece + 1];
        double[] places = PolynomialRoots.signChanges(coefficients, start(piece), degree, order, local(piece, right));
        int count = 0;
        for (double t : places) {
            double x = left + t / scale;
            if (x > left && x < right) {
                places[count++] = x;
            }
        }
        return count == places.length ? places : Arrays.copyOf(places, count);
    }

    @Override
    public double magnitude(int piece) {
        return Horner.magnitude(coefficients, start(piece), degree, breaks.width(piece) * scale);
    }

    /** Leaves the constant out, so that a small rise has all its digits. */
    @Override
    public double rise(int piece, double offset) {
        double t = offset * scale;
        return degree == 0 ? 0 : Horner.value(coefficients, start(piece) + 1, degree - 1, t) * t;
    }

    @Override
    public double riseRounding(int piece, double offset, double step) {
        double t = offset * scale;
        return degree == 0 ? 0 : Outline.ROUNDING * Horner.magnitude(coefficients, start(piece) + 1, degree - 1, t) * t;
    }

    @Override
    public double @Nullable [] cubicTerms(int piece) {
        return degree > 3 || scale != 1
                ? null
                : Arrays.copyOf(Arrays.copyOfRange(coefficients, start(piece) + 1, start(piece + 1)), 3);
    }

    @Override
    public int roundingGrowth() {
        return degree;
    }

    @Override
    public FormData store() {
        return StoredPolynomial.store(this);
    }

    @Override
    public boolean isStepwise() {
        return degree == 0;
    }

    /** Returns a spline's pieces as polynomials, and throws if they are of another kind. */
    public static PolynomialForm of(Spline spline) {
        return (PolynomialForm) FormSpline.formOf(spline).toPolynomial();
    }

    @Override
    public Spline spline() {
        return new PolynomialSpline(this, Extrapolation.ERROR);
    }

    @Override
    public PolynomialForm toPolynomial() {
        return this;
    }

    /** The same loop as the inherited one, but its calls have few targets and so are inlined. */
    @Override
    public void evaluateScattered(int order, int[] pieces, double[] xs, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = order == 0 ? value(pieces[j - from], xs[j]) : derivative(pieces[j - from], xs[j], order);
        }
    }

    @Override
    public void evaluateRun(int order, int piece, double[] xs, double[] out, int from, int to) {
        int left = degree - order;
        if (left < 1 || left > 3 || scale != 1) {
            super.evaluateRun(order, piece, xs, out, from, to);
            return;
        }
        int at = start(piece);
        double origin = breaks.x[piece];
        double c0 = Horner.derived(coefficients, at, order, 0);
        double c1 = Horner.derived(coefficients, at, order, 1);
        if (left == 1) {
            Runs.linear(origin, c0, c1, xs, out, from, to);
        } else if (left == 2) {
            Runs.quadratic(origin, c0, c1, Horner.derived(coefficients, at, order, 2), xs, out, from, to);
        } else {
            double c2 = Horner.derived(coefficients, at, order, 2);
            Runs.cubic(origin, c0, c1, c2, Horner.derived(coefficients, at, order, 3), xs, out, from, to);
        }
        if (order == 0 && rule == Rule.CONFINED) {
            Range.confine(out, from, to, c0, coefficients[start(piece + 1)]);
        }
    }

    /** Returns the coefficient of {@code (x - break)^power}. */
    public double coefficient(int piece, int power) {
        return unscaled(coefficients[start(piece) + power], power);
    }

    /** Returns the index of a piece's constant term. */
    public int start(int piece) {
        return (degree + 1) * piece;
    }

    private double local(int piece, double x) {
        return (x - breaks.x[piece]) * scale;
    }

    private double unscaled(double value, int power) {
        return scale == 1 ? value : Math.scalb(value, power * Math.getExponent(scale));
    }
}
