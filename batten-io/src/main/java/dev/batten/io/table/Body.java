package dev.batten.io.table;

import dev.batten.io.table.internal.LineIndex;
import dev.batten.io.table.internal.Messages;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The data rows of a table as text, with what has been learnt about each column of the file. */
final class Body {
    final Source source;
    final List<PackedText> cells;
    final int rows;
    final LineIndex lines;
    final char separator;
    final @Nullable HeadRow header;
    private final @Nullable Census[] censuses;
    private int shownMarks = -1;

    Body(Source source, List<PackedText> cells, int rows, LineIndex lines, char separator, @Nullable HeadRow header) {
        this.source = source;
        this.cells = cells;
        this.rows = rows;
        this.lines = lines;
        this.separator = separator;
        this.header = header;
        censuses = new Census[cells.size()];
    }

    /** Taken on demand, so that a column that nobody uses costs no time. */
    synchronized Census census(int position) {
        Census census = censuses[position];
        if (census == null) {
            census = new Census(cells.get(position), rows, source.settings.dateFormat);
            censuses[position] = census;
        }
        return census;
    }

    /** The decimal marks that the columns of numbers prove, as bits of {@link NumberScanner}. */
    synchronized int shownMarks() {
        if (shownMarks < 0) {
            shownMarks = 0;
            for (int position = 0; position < cells.size(); position++) {
                Census census = census(position);
                if (census.kind() == Column.Kind.NUMBER && census.points + census.commas > 0) {
                    shownMarks |= census.commas > census.points ? NumberScanner.COMMA : NumberScanner.POINT;
                }
            }
        }
        return shownMarks;
    }

    String name(int position) {
        return header == null ? "" : header.text(position);
    }

    /** An error that begins by quoting a cell. */
    TableException error(int row, int position, String predicate, TableException.@Nullable Setting setting) {
        String where = name(position).isEmpty() ? " " : " in " + Messages.quote(name(position)) + " ";
        String problem = Messages.quote(Cells.trim(cells.get(position).get(row))) + where + predicate;
        return new TableException(source.name, lines.line(row), position + 1, problem, setting);
    }

    int checked(int row) {
        if (row < 0 || row >= rows) {
            throw source.error(0, "There is no row " + row + ". Rows run from 0 to " + (rows - 1) + ".");
        }
        return row;
    }
}
