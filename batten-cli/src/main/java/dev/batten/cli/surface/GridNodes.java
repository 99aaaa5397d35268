package dev.batten.cli.surface;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.message.Failure;
import dev.batten.data.Grid;
import dev.batten.io.table.Table;
import java.util.Arrays;

/** Collects rows of x, y and z, in any order, at the nodes of their grid. */
final class GridNodes {
    private final String source;
    private final DataAxis x;
    private final DataAxis y;
    private final String z;

    private final double[] xLines;
    private final double[] yLines;
    private final double[] values;

    /** How many cells have given each node, and the row of the first. */
    private final int[] counts;

    private final int[] firstRows;
    private final boolean averages;

    GridNodes(Table table, DataAxis x, DataAxis y, String z, double[] xs, double[] ys, long cells, boolean averages) {
        source = table.source();
        this.x = x;
        this.y = y;
        this.z = z;
        xLines = lines(xs, x);
        yLines = lines(ys, y);
        long nodes = (long) xLines.length * yLines.length;
        if (nodes > 2 * cells) {
            throw Failure.data(source + ": The " + cells + " points are not on a grid: they have " + xLines.length
                    + " values of " + x.name() + " and " + yLines.length + " of " + y.name() + ". A surface needs " + z
                    + " for every pair of them; check the columns (-x, -y, -z).");
        }
        values = new double[Math.toIntExact(nodes)];
        counts = new int[values.length];
        firstRows = new int[values.length];
        this.averages = averages;
    }

    static double[] distinct(double[] places) {
        // Adding zero turns -0.0 into 0.0, which the search would tell apart.
        double[] sorted =
                Arrays.stream(places).map(place -> place + 0.0).sorted().toArray();
        int count = 0;
        for (double place : sorted) {
            if (count == 0 || place > sorted[count - 1]) {
                sorted[count++] = place;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    private double[] lines(double[] places, DataAxis axis) {
        double[] lines = distinct(places);
        if (lines.length < 2) {
            throw Failure.data(
                    source + ": A surface needs at least 2 values of " + axis.name() + ". Add a line to the grid.");
        }
        return lines;
    }

    void put(Table table, int row, double atX, double atY, double value) {
        int node = Arrays.binarySearch(xLines, atX + 0.0) * yLines.length + Arrays.binarySearch(yLines, atY + 0.0);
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
        return x.name() + " = " + x.format(xLines[node / yLines.length]) + ", " + y.name() + " = "
                + y.format(yLines[node % yLines.length]);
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
        return Grid.of(xLines, yLines, values);
    }
}
