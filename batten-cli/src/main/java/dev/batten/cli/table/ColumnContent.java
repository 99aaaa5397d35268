package dev.batten.cli.table;

import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import dev.batten.io.table.TableException;
import dev.batten.io.table.internal.TableHints;
import java.util.stream.IntStream;

/** What a column could serve as, beyond what its kind says. */
public final class ColumnContent {
    private ColumnContent() {}

    public static boolean isConstant(Table table, Column column) {
        String first = column.text(0);
        return table.rowCount() > 1
                && IntStream.range(1, table.rowCount())
                        .allMatch(row -> column.text(row).equals(first));
    }

    /** Tells whether a column has dates, even faulty ones, and not times of day or durations. */
    public static boolean holdsDates(Column column) {
        return column.kind() == Column.Kind.TIME && !TableHints.holdsClockTimes(column);
    }

    /** Tells whether a column has numbers, which may be percentages, amounts, durations, or few among markers. */
    public static boolean holdsNumbers(Column column) {
        if (column.kind() != Column.Kind.MIXED) {
            return column.kind() == Column.Kind.NUMBER || TableHints.holdsClockTimes(column);
        }
        try {
            return column.numbers().length > 0;
        } catch (TableException unreadable) {
            return false;
        }
    }
}
