package dev.batten.io.table.internal.write;

import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.NumberScanner;
import java.io.IOException;
import java.io.Writer;

/** Writes rows of delimited text, with quotes where they are needed and no cell that a spreadsheet would run. */
public final class RowWriter {
    private final Writer out;
    private final char separator;
    private final String lineEnd;
    private final StringBuilder row = new StringBuilder();
    private final NumberScanner numbers = new NumberScanner();
    private int cells;

    public RowWriter(Writer out, char separator, String lineEnd) {
        this.out = out;
        this.separator = separator;
        this.lineEnd = lineEnd;
    }

    public void text(String text) {
        String trimmed = CellText.trim(text);
        cell(text, trimmed, looksLikeFormula(trimmed), /* mayComment= */ false);
    }

    boolean looksLikeFormula(String trimmed) {
        return trimmed.length() > 1
                && "=+-@".indexOf(trimmed.charAt(0)) >= 0
                && numbers.marks(trimmed) == 0
                && !CellText.isMissing(trimmed);
    }

    public void cell(String text, String trimmed, boolean formula, boolean mayComment) {
        // Quotes around a comment would turn it into data.
        boolean comment = mayComment
                && (cells == 0 ? trimmed.startsWith("#") : row.indexOf("#") == 0)
                && !trimmed.startsWith("\"");
        boolean quoted = (cells == 0 && !mayComment && trimmed.startsWith("#") && !CellText.isErrorValue(trimmed))
                || (separator == ' ' && text.isEmpty());
        for (int i = 0; i < text.length() && !quoted; i++) {
            char c = text.charAt(i);
            // A spreadsheet may split at its own region's separator, and so uncover a formula.
            boolean splits = (c == ',' || c == ';' || c == '\t')
                    && i + 1 < text.length()
                    && "=+-@".indexOf(text.charAt(i + 1)) >= 0;
            quoted = c == separator || (c == '"' && !comment) || c == '\n' || c == '\r' || splits;
        }
        String safe = formula ? "'" + text : text;
        nextCell().append(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }

    public void verbatim(String text) {
        nextCell().append(text);
    }

    private StringBuilder nextCell() {
        return cells++ == 0 ? row : row.append(separator);
    }

    public void endRow() {
        String line = row.append(lineEnd).toString();
        row.setLength(0);
        cells = 0;
        try {
            out.write(line);
        } catch (IOException e) {
            throw Messages.unwritable("the stream", e);
        }
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw Messages.unwritable("the stream", e);
        }
    }
}
