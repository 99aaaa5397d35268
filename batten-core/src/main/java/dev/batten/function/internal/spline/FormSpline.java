package dev.batten.function.internal.spline;

import dev.batten.data.Interval;
import dev.batten.data.internal.Require;
import dev.batten.function.Extrapolation;
import dev.batten.function.Extremum;
import dev.batten.function.Inverse;
import dev.batten.function.Shape;
import dev.batten.function.Spline;
import dev.batten.function.internal.analysis.Extrema;
import dev.batten.function.internal.analysis.FoundShape;
import dev.batten.function.internal.analysis.Solutions;
import dev.batten.function.internal.form.Batch;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.form.Integrals;
import dev.batten.function.internal.form.SplineExtrapolation;
import dev.batten.function.internal.inverse.SplineInverse;
import dev.batten.internal.Parallel;
import dev.batten.internal.search.Breaks;
import dev.batten.internal.search.DirectCubic;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * A form with an extrapolation. Every spline is one of these, and the methods are final, so the JIT compiler inlines a
 * call through {@link Spline} however many forms a program uses.
 */
public non-sealed class FormSpline implements Spline {
    /** A form whose splines have a public type of their own. */
    public interface Typed {
        Spline spline();
    }

    private final Form form;
    private final Breaks breaks;
    private final Extrapolation extrapolation;

    // Built on first need. Threads may race to build equal inverses, whose final fields make each safe to read.
    private @Nullable Inverse inverse;

    public FormSpline(Form form, Extrapolation extrapolation) {
        this.form = form;
        this.breaks = form.breaks;
        this.extrapolation = Require.present(extrapolation, "extrapolation");
    }

    /** Returns the spline of a form, with the default extrapolation. */
    public static Spline of(Form form) {
        return form instanceof Typed typed ? typed.spline() : new FormSpline(form, Extrapolation.ERROR);
    }

    public static Form formOf(Spline spline) {
        return ((FormSpline) Require.present(spline, "spline")).form;
    }

    public FormData store() {
        return form.store();
    }

    @Override
    public final double value(double x) {
        DirectCubic direct = form.direct;
        int piece = direct.guess(x);
        return piece >= 0 ? direct.value(piece, x) : generalValue(x);
    }

    private double generalValue(double x) {
        return breaks.holds(x) ? form.valueInside(x) : SplineExtrapolation.evaluate(form, extrapolation, x, 0);
    }

    @Override
    public final double applyAsDouble(double x) {
        return value(x);
    }

    @Override
    public final double[] values(double[] xs) {
        return derivatives(xs, 0);
    }

    @Override
    public final void values(double[] xs, double[] out) {
        derivatives(xs, 0, out);
    }

    @Override
    public final void values(double[] xs, double[] out, Executor executor) {
        derivatives(xs, 0, out, executor);
    }

    @Override
    public final double derivative(double x, int order) {
        Require.derivativeOrder(order);
        return breaks.holds(x)
                ? form.evaluate(order, breaks.find(x), x)
                : SplineExtrapolation.evaluate(form, extrapolation, x, order);
    }

    @Override
    public final double derivativeFromLeft(double x, int order) {
        Require.derivativeOrder(order);
        double at = extrapolation == Extrapolation.PERIODIC ? SplineExtrapolation.wrapFromLeft(breaks, x) : x;
        if (at > breaks.first && at <= breaks.last && (order > 0 || form.continuity == Form.UNJOINED)) {
            return form.derivative(breaks.find(Math.nextDown(at)), at, order);
        }
        return derivative(at, order);
    }

    @Override
    public final double[] derivatives(double[] xs, int order) {
        double[] out = new double[Require.present(xs, "xs").length];
        derivatives(xs, order, out);
        return out;
    }

    @Override
    public final void derivatives(double[] xs, int order, double[] out) {
        Require.derivativeOrder(order);
        Require.sameLength(xs, "xs", out, "out");
        if (xs.length >= Batch.SHORTEST) {
            Batch.evaluate(form, extrapolation, order, xs, out, 0, xs.length);
            return;
        }
        for (int j = 0; j < xs.length; j++) {
            out[j] = order == 0 ? value(xs[j]) : derivative(xs[j], order);
        }
    }

    @Override
    public final void derivatives(double[] xs, int order, double[] out, Executor executor) {
        Require.derivativeOrder(order);
        Require.sameLength(xs, "xs", out, "out");
        Parallel.split(
                Require.present(executor, "executor"),
                xs.length,
                Batch.THREAD_GRAIN,
                (from, to) -> Batch.evaluate(form, extrapolation, order, xs, out, from, to));
    }

    @Override
    public final double integral(double from, double to) {
        return Integrals.between(form, extrapolation, from, to);
    }

    @Override
    public final void integrals(double[] from, double[] to, double[] out) {
        Require.sameLength(from, "from", to, "to");
        Require.sameLength(from, "from", out, "out");
        Integrals.between(form, extrapolation, from, to, out);
    }

    @Override
    public final double[] solve(double y) {
        return solve(y, breaks.first, breaks.last);
    }

    @Override
    public final double[] solve(double y, double from, double to) {
        return Solutions.between(form, extrapolation, y, from, to);
    }

    @Override
    public final Inverse inverse() {
        Inverse built = inverse;
        if (built == null) {
            built = new SplineInverse(form, extrapolation);
            inverse = built;
        }
        return built;
    }

    @Override
    public final List<Extremum> extrema() {
        return Extrema.find(form, extrapolation == Extrapolation.PERIODIC);
    }

    @Override
    public final Shape shape() {
        return FoundShape.of(form);
    }

    @Override
    public final Interval domain() {
        return SplineExtrapolation.domain(breaks);
    }

    @Override
    public final double[] breaks() {
        return breaks.x.clone();
    }

    @Override
    public final Extrapolation extrapolation() {
        return extrapolation;
    }

    @Override
    public Spline withExtrapolation(Extrapolation extrapolation) {
        return new FormSpline(form, extrapolation);
    }

    @Override
    public String toString() {
        return "Spline of " + breaks.pieces() + (breaks.pieces() == 1 ? " piece on " : " pieces on ") + domain();
    }
}
