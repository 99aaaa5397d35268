package dev.batten.function.internal.form;

import dev.batten.data.SplineException;
import dev.batten.internal.kernel.Walk;
import dev.batten.internal.search.Breaks;
import dev.batten.internal.search.DirectCubic;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of one kind of piece. Search, extrapolation, batching, roots, extrema and shape are written once, over
 * these few operations. A form is immutable.
 */
public abstract class Form {
    /** The continuity of a form whose pieces are not known to join. */
    public static final int UNJOINED = -1;

    public final Breaks breaks;

    /** The highest derivative that is continuous by construction. Beyond it, the pieces are compared to rounding. */
    public final int continuity;

    // Replaced on first need by a form that has one. Threads may race to set equal values, whose fields are final.
    public DirectCubic direct = DirectCubic.NONE;

    // Built on first need. Threads may race here too, and the totals' own fields are final.
    private @Nullable RunningTotals totals;

    protected Form(Breaks breaks, int continuity) {
        this.breaks = breaks;
        this.continuity = continuity;
    }

    /** Returns the value at a position that the piece holds: exact at its start, and within any promised range. */
    public abstract double value(int piece, double x);

    /** Returns the value at the last break, which no piece holds. */
    public abstract double lastValue();

    /** Evaluates the piece's formula or a derivative of it, at its ends too, and beyond them for an end piece. */
    public abstract double derivative(int piece, double x, int order);

    /** Integrates the piece's formula, with {@code from <= to}; for an end piece the limits may lie beyond it. */
    public abstract double integral(int piece, double from, double to);

    /**
     * Returns, ascending, the places strictly inside the piece where the first or second derivative changes sign.
     * Further places do no harm.
     */
    public abstract double[] signChanges(int piece, int order);

    /** Returns the size of the terms that are summed for a value in the piece, which sets its rounding error. */
    public abstract double magnitude(int piece);

    /** Returns the numbers from which {@code StoredSplines} rebuilds this form. */
    public abstract FormData store();

    /** Returns the value of a piece's formula at its start, which at a jump may differ from that at the break. */
    public final double startValue(int piece) {
        return continuity > UNJOINED ? valueAtBreak(piece) : derivative(piece, breaks.x[piece], 0);
    }

    /** Returns how far a piece has risen at an offset from its start that is less than its width. */
    public double rise(int piece, double offset) {
        return value(piece, breaks.x[piece] + offset) - startValue(piece);
    }

    /** Bounds the rounding error of {@link #rise} up to an offset. It is infinite if steps this small are lost. */
    public double riseRounding(int piece, double offset, double step) {
        return step > 8 * Math.ulp(breaks.x[piece] + offset)
                ? Outline.ROUNDING * magnitude(piece)
                : Double.POSITIVE_INFINITY;
    }

    /** Returns the coefficients of offset, offset² and offset³ in {@link #rise}, or null if the form has other terms. */
    public double @Nullable [] cubicTerms(int piece) {
        return null;
    }

    final RunningTotals totals() {
        RunningTotals built = totals;
        if (built == null) {
            built = new RunningTotals(this);
            totals = built;
        }
        return built;
    }

    /** Throws if the formula of an end piece cannot be continued as far as x, which lies outside the domain. */
    public void requireReach(int piece, double x) {}

    /** Returns the power of the distance at which the rounding of an end piece's coefficients grows beyond it. */
    public int roundingGrowth() {
        return 1;
    }

    /** Tells whether the pieces are constants, so that the value at an end may differ from the piece beside it. */
    public boolean isStepwise() {
        return false;
    }

    /** Returns the same function in polynomial pieces. Callers use {@code PolynomialForm.of}. */
    public Form toPolynomial() {
        throw new SplineException("The pieces of this spline are not polynomials. Use its own derivative and integral,"
                + " or fit a method with polynomial pieces, such as cubic or monotone.");
    }

    /** Returns the value or a derivative at a position that the piece holds. */
    public final double evaluate(int order, int piece, double x) {
        return order == 0 ? value(piece, x) : derivative(piece, x, order);
    }

    /**
     * Evaluates queries whose pieces are known: {@code pieces[j - from]} holds {@code xs[j]}. A form overrides this to
     * spare a virtual call for each query, and must keep every bit. {@code out} may be {@code xs}.
     */
    public void evaluateScattered(int order, int[] pieces, double[] xs, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = evaluate(order, pieces[j - from], xs[j]);
        }
    }

    /** Evaluates queries that one piece holds, on the same terms as {@link #evaluateScattered}. */
    public void evaluateRun(int order, int piece, double[] xs, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = evaluate(order, piece, xs[j]);
        }
    }

    /** Returns the value at a position that some piece holds. */
    public double valueInside(double x) {
        return value(breaks.find(x), x);
    }

    /** Evaluates queries along a {@link Walk} from {@code xs[from]}, which the first piece holds, and returns its end. */
    public int walk(int order, int first, int step, double[] xs, double[] out, int from, int to) {
        for (int piece = first, start = from; ; piece += step) {
            int end = Walk.runEnd(breaks.x, piece, xs, start, to);
            evaluateRun(order, piece, xs, out, start, end);
            if (!Walk.leadsTo(breaks.x, piece + step, xs, start, end, to)) {
                return end;
            }
            start = end;
        }
    }

    /** Returns the value at break i, the last included. */
    public final double valueAtBreak(int i) {
        return i == breaks.pieces() ? lastValue() : value(i, breaks.x[i]);
    }
}
