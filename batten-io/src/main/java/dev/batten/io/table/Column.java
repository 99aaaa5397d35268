package dev.batten.io.table;

import dev.batten.io.table.internal.cell.NumberColumns;
import dev.batten.io.table.internal.cell.TableCells;
import dev.batten.io.table.internal.cell.TimeColumns;

/**
 * One column of a {@link Table}. Its cells are interpreted when asked for, so a fault in one column never stands in the
 * way of another. Columns are immutable and safe across threads.
 */
public final class Column {
    /** What a column holds, missing cells aside. */
    public enum Kind {
        /** Numbers, in at least half of the cells. {@link Column#numbers()} reports any cell that is not one. */
        NUMBER,
        /** Dates or timestamps, in at least half of the cells. {@link Column#times()} reports any other cell. */
        TIME,
        /** Mostly text, but with some values, or with cells such as {@code 12 kg}: labels, or unreadable data. */
        MIXED,
        /** Text throughout. */
        TEXT,
        /** Nothing but missing cells. */
        EMPTY
    }

    private final TableCells table;
    private final int position;
    private final int number;

    Column(TableCells table, int position, int number) {
        this.table = table;
        this.position = position;
        this.number = number;
    }

    /** {@return the name in the header, or {@code column 2} and so on where there is none} */
    public String name() {
        return table.text.name(position).isEmpty() ? "column " + number : table.text.name(position);
    }

    /** {@return the number of this column in its table, from 1} */
    public int number() {
        return number;
    }

    /** {@return what the column holds} */
    public Kind kind() {
        return table.counts(position).kind();
    }

    /**
     * {@return a new array of the column's numbers, all finite, with NaN for each missing cell}
     *
     * @throws TableException if a cell holds anything else, or the decimal mark is unclear
     */
    public double[] numbers() {
        return NumberColumns.read(table, position);
    }

    /**
     * {@return a new array of the column's times in seconds since the epoch, with NaN for each missing cell}
     *
     * @throws TableException if a cell holds anything else, or the date format is unclear
     * @see TimeEncoding
     */
    public double[] times() {
        return TimeColumns.seconds(table, position);
    }

    /**
     * {@return how to print {@link #times()}} Timestamps keep their offset if all have the same, and otherwise take UTC.
     *
     * @throws TableException if {@link #times()} would
     */
    public TimeEncoding timeEncoding() {
        return TimeColumns.read(table, position, null);
    }

    /**
     * {@return a cell as it is written, without its quotes and surrounding spaces} A workbook's numbers come in full
     * precision, and its dates in ISO form.
     *
     * @param row the data row, from 0
     */
    public String text(int row) {
        return table.text.cell(table.text.checked(row), position);
    }

    @Override
    public String toString() {
        return name();
    }

    /** The index in the file, which counts empty columns too. */
    int position() {
        return position;
    }
}
