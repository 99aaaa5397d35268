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
import java.util.List;

/** A grid from a table, which is a matrix or has a row for each node, with its lines in any order. */
public record GridTable(String source, Axis x, Axis y, String z, Grid grid) {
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
        long xCount = GridNodes.distinct(table.column(1).numbers()).length;
        long yCount = GridNodes.distinct(table.column(2).numbers()).length;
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
        job.arguments.refuse(List.of(Flag.TIES), "to a matrix");
        Grid grid = table.toGrid();
        Column first = table.column(1);
        String corner = first.name().equals("column 1") ? "x" : first.name();
        String[] names = corner.matches("[^/\\\\()]+[/\\\\][^/\\\\()]+")
                ? corner.split("[/\\\\]", 2)
                : new String[] {corner, "y"};
        var x = new Axis(names[0].strip(), Axis.of(first).time());
        var y = new Axis(names[1].strip(), null);
        return new GridTable(table.source(), x, y, "z", grid);
    }

    private static GridTable fromRows(Job job, Table table) {
        List<Column> chosen = choose(job, table);
        double[] xs = placesIn(table, chosen.get(0));
        double[] ys = placesIn(table, chosen.get(1));
        double[] zs = chosen.get(2).numbers();
        Axis x = Axis.of(chosen.get(0));
        Axis y = Axis.of(chosen.get(1));
        String z = chosen.get(2).name();
        var nodes = new GridNodes(job, table, x, y, z, xs, ys, zs.length);
        for (int row = 0; row < zs.length; row++) {
            nodes.put(table, row, xs[row], ys[row], zs[row]);
        }
        return new GridTable(table.source(), x, y, z, nodes.grid());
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
}
