package dev.batten.io.table.internal.write;

import dev.batten.io.table.internal.cell.ColumnStyle;
import dev.batten.io.table.internal.cell.TableCells;
import dev.batten.io.table.internal.layout.TextTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The numbers for a table's missing cells, spelled like their neighbours and found by their place in the file. */
final class Fillings {
    private final double[][] values;
    private final @Nullable ColumnStyle[] styles;

    /** For each position in the file, the row of the transposed table or -1. Empty unless it is transposed. */
    private final int[] transposedRows;

    Fillings(TableCells table, double[][] values) {
        this.values = values;
        styles = new ColumnStyle[values.length];
        for (int c = 0; c < values.length; c++) {
            styles[c] = values[c].length == 0 ? null : new ColumnStyle(table, c);
        }
        TextTable.Origin origin = table.text.origin();
        transposedRows = new int[origin == null ? 0 : origin.table().cells().size()];
        Arrays.fill(transposedRows, -1);
        for (int row = 0; origin != null && row < origin.positions().size(); row++) {
            transposedRows[origin.positions().get(row)] = row;
        }
    }

    /** Returns a number for the cell if it is missing and there is one, and otherwise the cell. */
    String fill(String cell, int fileRow, int filePosition) {
        int row = transposedRows.length == 0 ? fileRow : transposedRows[filePosition];
        int column = transposedRows.length == 0 ? filePosition : fileRow + 1;
        ColumnStyle style = styles[column];
        boolean fills = style != null && row >= 0 && !Double.isNaN(values[column][row]) && style.isMissing(cell);
        return style != null && fills ? style.spell(values[column][row]) : cell;
    }
}
