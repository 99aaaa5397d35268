package dev.batten.function.internal.form;

import dev.batten.data.SplineException;
import dev.batten.internal.kernel.Range;
import dev.batten.internal.search.Breaks;
import java.util.List;

/**
 * What the rational and the parametric form share: a piece is its chord plus a sag that vanishes at both ends, and one
 * flat table holds a row for each piece. A row is the value at the start, the inverse width, and the form's own columns;
 * the value at the last break follows the rows.
 */
public abstract class TabledForm extends Form {
    public static final int INVERSE_WIDTH = 1;
    public static final int FIRST_COLUMN = 2;

    /** Further than this many widths from an end piece, the powers in its formula may overflow. */
    private static final double REACH = 0x1p100;

    public final double[] table;

    /** Filled by the subclass's constructor. */
    public final boolean[] monotone;

    private final int stride;

    public TabledForm(Breaks breaks, double[] table, int stride, int continuity) {
        super(breaks, continuity);
        this.table = table;
        this.stride = stride;
        this.monotone = new boolean[breaks.pieces()];
    }

    /** Returns a table whose own columns are still zero. */
    public static double[] newTable(double[] x, double[] y, int stride) {
        int pieces = x.length - 1;
        if ((long) stride * pieces > Integer.MAX_VALUE - 9) {
            throw new SplineException(pieces + " pieces are more than a Java array holds. Fit the data in parts.");
        }
        double[] table = new double[stride * pieces + 1];
        for (int i = 0; i < pieces; i++) {
            table[stride * i] = y[i];
            table[stride * i + INVERSE_WIDTH] = 1 / (x[i + 1] - x[i]);
        }
        table[stride * pieces] = y[pieces];
        return table;
    }

    public static void requireFinite(double[] x, double[] table, int stride) {
        for (int i = 0; i + 1 < x.length; i++) {
            int at = stride * i;
            boolean finite = Double.isFinite((table[at + stride] - table[at]) * table[at + INVERSE_WIDTH]);
            for (int column = FIRST_COLUMN; column < stride; column++) {
                finite &= Double.isFinite(table[at + column]);
            }
            if (!finite) {
                throw new SplineException("The coefficients of the piece from x = " + x[i] + " to " + x[i + 1]
                        + " overflow the range of doubles. Choose units that bring x and y nearer to 1.");
            }
        }
    }

    public static double[] readTable(FormData data, Breaks breaks, List<String> columns) {
        int stride = FIRST_COLUMN + columns.size();
        double[] table = newTable(breaks.x, data.array("values", breaks.x.length), stride);
        for (int k = 0; k < columns.size(); k++) {
            double[] column = data.array(columns.get(k), breaks.pieces());
            for (int i = 0; i < column.length; i++) {
                table[stride * i + FIRST_COLUMN + k] = column[i];
            }
        }
        requireFinite(breaks.x, table, stride);
        return table;
    }

    public final FormData storeTable(String kind, List<String> columns) {
        FormData data = new FormData(kind).put("continuity", continuity).put("breaks", breaks.x);
        data.put("values", column(0, breaks.x.length));
        for (int k = 0; k < columns.size(); k++) {
            data.put(columns.get(k), column(FIRST_COLUMN + k, breaks.pieces()));
        }
        return data;
    }

    private double[] column(int offset, int length) {
        double[] column = new double[length];
        for (int i = 0; i < length; i++) {
            column[i] = table[stride * i + offset];
        }
        return column;
    }

    /** Undoes what rounding alone did: a monotone piece keeps its range, and any piece the sign of both its ends. */
    public final double settled(int piece, double value, double start, double end) {
        return Range.surelyHolds(value, start, end) ? value : settledStray(piece, value, start, end);
    }

    private double settledStray(int piece, double value, double start, double end) {
        double confined = Range.confine(value, start, end);
        return confined == value || monotone[piece] ? confined : signKept(piece, value, confined);
    }

    public final void settleRun(int piece, double[] values, int from, int to, double start, double end) {
        if (monotone[piece]) {
            Range.confine(values, from, to, start, end);
            return;
        }
        for (int j = from; j < to; j++) {
            values[j] = settled(piece, values[j], start, end);
        }
    }

    private double signKept(int piece, double value, double confined) {
        boolean crossed = value < 0 ? confined >= 0 : confined <= 0;
        return crossed && Math.abs(value) <= Outline.ROUNDING * magnitude(piece) ? 0 : value;
    }

    @Override
    public final double lastValue() {
        return table[table.length - 1];
    }

    @Override
    public void requireReach(int piece, double x) {
        if (Math.abs(x - breaks.x[piece]) * table[stride * piece + INVERSE_WIDTH] > REACH) {
            throw beyondReach(x, "is too far from the data to continue the end piece");
        }
    }

    public static SplineException beyondReach(double x, String cause) {
        return new SplineException(
                "x = " + x + " " + cause + ". Keep queries nearer, or extrapolate by linear or clamp, not extend.");
    }
}
