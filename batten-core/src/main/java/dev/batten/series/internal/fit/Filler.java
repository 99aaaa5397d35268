package dev.batten.series.internal.fit;

import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.fit.SeriesTable.Group;
import dev.batten.series.internal.step.Step;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives values to the empty cells of a table.
 *
 * @param extrapolates whether to fill before a series' first reading and after its last
 */
public record Filler(@Nullable Step maxGap, boolean extrapolates) implements Serializable {
    /** What became of an empty cell. */
    public enum Outcome {
        FILLED,
        LONG_GAP,
        BEYOND,
        TOO_FEW,
        NO_X
    }

    /**
     * A filled column.
     *
     * @param values the new value for each row, or NaN to leave its cell as it is
     * @param counts the number of empty cells with each outcome that any had
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Filled(double[] values, Map<Outcome, Integer> counts) {}

    /** Fills a y column. A series is fitted on first need: with nothing to fill it costs no fit, and cannot fail one. */
    public Filled fill(SeriesTable table, int y, Function<Group, AnchoredSpline> fit) {
        double[] known = table.values(y);
        Filled filled = new Filled(new double[known.length], new EnumMap<>(Outcome.class));
        Arrays.fill(filled.values, Double.NaN);
        Arrays.stream(known, table.rowsWithX(), known.length)
                .filter(Double::isNaN)
                .forEach(empty -> filled.counts.merge(Outcome.NO_X, 1, Integer::sum));
        for (Group group : table.groups) {
            if (Arrays.stream(known, group.from(), group.to()).anyMatch(Double::isNaN)) {
                fill(table, y, group, fit, filled);
            }
        }
        return filled;
    }

    private void fill(SeriesTable table, int y, Group group, Function<Group, AnchoredSpline> fit, Filled filled) {
        SeriesReadings readings = table.readings(group, y);
        Gaps gaps = new Gaps(readings.kind, readings.positions, maxGap);
        double[] known = table.values(y);
        AnchoredSpline curve = null;
        for (int index = group.from(); index < group.to(); index++) {
            if (Double.isNaN(known[index])) {
                Position position = table.x.get(index);
                Outcome outcome = judge(readings, gaps, position);
                if (outcome == Outcome.FILLED) {
                    curve = curve == null ? fit.apply(group) : curve;
                    double value = curve.derivative(position, 0, table.row(index));
                    filled.values[table.row(index)] = Double.isFinite(value) ? value : Double.NaN;
                    outcome = Double.isFinite(value) ? outcome : Outcome.BEYOND;
                }
                filled.counts.merge(outcome, 1, Integer::sum);
            }
        }
    }

    private Outcome judge(SeriesReadings readings, Gaps gaps, Position position) {
        if (!readings.hasTwoPlaces()) {
            return Outcome.TOO_FEW;
        } else if (!extrapolates && !position.isBetween(readings.first(), readings.last())) {
            return Outcome.BEYOND;
        }
        return gaps.hides(position) ? Outcome.LONG_GAP : Outcome.FILLED;
    }
}
