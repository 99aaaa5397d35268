package dev.batten.io.table;

import dev.batten.io.table.internal.cell.NumberColumns;
import dev.batten.io.table.internal.cell.TableCells;
import dev.batten.io.table.internal.cell.TimeColumns;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One column of a {@link Table}. Its cells are interpreted when asked for, so a fault in one column never stands in the
 * way of another. Columns are immutable and safe across threads.
 */
public final class Column {
    /** What a column holds, missing cells aside. */
    public enum Kind {
        /** Numbers, in at least half of the cells. {@link Column#numbers()} reports any cell that is not one. */
        NUMBER,
        /** Dates, timestamps or times of day, in at least half of the cells. {@link Column#times()} reports any other. */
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

    /** {@return the number of this column in its table, from 1, or 0 for one that the table computed} */
    public int number() {
        return number;
    }

    /** {@return what the column holds} */
    public Kind kind() {
        return table.counts(position).kind();
    }

    boolean holdsClockTimes() {
        return table.counts(position).holdsClocks();
    }

    /**
     * {@return a new array of the column's numbers, all finite, with NaN for each missing cell} Percent and currency
     * cells give the number shown, and durations such as {@code 5:47} give seconds. {@link Table#notes()} then says so,
     * and names any value that looks like a stand-in for a missing one.
     *
     * @throws TableException if a cell holds anything else, or the decimal mark is unclear
     */
    public double[] numbers() {
        return NumberColumns.read(table, position);
    }

    /**
     * {@return a new array of the column's numbers with every digit, and null for each missing cell} It serves numbers
     * that a double would round, such as nanoseconds since 1970.
     *
     * @throws TableException if {@link #numbers()} would
     */
    @SuppressWarnings("exports") // callers need not have the annotation
    public @Nullable BigDecimal[] decimals() {
        return NumberColumns.readExactly(table, position);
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
        return TimeColumns.calendar(table, position).encoding();
    }

    /**
     * {@return the column's times to the nanosecond, with null for each missing cell} As in {@link #times()}, dates
     * and local times count as UTC, and times of day lie on 1970-01-01. The list cannot be changed.
     *
     * @throws TableException if {@link #times()} would
     */
    @SuppressWarnings("exports") // callers need not have the annotation
    public List<@Nullable Instant> instants() {
        return TimeColumns.instants(table, position);
    }

    /**
     * {@return the time zone that all of the column's cells name, as in {@code 2020-03-04T13:05+01:00[Europe/Paris]}}
     *
     * @throws TableException if {@link #times()} would
     */
    public Optional<ZoneId> namedZone() {
        return Optional.ofNullable(TimeColumns.calendar(table, position).zone());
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
