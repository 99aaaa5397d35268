package dev.batten.cli.lookup;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.surface.GridTable;
import dev.batten.cli.table.ColumnLookup;
import dev.batten.cli.table.GridAxis;
import dev.batten.cli.table.InputFile;
import dev.batten.data.Grid;
import dev.batten.data.internal.NdGridArrays;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import dev.batten.io.table.internal.Messages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The grids of a table that has a row for each node, in any order, or is a matrix: one for each column of values. */
public record NodeTable(String source, List<DataAxis> axes, List<Values> columns) {
    /** One column of values. */
    public record Values(String name, NdGridArrays grid) {}

    public static NodeTable of(GridTable table) {
        Grid grid = table.grid();
        List<DataAxis> axes = List.of(table.x(), table.y());
        var values = new Values(table.z(), grid(axes, new double[][] {grid.x(), grid.y()}, grid.z()));
        return new NodeTable(table.source(), axes, List.of(values));
    }

    public static NodeTable read(Table table, ColumnOptions options, Reporter reporter) {
        if (ColumnLookup.isMatrix(table, options)) {
            return of(GridTable.read(table, options, reporter));
        }
        reporter.progress.begin("reading numbers", 0);
        List<Column> xs = ColumnLookup.findAll(table, options.x());
        List<Column> ys = ColumnLookup.findAll(table, options.ys());
        List<Column> free = free(table, xs, ys);
        List<GridAxis> gridAxes = xs.isEmpty()
                ? takeAxes(table, free, ys.isEmpty(), reporter)
                : xs.stream().map(column -> new GridAxis(table, column)).toList();
        List<Column> valueColumns = ys.isEmpty() ? valueColumns(table, free) : ys;
        var rows = new NodeRows(table, gridAxes, options.averagesTies());
        List<DataAxis> axes = gridAxes.stream().map(axis -> axis.axis).toList();
        double[][] lines = gridAxes.stream().map(axis -> axis.lines).toArray(double[][]::new);
        List<Values> columns = valueColumns.stream()
                .map(column -> new Values(column.name(), grid(axes, lines, rows.values(column))))
                .toList();
        InputFile.relayNotes(table, reporter);
        return new NodeTable(table.source(), axes, columns);
    }

    private static NdGridArrays grid(List<DataAxis> axes, double[][] lines, double[] values) {
        return NdGridArrays.copyOf(axes.stream().map(DataAxis::name).toList(), lines, values);
    }

    /** Returns the columns that no option names, and that hold numbers or dates. */
    private static List<Column> free(Table table, List<Column> xs, List<Column> ys) {
        Set<Column> named = new HashSet<>();
        for (List<Column> role : List.of(xs, ys)) {
            for (Column column : role) {
                if (!named.add(column)) {
                    throw Failure.usage(Messages.quote(column.name()) + " is named twice in -x and -y. Keep one.");
                }
            }
        }
        List<Column> free = new ArrayList<>(table.columns());
        free.removeIf(column ->
                named.contains(column) || column.kind() == Column.Kind.TEXT || column.kind() == Column.Kind.EMPTY);
        return free;
    }

    /** Takes the axes from the first free columns, passing over one that only numbers the rows of a grid. */
    private static List<GridAxis> takeAxes(Table table, List<Column> free, boolean keepsOne, Reporter reporter) {
        int end = free.size() - (keepsOne ? 1 : 0);
        if (end < 1) {
            throw tooFewColumns(table);
        }
        List<Integer> counts = lineCounts(table, free.subList(0, end));
        if (counts.get(0) == table.rowCount()) {
            List<Integer> later = lineCounts(table, free.subList(1, end));
            if (later.stream().filter(count -> count > 1).count() > 1 && nodes(later) == table.rowCount()) {
                free.remove(0);
                counts = later;
            }
        }
        List<Column> taken = free.subList(0, counts.size());
        List<GridAxis> axes =
                taken.stream().map(column -> new GridAxis(table, column)).toList();
        reporter.note("Took " + Words.list(taken.stream().map(Column::name).toList())
                + (axes.size() == 1 ? " as the axis" : " as the axes") + "; -x chooses others.");
        taken.clear();
        return axes;
    }

    /** Counts the lines of the first columns, until they make a node for each row and the next is not constant. */
    private static List<Integer> lineCounts(Table table, List<Column> columns) {
        List<Integer> counts = new ArrayList<>();
        for (Column column : columns) {
            int count = GridAxis.distinct(GridAxis.placesIn(column)).length;
            // Some repeated rows must not turn a column of values into an axis.
            if (count > 1 && !counts.isEmpty() && 3 * nodes(counts) > 2.0 * table.rowCount()) {
                break;
            }
            counts.add(count);
        }
        return counts;
    }

    private static double nodes(List<Integer> counts) {
        return counts.stream().mapToDouble(count -> count).reduce(1, (a, b) -> a * b);
    }

    private static List<Column> valueColumns(Table table, List<Column> free) {
        List<Column> numeric = free.stream()
                .filter(column -> column.kind() != Column.Kind.TIME)
                .toList();
        if (numeric.isEmpty()) {
            throw tooFewColumns(table);
        }
        return numeric;
    }

    private static Failure tooFewColumns(Table table) {
        return Failure.data(
                table.source() + ": A lookup table needs a column of numbers for each axis, and at least one"
                        + " more for the values. Add one, or if the cells were not told apart, give the --separator.");
    }
}
