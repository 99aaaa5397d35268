package dev.batten.cli.surface;

import dev.batten.cli.message.Failure;
import dev.batten.cli.table.GridAxis;
import dev.batten.data.Grid;
import dev.batten.io.table.Table;

/** Collects rows of x, y and z, in any order, at the nodes of their grid. */
final class GridNodes {
    private final String source;
    private final GridAxis x;
    private final GridAxis y;
    private final String z;
    private final double[] values;

    /** How many cells have given each node, and the row of the first. */
    private final int[] counts;

    private final int[] firstRows;
    private final boolean averages;

    GridNodes(Table table, GridAxis x, GridAxis y, String z, boolean averages) {
        source = table.source();
        this.x = requireTwoLines(x);
        this.y = requireTwoLines(y);
        this.z = z;
        long nodes = (long) x.lines.length * y.lines.length;
        if (nodes > 2L * table.rowCount()) {
            throw Failure.data(source + ": The " + table.rowCount() + " points are not on a grid: they have "
                    + x.lines.length + " values of " + x.axis.name() + " and " + y.lines.length + " of " + y.axis.name()
                    + ". A surface needs " + z + " for every pair of them; check the columns (-x, -y, -z).");
        }
        values = new double[Math.toIntExact(nodes)];
        counts = new int[values.length];
        firstRows = new int[values.length];
        this.averages = averages;
    }

    private GridAxis requireTwoLines(GridAxis along) {
        if (along.lines.length < 2) {
            throw Failure.data(source + ": A surface needs at least 2 values of " + along.axis.name()
                    + ". Add a line to the grid.");
        }
        return along;
    }

    void put(Table table, int row, double value) {
        int node = x.lineOf(row) * y.lines.length + y.lineOf(row);
        if (Double.isNaN(value)) {
            throw Failure.data(source + ", line " + table.line(row) + ": " + missing(node));
        } else if (counts[node] == 0) {
            firstRows[node] = row;
        } else if (value != values[node] && !averages) {
            throw Failure.data(source + ", lines " + table.line(firstRows[node]) + " and " + table.line(row) + ": "
                    + describe(node) + " is repeated with another " + z
                    + ". Remove one, or average them with --ties mean.");
        }
        values[node] += (value - values[node]) / ++counts[node];
    }

    private String describe(int node) {
        return x.describe(node / y.lines.length) + ", " + y.describe(node % y.lines.length);
    }

    private String missing(int node) {
        return "There is no " + z + " at " + describe(node)
                + ", but a surface needs one at every node of its grid. Add it, or use batten fill on an empty cell.";
    }

    Grid grid() {
        for (int node = 0; node < counts.length; node++) {
            if (counts[node] == 0) {
                throw Failure.data(source + ": " + missing(node));
            }
        }
        return Grid.of(x.lines, y.lines, values);
    }
}
