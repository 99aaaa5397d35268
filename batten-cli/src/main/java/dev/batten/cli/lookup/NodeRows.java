package dev.batten.cli.lookup;

import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.table.GridAxis;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The node of each row of a table. Its memory grows with the rows alone, however many nodes their lines would make. */
final class NodeRows {
    /** A line with less than this share of the rows of its axis's fullest line is probably a slip. */
    private static final double STRAY = 0.25;

    private final Table table;
    private final List<GridAxis> axes;

    /** The node of each row, capped at one more than the number of rows. */
    private final int[] nodeOfRow;

    /** How many rows give each node. */
    private final int[] counts;

    /** Refuses rows that miss a node, or that repeat one unless they are to be averaged. */
    NodeRows(Table table, List<GridAxis> axes, boolean averages) {
        this.table = table;
        this.axes = axes;
        int rows = table.rowCount();
        long nodes = 1;
        nodeOfRow = new int[rows];
        for (GridAxis axis : axes) {
            nodes = Math.min(nodes * axis.lines.length, rows + 1L);
            Arrays.setAll(nodeOfRow, row ->
                    (int) Math.min((long) nodeOfRow[row] * axis.lines.length + axis.lineOf(row), rows + 1L));
        }
        // Of more nodes than rows, one among the first must be missing.
        counts = new int[(int) nodes];
        for (int row = 0; row < rows; row++) {
            if (nodeOfRow[row] < counts.length && ++counts[nodeOfRow[row]] > 1 && !averages) {
                throw repeated(row);
            }
        }
        for (int node = 0; node < counts.length; node++) {
            if (counts[node] == 0) {
                throw missing(node);
            }
        }
    }

    /** Returns a column's values, with the last axis running fastest. */
    double[] values(Column column) {
        double[] cells = column.numbers();
        double[] values = new double[counts.length];
        int[] seen = new int[counts.length];
        for (int row = 0; row < cells.length; row++) {
            int node = nodeOfRow[row];
            if (!Double.isNaN(cells[row])) {
                values[node] = ++seen[node] == 1 ? cells[row] : values[node] + (cells[row] - values[node]) / seen[node];
            }
        }
        for (int row = 0; row < cells.length; row++) {
            if (seen[nodeOfRow[row]] == 0) {
                throw Failure.data(table.source() + ", line " + table.line(row) + ": There is no " + column.name()
                        + " at " + describe(nodeOfRow[row]) + ", but a lookup table needs a value at every node. Fill"
                        + " it in, or choose other columns with -y.");
            }
        }
        return values;
    }

    private Failure repeated(int row) {
        int first = IntStream.range(0, row)
                .filter(other -> nodeOfRow[other] == nodeOfRow[row])
                .findFirst()
                .orElseThrow();
        return Failure.data(table.source() + ", lines " + table.line(first) + " and " + table.line(row) + ": "
                + describe(nodeOfRow[row]) + " is repeated. Remove one, or average them with --ties mean, or add the"
                + " column that tells them apart to -x.");
    }

    private Failure missing(int node) {
        List<String> sizes = axes.stream()
                .map(axis -> axis.lines.length + " of " + axis.axis.name())
                .toList();
        return Failure.data(table.source() + ": The row for " + describe(node) + " is missing. A lookup table needs one"
                + " for every combination of its lines (" + String.join(", ", sizes) + "), and this has "
                + Words.count(table.rowCount(), "row") + ". " + remedy());
    }

    /** One mistyped coordinate makes a whole new line, whose other nodes are then missing. */
    private String remedy() {
        for (GridAxis axis : axes) {
            int[] rowsOnLine = new int[axis.lines.length];
            IntStream.range(0, nodeOfRow.length).forEach(row -> rowsOnLine[axis.lineOf(row)]++);
            int fullest = Arrays.stream(rowsOnLine).max().orElseThrow();
            for (int row = 0; row < nodeOfRow.length; row++) {
                int count = rowsOnLine[axis.lineOf(row)];
                if (count < STRAY * fullest) {
                    return "Check line " + table.line(row) + ": " + axis.describe(axis.lineOf(row)) + " is on only "
                            + Words.count(count, "row") + ".";
                }
            }
        }
        return "Add the missing rows, or choose other axes with -x.";
    }

    private String describe(int node) {
        List<String> parts = new ArrayList<>();
        for (int a = axes.size() - 1, rest = node; a >= 0; a--) {
            GridAxis axis = axes.get(a);
            parts.add(axis.describe(rest % axis.lines.length));
            rest /= axis.lines.length;
        }
        Collections.reverse(parts);
        return String.join(", ", parts);
    }
}
