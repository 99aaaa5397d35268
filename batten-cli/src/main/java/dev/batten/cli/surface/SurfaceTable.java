package dev.batten.cli.surface;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.table.ColumnLookup;
import dev.batten.cli.table.GridAxis;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The readings of x, y and z in a table: one for each row, or for each cell of a matrix. A missing z is NaN. */
final class SurfaceTable {
    final Table table;
    final DataAxis xAxis;
    final DataAxis yAxis;
    final String zName;
    final double[] x;
    final double[] y;
    final double[] z;

    private SurfaceTable(
            Table table, DataAxis xAxis, DataAxis yAxis, String zName, double[] x, double[] y, double[] z) {
        this.table = table;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.zName = zName;
        this.x = x;
        this.y = y;
        this.z = z;
        for (int k = 0; k < z.length; k++) {
            if (Double.isNaN(x[k]) || Double.isNaN(y[k])) {
                throw Failure.data(place(k) + ": " + (Double.isNaN(x[k]) ? xAxis : yAxis).name()
                        + " is missing. Fill it in, or remove the row.");
            }
        }
    }

    static SurfaceTable ofMatrix(Table table) {
        double[] across = table.headerNumbers();
        double[] down = GridAxis.placesIn(table.column(1));
        double[] x = new double[Math.multiplyExact(down.length, across.length)];
        double[] y = new double[x.length];
        double[] z = new double[x.length];
        Arrays.setAll(x, k -> down[k % down.length]);
        Arrays.setAll(y, k -> across[k / down.length]);
        for (int j = 0; j < across.length; j++) {
            System.arraycopy(table.column(j + 2).numbers(), 0, z, j * down.length, down.length);
        }
        List<DataAxis> axes = GridTable.axes(table);
        return new SurfaceTable(table, axes.get(0), axes.get(1), "z", x, y, z);
    }

    static SurfaceTable ofRows(Table table, ColumnOptions options, Reporter reporter) {
        List<Column> chosen = choose(table, options, reporter);
        return new SurfaceTable(
                table,
                DataAxis.of(chosen.get(0)),
                DataAxis.of(chosen.get(1)),
                chosen.get(2).name(),
                GridAxis.placesIn(chosen.get(0)),
                GridAxis.placesIn(chosen.get(1)),
                chosen.get(2).numbers());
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
        free.removeAll(ColumnLookup.findAll(table, options.weights()));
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

    long line(int reading) {
        return table.line(reading % table.rowCount());
    }

    String place(int reading) {
        return table.source() + ", line " + line(reading);
    }

    /** Returns the refusal of two readings of one place with different z. */
    Failure disagreement(int first, int second) {
        return Failure.data(table.source() + ", lines " + line(first) + " and " + line(second) + ": " + xAxis.name()
                + " = " + xAxis.format(x[second]) + ", " + yAxis.name() + " = " + yAxis.format(y[second])
                + " is repeated with another " + zName
                + ". Remove one, average them with --ties mean, or use -m smooth.");
    }
}
