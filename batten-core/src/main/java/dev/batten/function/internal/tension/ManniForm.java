package dev.batten.function.internal.tension;

import dev.batten.function.Spline;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.form.Outline;
import dev.batten.function.internal.form.TabledForm;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.internal.Roots;
import dev.batten.internal.search.Breaks;
import java.util.Arrays;
import java.util.List;

/**
 * The C² parametric pieces of Manni (2001). In each, the position and the height above the chord are cubic splines of a
 * parameter, in three arcs. Everything is measured inwards from one end of the piece, its <em>near</em> side, so the
 * last arc is the first in a mirror, and both are accurate at their samples. {@link ManniPieces} builds the table.
 *
 * <p>On an arc, with v from 0 to 1, {@link #run} and {@link #height} give the coefficients of the powers of v in three
 * times the distance, as a share of the width, and three times the height.
 */
public final class ManniForm extends TabledForm {
    public static final String KIND = "manni";

    // A side is the tangent's length, and then the first two coefficients of the height.
    static final int LIFT = 1;
    static final int BEND = 2;
    static final int START = FIRST_COLUMN;
    static final int END = START + 3;
    static final int STRIDE = END + 3;

    private static final List<String> COLUMNS =
            List.of("start-tangent", "start-lift", "start-bend", "end-tangent", "end-lift", "end-bend");

    ManniForm(Breaks breaks, double[] table) {
        super(breaks, table, STRIDE, 2);
        for (int i = 0; i < monotone.length; i++) {
            int at = STRIDE * i;
            double rise = table[at + STRIDE] - table[at];
            double noise = Outline.ROUNDING * (Math.abs(rise) + lifts(at));
            monotone[i] = follows(at + START, at + END, rise, noise) && follows(at + END, at + START, -rise, noise);
        }
    }

    public static Spline restore(FormData data) {
        Breaks breaks = data.breaks("breaks");
        data.integer("continuity", 2, 2);
        double[] table = readTable(data, breaks, COLUMNS);
        for (int i = 0; i < breaks.pieces(); i++) {
            double start = table[STRIDE * i + START];
            double end = table[STRIDE * i + END];
            if (Math.min(start, end) <= 0 || Math.max(start, end) > 1) {
                throw data.damaged("has a tangent outside (0, 1] in the piece from x = " + breaks.x[i]);
            }
        }
        return FormSpline.of(new ManniForm(breaks, table));
    }

    @Override
    public FormData store() {
        return storeTable(KIND, COLUMNS);
    }

    /** Manni's condition (4.9), on the near half: no Bernstein coefficient of the slope opposes the rise. */
    private boolean follows(int near, int far, double rise, double noise) {
        double first = rise * table[near] + table[near + LIFT];
        double middle = rise * (3 - table[near] - table[far]) + middleLift(near, far);
        double least = Math.min(Math.min(first, first + table[near + BEND]), middle);
        double most = Math.max(Math.max(first, first + table[near + BEND]), middle);
        return (rise < 0 || least >= -noise) && (rise > 0 || most <= noise);
    }

    private double middleLift(int near, int far) {
        return table[far + LIFT] - table[near + LIFT] + (table[far + BEND] - table[near + BEND]) * (2.0 / 3);
    }

    private double run(int near, int far, boolean middle, int power) {
        double tangent = table[near];
        double gain = ((1 - tangent) * 2 + (1 - table[far])) / 2;
        return switch (power) {
            case 0 -> middle ? tangent + gain * (1.0 / 3) : 0;
            case 1 -> middle ? tangent + gain : tangent;
            case 2 -> middle ? gain : 0;
            default -> middle ? ((tangent - 1) + (table[far] - 1)) / 2 : gain * (1.0 / 3);
        };
    }

    private double height(int near, int far, boolean middle, int power) {
        double lift = table[near + LIFT];
        double bend = table[near + BEND];
        double centre = middleLift(near, far);
        double joint = (lift + bend + centre) / 2;
        return switch (power) {
            case 0 -> middle ? (2 * lift + bend + joint) * (1.0 / 3) : 0;
            case 1 -> middle ? joint : lift;
            case 2 -> middle ? centre - joint : bend;
            default ->
                (middle ? joint - (3 * centre + table[far + LIFT] + table[far + BEND]) / 2 : joint - lift - 2 * bend)
                        * (1.0 / 3);
        };
    }

    @Override
    public double value(int piece, double x) {
        double start = table[STRIDE * piece];
        return settled(piece, derivative(piece, x, 0), start, table[STRIDE * (piece + 1)]);
    }

