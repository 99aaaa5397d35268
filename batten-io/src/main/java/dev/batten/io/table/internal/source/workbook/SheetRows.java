package dev.batten.io.table.internal.source.workbook;

import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.RowBuffer;
import dev.batten.io.table.internal.reading.TableLimits;
import dev.batten.io.table.internal.syntax.CellText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Assembles a sheet's cells into rows. A cell that is merged downwards holds for each of its rows. */
final class SheetRows {
    /** Whether all of the sheet is read, and not just a sample of its first rows. */
    final boolean whole;

    private final Reading reading;
    private final Consumer<RowBuffer> sink;
    private final RowBuffer row;
    private final List<String> cells = new ArrayList<>();
    private final Map<Long, List<Merge>> mergesByFirstRow = new HashMap<>();
    private final List<Merge> open = new ArrayList<>();
    private long rows;
    private long merges;
    private long repeated;
    private long hiddenRows;
    private long firstHidden;

    private record Merge(int column, long lastRow, String text) {}

    SheetRows(Reading reading, Consumer<RowBuffer> sink, boolean whole) {
        this.reading = reading;
        this.sink = sink;
        this.whole = whole;
        row = new RowBuffer(reading);
    }

    /** Takes a merged range by its first column, from 0, and its rows, from 1. */
    void merge(int column, long firstRow, long lastRow) {
        if (lastRow > firstRow) {
            mergesByFirstRow
                    .computeIfAbsent(firstRow, none -> new ArrayList<>())
                    .add(new Merge(column, lastRow, ""));
            if (++merges > TableLimits.heapBytes() / 1000) {
                throw reading.error(0, "The list of merged cells " + TableLimits.heapRemedy());
            }
        }
    }

    boolean wantsMore() {
        return whole || rows < TableLimits.HEAD_ROWS;
    }

    void put(int column, String text) {
        if (!text.isEmpty()) {
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, text);
        }
    }

    private String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Ends the row with a number, which is 0 if the sheet gives none. */
    void endRow(long number, boolean hidden) {
        row.begin(Math.max(number, row.line + 1));
        rows++;
        open.removeIf(merge -> merge.lastRow < row.line);
        if (!cells.isEmpty()) {
            for (Merge merge : open) {
                if (cell(merge.column).isEmpty()) {
                    put(merge.column, merge.text);
                    repeated++;
                }
            }
            if (hidden && hiddenRows++ == 0) {
                firstHidden = row.line;
            }
        }
        for (Merge merge : mergesByFirstRow.getOrDefault(row.line, List.of())) {
            if (!cell(merge.column).isEmpty()) {
                open.removeIf(other -> other.column == merge.column);
                open.add(new Merge(merge.column, merge.lastRow, cell(merge.column)));
            }
        }
        row.hashed = cell(0).startsWith("#") && !CellText.isErrorValue(cell(0));
        cells.forEach(row::add);
        cells.clear();
        sink.accept(row);
    }

    void note() {
        if (repeated > 0) {
            reading.note("Gave the content of merged cells to the " + Messages.count(repeated, "cell")
                    + " that they cover below.");
        }
        if (hiddenRows > 0) {
            reading.note("Read " + Messages.count(hiddenRows, "row") + " that the sheet hides or filters out, from row "
                    + firstHidden + " on. To leave hidden rows out, copy the visible ones to a sheet of their own.");
        }
    }
}
