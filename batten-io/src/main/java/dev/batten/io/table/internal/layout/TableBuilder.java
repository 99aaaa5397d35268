package dev.batten.io.table.internal.layout;

import dev.batten.io.table.TableException;
import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.LineIndex;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.RowBuffer;
import dev.batten.io.table.internal.reading.RowSink;
import dev.batten.io.table.internal.reading.SampledRow;
import dev.batten.io.table.internal.reading.TableLimits;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.CellText.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Collects the rows of a file or sheet into columns, once the first of them have shown the layout. */
public final class TableBuilder implements RowSink {
    private static final int PROGRESS_ROWS = 1 << 16;
    private static final int FOOTER_ROWS = 20;

    private final Reading reading;
    private char separator;
    private boolean sheet;
    private final long heapBytes = TableLimits.heapBytes();
    private final List<SampledRow> head = new ArrayList<>();
    private final List<PackedText> columns = new ArrayList<>();
    private final List<SkippedRow> skipped = new ArrayList<>();
    private final LineIndex lines = new LineIndex();
    private @Nullable HeaderSearch layout;
    private int headRows;
    private long headCharacters;
    private int width;
    private int rows;
    private long bytes;

    /** For each number of cells below the width, one more than the first row that has so few. */
    private int[] shortRows = {};

    public TableBuilder(Reading reading) {
        this.reading = reading;
    }

    @Override
    public void begin(char separator, boolean addressed) {
        this.separator = separator;
        sheet = addressed;
    }

    @Override
    public void add(RowBuffer row) {
        if (row.filled() == 0) {
            reading.saved.addEmptyRow(row.line, row.size > 1);
            return;
        } else if (layout != null) {
            addToBody(row, layout);
            return;
        }
        head.add(new SampledRow(row, reading.options.dateFormat));
        headRows += row.hashed ? 0 : 1;
        headCharacters += row.characters() + row.size;
        if (TableLimits.headIsFull(headRows, head.size(), headCharacters)) {
            layout = settleLayout();
        }
    }

    private HeaderSearch settleLayout() {
        var found = new HeaderSearch(reading, sheet ? padded(head) : head, separator == ' ');
        width = found.width();
        shortRows = new int[width];
        widen(width);
        var buffer = new RowBuffer(reading);
        int titles = 0;
        for (SampledRow row : head) {
            if (row.line < found.firstLine()) {
                skipped.add(new SkippedRow(0, row.line, row.cells));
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
            reading.note("Skipped " + (titles == 1 ? "1 line" : titles + " lines")
                    + " of text above the data, which begins at line " + found.firstLine() + ".");
        }
        head.clear();
        return found;
    }

    private List<SampledRow> padded(List<SampledRow> ragged) {
        int widest = 0;
        for (SampledRow row : ragged) {
            widest = Math.max(widest, row.size());
        }
        List<SampledRow> padded = new ArrayList<>();
        for (SampledRow row : ragged) {
            List<String> cells = new ArrayList<>(row.cells);
            while (cells.size() < widest && !row.hashed) {
                cells.add("");
            }
            padded.add(new SampledRow(row.line, cells, row.hashed, reading.options.dateFormat));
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

    private void addToBody(RowBuffer row, HeaderSearch found) {
        if (row.hashed && isComment(new SampledRow(row, reading.options.dateFormat), found)) {
            skipped.add(new SkippedRow(rows, row.line, row.cells()));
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
            PackedText column = columns.get(c);
            bytes += c < row.size ? column.add(row.text(), row.start(c), row.end(c)) : column.add(row.text(), 0, 0);
        }
        // Two columns of doubles are the least that a caller will ask for.
        bytes += lines.add(rows++, row.line) + 2 * Double.BYTES;
        checkRoom(row.line);
        LongConsumer progress = reading.options.progress;
        if (progress != null && rows % PROGRESS_ROWS == 0) {
            progress.accept(rows);
        }
    }

    /** A row may also begin with an error value, or with a label such as #1. */
    private boolean isComment(SampledRow row, HeaderSearch found) {
        boolean labelled = !found.holdsValues(0)
                && row.text(0).length() > 1
                && row.text(0).charAt(1) != ' '
                && (sheet || row.size() == width)
                && row.count(Look.VALUE) > 0;
        return row.hashed && !labelled;
    }

    private void checkRoom(long line) {
        if (bytes > heapBytes) {
            throw reading.error(line, "After " + rows + " rows, the table " + TableLimits.heapRemedy());
        } else if (rows > TableLimits.ROWS) {
            throw reading.error(line, "The table has over " + TableLimits.ROWS + " rows. Split the file.");
        }
    }

    private String mismatch(int cells) {
        return "The row has " + cells + (cells == 1 ? " cell" : " cells") + ", but the table has " + width
                + (width == 1 ? " column." : " columns.");
    }

    private TableException tooLong(long line, int cells, HeaderSearch found) {
        String problem = mismatch(cells) + " Quote any cell that holds the separator, or remove the extra cells.";
        return rows > 0 || found.header == null
                ? reading.error(line, problem)
                : reading.error(
                        line, problem + " If the line above is a title, say there is no header.", Setting.HEADER);
    }

    public TextTable build() {
        HeaderSearch found = layout != null ? layout : settleLayout();
        dropFooter(found);
        if (rows == 0) {
            throw reading.error(0, "There are no rows of data, just text that looks like a header.");
        }
        return new TextTable(
                reading, columns, rows, lines, separator, found.header, found.aliases, skipped, shortestRow());
    }

    private TextTable.@Nullable ShortRow shortestRow() {
        for (int size = 1; size < width && !sheet; size++) {
            if (shortRows[size] > 0 && shortRows[size] <= rows) {
                return new TextTable.ShortRow(lines.line(shortRows[size] - 1), size, mismatch(size));
            }
        }
        return null;
    }

    /** Sets aside the totals and remarks that end a table. */
    private void dropFooter(HeaderSearch found) {
        for (int i = 0; i < FOOTER_ROWS && rows > 1; i++) {
            List<String> cells = new ArrayList<>();
            for (PackedText column : columns) {
                cells.add(column.get(rows - 1));
            }
            var row = new SampledRow(lines.line(rows - 1), cells, false, reading.options.dateFormat);
            String label = row.label();
            boolean remark = row.nonBlank() == 1
                    && row.look(0) == Look.TEXT
                    && width > 1
                    && !CellText.resemblesValue(label)
                    && (found.holdsValues(0) || row.line > lines.line(rows - 2) + 1);
            if (!remark && !(HeaderWords.isSummary(label) && isUnique(label, row))) {
                return;
            }
            reading.note("Skipped line " + row.line + ", " + Messages.quote(label) + ", as a footer.");
            rows--;
            int at = skipped.size();
            while (at > 0 && skipped.get(at - 1).beforeRow() > rows) {
                at--;
                skipped.set(
                        at,
                        new SkippedRow(
                                rows, skipped.get(at).line(), skipped.get(at).cells()));
            }
            skipped.add(at, new SkippedRow(rows, row.line, cells));
        }
    }

    /** A label that other rows have too names a group, not a summary. */
    private boolean isUnique(String label, SampledRow last) {
        int column = 0;
        while (last.look(column) == Look.BLANK) {
            column++;
        }
        PackedText.Cursor cursor = columns.get(column).cursor();
        for (int row = 0; row < rows - 1; row++) {
            if (CellText.trim(cursor.next()).equals(label)) {
                return false;
            }
        }
        return true;
    }
}
