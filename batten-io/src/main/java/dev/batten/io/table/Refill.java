package dev.batten.io.table;

import dev.batten.io.table.internal.NumberText;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a table back with numbers in its gaps. */
final class Refill {
    private Refill() {}

    /** Takes an array for each column of the file, which is empty where there is nothing to fill. */
    static void write(Body body, List<Aside> asides, double[][] values, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.to(out).withSeparator(body.separator);
        var cursors = new PackedText.Cursor[values.length];
        char[] marks = new char[values.length];
        for (int c = 0; c < values.length; c++) {
            cursors[c] = body.cells.get(c).cursor();
            marks[c] = values[c].length == 0 ? '.' : NumberColumns.markForWriting(body, c);
        }
        int aside = 0;
        for (int row = 0; row <= body.rows; row++) {
            for (; aside < asides.size() && asides.get(aside).beforeRow() == row; aside++) {
                List<String> cells = asides.get(aside).cells();
                for (int c = 0; c < cells.size(); c++) {
                    csv.text(spelling(cells.get(c)), /* mayComment= */ true);
                }
                csv.endRow();
            }
            for (int c = 0; c < values.length && row < body.rows; c++) {
                String cell = cursors[c].next();
                boolean fill =
                        values[c].length > 0 && !Double.isNaN(values[c][row]) && Cells.isMissing(Cells.trim(cell));
                csv.text(fill ? NumberText.shortest(values[c][row]).replace('.', marks[c]) : spelling(cell));
            }
            if (row < body.rows) {
                csv.endRow();
            }
        }
        csv.flush();
    }

    private static String spelling(String cell) {
        return Cells.isNative(cell) ? cell.substring(1) : cell;
    }
}
