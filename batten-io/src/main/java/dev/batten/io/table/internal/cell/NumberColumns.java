package dev.batten.io.table.internal.cell;

import dev.batten.io.table.TableException;
import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.layout.PackedText;
import dev.batten.io.table.internal.reading.SampledRow;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.NumberScanner;
import java.util.List;

/** Turns a column into numbers, settling its decimal mark from the column, the other columns and the separator. */
public final class NumberColumns {
    private NumberColumns() {}

    public static double[] read(TableCells table, int position) {
        char mark = decimalMark(table, position);
        var scanner = new NumberScanner();
        double[] values = new double[table.text.rows()];
        PackedText.Cursor cursor = table.text.cells().get(position).cursor();
        for (int row = 0; row < values.length; row++) {
            String cell = cursor.next();
            String text = CellText.trim(cell);
            values[row] = scanner.parse(text, CellText.isNative(cell) ? '.' : mark);
            if (Double.isInfinite(values[row])) {
                throw table.text.error(row, position, "is beyond the largest number, 1.8e308. Correct it.", null);
            } else if (Double.isNaN(values[row]) && !CellText.isMissing(text)) {
                throw notANumber(table, row, position, mark, scanner.marks(text) != 0);
            }
        }
        return values;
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

    private static TableException notANumber(
            TableCells table, int row, int position, char mark, boolean otherMarkFits) {
        if (otherMarkFits) {
            String predicate = "is not a number with a decimal " + (mark == '.' ? "point" : "comma")
                    + ". Correct it, unless the column has the other decimal mark.";
            return table.text.error(row, position, predicate, Setting.DECIMAL_MARK);
        }
        String remedy = table.counts(position).numbers == 0
                ? ", nor is any other cell of the column. Choose another column, or leave plain numbers in this one."
                : ". Correct it, leave it empty, or begin the line with # if it is not data.";
        return table.text.error(row, position, "is not a number" + remedy, null);
    }

    public static char decimalMark(TableCells table, int position) {
        if (table.text.reading().options.decimalMark != 0) {
            return table.text.reading().options.decimalMark;
        }
        CellCounts own = table.counts(position);
        if (own.points + own.commas > 0) {
            return own.commas > own.points ? ',' : '.';
        } else if (own.firstAmbiguous < 0) {
            return '.';
        }
        String example = table.text.cell(own.firstAmbiguous, position);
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
    public static char markForWriting(TableCells table, int position) {
        CellCounts own = table.counts(position);
        boolean silent =
                table.text.reading().options.decimalMark == 0 && own.points + own.commas == 0 && own.firstAmbiguous < 0;
        return silent && table.shownMarks() == NumberScanner.COMMA ? ',' : decimalMark(table, position);
    }
}