    @Override
    public double derivative(int piece, double x, int order) {
        int at = STRIDE * piece;
        double behind = x - breaks.x[piece];
        double ahead = breaks.x[piece + 1] - x;
        boolean forward = behind <= ahead;
        int near = at + (forward ? START : END);
        int far = at + (forward ? END : START);
        double inverse = table[at + INVERSE_WIDTH];
        double distance = (forward ? behind : ahead) * inverse;
        boolean middle = 3 * distance > run(near, far, true, 0);
        double x1 = run(near, far, middle, 1);
        double x2 = run(near, far, middle, 2);
        double x3 = run(near, far, middle, 3);
        double v = ParametricCubic.parameter(x1, x2, x3, 3 * distance - run(near, far, middle, 0));
        double y1 = height(near, far, middle, 1);
        double y2 = height(near, far, middle, 2);
        double y3 = height(near, far, middle, 3);
        double rise = table[at + STRIDE] - table[at];
        if (order == 0) {
            double height = (((y3 * v + y2) * v + y1) * v + height(near, far, middle, 0)) * (1.0 / 3);
            return forward ? table[at] + (height + distance * rise) : table[at + STRIDE] + (height - distance * rise);
        }
        double rate = forward ? 3 * inverse : -3 * inverse;
        double slope = ParametricCubic.derivative(x1, x2, x3, y1, y2, y3, v, order, rate) / 3;
        return order == 1 ? rise * inverse + slope : slope;
    }

    @Override
    public void evaluateScattered(int order, int[] pieces, double[] xs, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = order == 0 ? value(pieces[j - from], xs[j]) : derivative(pieces[j - from], xs[j], order);
        }
    }

    @Override
    public void evaluateRun(int order, int piece, double[] xs, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = order == 0 ? value(piece, xs[j]) : derivative(piece, xs[j], order);
        }
    }

    @Override
    public double integral(int piece, double from, double to) {
        int at = STRIDE * piece;
        double inverse = table[at + INVERSE_WIDTH];
        double left = breaks.x[piece];
        double right = breaks.x[piece + 1];
        double split = Math.max(from, Math.min(to, left + (right - left) / 2));
        double first = meanHeight(at + START, at + END, 3 * (from - left) * inverse, 3 * (split - left) * inverse);
        double last = meanHeight(at + END, at + START, 3 * (right - to) * inverse, 3 * (right - split) * inverse);
        double chord = table[at] + ((from - left) / 2 + (to - left) / 2) * inverse * (table[at + STRIDE] - table[at]);
        return (to - from) * chord + (split - from) * first + (to - split) * last;
    }

    private double meanHeight(int near, int far, double from, double to) {
        double joint = run(near, far, true, 0);
        if (from < joint && joint < to) {
            double share = (joint - from) / (to - from);
            return share * meanHeight(near, far, from, joint) + (1 - share) * meanHeight(near, far, joint, to);
        }
        return arc(near, far, to > joint).mean(from, to) / 3;
    }

    @Override
    public double[] signChanges(int piece, int order) {
        if (order == 1 && monotone[piece]) {
            return Roots.NONE;
        }
        int at = STRIDE * piece;
        double left = breaks.x[piece];
        double right = breaks.x[piece + 1];
        double rise = table[at + STRIDE] - table[at];
        double[] places = new double[8];
        int count = 0;
        for (int third = 0; third < 3; third++) {
            boolean forward = third < 2;
            ParametricCubic arc = forward ? arc(at + START, at + END, third == 1) : arc(at + END, at + START, false);
            double[] roots = order == 1 ? arc.turns(forward ? rise : -rise) : arc.inflections();
            // The outer arcs add their joints, since a change of sign there belongs to neither arc.
            for (int j = 0; j < roots.length + (third == 1 ? 0 : 1); j++) {
                double distance = arc.x(j < roots.length ? roots[j] : 1) / 3 * (right - left);
                double x = forward ? left + distance : right - distance;
                if (left < x && x < right) {
                    places[count++] = x;
                }
            }
        }
        Arrays.sort(places, 0, count);
        return Arrays.copyOf(places, count);
    }

    private double lifts(int at) {
        return Math.abs(table[at + START + LIFT])
                + Math.abs(table[at + START + BEND])
                + Math.abs(table[at + END + LIFT])
                + Math.abs(table[at + END + BEND]);
    }

    @Override
    public double magnitude(int piece) {
        int at = STRIDE * piece;
        return Math.abs(table[at]) + Math.abs(table[at + STRIDE] - table[at]) + lifts(at);
    }

    private ParametricCubic arc(int near, int far, boolean middle) {
        double[] x = new double[4];
        double[] y = new double[4];
        for (int power = 0; power < 4; power++) {
            x[power] = run(near, far, middle, power);
            y[power] = height(near, far, middle, power);
        }
        return new ParametricCubic(x, y);
    }
}
