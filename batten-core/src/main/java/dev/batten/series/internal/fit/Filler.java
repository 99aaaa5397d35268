package dev.batten.series.internal.fit;

import dev.batten.data.SplineException;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.step.Step;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives values to the rows of a series that have none. */
public final class Filler {
    /** What became of an empty cell. */
    public enum Outcome {
        FILLED,
        LONG_GAP,
        BEYOND,
        TOO_FEW,
        NO_X
    }

    /** Hears of each empty cell. The value is NaN unless the cell is filled. */
    public interface Cells {
        void accept(int row, Outcome outcome, double value);

        /** Words the curve's refusal to give a row a value. */
        default SplineException refusal(int row, AnchoredSpline curve, SplineException cause) {
            return cause;
        }
    }

    private Filler() {}

    /**
     * Fills the empty cells among the rows that some readings were taken from.
     *
     * @param fit is called on first need: a series with nothing to fill costs no fit, and cannot fail one
     * @param extrapolates whether to fill before the first reading and after the last
     */
    public static void fill(
            SeriesReadings readings,
            Supplier<AnchoredSpline> fit,
            @Nullable Step maxGap,
            boolean extrapolates,
            Cells cells) {
        Gaps gaps = new Gaps(readings.kind, readings.positions, maxGap);
        double[] y = readings.table.y();
        AnchoredSpline curve = null;
        for (int row = readings.from; row < readings.to; row++) {
            if (Double.isNaN(y[row])) {
                Position position = readings.table.x().get(row);
                Outcome outcome = judge(readings, gaps, position, extrapolates);
                double value = Double.NaN;
                if (outcome == Outcome.FILLED) {
                    curve = curve == null ? fit.get() : curve;
                    try {
                        value = curve.value(position);
                    } catch (SplineException e) {
                        throw cells.refusal(row, curve, e);
                    }
                }
                cells.accept(row, outcome == Outcome.FILLED && Double.isNaN(value) ? Outcome.BEYOND : outcome, value);
            }
        }
    }

    private static Outcome judge(SeriesReadings readings, Gaps gaps, Position position, boolean extrapolates) {
        if (position.isMissing()) {
            return Outcome.NO_X;
        } else if (!readings.hasTwoPlaces()) {
            return Outcome.TOO_FEW;
        } else if (!extrapolates && !position.isBetween(readings.first(), readings.last())) {
            return Outcome.BEYOND;
        }
        return gaps.hides(position) ? Outcome.LONG_GAP : Outcome.FILLED;
    }
}
