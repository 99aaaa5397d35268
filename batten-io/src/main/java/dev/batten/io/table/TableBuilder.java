package dev.batten.io.table;

import dev.batten.io.table.Cells.Look;
import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.LineIndex;
import dev.batten.io.table.internal.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Collects the rows of a file or sheet into columns, once the first of them have shown the layout. */
final class TableBuilder {
    private static final int PROGRESS_ROWS = 1 << 16;
    private static final int FOOTER_ROWS = 20;

    private final Source source;
    private final char separator;
    private final boolean sheet;
    private final long heapBytes = Limits.heapBytes();
    private final List<HeadRow> head = new ArrayList<>();
    private final List<PackedText> columns = new ArrayList<>();
    private final List<Aside> asides = new ArrayList<>();
    private final LineIndex lines = new LineIndex();
    private @Nullable Layout layout;
    private int headRows;
    private long headCharacters;
    private int width;
    private int rows;
    private long bytes;

    /** For each number of cells below the width, one more than the first row that has so few. */
    private int[] shortRows = {};

    /** In a sheet, cells have addresses, so no row is too short or too long. */
    TableBuilder(Source source, char separator, boolean sheet) {
        this.source = source;
        this.separator = separator;
        this.sheet = sheet;
    }

    void add(RowBuffer row) {
        if (row.filled() == 0) {
            source.saved.addEmptyRow(row.line, row.size > 1);
            return;
        } else if (layout != null) {
            addToBody(row, layout);
            return;
        }
        head.add(new HeadRow(row, source.settings.dateFormat));
        headRows += row.hashed ? 0 : 1;
        headCharacters += row.characters() + row.size;
        if (Limits.headIsFull(headRows, head.size(), headCharacters)) {
            layout = settleLayout();
        }
    }

    private Layout settleLayout() {
        var found = new Layout(source, sheet ? padded(head) : head, separator == ' ');
        width = found.width();
        shortRows = new int[width];
        widen(width);
        var buffer = new RowBuffer(source);
        int titles = 0;
        for (HeadRow row : head) {
            if (row.line < found.firstLine()) {
                asides.add(new Aside(0, row.line, row.cells));
                titles += row.hashed || (found.header != null && found.header.line == row.line) ? 0 : 1;
            } else {
                buffer.begin(row.line);
                buffer.hashed = row.hashed;
                for (String cell : row.cells) {
                    buffer.add(cell);
                }
                addToBody(buffer, found);
            }
        }
        if (titles > 0) {
            source.note("Skipped " + (titles == 1 ? "1 line" : titles + " lines")
                    + " of text above the data, which begins at line " + found.firstLine() + ".");
        }
        head.clear();
        return found;
    }

    private List<HeadRow> padded(List<HeadRow> ragged) {
        int widest = 0;
        for (HeadRow row : ragged) {
            widest = Math.max(widest, row.size());
        }
        List<HeadRow> padded = new ArrayList<>();
        for (HeadRow row : ragged) {
            List<String> cells = new ArrayList<>(row.cells);
            while (cells.size() < widest && !row.hashed) {
                cells.add("");
            }
            padded.add(new HeadRow(row.line, cells, row.hashed, source.settings.dateFormat));
        }
        return padded;
    }

    private void widen(int size) {
        char[] blank = {};
        while (columns.size() < size) {
            var column = new PackedText();
            columns.add(column);
            for (int i = 0; i < rows; i++) {
                bytes += column.add(blank, 0, 0);
            }
            checkRoom(0);
        }
    }

    private void addToBody(RowBuffer row, Layout found) {
        if (row.hashed && isComment(new HeadRow(row, source.settings.dateFormat), found)) {
            asides.add(new Aside(rows, row.line, row.cells()));
            bytes += 2L * row.characters() + 64L * row.size + 64;
            checkRoom(row.line);
            return;
        }
        if (sheet) {
            widen(row.filled());
        } else if (row.size > width && row.filled() > width) {
            throw tooLong(row.line, row.filled(), found);
        } else if (row.size < width && shortRows[row.size] == 0) {
            shortRows[row.size] = rows + 1;
        }
        for (int c = 0; c < columns.size(); c++) {
            bytes += row.copy(c, columns.get(c));
        }
        // Two columns of doubles are the least that a caller will ask for.
        bytes += lines.add(rows++, row.line) + 2 * Double.BYTES;
        checkRoom(row.line);
        LongConsumer progress = source.settings.progress;
        if (progress != null && rows % PROGRESS_ROWS == 0) {
            progress.accept(rows);
        }
    }

