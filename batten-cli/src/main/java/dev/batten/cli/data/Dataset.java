package dev.batten.cli.data;

import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Words;
import dev.batten.internal.Sorting;
import dev.batten.io.table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The numbers of a table's chosen columns, by row. It does not hold the table, whose text is far larger. */
public final class Dataset {
    /** The rows with one value of the --by column, in the order of x. Rows without an x are left out. */
    public static final class Group {
        public final String label;
        public final int[] rows;

        private Group(String label, int[] rows) {
            this.label = label;
            this.rows = rows;
        }
    }

    public final String source;
    public final Axis axis;
    public final @Nullable String by;
    public final List<String> names = new ArrayList<>();
    public final List<Group> groups = new ArrayList<>();
    public final double[] x;
    public final List<double[]> ys = new ArrayList<>();

    final double @Nullable [] weights;
    final List<double[]> slopes = new ArrayList<>();
    final List<double[]> curvatures = new ArrayList<>();
    final boolean averagesTies;

    private final long[] lines;

    public Dataset(Job job, Selection selection) {
        job.progress.begin("reading numbers", 0);
        source = selection.table.source();
        boolean times = selection.xHoldsTimes();
        x = times ? selection.x.times() : selection.x.numbers();
        axis = new Axis(selection.x.name(), times ? selection.x.timeEncoding() : null);
        by = selection.by == null ? null : selection.by.name();
        averagesTies = averagesTies(job.arguments);
        for (Column column : selection.ys) {
            names.add(column.name());
            ys.add(column.numbers());
        }
        weights = selection.weights == null ? null : selection.weights.numbers();
        double unit = axis.unit(job.arguments);
        for (Column column : selection.slopes) {
            slopes.add(per(unit, column.numbers()));
        }
        for (Column column : selection.curvatures) {
            curvatures.add(per(unit * unit, column.numbers()));
        }
        lines = new long[x.length];
        for (int row = 0; row < x.length; row++) {
            lines[row] = selection.table.line(row);
        }
        int[] rows = sortedRows(job);
        if (selection.by == null) {
            groups.add(new Group("", rows));
        } else {
            split(selection.by, rows);
        }
    }

    static boolean averagesTies(Arguments arguments) {
        return arguments.has(Flag.TIES) && arguments.choice(Flag.TIES).equals("mean");
    }

    private static double[] per(double unit, double[] rates) {
        Arrays.setAll(rates, i -> rates[i] / unit);
        return rates;
    }

    private int[] sortedRows(Job job) {
        int[] rows = Series.present(x, null);
        if (rows.length == 0) {
            throw Failure.data(
                    source + ": The x column, " + Words.quote(axis.name()) + ", is empty. Choose another with -x.");
        } else if (rows.length == x.length) {
            return Sorting.order(x);
        }
        job.note("Skipped " + Words.count(x.length - rows.length, "row") + " with no " + axis.name() + ".");
        int[] order = Sorting.order(Series.pick(x, rows));
        Arrays.setAll(order, i -> rows[order[i]]);
        return order;
    }

    /** Groups come in the order in which the file first names them. */
    private void split(Column column, int[] sorted) {
        Map<String, IntStream.Builder> members = new LinkedHashMap<>();
        var ofRow = new IntStream.Builder[x.length];
        for (int row = 0; row < x.length; row++) {
            if (!Double.isNaN(x[row])) {
                ofRow[row] = members.computeIfAbsent(column.text(row), label -> IntStream.builder());
            }
        }
        for (int row : sorted) {
            ofRow[row].add(row);
        }
        members.forEach(
                (label, rows) -> groups.add(new Group(label, rows.build().toArray())));
    }

    public long line(int row) {
        return lines[row];
    }

    /** Notes how many rows each y column skips. */
    public void noteMissing(Job job) {
        List<String> counts = new ArrayList<>();
        for (int c = 0; c < names.size(); c++) {
            double[] y = ys.get(c);
            int missing = 0;
            for (int row = 0; row < x.length; row++) {
                missing += Double.isNaN(y[row]) && !Double.isNaN(x[row]) ? 1 : 0;
            }
            if (missing > 0) {
                counts.add(Words.count(missing, "row") + " with no " + names.get(c));
            }
        }
        if (!counts.isEmpty()) {
            job.note("Skipped " + Words.list(counts) + ".");
        }
    }
}
