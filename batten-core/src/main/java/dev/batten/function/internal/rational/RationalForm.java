package dev.batten.function.internal.rational;

import dev.batten.function.Spline;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.form.TabledForm;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.internal.Roots;
import dev.batten.internal.search.Breaks;
import java.util.List;

/**
 * Rational cubic pieces (Delbourgo, 1984). With t the share of the width behind x, and u = 1 - t the share ahead,
 *
 * <pre>{@code s = chord - t u (a u + b t) / (u + w t + k t u)}</pre>
 *
 * A piece has either w = 1, or k = 0 and a = b. The second kind is an arc of a hyperbola: the convex piece with its
 * common factor cancelled, which stays accurate however lopsided it is. {@link RationalPieces} builds the table.
 */
public final class RationalForm extends TabledForm {
    public static final String KIND = "rational";

    static final int A = FIRST_COLUMN;
    static final int B = A + 1;
    static final int W = A + 2;
    static final int K = A + 3;
    static final int STRIDE = A + 4;

    private static final List<String> COLUMNS = List.of("start-sag", "end-sag", "end-weight", "tension");

    RationalForm(Breaks breaks, double[] table, int continuity) {
        super(breaks, table, STRIDE, continuity);
        for (int i = 0; i < monotone.length; i++) {
            monotone[i] = piece(i).isMonotone();
        }
    }

    public static Spline restore(FormData data) {
        Breaks breaks = data.breaks("breaks");
        double[] table = readTable(data, breaks, COLUMNS);
        for (int i = 0; i < breaks.pieces(); i++) {
            int at = STRIDE * i;
            boolean sound = table[at + W] == 1
                    ? table[at + K] >= -3
                    : table[at + W] > 0 && table[at + K] == 0 && table[at + A] == table[at + B];
            if (!sound) {
                throw data.damaged("has an impossible denominator in the piece from x = " + breaks.x[i]);
            }
        }
        return FormSpline.of(new RationalForm(breaks, table, data.integer("continuity", 0, 2)));
    }

    @Override
    public FormData store() {
        return storeTable(KIND, COLUMNS);
    }

    private static double aboveStart(double t, double u, double rise, double a, double b, double w, double k) {
        return t * (rise - u * (a * u + b * t) / (u + t * (w + k * u)));
    }

    @Override
    public double value(int piece, double x) {
        double[] c = table;
        int at = STRIDE * piece;
        double start = c[at];
        double end = c[at + STRIDE];
        double t = (x - breaks.x[piece]) * c[at + INVERSE_WIDTH];
        double u = (breaks.x[piece + 1] - x) * c[at + INVERSE_WIDTH];
        double value = start + aboveStart(t, u, end - start, c[at + A], c[at + B], c[at + W], c[at + K]);
        return settled(piece, value, start, end);
    }

    @Override
    public void evaluateScattered(int order, int[] pieces, double[] xs, double[] out, int from, int to) {
        if (order == 0) {
            for (int j = from; j < to; j++) {
                out[j] = value(pieces[j - from], xs[j]);
            }
        } else {
            for (int j = from; j < to; j++) {
                out[j] = derivative(pieces[j - from], xs[j], order);
            }
        }
    }

    @Override
    public void evaluateRun(int order, int piece, double[] xs, double[] out, int from, int to) {
        if (order > 0) {
            for (int j = from; j < to; j++) {
                out[j] = derivative(piece, xs[j], order);
            }
            return;
        }
        int at = STRIDE * piece;
        double left = breaks.x[piece];
        double right = breaks.x[piece + 1];
        double inverse = table[at + INVERSE_WIDTH];
        double start = table[at];
        double end = table[at + STRIDE];
        double rise = end - start;
        double a = table[at + A];
        double b = table[at + B];
        double w = table[at + W];
        double k = table[at + K];
        // This loop has no branch, so it becomes vector instructions.
        for (int j = from; j < to; j++) {
            out[j] = start + aboveStart((xs[j] - left) * inverse, (right - xs[j]) * inverse, rise, a, b, w, k);
        }
        settleRun(piece, out, from, to, start, end);
    }

