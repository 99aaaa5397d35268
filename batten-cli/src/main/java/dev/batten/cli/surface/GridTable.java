package dev.batten.cli.surface;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.flag.GivenFlags;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.table.ColumnLookup;
import dev.batten.cli.table.GridAxis;
import dev.batten.cli.table.InputFile;
import dev.batten.data.Grid;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import java.util.ArrayList;
import java.util.List;

/** A grid from a table, which is a matrix or has a row for each node, with its lines in any order. */
public record GridTable(String source, DataAxis x, DataAxis y, String z, Grid grid) {

    /** Tells whether a table has three columns, and as many rows as pairs of values in the first two. */
    public static boolean listsEveryNode(Table table) {
        if (table.columns().size() != 3
                || table.columns().stream().anyMatch(column -> column.kind() != Column.Kind.NUMBER)) {
            return false;
        }
        long xCount = GridAxis.distinct(table.column(1).numbers()).length;
        long yCount = GridAxis.distinct(table.column(2).numbers()).length;
        return xCount > 1 && yCount > 1 && xCount * yCount == table.rowCount();
    }

    public static GridTable read(Table table, ColumnOptions options, Reporter reporter) {
        InputFile.relayNotes(table, reporter);
        reporter.progress.begin("reading numbers", 0);
        // A wide table with no header, or mostly numbers in it, is a faulty matrix, and the reader names the fault.
        long numbered = table.columns().stream()
                .filter(column -> FlagValue.isNumber(column.name()))
                .count();
        boolean nearly = table.columns().size() > 3
                && (!table.hasHeader() || 2 * numbered > table.columns().size());
        boolean matrix = ColumnLookup.isMatrix(table, options) || (nearly && !options.namesCoordinates());
        return matrix ? fromMatrix(table, options) : fromRows(table, options, reporter);
    }

    private static GridTable fromMatrix(Table table, ColumnOptions options) {
        if (options.ties() != null) {
            throw GivenFlags.notApplying(ColumnOptions.TIES, "to a matrix");
        }
        Grid grid = table.toGrid();
        Column first = table.column(1);
        String corner = first.name().equals("column 1") ? "x" : first.name();
        String[] names = corner.matches("[^/\\\\()]+[/\\\\][^/\\\\()]+")
                ? corner.split("[/\\\\]", 2)
                : new String[] {corner, "y"};
        var x = new DataAxis(names[0].strip(), DataAxis.of(first).time());
        var y = new DataAxis(names[1].strip(), null);
        return new GridTable(table.source(), x, y, "z", grid);
    }

    private static GridTable fromRows(Table table, ColumnOptions options, Reporter reporter) {
        List<Column> chosen = choose(table, options, reporter);
        var x = new GridAxis(table, chosen.get(0));
        var y = new GridAxis(table, chosen.get(1));
        double[] zs = chosen.get(2).numbers();
        String z = chosen.get(2).name();
        var nodes = new GridNodes(table, x, y, z, options.averagesTies());
        for (int row = 0; row < zs.length; row++) {
            nodes.put(table, row, zs[row]);
        }
        return new GridTable(table.source(), x.axis, y.axis, z, nodes.grid());
    }

    /** Returns the columns of x, y and z: those named, and for the rest the first that are free. */
    private static List<Column> choose(Table table, ColumnOptions options, Reporter reporter) {
        List<List<Column>> byRole = List.of(
                ColumnLookup.findAll(table, options.x()),
                ColumnLookup.findAll(table, options.ys()),
                ColumnLookup.findAll(table, options.z()));
        List<Column> free = new ArrayList<>(table.columns());
        free.removeIf(column -> column.kind() == Column.Kind.TEXT || column.kind() == Column.Kind.EMPTY);
        byRole.forEach(free::removeAll);
        List<Column> chosen = new ArrayList<>();
        for (List<Column> named : byRole) {
            if (named.size() > 1 || (!named.isEmpty() && chosen.contains(named.get(0)))) {
                throw Failure.usage("-x, -y and -z each take one column of their own for a surface.");
            } else if (named.isEmpty() && free.isEmpty()) {
                throw Failure.data(table.source() + ": A surface needs three columns of numbers (x, y, z), or a matrix"
                        + " with x down its first column and y along its first row.");
            }
            chosen.add(named.isEmpty() ? free.remove(0) : named.get(0));
        }
        if (!free.isEmpty() && byRole.stream().anyMatch(List::isEmpty)) {
            reporter.note("Took x, y and z from "
                    + Words.list(chosen.stream().map(Column::name).toList()) + "; -x, -y and -z choose others.");
        }
        return chosen;
    }
}
