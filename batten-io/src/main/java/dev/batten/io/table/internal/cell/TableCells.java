package dev.batten.io.table.internal.cell;

import dev.batten.io.table.Column;
import dev.batten.io.table.internal.layout.TextTable;
import dev.batten.io.table.internal.syntax.NumberScanner;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table's text, with what has been learnt about each of its columns. */
public final class TableCells {
    public final TextTable text;
    private final @Nullable CellCounts[] counted;
    private final Map<Integer, TimeColumns.Calendar> calendars = new HashMap<>();
    private int shownMarks = -1;

    public TableCells(TextTable text) {
        this.text = text;
        counted = new CellCounts[text.cells().size()];
        refuseShortRows();
    }

    /** A short row may have lost any of its cells, unless all that it lacks is remarks at the end. */
    private void refuseShortRows() {
        TextTable.ShortRow row = text.shortest();
        for (int position = 0; row != null && position < counted.length; position++) {
            if (position >= row.size()
                    && !text.isUnused(position)
                    && (text.separator() == ' ' || holdsValues(position))) {
                throw text.reading()
                        .error(row.line(), row.mismatch() + " Complete it, and write NA for a missing value.");
            }
        }
    }

    private boolean holdsValues(int position) {
        Column.Kind kind = counts(position).kind();
        return kind == Column.Kind.NUMBER
                || (kind == Column.Kind.TIME && !counts(position).holdsClocks());
    }

    /** Taken on demand, so that a column that nobody uses costs no time. */
    public synchronized CellCounts counts(int position) {
        CellCounts counts = counted[position];
        if (counts == null) {
            // The table's limit on memory allows for two columns of doubles, and the first two are the likeliest.
            counts = new CellCounts(text.cells().get(position), text.rows(), text.reading(), position < 2);
            counted[position] = counts;
        }
        return counts;
    }

    synchronized TimeColumns.@Nullable Calendar calendar(int position) {
        return calendars.get(position);
    }

    synchronized void keepCalendar(int position, TimeColumns.Calendar calendar) {
        calendars.put(position, calendar);
    }

    /** The decimal marks that the columns of numbers prove, as bits of {@link NumberScanner}. */
    synchronized int shownMarks() {
        if (shownMarks < 0) {
            shownMarks = 0;
            for (int position = 0; position < counted.length; position++) {
                CellCounts counts = counts(position);
                if (counts.kind() == Column.Kind.NUMBER && counts.points + counts.commas > 0) {
                    shownMarks |= counts.commas > counts.points ? NumberScanner.COMMA : NumberScanner.POINT;
                }
            }
        }
        return shownMarks;
    }
}
