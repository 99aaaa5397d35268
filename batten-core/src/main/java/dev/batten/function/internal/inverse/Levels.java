package dev.batten.function.internal.inverse;

import dev.batten.data.SplineException;
import dev.batten.function.internal.analysis.Trend;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.Outline;
import dev.batten.internal.search.Breaks;
import java.util.Arrays;

/**
 * The distinct values that a monotone spline has at its breaks, and what leads from each to the next. A level is a value
 * times the spline's direction, so levels always rise.
 */
final class Levels {
    /** Stands for the piece where a jump leads to the next level. */
    static final int JUMP = -1;

    /** 1 if the spline rises, and -1 if it falls. */
    final double sign;

    final Breaks levels;

    /** The place where each level is first reached. */
    final double[] places;

    /** The piece that climbs from each level to the next. */
    final int[] pieces;

    Levels(Form form) {
        Survey survey = new Survey();
        Outline.walk(form, survey);
        if (!survey.trend.rose() && !survey.trend.fell() && form.lastValue() == form.valueAtBreak(0)) {
            throw new SplineException("The spline is constant, at " + form.lastValue() + ", so it has no inverse.");
        } else if (!Double.isFinite(form.lastValue() - form.valueAtBreak(0))) {
            throw new SplineException("The spline's values span more than a double holds. Use a larger unit for y.");
        }
        sign = survey.trend.fell() || (!survey.trend.rose() && form.lastValue() < form.valueAtBreak(0)) ? -1 : 1;
        Climb climb = new Climb(sign, survey.nodes);
        Outline.walk(form, climb);
        levels = new Breaks(Arrays.copyOf(climb.levels, climb.count));
        places = Arrays.copyOf(climb.places, climb.count);
        pieces = Arrays.copyOfRange(climb.pieces, 1, climb.count);
    }

    /** Finds the direction as {@code shape()} does, and refuses a spline that has none. */
    private static final class Survey implements Outline.Visitor {
        private final Trend trend = new Trend();
        private int nodes;
        private double lastX;
        private double lastValue;

        @Override
        public void visit(Outline.Kind kind, int piece, double x, double value, double noise) {
            boolean rose = trend.rose();
            trend.add(value, kind == Outline.Kind.TURN ? 0 : noise);
            if (trend.rose() && trend.fell()) {
                throw new SplineException(
                        "The spline is not monotone, so it has no inverse: it " + (rose ? "rises" : "falls")
                                + " to " + lastValue + " at x = " + lastX
                                + ", and turns there. Use solve, which gives every x for"
                                + " a value, or fit a method that keeps the direction, such as monotone or smooth:shape="
                                + (rose ? "increasing." : "decreasing."));
            }
            nodes++;
            lastX = x;
            lastValue = value;
        }
    }

    private static final class Climb implements Outline.Visitor {
        private final double sign;
        private final double[] levels;
        private final double[] places;
        private final int[] pieces;
        private int count;

        Climb(double sign, int nodes) {
            this.sign = sign;
            levels = new double[nodes];
            places = new double[nodes];
            pieces = new int[nodes];
        }

        @Override
        public void visit(Outline.Kind kind, int piece, double x, double value, double noise) {
            if (kind != Outline.Kind.TURN && (count == 0 || sign * value > levels[count - 1])) {
                levels[count] = sign * value;
                places[count] = x;
                pieces[count++] = kind == Outline.Kind.JUMP ? JUMP : piece;
            }
        }
    }
}
