package dev.batten.io.table;

import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.Messages;
import java.util.List;

/** Turns a column into numbers, settling its decimal mark from the column, the other columns and the separator. */
final class NumberColumns {
    private NumberColumns() {}

    static double[] read(Body body, int position) {
        char mark = decimalMark(body, position);
        var scanner = new NumberScanner();
        double[] values = new double[body.rows];
        PackedText.Cursor cursor = body.cells.get(position).cursor();
        for (int row = 0; row < values.length; row++) {
            String cell = cursor.next();
            String text = Cells.trim(cell);
            values[row] = scanner.parse(text, Cells.isNative(cell) ? '.' : mark);
            if (Double.isInfinite(values[row])) {
                throw body.error(row, position, "is beyond the largest number, 1.8e308. Correct it.", null);
            } else if (Double.isNaN(values[row]) && !Cells.isMissing(text)) {
                throw notANumber(body, row, position, mark, scanner.marks(text) != 0);
            }
        }
        return values;
    }

    static double[] readHeader(Body body, HeadRow header, List<Column> columns) {
        var scanner = new NumberScanner();
        int shown = 0;
        for (Column column : columns) {
            int marks = scanner.marks(header.text(column.position()));
            shown |= marks == NumberScanner.POINT || marks == NumberScanner.COMMA ? marks : 0;
        }
        shown = shown != 0 ? shown : body.shownMarks();
        char given = body.source.settings.decimalMark;
        char mark = given != 0 ? given : shown == NumberScanner.COMMA ? ',' : '.';
        double[] values = new double[columns.size()];
        for (int i = 0; i < values.length; i++) {
            int position = columns.get(i).position();
            String text = header.text(position);
            boolean exact = !text.isEmpty() && Cells.isNative(header.cells.get(position));
            values[i] = scanner.parse(text, exact ? '.' : mark);
            boolean unclear = !exact
                    && given + shown == 0
                    && scanner.marks(text) == (NumberScanner.POINT | NumberScanner.COMMA)
                    && (text.contains(",") || body.separator == ';');
            if (unclear || !Double.isFinite(values[i])) {
                String problem = Messages.quote(text)
                        + (unclear
                                ? " has two readings: the file does not show its decimal mark."
                                : " is not a number, which a matrix needs above each column. Correct it.");
                throw new TableException(
                        body.source.name, header.line, position + 1, problem, unclear ? Setting.DECIMAL_MARK : null);
            }
        }
        return values;
    }

    private static TableException notANumber(Body body, int row, int position, char mark, boolean otherMarkFits) {
        if (otherMarkFits) {
            String predicate = "is not a number with a decimal " + (mark == '.' ? "point" : "comma")
                    + ". Correct it, unless the column has the other decimal mark.";
            return body.error(row, position, predicate, Setting.DECIMAL_MARK);
        }
        String remedy = body.census(position).numbers == 0
                ? ", nor is any other cell of the column. Choose another column, or leave plain numbers in this one."
                : ". Correct it, leave it empty, or begin the line with # if it is not data.";
        return body.error(row, position, "is not a number" + remedy, null);
    }

    static char decimalMark(Body body, int position) {
        if (body.source.settings.decimalMark != 0) {
            return body.source.settings.decimalMark;
        }
        Census own = body.census(position);
        if (own.points + own.commas > 0) {
            return own.commas > own.points ? ',' : '.';
        } else if (own.firstAmbiguous < 0) {
            return '.';
        }
        String example = Cells.trim(body.cells.get(position).get(own.firstAmbiguous));
        boolean pointed = example.contains(".");
        int shown = body.shownMarks();
        if (shown == NumberScanner.POINT) {
            return '.';
        } else if (shown == NumberScanner.COMMA && !(pointed && body.separator == ',')) {
            return ',';
        } else if (shown == 0 && pointed && (body.separator == ',' || (body.separator != ';' && !own.hundreds))) {
            // Semicolons hint at a region where a point groups thousands. Elsewhere 1.234 is what programs write.
            return '.';
        }
        String predicate = "may be " + example.replace(',', '.') + " or "
                + example.replace(",", "").replace(".", "") + ": the file does not show its decimal mark.";
        throw body.error(own.firstAmbiguous, position, predicate, Setting.DECIMAL_MARK);
    }

    /** The mark for new numbers in a column, which may have none to go by. */
    static char markForWriting(Body body, int position) {
        Census own = body.census(position);
        boolean silent =
                body.source.settings.decimalMark == 0 && own.points + own.commas == 0 && own.firstAmbiguous < 0;
        return silent && body.shownMarks() == NumberScanner.COMMA ? ',' : decimalMark(body, position);
    }
}
