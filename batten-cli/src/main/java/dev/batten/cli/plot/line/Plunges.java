package dev.batten.cli.plot.line;

import dev.batten.cli.plot.frame.Extent;
import dev.batten.cli.plot.frame.Polyline;
import java.util.Arrays;

/**
 * Where a curve reaches zero, its logarithm falls without end. Such a plunge must not stretch the axis, and is cut off
 * at the foot of the frame. The lines here have ascending x, and logarithms for y.
 */
final class Plunges {
    /** The part of a line's width, on each side of a zero, that belongs to the plunge. */
    private static final double WIDTH = 0.02;

    /** A point this many decades under the points beside it is a zero but for rounding. */
    private static final double ROUNDING = 8;

    private Plunges() {}

    /** Returns the line with its plunges raised to the lowest level that it has elsewhere, for an axis to cover. */
    static Polyline levelled(Polyline line) {
        var xs = new Extent();
        var ys = new Extent();
        line.extend(xs, ys);
        boolean[] plunging = new boolean[line.size];
        for (int direction = -1; direction <= 1; direction += 2) {
            double zero = Double.NaN;
            for (int i = direction > 0 ? 0 : line.size - 1; i >= 0 && i < line.size; i += direction) {
                zero = isZero(line, i) ? line.x[i] : zero;
                plunging[i] |= Math.abs(line.x[i] - zero) <= WIDTH * xs.high - WIDTH * xs.low;
            }
        }
        var clear = new Extent();
        for (int i = 0; i < line.size; i++) {
            clear.add(line.has(i) && !plunging[i] ? line.y[i] : Double.NaN);
        }
        return raised(line, clear.low <= clear.high ? clear.low : ys.high - 1);
    }

    private static boolean isZero(Polyline line, int i) {
        double beside = Math.min(beside(line, i, -1), beside(line, i, 1));
        return line.y[i] == Double.NEGATIVE_INFINITY || (Double.isFinite(beside) && line.y[i] < beside - ROUNDING);
    }

    /** Both pieces at a break give a point, so the neighbour is the nearest one at another x. */
    private static double beside(Polyline line, int i, int direction) {
        int next = i + direction;
        while (line.has(next) && line.x[next] == line.x[i]) {
            next += direction;
        }
        return line.has(next) ? line.y[next] : Double.POSITIVE_INFINITY;
    }

    /** Returns the line with nothing under a level. */
    static Polyline raised(Polyline line, double level) {
        return new Polyline(
                Arrays.copyOf(line.x, line.size),
                Arrays.stream(line.y, 0, line.size).map(y -> Math.max(y, level)).toArray());
    }

    /** Returns the parts of a line above a level, each of which runs down to that level. */
    static Polyline cut(Polyline line, double level) {
        var above = new Polyline();
        for (int i = 0; i < line.size; i++) {
            if (!(line.y[i] < level)) {
                above.add(line.x[i], line.y[i]);
                continue;
            }
            addCrossing(line, i - 1, i, level, above);
            above.addGap();
            addCrossing(line, i + 1, i, level, above);
        }
        return above;
    }

    private static void addCrossing(Polyline line, int over, int under, double level, Polyline above) {
        if (line.has(over) && line.y[over] >= level && Double.isFinite(line.x[under])) {
            double fraction = (line.y[over] - level) / (line.y[over] - line.y[under]);
            above.add(line.x[over] + fraction * (line.x[under] - line.x[over]), level);
        }
    }
}
