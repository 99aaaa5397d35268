package dev.batten.cli.plot.line;

import dev.batten.cli.plot.frame.LogAxes;
import dev.batten.cli.plot.frame.Polyline;
import dev.batten.data.Interval;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.spline.FormSpline;
import java.util.function.DoubleUnaryOperator;

/**
 * Follows a function from left to right, keeping the first, lowest, highest and last point of each narrow column. That
 * draws the same as keeping them all.
 */
final class FunctionTrace {
    /** Two to a pixel. */
    private static final int COLUMNS = 1280;

    private static final int PROBES_PER_COLUMN = 16;

    /** For derivatives whose turning points a form does not report. */
    private static final int PROBES_PER_PIECE = 12;

    private static final int FIRST = 0;
    private static final int LOWEST = 1;
    private static final int HIGHEST = 2;
    private static final int LAST = 3;

    private final Interval domain;
    private final LogAxes axes;
    private final Polyline line = new Polyline();
    private final double[] x = new double[4];
    private final double[] y = new double[4];
    private boolean lowestFirst;
    private int column = -1;

    private FunctionTrace(Interval domain, LogAxes axes) {
        this.axes = axes;
        this.domain = domain;
    }

    /** Probes evenly along the x axis, so in equal ratios if that is logarithmic. */
    static Polyline of(DoubleUnaryOperator function, Interval domain, LogAxes axes) {
        var trace = new FunctionTrace(domain, axes);
        int probes = domain.length() == 0 ? 0 : COLUMNS * PROBES_PER_COLUMN;
        for (int i = 0; i <= probes; i++) {
            double x = axes.between(domain.from(), domain.to(), i / Math.max(1.0, probes));
            trace.add(x, function.applyAsDouble(x));
        }
        return trace.finish();
    }

    /** Visits both ends and the turning points of every piece, however narrow. */
    static Polyline of(Spline spline, int order, LogAxes axes) {
        Form form = FormSpline.formOf(spline);
        var trace = new FunctionTrace(spline.domain(), axes);
        double[] breaks = spline.breaks();
        trace.add(breaks[0], form.evaluate(order, 0, breaks[0]));
        for (int piece = 0; piece + 1 < breaks.length; piece++) {
            double[] turns = order < 2 ? form.signChanges(piece, order + 1) : new double[0];
            int steps = (int) Math.ceil(trace.share(breaks[piece], breaks[piece + 1]) * COLUMNS);
            steps = Math.max(steps, order < 2 ? 1 : PROBES_PER_PIECE);
            int turn = 0;
            for (int i = 0; i <= steps; i++) {
                double x = axes.between(breaks[piece], breaks[piece + 1], i / (double) steps);
                for (; turn < turns.length && turns[turn] < x; turn++) {
                    trace.add(turns[turn], form.evaluate(order, piece, turns[turn]));
                }
                trace.add(
                        x,
                        i == 0 || i == steps
                                ? limit(form, piece, x == breaks[piece] ? piece : piece + 1, x, order)
                                : form.evaluate(order, piece, x));
            }
        }
        trace.add(trace.domain.to(), spline.derivative(trace.domain.to(), order));
        return trace.finish();
    }

    /** Returns the part of the domain's width that lies between two places. */
    private double share(double from, double to) {
        return axes.x() ? fraction(to) - fraction(from) : (to - from) / domain.length();
    }

    private double fraction(double at) {
        return axes.fraction(domain.from(), domain.to(), at);
    }

    /** Returns a piece's own value at one of its ends, without its rounding where the pieces are known to join. */
    private static double limit(Form form, int piece, int end, double x, int order) {
        return order == 0 && form.continuity >= 0 ? form.valueAtBreak(end) : form.derivative(piece, x, order);
    }

    private void add(double px, double py) {
        if (!Double.isFinite(py)) {
            if (column >= 0) {
                finish().addGap();
            }
            return;
        }
        int own = (int) (fraction(px) * COLUMNS);
        boolean fresh = own != column;
        if (fresh) {
            finish();
            column = own;
            set(FIRST, px, py);
        }
        if (fresh || py < y[LOWEST]) {
            set(LOWEST, px, py);
            lowestFirst = false;
        }
        if (fresh || py > y[HIGHEST]) {
            set(HIGHEST, px, py);
            lowestFirst = true;
        }
        set(LAST, px, py);
    }

    private void set(int role, double px, double py) {
        x[role] = px;
        y[role] = py;
    }

    private Polyline finish() {
        if (column >= 0) {
            emit(FIRST);
            emit(lowestFirst ? LOWEST : HIGHEST);
            emit(lowestFirst ? HIGHEST : LOWEST);
            emit(LAST);
            column = -1;
        }
        return line;
    }

    private void emit(int role) {
        if (line.size == 0 || line.x[line.size - 1] != x[role] || line.y[line.size - 1] != y[role]) {
            line.add(x[role], y[role]);
        }
    }
}
