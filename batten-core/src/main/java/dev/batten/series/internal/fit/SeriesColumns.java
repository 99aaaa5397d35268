package dev.batten.series.internal.fit;

import dev.batten.series.internal.axis.AxisKind;
import dev.batten.series.internal.axis.Positions;
import org.jspecify.annotations.Nullable;

/** The columns of a table that make one series. NaN is a missing cell. The arrays are shared: never write to them. */
@SuppressWarnings("ArrayRecordComponent")
public record SeriesColumns(
        AxisKind kind,
        Positions x,
        double[] y,
        double @Nullable [] weights,
        double @Nullable [] slopes,
        double @Nullable [] curvatures) {

    /** What a column of numbers holds. */
    public enum Role {
        VALUE,
        WEIGHT,
        SLOPE,
        CURVATURE
    }

    double @Nullable [] numbers(Role role) {
        return switch (role) {
            case VALUE -> y;
            case WEIGHT -> weights;
            case SLOPE -> slopes;
            case CURVATURE -> curvatures;
        };
    }

    /** Tells whether a row counts: it has an x and a y, and its weight is not 0. */
    boolean isReading(int row) {
        return !Double.isNaN(y[row]) && !x.isMissing(row) && (weights == null || weights[row] != 0);
    }

    /** Returns some rows, in their given order. */
    public SeriesColumns pick(int[] rows) {
        return new SeriesColumns(
                kind,
                x.pick(rows),
                Positions.pick(y, rows),
                pick(weights, rows),
                pick(slopes, rows),
                pick(curvatures, rows));
    }

    private static double @Nullable [] pick(double @Nullable [] values, int[] rows) {
        return values == null ? null : Positions.pick(values, rows);
    }
}
