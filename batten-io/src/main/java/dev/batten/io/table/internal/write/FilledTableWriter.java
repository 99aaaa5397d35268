package dev.batten.io.table.internal.write;

import dev.batten.data.internal.Require;
import dev.batten.io.table.TableException;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.NumberText;
import dev.batten.io.table.internal.cell.NumberColumns;
import dev.batten.io.table.internal.cell.TableCells;
import dev.batten.io.table.internal.layout.PackedText;
import dev.batten.io.table.internal.layout.SkippedRow;
import dev.batten.io.table.internal.reading.SavedAs;
import dev.batten.io.table.internal.syntax.CellText;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a table back with numbers in its gaps. */
public final class FilledTableWriter {
    /** A telephone number, a handle or a switch: it begins like a formula, but can call nothing. */
    private static final Pattern HARMLESS = Pattern.compile("[-+@](?:[\\p{L}\\d ._-]*+|[\\d ()./-]*+)");

    private final TableCells table;
    private final SavedAs saved;
    private final RowWriter csv;

    /** The line that is being written. */
    private long line = 1;

    private long defused;

    public FilledTableWriter(TableCells table, Writer out, String lineEnd) {
        this.table = table;
        saved = table.text.reading().saved;
        csv = new RowWriter(Require.present(out, "out"), table.text.separator(), lineEnd);
    }

    /** Returns a writer of the bytes of the table's own encoding and line ends. */
    public static FilledTableWriter asSaved(TableCells table, OutputStream out) {
        SavedAs saved = table.text.reading().saved;
        if (!saved.isReversible || !saved.encoding.canEncode()) {
            throw table.text
                    .reading()
                    .error(
                            0,
                            "The text is neither all UTF-8 nor all Windows-1252, so it cannot be written back"
                                    + " unchanged. Save it as UTF-8, or name its encoding.",
                            TableException.Setting.ENCODING);
        }
        var writer = new BufferedWriter(new OutputStreamWriter(out, saved.encoding));
        try {
            writer.write(saved.hasByteOrderMark ? "\uFEFF" : "");
        } catch (IOException e) {
            throw Messages.unwritable("the stream", e);
        }
        return new FilledTableWriter(table, writer, saved.lineEnd.isEmpty() ? "\n" : saved.lineEnd);
    }

    /** Takes an array for each column of the file, which is empty where there is nothing to fill. */
    public void write(double[][] values) {
        List<SkippedRow> skipped = table.text.skipped();
        var cursors = new PackedText.Cursor[values.length];
        char[] marks = new char[values.length];
        for (int c = 0; c < values.length; c++) {
            cursors[c] = table.text.cells().get(c).cursor();
            marks[c] = values[c].length == 0 ? '.' : NumberColumns.markForWriting(table, c);
        }
        int next = 0;
        for (int row = 0; row <= table.text.rows(); row++) {
            for (; next < skipped.size() && skipped.get(next).beforeRow() == row; next++) {
                emptyRowsBefore(skipped.get(next).line());
                skipped.get(next).cells().forEach(cell -> keep(cell, /* mayComment= */ true));
                endRow();
            }
            if (row < table.text.rows()) {
                emptyRowsBefore(table.text.lines().line(row));
                for (int c = 0; c < values.length; c++) {
                    String cell = cursors[c].next();
                    if (values[c].length > 0
                            && !Double.isNaN(values[c][row])
                            && CellText.isMissing(CellText.trim(cell))) {
                        csv.text(NumberText.shortest(values[c][row]).replace('.', marks[c]));
                    } else {
                        keep(cell, /* mayComment= */ false);
                    }
                }
                endRow();
            }
        }
        emptyRowsBefore(saved.lastEmptyLine + 1);
        csv.flush();
        if (defused > 0) {
            table.text
                    .reading()
                    .note("Put an apostrophe before " + (defused == 1 ? "1 cell" : defused + " cells")
                            + " that a spreadsheet would run as a formula.");
        }
    }

    private void keep(String cell, boolean mayComment) {
        String text = CellText.isNative(cell) ? cell.substring(1) : cell;
        String trimmed = CellText.trim(text);
        boolean formula =
                csv.looksLikeFormula(trimmed) && !HARMLESS.matcher(trimmed).matches();
        defused += formula ? 1 : 0;
        csv.cell(text, trimmed, formula, mayComment);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            line += c == '\r' || (c == '\n' && (i == 0 || text.charAt(i - 1) != '\r')) ? 1 : 0;
        }
    }

    private void emptyRowsBefore(long next) {
        while (saved.isText && line < next) {
            if (line == 1 && saved.declaresSeparator) {
                csv.verbatim("sep=" + table.text.separator());
            } else if (saved.hasSeparators(line) && table.text.separator() != ' ') {
                csv.verbatim(String.valueOf(table.text.separator())
                        .repeat(table.text.cells().size() - 1));
            }
            endRow();
        }
    }

    private void endRow() {
        csv.endRow();
        line++;
    }
}
