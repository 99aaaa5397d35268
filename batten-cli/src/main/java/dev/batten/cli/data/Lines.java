package dev.batten.cli.data;

import dev.batten.io.table.Table;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The line of each row of a table, without the table. Only the rows after a skipped line are stored. */
final class Lines {
    private final int[] rows;
    private final long[] lines;

    Lines(Table table) {
        rows = IntStream.range(0, table.rowCount())
                .filter(row -> row == 0 || table.line(row) != table.line(row - 1) + 1)
                .toArray();
        lines = Arrays.stream(rows).mapToLong(table::line).toArray();
    }

    long of(int row) {
        int found = Arrays.binarySearch(rows, row);
        int run = found >= 0 ? found : -found - 2;
        return lines[run] + row - rows[run];
    }
}