    /** A row may also begin with an error value, or with a label such as #1. */
    private boolean isComment(HeadRow row, Layout found) {
        boolean labelled = !found.holdsValues(0)
                && row.text(0).length() > 1
                && row.text(0).charAt(1) != ' '
                && (sheet || row.size() == width)
                && row.count(Look.VALUE) > 0;
        return row.hashed && !labelled;
    }

    private void checkRoom(long line) {
        if (bytes > heapBytes) {
            throw source.error(line, "After " + rows + " rows, the table " + Limits.heapRemedy());
        } else if (rows > Limits.ROWS) {
            throw source.error(line, "The table has over " + Limits.ROWS + " rows. Split the file.");
        }
    }

    private String mismatch(int cells) {
        return "The row has " + cells + (cells == 1 ? " cell" : " cells") + ", but the table has " + width
                + (width == 1 ? " column." : " columns.");
    }

    private TableException tooLong(long line, int cells, Layout found) {
        String problem = mismatch(cells) + " Quote any cell that holds the separator, or remove the extra cells.";
        return rows > 0 || found.header == null
                ? source.error(line, problem)
                : source.error(
                        line, problem + " If the line above is a title, say there is no header.", Setting.HEADER);
    }

    Table build() {
        Layout found = layout != null ? layout : settleLayout();
        dropFooter(found);
        if (rows == 0) {
            throw source.error(0, "There are no rows of data, just text that looks like a header.");
        }
        var body = new Body(source, columns, rows, lines, separator, found.header);
        var table = new Table(body, found.aliases, asides);
        if (!sheet) {
            refuseShortRows(table);
        }
        return table;
    }

    /** A short row may have lost any of its cells, unless all that it lacks is remarks at the end. */
    private void refuseShortRows(Table table) {
        int size = 1;
        while (size < width && (shortRows[size] == 0 || shortRows[size] > rows)) {
            size++;
        }
        for (Column column : table.columns()) {
            if (column.position() >= size && (separator == ' ' || column.holdsValues())) {
                throw source.error(
                        lines.line(shortRows[size] - 1),
                        mismatch(size) + " Complete it, and write NA for a missing value.");
            }
        }
    }

    /** Sets aside the totals and remarks that end a table. */
    private void dropFooter(Layout found) {
        for (int i = 0; i < FOOTER_ROWS && rows > 1; i++) {
            List<String> cells = new ArrayList<>();
            for (PackedText column : columns) {
                cells.add(column.get(rows - 1));
            }
            var row = new HeadRow(lines.line(rows - 1), cells, false, source.settings.dateFormat);
            String label = row.label();
            boolean remark = row.nonBlank() == 1
                    && row.look(0) == Look.TEXT
                    && width > 1
                    && !Cells.resemblesValue(label)
                    && (found.holdsValues(0) || row.line > lines.line(rows - 2) + 1);
            if (!remark && !(HeaderWords.isSummary(label) && isUnique(label, row))) {
                return;
            }
            source.note("Skipped line " + row.line + ", " + Messages.quote(label) + ", as a footer.");
            rows--;
            int at = asides.size();
            while (at > 0 && asides.get(at - 1).beforeRow() > rows) {
                at--;
                asides.set(
                        at,
                        new Aside(rows, asides.get(at).line(), asides.get(at).cells()));
            }
            asides.add(at, new Aside(rows, row.line, cells));
        }
    }

    /** A label that other rows have too names a group, not a summary. */
    private boolean isUnique(String label, HeadRow last) {
        int column = 0;
        while (last.look(column) == Look.BLANK) {
            column++;
        }
        PackedText.Cursor cursor = columns.get(column).cursor();
        for (int row = 0; row < rows - 1; row++) {
            if (Cells.trim(cursor.next()).equals(label)) {
                return false;
            }
        }
        return true;
    }
}
