package dev.batten.io.table;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.io.table.internal.NumberText;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.write.RowWriter;
import java.io.Flushable;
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
    private final RowWriter rows;

    private CsvWriter(Writer out, char separator, int digits) {
        this.out = out;
        this.separator = separator;
        this.digits = digits;
        rows = new RowWriter(out, separator, "\n");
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
        return new CsvWriter(out, CellText.checkedSeparator(separator), digits);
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
        rows.number(NumberText.round(value, digits));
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
        rows.text(Require.present(text, "text"));
        return this;
    }

    /**
     * Ends the row and writes it.
     *
     * @throws SplineException if the underlying writer fails
     */
    public void endRow() {
        rows.endRow();
    }

    /**
     * Flushes the underlying writer.
     *
     * @throws SplineException if it fails
     */
    @Override
    public void flush() {
        rows.flush();
    }
}
