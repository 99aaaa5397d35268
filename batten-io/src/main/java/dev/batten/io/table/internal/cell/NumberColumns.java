package dev.batten.io.table.internal.cell;

import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.layout.PackedText;
import dev.batten.io.table.internal.reading.SampledRow;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.NumberScanner;
import dev.batten.io.table.internal.syntax.SymbolNumber;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a column into numbers, settling its decimal mark from the column, the other columns and the separator. */
public final class NumberColumns {
    private NumberColumns() {}

    public static double[] read(TableCells table, int position) {
        var reader = new NumberReader(table, position);
        double[] kept = table.counts(position).takePlainValues();
        double[] values = kept != null && reader.takesPlainNumbers() ? kept : parse(table, position, reader);
        reader.noteSpellings();
        StandIns.removeDeclared(table.text, position, values);
        StandIns.noteSuspects(table.text, position, values);
        CompactDates.note(table.text, position, values);
        return values;
    }

    private static double[] parse(TableCells table, int position, NumberReader reader) {
        double[] values = new double[table.text.rows()];
        PackedText.Cursor cursor = table.text.cells().get(position).cursor();
        boolean plainFits = reader.takesPlainNumbers();
        for (int row = 0; row < values.length; row++) {
            double plain = plainFits ? cursor.nextPlain() : Double.NaN;
            values[row] = Double.isNaN(plain) ? reader.read(cursor.next(), row) : plain;
        }
        return values;
    }

    /** Returns the numbers with all their digits, and null for each missing cell. */
    public static @Nullable BigDecimal[] readExactly(TableCells table, int position) {
        double[] rounded = read(table, position);
        char mark = decimalMark(table, position);
        var scanner = new NumberScanner();
        var exact = new BigDecimal[rounded.length];
        PackedText.Cursor cursor = table.text.cells().get(position).cursor();
        for (int row = 0; row < exact.length; row++) {
            String cell = cursor.next();
            if (!Double.isNaN(rounded[row])) {
                double plain = scanner.parse(CellText.trim(cell), CellText.isNative(cell) ? '.' : mark);
                // A zero may have an exponent that no BigDecimal holds.
                exact[row] = Math.abs(plain) > 0 ? scanner.exact() : BigDecimal.valueOf(rounded[row]);
            }
        }
        return exact;
    }

    public static double[] readHeader(TableCells table, SampledRow header, List<Integer> positions) {
        var scanner = new NumberScanner();
        int shown = 0;
        for (int position : positions) {
            int marks = scanner.marks(header.text(position));
            shown |= marks == NumberScanner.POINT || marks == NumberScanner.COMMA ? marks : 0;
        }
        shown = shown != 0 ? shown : table.shownMarks();
        char given = table.text.reading().options.decimalMark;
        char mark = given != 0 ? given : shown == NumberScanner.COMMA ? ',' : '.';
        double[] values = new double[positions.size()];
        for (int i = 0; i < values.length; i++) {
            int position = positions.get(i);
            String text = header.text(position);
            boolean exact = !text.isEmpty() && CellText.isNative(header.cells.get(position));
            values[i] = scanner.parse(text, exact ? '.' : mark);
            boolean unclear = !exact
                    && given + shown == 0
                    && scanner.marks(text) == (NumberScanner.POINT | NumberScanner.COMMA)
                    && (text.contains(",") || table.text.separator() == ';');
            if (unclear || !Double.isFinite(values[i])) {
                String problem = Messages.quote(text)
                        + (unclear
                                ? " has two readings: the file does not show its decimal mark."
                                : " is not a number, which a matrix needs above each column. Correct it.");
                throw table.text
                        .reading()
                        .error(header.line, position + 1, problem, unclear ? Setting.DECIMAL_MARK : null);
            }
        }
        return values;
    }

    static char decimalMark(TableCells table, int position) {
        if (table.text.reading().options.decimalMark != 0) {
            return table.text.reading().options.decimalMark;
        }
        CellCounts own = table.counts(position);
        if (own.points + own.commas > 0) {
            return own.commas > own.points ? ',' : '.';
        } else if (own.firstAmbiguous < 0) {
            return '.';
        }
        String cell = table.text.cell(own.firstAmbiguous, position);
        SymbolNumber split = SymbolNumber.split(cell);
        String example = split == null ? cell : split.number();
        boolean pointed = example.contains(".");
        int shown = table.shownMarks();
        if (shown == NumberScanner.POINT) {
            return '.';
        } else if (shown == NumberScanner.COMMA && !(pointed && table.text.separator() == ',')) {
            return ',';
        } else if (shown == 0
                && pointed
                && (table.text.separator() == ',' || (table.text.separator() != ';' && !own.hundreds))) {
            // Semicolons hint at a region where a point groups thousands. Elsewhere 1.234 is what programs write.
            return '.';
        }
        String predicate = "may be " + example.replace(',', '.') + " or "
                + example.replace(",", "").replace(".", "") + ": the file does not show its decimal mark.";
        throw table.text.error(own.firstAmbiguous, position, predicate, Setting.DECIMAL_MARK);
    }

    /** The mark for new numbers in a column, which may have none to go by. */
    static char markForWriting(TableCells table, int position) {
        CellCounts own = table.counts(position);
        boolean silent =
                table.text.reading().options.decimalMark == 0 && own.points + own.commas == 0 && own.firstAmbiguous < 0;
        return silent && table.shownMarks() == NumberScanner.COMMA ? ',' : decimalMark(table, position);
    }
}
