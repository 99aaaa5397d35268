package dev.batten.io.table;

import dev.batten.data.Grid;
import dev.batten.internal.Sorting;
import dev.batten.io.table.internal.Messages;
import java.util.Arrays;
import java.util.List;

/** Turns a matrix into a grid, reporting faults by their lines and columns. */
final class Matrices {
    private Matrices() {}

    static Grid toGrid(Body body, List<Column> columns, double[] y) {
        if (body.rows < 2 || y.length < 2) {
            throw body.source.error(0, "A matrix needs at least two rows and two columns of values. Add some.");
        } else if ((long) body.rows * y.length > Math.min(Limits.ROWS, Limits.heapBytes() / (2 * Double.BYTES))) {
            throw body.source.error(0, "The matrix " + Limits.heapRemedy());
        }
        double[] x = complete(body, columns.get(0), columns.get(0).kind() == Column.Kind.TIME);
        int[] rows = Sorting.order(x);
        int[] across = Sorting.order(y);
        for (int i = 1; i < x.length; i++) {
            if (x[rows[i]] == x[rows[i - 1]]) {
                String predicate = "is also on line " + body.lines.line(rows[i - 1]) + ". Remove one of the rows.";
                throw body.error(rows[i], columns.get(0).position(), predicate, null);
            }
        }
        double[] z = new double[x.length * y.length];
        for (int j = 0; j < y.length; j++) {
            Column column = columns.get(across[j] + 1);
            if (j > 0 && y[across[j]] == y[across[j - 1]]) {
                throw body.source.error(0, "Two columns are at " + Messages.quote(column.name()) + ". Remove one.");
            }
            double[] values = complete(body, column, /* times= */ false);
            for (int i = 0; i < x.length; i++) {
                z[i * y.length + j] = values[rows[i]];
            }
        }
        Arrays.sort(x);
        Arrays.sort(y);
        return Grid.of(x, y, z);
    }

    private static double[] complete(Body body, Column column, boolean times) {
        double[] values = times ? column.times() : column.numbers();
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                String problem = "The cell is missing, but a grid needs every value. Fill it in.";
                throw new TableException(body.source.name, body.lines.line(row), column.position() + 1, problem, null);
            }
        }
        return values;
    }
}
