package dev.batten.io.table.internal.cell;

import dev.batten.data.Grid;
import dev.batten.internal.Sorting;
import dev.batten.io.table.Column;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.reading.TableLimits;
import java.util.Arrays;
import java.util.List;

/** Turns a matrix into a grid, reporting faults by their lines and columns. */
public final class Matrices {
    private Matrices() {}

    public static Grid toGrid(TableCells table, List<Integer> positions, double[] y) {
        if (table.text.rows() < 2 || y.length < 2) {
            throw table.text
                    .reading()
                    .error(0, "A matrix needs at least two rows and two columns of values. Add some.");
        } else if ((long) table.text.rows() * y.length
                > Math.min(TableLimits.ROWS, TableLimits.heapBytes() / (2 * Double.BYTES))) {
            throw table.text.reading().error(0, "The matrix " + TableLimits.heapRemedy());
        }
        double[] x =
                complete(table, positions.get(0), table.counts(positions.get(0)).kind() == Column.Kind.TIME);
        int[] rows = Sorting.order(x);
        int[] across = Sorting.order(y);
        for (int i = 1; i < x.length; i++) {
            if (x[rows[i]] == x[rows[i - 1]]) {
                String predicate =
                        "is also on line " + table.text.lines().line(rows[i - 1]) + ". Remove one of the rows.";
                throw table.text.error(rows[i], positions.get(0), predicate, null);
            }
        }
        double[] z = new double[x.length * y.length];
        for (int j = 0; j < y.length; j++) {
            int position = positions.get(across[j] + 1);
            if (j > 0 && y[across[j]] == y[across[j - 1]]) {
                throw table.text
                        .reading()
                        .error(0, "Two columns are at " + Messages.quote(table.text.name(position)) + ". Remove one.");
            }
            double[] values = complete(table, position, /* times= */ false);
            for (int i = 0; i < x.length; i++) {
                z[i * y.length + j] = values[rows[i]];
            }
        }
        Arrays.sort(x);
        Arrays.sort(y);
        return Grid.of(x, y, z);
    }

    private static double[] complete(TableCells table, int position, boolean times) {
        double[] values = times ? TimeColumns.seconds(table, position) : NumberColumns.read(table, position);
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                String problem = "The cell is missing, but a grid needs every value. Fill it in.";
                throw table.text.errorAt(row, position, problem, null);
            }
        }
        return values;
    }
}
