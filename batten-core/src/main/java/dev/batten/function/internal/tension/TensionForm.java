package dev.batten.function.internal.tension;

import static dev.batten.internal.Hyperbolic.SERIES_LIMIT;
import static dev.batten.internal.Hyperbolic.tail;

import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.form.Overflow;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.internal.Hyperbolic;
import dev.batten.internal.Roots;
import dev.batten.internal.search.Breaks;

/**
 * Pieces that are a line plus multiples of cosh and sinh of sigma x. With t running from 0 to 1 over a piece and z its
 * width times sigma, a slack piece is a series like the cubic's, {@code y + b t + c t² tail(2, zt) + d t³ tail(3, zt)},
 * and a taut one is {@code y + b t + c (exp(-zt) - 1) + d (exp(-z(1 - t)) - exp(-z))}. Neither cancels or overflows.
 */
public final class TensionForm extends Form {
    public static final String KIND = "tension";

    private static final int STRIDE = 4;

    private final double[] y;
    private final double[] moments;
    private final double sigma;

    /** Each piece's b, c, d and exp(-z). */
    private final double[] terms;

    /** Takes the second derivatives at the breaks, with x measured in {@link #unitOf}. Nothing is copied. */
    public TensionForm(Breaks breaks, double[] y, double[] moments, double sigma) {
        super(breaks, 2);
        this.y = y;
        this.moments = moments;
        this.sigma = sigma;
        this.terms = new double[Math.multiplyExact(STRIDE, breaks.pieces())];
        double unit = unitOf(breaks);
        for (int piece = 0; piece < breaks.pieces(); piece++) {
            double width = breaks.width(piece) / unit;
            setTerms(piece, moments[piece] * width * width, moments[piece + 1] * width * width);
            if (!Double.isFinite(magnitude(piece)) || Double.isInfinite(sigma * breaks.width(piece))) {
                throw new SplineException("The piece from x = " + breaks.x[piece] + " to " + breaks.x[piece + 1]
                        + " overflows the range of doubles under the tension " + sigma
                        + ". Lower sigma, or choose units that bring x and y nearer to 1.");
            }
        }
    }

    /** Returns the greatest power of two that does not exceed the mean width of a piece. */
    public static double unitOf(Breaks breaks) {
        return Math.scalb(1.0, Math.getExponent((breaks.last - breaks.first) / breaks.pieces()));
    }

    public static Spline restore(FormData data) {
        Breaks breaks = data.breaks("breaks");
        double sigma = data.number("sigma");
        if (sigma <= 0) {
            throw data.damaged("has sigma = " + sigma + ", which is not positive");
        }
        int count = breaks.x.length;
        return FormSpline.of(new TensionForm(breaks, data.array("values", count), data.array("moments", count), sigma));
    }

    @Override
    public FormData store() {
        return new FormData(KIND)
                .put("sigma", sigma)
                .put("breaks", breaks.x)
                .put("values", y)
                .put("moments", moments);
    }

    private void setTerms(int piece, double left, double right) {
        int at = STRIDE * piece;
        double z = sigma * breaks.width(piece);
        double rise = y[piece + 1] - y[piece];
        if (z <= SERIES_LIMIT) {
            double third = (right - left * tail(0, z)) / tail(1, z);
            terms[at] = rise - left * tail(2, z) - third * tail(3, z);
            terms[at + 1] = left;
            terms[at + 2] = third;
        } else {
            double decay = StrictMath.exp(-z);
            terms[at] = rise - (right - left) / z / z;
            terms[at + 1] = (left - right * decay) / (1 - decay * decay) / z / z;
            terms[at + 2] = (right - left * decay) / (1 - decay * decay) / z / z;
            terms[at + 3] = decay;
        }
    }

