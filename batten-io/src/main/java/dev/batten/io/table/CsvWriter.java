package dev.batten.io.table;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.NumberText;
import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;

/**
 * Streams rows of CSV, the same in every locale.
 *
 * <pre>{@code
 * CsvWriter csv = CsvWriter.to(writer);
 * csv.text("x").text("y").endRow();
 * csv.number(20).number(0.1).endRow();
 * csv.flush();
 * }</pre>
 *
 * <p>Each row is handed to the underlying writer as it ends, with a line feed. Not safe across threads.
 */
public final class CsvWriter implements Flushable {
    private final Writer out;
    private final char separator;
    private final int digits;
    private final StringBuilder row = new StringBuilder();
    private final NumberScanner numbers = new NumberScanner();
    private int cells;

    /** What ends a row. */
    String lineEnd = "\n";

    private CsvWriter(Writer out, char separator, int digits) {
        this.out = out;
        this.separator = separator;
        this.digits = digits;
    }

    /**
     * {@return a writer with commas and exact numbers}
     *
     * @param out where to write, best buffered; the caller closes it
     */
    public static CsvWriter to(Writer out) {
        return new CsvWriter(Require.present(out, "out"), ',', NumberText.EXACT);
    }

    /**
     * {@return a writer to the same place with another separator}
     *
     * @param separator the character between cells
     */
    public CsvWriter withSeparator(char separator) {
        return new CsvWriter(out, Separators.checked(separator), digits);
    }

    /**
     * {@return a writer to the same place that rounds numbers}
     *
     * @param digits the most significant digits to write, from 1 to 17
     */
    public CsvWriter withDigits(int digits) {
        if (digits < 1 || digits > NumberText.EXACT) {
            throw new SplineException("A number cannot have " + digits + " significant digits. Use 1 to 17.");
        }
        return new CsvWriter(out, separator, digits);
    }

    /**
     * Adds a number in the shortest form that reads back exactly, with no exponent from 1e-7 up to 1e21.
     *
     * @param value the number; NaN and the infinities are written {@code NaN}, {@code Infinity} and {@code -Infinity}
     * @return this writer
     */
    public CsvWriter number(double value) {
        nextCell().append(NumberText.rounded(value, digits));
        return this;
    }

    /**
     * Adds text, in quotes where it needs them. Text that a spreadsheet would run as a formula (it begins with
     * {@code =}, {@code +}, {@code -} or {@code @} and is not a number) gains a leading apostrophe.
     *
     * @param text the text
     * @return this writer
     */
    public CsvWriter text(String text) {
        String trimmed = Cells.trim(Require.present(text, "text"));
        return cell(text, trimmed, looksLikeFormula(trimmed), /* mayComment= */ false);
    }

    boolean looksLikeFormula(String trimmed) {
        return trimmed.length() > 1
                && "=+-@".indexOf(trimmed.charAt(0)) >= 0
                && numbers.marks(trimmed) == 0
                && !Cells.isMissing(trimmed);
    }

    CsvWriter cell(String text, String trimmed, boolean formula, boolean mayComment) {
        // Quotes around a comment would turn it into data.
        boolean comment = mayComment
                && (cells == 0 ? trimmed.startsWith("#") : row.indexOf("#") == 0)
                && !trimmed.startsWith("\"");
        boolean quoted = (cells == 0 && !mayComment && trimmed.startsWith("#") && !Cells.isErrorValue(trimmed))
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
        return this;
    }

    void verbatim(String text) {
        nextCell().append(text);
    }

    private StringBuilder nextCell() {
        return cells++ == 0 ? row : row.append(separator);
    }

    /**
     * Ends the row and writes it.
     *
     * @throws SplineException if the underlying writer fails
     */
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

    /**
     * Flushes the underlying writer.
     *
     * @throws SplineException if it fails
     */
    @Override
    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw Messages.unwritable("the stream", e);
        }
    }
}
