package dev.batten.io.table.internal.layout;

import dev.batten.io.table.internal.reading.RowBuffer;
import dev.batten.io.table.internal.reading.SampledRow;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Puts back the empty rows between a table's data, which in a table of one column are its missing cells. */
public final class EmptyRows {
    private EmptyRows() {}

    public static TextTable restore(TextTable table) {
        SampledRow header = table.header();
        boolean linesAreRows = table.origin() == null && (header == null || header.line > 0);
        // A file with an empty line after every row is merely double-spaced.
        boolean singleSpaced = IntStream.range(1, table.rows())
                .anyMatch(row -> table.lines().line(row) == table.lines().line(row - 1) + 1);
        if (!linesAreRows || !singleSpaced) {
            return table;
        }
        var store = new ColumnStore(table.reading());
        store.widen(table.cells().size());
        List<PackedText.Cursor> cursors =
                table.cells().stream().map(PackedText::cursor).toList();
        Deque<SkippedRow> skipped = new ArrayDeque<>(table.skipped());
        var buffer = new RowBuffer(table.reading());
        long line = table.lines().line(0);
        for (int row = 0; row < table.rows(); line++) {
            boolean taken = false;
            while (!skipped.isEmpty() && skipped.getFirst().line() <= line) {
                SkippedRow other = skipped.removeFirst();
                store.skip(other.line(), other.cells(), other.verbatim());
                taken = other.line() == line;
            }
            buffer.begin(line);
            if (table.lines().line(row) <= line) {
                cursors.forEach(cursor -> buffer.add(cursor.next()));
                store.add(buffer);
                row++;
            } else if (!taken) {
                store.add(buffer);
            }
        }
        skipped.forEach(other -> store.skip(other.line(), other.cells(), other.verbatim()));
        return new TextTable(
                table.reading(),
                store.columns,
                store.rows,
                store.lines,
                table.separator(),
                header,
                table.aliases(),
                store.skipped,
                null,
                null);
    }
}
