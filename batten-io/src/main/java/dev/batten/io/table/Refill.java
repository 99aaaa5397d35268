package dev.batten.io.table;

import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.NumberText;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a table back with numbers in its gaps. */
final class Refill {
    /** A telephone number, a handle or a switch: it begins like a formula, but can call nothing. */
    private static final Pattern HARMLESS = Pattern.compile("[-+@](?:[\\p{L}\\d ._-]*+|[\\d ()./-]*+)");

    private final Body body;
    private final SavedAs saved;
    private final CsvWriter csv;

    /** The line that is being written. */
    private long line = 1;

    private long defused;

    Refill(Body body, Writer out, String lineEnd) {
        this.body = body;
        saved = body.source.saved;
        csv = CsvWriter.to(out).withSeparator(body.separator);
        csv.lineEnd = lineEnd;
    }

    /** Returns a refill that writes the bytes of the table's own encoding and line ends. */
    static Refill asSaved(Body body, OutputStream out) {
        SavedAs saved = body.source.saved;
        if (!saved.isReversible || !saved.encoding.canEncode()) {
            throw body.source.error(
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
        return new Refill(body, writer, saved.lineEnd.isEmpty() ? "\n" : saved.lineEnd);
    }

    /** Takes an array for each column of the file, which is empty where there is nothing to fill. */
    void write(List<Aside> asides, double[][] values) {
        var cursors = new PackedText.Cursor[values.length];
        char[] marks = new char[values.length];
        for (int c = 0; c < values.length; c++) {
            cursors[c] = body.cells.get(c).cursor();
            marks[c] = values[c].length == 0 ? '.' : NumberColumns.markForWriting(body, c);
        }
        int aside = 0;
        for (int row = 0; row <= body.rows; row++) {
            for (; aside < asides.size() && asides.get(aside).beforeRow() == row; aside++) {
                emptyRowsBefore(asides.get(aside).line());
                asides.get(aside).cells().forEach(cell -> keep(cell, /* mayComment= */ true));
                endRow();
            }
            if (row < body.rows) {
                emptyRowsBefore(body.lines.line(row));
                for (int c = 0; c < values.length; c++) {
                    String cell = cursors[c].next();
                    if (values[c].length > 0 && !Double.isNaN(values[c][row]) && Cells.isMissing(Cells.trim(cell))) {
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
            body.source.note("Put an apostrophe before " + (defused == 1 ? "1 cell" : defused + " cells")
                    + " that a spreadsheet would run as a formula.");
        }
    }

    private void keep(String cell, boolean mayComment) {
        String text = Cells.isNative(cell) ? cell.substring(1) : cell;
        String trimmed = Cells.trim(text);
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
                csv.verbatim("sep=" + body.separator);
            } else if (saved.hasSeparators(line) && body.separator != ' ') {
                csv.verbatim(String.valueOf(body.separator).repeat(body.cells.size() - 1));
            }
            endRow();
        }
    }

    private void endRow() {
        csv.endRow();
        line++;
    }
}
