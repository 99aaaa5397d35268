package dev.batten.cli.data;

import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Words;
import dev.batten.data.Grid;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A grid from a table, which is a matrix or has a row for each node, with its lines in any order. */
public final class GridTable {
    public final String source;
    public final Axis x;
    public final Axis y;
    public final String z;

    private final double[] xLines;
    private final double[] yLines;
    private final double[] values;

    /** How many cells have given each node, and the row of the first. */
    private final int[] counts;

    private final int[] firstRows;
    private final boolean averages;

    private GridTable(Job job, Table table, Axis x, Axis y, String z, double[] xs, double[] ys, long cells) {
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
        averages = Dataset.averagesTies(job.arguments);
    }

    /** Tells whether a table is meant as a matrix: its header is numbers, and no option picks columns. */
    public static boolean isMatrix(Table table, Arguments arguments) {
        return table.isMatrix() && table.columns().size() > 2 && !picksColumns(arguments);
    }

    /** Tells whether a table has three columns, and as many rows as pairs of values in the first two. */
    public static boolean listsEveryNode(Table table) {
        if (table.columns().size() != 3
                || table.columns().stream().anyMatch(column -> column.kind() != Column.Kind.NUMBER)) {
            return false;
        }
        long xCount = distinct(table.column(1).numbers()).length;
        long yCount = distinct(table.column(2).numbers()).length;
        return xCount > 1 && yCount > 1 && xCount * yCount == table.rowCount();
    }

    private static boolean picksColumns(Arguments arguments) {
        return arguments.has(Flag.X) || arguments.has(Flag.Y) || arguments.has(Flag.Z);
    }

    public static GridTable read(Job job, Table table) {
        Selection.relayNotes(job, table);
        job.progress.begin("reading numbers", 0);
        // A wide table with no header, or mostly numbers in it, is a faulty matrix, and the reader names the fault.
        long numbered = table.columns().stream()
                .filter(column -> Arguments.isNumber(column.name()))
                .count();
        boolean nearly = table.columns().size() > 3
                && (!table.hasHeader() || 2 * numbered > table.columns().size());
        boolean matrix = isMatrix(table, job.arguments) || (nearly && !picksColumns(job.arguments));
        return matrix ? fromMatrix(job, table) : fromRows(job, table);
    }

    private static GridTable fromMatrix(Job job, Table table) {
        double[] ys = table.headerNumbers();
        Column first = table.column(1);
        double[] xs = placesIn(table, first);
        String corner = first.name().equals("column 1") ? "x" : first.name();
        String[] names = corner.matches("[^/\\\\()]+[/\\\\][^/\\\\()]+")
                ? corner.split("[/\\\\]", 2)
                : new String[] {corner, "y"};
        var x = new Axis(names[0].strip(), Axis.of(first).time());
        var y = new Axis(names[1].strip(), null);
        var grid = new GridTable(job, table, x, y, "z", xs, ys, (long) xs.length * ys.length);
        for (int j = 0; j < ys.length; j++) {
            double[] column = table.column(j + 2).numbers();
            for (int row = 0; row < xs.length; row++) {
                grid.put(table, row, xs[row], ys[j], column[row]);
            }
        }
        return grid;
    }

    private static GridTable fromRows(Job job, Table table) {
        List<Column> chosen = choose(job, table);
        double[] xs = placesIn(table, chosen.get(0));
        double[] ys = placesIn(table, chosen.get(1));
        double[] zs = chosen.get(2).numbers();
        var grid = new GridTable(
                job,
                table,
                Axis.of(chosen.get(0)),
                Axis.of(chosen.get(1)),
                chosen.get(2).name(),
                xs,
                ys,
                zs.length);
        for (int row = 0; row < zs.length; row++) {
            grid.put(table, row, xs[row], ys[row], zs[row]);
        }
        return grid;
    }

    /** Returns the columns of x, y and z: those named, and for the rest the first that are free. */
    private static List<Column> choose(Job job, Table table) {
        List<Flag> flags = List.of(Flag.X, Flag.Y, Flag.Z);
        List<Column> free = new ArrayList<>(table.columns());
        free.removeIf(column -> column.kind() == Column.Kind.TEXT || column.kind() == Column.Kind.EMPTY);
        flags.forEach(flag -> free.removeAll(Selection.named(table, job.arguments, flag)));
        List<Column> chosen = new ArrayList<>();
        for (Flag flag : flags) {
            List<Column> named = Selection.named(table, job.arguments, flag);
            if (named.size() > 1 || (!named.isEmpty() && chosen.contains(named.get(0)))) {
                throw Failure.usage("-x, -y and -z each take one column of their own for a surface.");
            } else if (named.isEmpty() && free.isEmpty()) {
                throw Failure.data(table.source() + ": A surface needs three columns of numbers (x, y, z), or a matrix"
                        + " with x down its first column and y along its first row.");
            }
            chosen.add(named.isEmpty() ? free.remove(0) : named.get(0));
        }
        if (!free.isEmpty() && !flags.stream().allMatch(job.arguments::has)) {
            job.note("Took x, y and z from "
                    + Words.list(chosen.stream().map(Column::name).toList()) + "; -x, -y and -z choose others.");
        }
        return chosen;
    }

    private static double[] placesIn(Table table, Column column) {
        double[] places = column.kind() == Column.Kind.TIME ? column.times() : column.numbers();
        for (int row = 0; row < places.length; row++) {
            if (Double.isNaN(places[row])) {
                throw Failure.data(table.source() + ", line " + table.line(row) + ": " + column.name()
                        + " is missing. Fill it in, or remove the row.");
            }
        }
        return places;
    }

    private static double[] distinct(double[] places) {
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

    private double[] lines(double[] places, Axis axis) {
        double[] lines = distinct(places);
        if (lines.length < 2) {
            throw Failure.data(
                    source + ": A surface needs at least 2 values of " + axis.name() + ". Add a line to the grid.");
        }
        return lines;
    }

    private void put(Table table, int row, double atX, double atY, double value) {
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

    public Grid grid() {
        for (int node = 0; node < counts.length; node++) {
            if (counts[node] == 0) {
                throw Failure.data(source + ": " + missing(node));
            }
        }
        return Grid.of(xLines, yLines, values);
    }
}