    @Override
    public double value(int piece, double x) {
        int at = STRIDE * piece;
        double width = breaks.width(piece);
        double t = (x - breaks.x[piece]) / width;
        double u = sigma * (x - breaks.x[piece]);
        if (sigma * width <= SERIES_LIMIT) {
            return y[piece]
                    + t * (terms[at] + t * (times(terms[at + 1], tail(2, u)) + t * times(terms[at + 2], tail(3, u))));
        }
        double rising = StrictMath.exp(sigma * (x - breaks.x[piece + 1])) - terms[at + 3];
        return y[piece] + (terms[at] * t + times(terms[at + 1], StrictMath.expm1(-u)) + times(terms[at + 2], rising));
    }

    @Override
    public double lastValue() {
        return y[y.length - 1];
    }

    @Override
    public double derivative(int piece, double x, int order) {
        if (order == 0) {
            return value(piece, x);
        }
        double width = breaks.width(piece);
        int byWidth = sigma * width <= SERIES_LIMIT ? (order == 1 ? 1 : 2 + order % 2) : 1;
        double result = reduced(piece, x, order);
        for (int k = 0; k < byWidth; k++) {
            result /= width;
        }
        return order == byWidth ? result : times(result, StrictMath.pow(sigma, order - byWidth));
    }

    /** Returns a derivative without its positive factors of sigma and the width. */
    private double reduced(int piece, double x, int order) {
        int at = STRIDE * piece;
        double z = sigma * breaks.width(piece);
        double t = (x - breaks.x[piece]) / breaks.width(piece);
        double u = sigma * (x - breaks.x[piece]);
        double c = terms[at + 1];
        double d = terms[at + 2];
        if (z > SERIES_LIMIT) {
            double falling = times(c, StrictMath.exp(-u));
            double rising = times(d, StrictMath.exp(sigma * (x - breaks.x[piece + 1])));
            return (order == 1 ? terms[at] : 0) + z * (order % 2 == 0 ? rising + falling : rising - falling);
        } else if (order == 1) {
            return terms[at] + t * (times(c, tail(1, u)) + t * times(d, tail(2, u)));
        } else if (order % 2 == 0) {
            return times(c, tail(0, u)) + t * times(d, tail(1, u));
        }
        return times(d, tail(0, u)) + z * u * times(c, tail(1, u));
    }

    /** The trapezium rule, corrected by the two second derivatives, is exact and cancels nothing on a short stretch. */
    @Override
    public double integral(int piece, double from, double to) {
        double width = breaks.width(piece);
        double share = (to - from) / width;
        double half = sigma * (to - from) / 2;
        double bending = reduced(piece, from, 2) + reduced(piece, to, 2);
        double weight = half == 0 ? 1.0 / 3 : Hyperbolic.nearBending(half) * (StrictMath.tanh(half) / half);
        double sag = bending * (weight * (sigma * width > SERIES_LIMIT ? sigma * width : 1)) * share * share / 8;
        return (value(piece, from) / 2 + value(piece, to) / 2 - sag) * (to - from);
    }

    /** The second derivative is a sum of two exponentials, so it changes sign at most once. */
    @Override
    public double[] signChanges(int piece, int order) {
        double[] splits = order == 1 ? signChanges(piece, 2) : Roots.NONE;
        return Roots.signChanges(x -> reduced(piece, x, order), breaks.x[piece], breaks.x[piece + 1], splits);
    }

    @Override
    public double magnitude(int piece) {
        int at = STRIDE * piece;
        return Math.abs(y[piece]) + Math.abs(terms[at]) + Math.abs(terms[at + 1]) + Math.abs(terms[at + 2]);
    }

    @Override
    public void requireReach(int piece, double x) {
        if (!Double.isFinite(value(piece, x))) {
            throw Overflow.beyond(breaks, x);
        }
    }

    @Override
    public void evaluateScattered(int order, int[] pieces, double[] xs, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = derivative(pieces[j - from], xs[j], order);
        }
    }

    @Override
    public void evaluateRun(int order, int piece, double[] xs, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = derivative(piece, xs[j], order);
        }
    }

    /** A term that is absent stays so where its exponential overflows. */
    private static double times(double coefficient, double growth) {
        return coefficient == 0 ? 0 : coefficient * growth;
    }
}
