package dev.batten.io.table.internal.layout;

import dev.batten.io.table.TableException;
import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.LineIndex;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.SampledRow;
import dev.batten.io.table.internal.syntax.CellText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data rows of a table, as text. A position counts every column of the file, from 0, and a row counts data alone.
 *
 * @param aliases other rows of names: units below the header, or groups above it
 * @param shortest the row with the fewest cells, if any has too few
 * @param origin where the cells stand in the file, if this table is its transpose
 */
public record TextTable(
        Reading reading,
        List<PackedText> cells,
        int rows,
        LineIndex lines,
        char separator,
        @Nullable SampledRow header,
        List<SampledRow> aliases,
        List<SkippedRow> skipped,
        @Nullable ShortRow shortest,
        @Nullable Origin origin) {
    /** A row with too few cells, and a sentence that says so. */
    public record ShortRow(long line, int size, String mismatch) {}

    /** The table in the file, and for each row of its transpose the position there. */
    public record Origin(TextTable table, List<Integer> positions) {}

    /** Returns a table of one computed column, with the rows of this one. */
    public TextTable derived(String name, PackedText column) {
        var names = new SampledRow(0, List.of(name), false, reading);
        return new TextTable(reading, List.of(column), rows, lines, separator, names, List.of(), List.of(), null, null);
    }

    /** Whether a position has neither a name nor a cell. */
    public boolean isUnused(int position) {
        PackedText.Cursor cursor = cells.get(position).cursor();
        boolean unused = name(position).isEmpty();
        for (int row = 0; row < rows && unused; row++) {
            unused = CellText.trim(cursor.next()).isEmpty();
        }
        return unused;
    }

    /** A cell without the spaces around it. */
    public String cell(int row, int position) {
        return CellText.trim(cells.get(position).get(row));
    }

    public String name(int position) {
        return header == null ? "" : header.text(position);
    }

    /** An error that begins by quoting a cell. */
    public TableException error(int row, int position, String predicate, @Nullable Setting setting) {
        String where = name(position).isEmpty() ? " " : " in " + Messages.quote(name(position)) + " ";
        String problem = Messages.quote(cell(row, position)) + where + predicate;
        return errorAt(row, position, problem, setting);
    }

    public TableException errorAt(int row, int position, String problem, @Nullable Setting setting) {
        if (origin == null) {
            return reading.error(lines.line(row), position + 1, problem, setting);
        }
        long line = position == 0 ? lines.line(row) : origin.table.lines.line(position - 1);
        return reading.error(line, origin.positions.get(row) + 1, problem, setting);
    }

    /** A column in a note: its name in quotes, or its place. */
    public String title(int position) {
        return name(position).isEmpty() ? "column " + (position + 1) : Messages.quote(name(position));
    }

    public int checked(int row) {
        if (row < 0 || row >= rows) {
            throw reading.error(0, "There is no row " + row + ". Rows run from 0 to " + (rows - 1) + ".");
        }
        return row;
    }
}