    @Override
    public double derivative(int piece, double x, int order) {
        int at = STRIDE * piece;
        double a = table[at + A];
        double b = table[at + B];
        double w = table[at + W];
        double k = table[at + K];
        double rise = table[at + STRIDE] - table[at];
        double t = behind(piece, x);
        double u = ahead(piece, x);
        if (order == 0) {
            double chord = t < u ? table[at] + t * rise : table[at + STRIDE] - u * rise;
            return chord - RationalPiece.sag(t, u, a, b, w, k);
        }
        double inverse = table[at + INVERSE_WIDTH];
        double d = RationalPiece.denominator(t, u, w, k);
        double td = t / d;
        double ud = u / d;
        boolean hyperbola = k == 0 && a == b;
        double sagSlope = hyperbola
                ? a * (t < u ? (ud - td) / d + (1 - w) * td * td : (ud - td) * (w / d) + (1 - w) * ud * ud)
                : a * ud * (ud - 2 * td) + b * td * (2 * ud - td) + (b - a) * (t * ud) * (k * t * ud);
        if (order == 1) {
            return (rise - sagSlope) * inverse;
        }
        double bend = hyperbola
                ? a * (w / d) / d / d
                : td * td * (((k + 2) * b - a) * td + 3 * b * ud) + ud * ud * (3 * a * td + ((k + 2) * a - b) * ud);
        // The sag times its denominator is a cubic, so Leibniz's rule gives each derivative from the two before.
        double before = -sagSlope * inverse;
        double current = 2 * bend * inverse * inverse;
        double drift = (w - 1 + k * (u - t)) / d * inverse;
        double load = 6 * (b - a) / d * inverse * inverse * inverse;
        for (long m = 3; m <= order && Double.isFinite(current) && (m == 3 || current != 0 || before != 0); m++) {
            double next = load - m * drift * current + m * (m - 1.0) * (k / d) * before * inverse * inverse;
            before = current;
            current = next;
            load = 0;
        }
        return current;
    }

    @Override
    public double integral(int piece, double from, double to) {
        RationalPiece shape = piece(piece);
        double left = breaks.x[piece];
        double right = breaks.x[piece + 1];
        double middle = Math.max(from, Math.min(to, left + (right - left) / 2));
        // Each half is measured from its own end, where a pole may be closer than the rounding error of the width.
        double sag = 0;
        if (middle > from) {
            sag += (middle - from) * shape.meanSag(behind(piece, from), behind(piece, middle), false);
        }
        if (to > middle) {
            sag += (to - middle) * shape.meanSag(ahead(piece, to), ahead(piece, middle), true);
        }
        double centre = behind(piece, from) / 2 + behind(piece, to) / 2;
        return (to - from) * (table[STRIDE * piece] + centre * shape.rise()) - sag;
    }

    @Override
    public double[] signChanges(int piece, int order) {
        if (order == 1 ? monotone[piece] : piece(piece).bendsOneWay()) {
            return Roots.NONE;
        }
        double left = breaks.x[piece];
        double right = breaks.x[piece + 1];
        double[] splits = order == 1 ? signChanges(piece, 2) : piece(piece).bendTurns();
        for (int j = 0; order == 2 && j < splits.length; j++) {
            splits[j] = Math.min(left + splits[j] * (right - left), right);
        }
        return Roots.signChanges(x -> derivative(piece, x, order), left, right, splits);
    }

    @Override
    public double magnitude(int piece) {
        int at = STRIDE * piece;
        double sag = (Math.abs(table[at + A]) + Math.abs(table[at + B])) / (table[at + W] + 1 + table[at + K] / 2);
        return Math.abs(table[at]) + Math.abs(table[at + STRIDE] - table[at]) + sag;
    }

    @Override
    public void requireReach(int piece, double x) {
        super.requireReach(piece, x);
        RationalPiece shape = piece(piece);
        if (RationalPiece.denominator(behind(piece, x), ahead(piece, x), shape.w(), shape.k()) <= 0) {
            boolean right = x > breaks.last;
            double distance = shape.distanceToPole() * breaks.width(piece);
            double pole = right ? breaks.last + distance : breaks.first - distance;
            throw beyondReach(x, "is at or beyond the pole of the end piece, at x = " + pole);
        }
    }

    private double behind(int piece, double x) {
        return (x - breaks.x[piece]) * table[STRIDE * piece + INVERSE_WIDTH];
    }

    private double ahead(int piece, double x) {
        return (breaks.x[piece + 1] - x) * table[STRIDE * piece + INVERSE_WIDTH];
    }

    private RationalPiece piece(int piece) {
        int at = STRIDE * piece;
        return new RationalPiece(
                table[at + STRIDE] - table[at], table[at + A], table[at + B], table[at + W], table[at + K]);
    }
}
