package dev.batten.cli.series;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.request.TimeOptions;
import dev.batten.cli.table.InputFile;
import dev.batten.internal.Sorting;
import dev.batten.io.table.Column;
import dev.batten.io.table.internal.LineIndex;
import dev.batten.io.table.internal.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a table's chosen columns, sorted by group and then by x, with the rows that have no x last. It does
 * not hold the table, whose text is far larger. Never write to its arrays, which splines share.
 */
public final class SortedColumns {
    /** The positions, from one up to another, of the rows with one value of the --by column. */
    public record Group(String label, int from, int to) {}

    public final String source;
    public final DataAxis axis;
    public final @Nullable String by;
    public final List<String> names = new ArrayList<>();
    public final List<Group> groups = new ArrayList<>();
    public final List<double[]> ys = new ArrayList<>();

    /** One array, or none. */
    final List<double[]> weights = new ArrayList<>();

    final List<double[]> slopes = new ArrayList<>();
    final List<double[]> curvatures = new ArrayList<>();
    final boolean averagesTies;
    final boolean weighsTies;

    private final LineIndex lines = new LineIndex();
    private double[] x;

    /** The table's row at each position, or null if the table was in order. */
    private int @Nullable [] rows;

    /** The number of each row's group, counted in the order of first appearance, until the rows are sorted. */
    private int @Nullable [] membership;

    private final Map<String, Integer> groupNumbers = new LinkedHashMap<>();

    private SortedColumns(ColumnRoles roles, Reporter reporter) {
        reporter.progress.begin("reading numbers", 0);
        source = roles.table.source();
        boolean times = roles.xHoldsTimes();
        x = times ? roles.x.times() : roles.x.numbers();
        axis = new DataAxis(roles.x.name(), times ? roles.x.timeEncoding() : null);
        averagesTies = roles.options.averagesTies();
        weighsTies = roles.options.ties() != null;
        for (Column column : roles.ys) {
            names.add(column.name());
            ys.add(column.numbers());
        }
        if (roles.weights != null) {
            weights.add(roles.weights.numbers());
        }
        double unit = axis.unit(roles.time);
        for (Column column : roles.slopes) {
            slopes.add(per(unit, column.numbers()));
        }
        for (Column column : roles.curvatures) {
            curvatures.add(per(unit * unit, column.numbers()));
        }
        for (int row = 0; row < x.length; row++) {
            lines.add(row, roles.table.line(row));
        }
        Column labels = roles.by;
        by = labels == null ? null : labels.name();
        membership = labels == null ? null : groupsOf(labels);
    }

    /** Reads the command's FILE, and lets go of its text before sorting. */
    public static SortedColumns read(InputFile input, ColumnOptions options, TimeOptions time, Reporter reporter) {
        return new SortedColumns(new ColumnRoles(input.table(), options, time, reporter), reporter).sorted(reporter);
    }

    public static SortedColumns of(ColumnRoles roles, Reporter reporter) {
        return new SortedColumns(roles, reporter).sorted(reporter);
    }

    private static double[] per(double unit, double[] rates) {
        Arrays.setAll(rates, i -> rates[i] / unit);
        return rates;
    }

    private int[] groupsOf(Column labels) {
        int[] numbers = new int[x.length];
        for (int row = 0; row < x.length; row++) {
            if (!Double.isNaN(x[row])) {
                numbers[row] = groupNumbers.computeIfAbsent(labels.text(row), unseen -> groupNumbers.size());
            }
        }
        return numbers;
    }

    private SortedColumns sorted(Reporter reporter) {
        int missing = 0;
        boolean ascending = true;
        for (int row = 0; row < x.length; row++) {
            missing += Double.isNaN(x[row]) ? 1 : 0;
            ascending &= x[row] >= x[Math.max(row - 1, 0)];
        }
        int placed = x.length - missing;
        if (placed == 0) {
            throw Failure.data(
                    source + ": The x column, " + Messages.quote(axis.name()) + ", is empty. Choose another with -x.");
        } else if (missing > 0) {
            reporter.note("Skipped " + Words.count(missing, "row") + " with no " + axis.name() + ".");
        }
        if (membership == null) {
            groups.add(new Group("", 0, placed));
        }
        if (membership != null || !ascending) {
            reporter.progress.begin("sorting", 0);
            int[] order = Sorting.order(
                    missing == 0
                            ? x
                            : Arrays.stream(x)
                                    .map(v -> Double.isNaN(v) ? Double.POSITIVE_INFINITY : v)
                                    .toArray());
            reorder(membership == null ? order : grouped(order, placed, membership));
            membership = null;
        }
        return this;
    }

    /** Deals the first rows of an order to their groups, keeping their order within each. */
    private int[] grouped(int[] order, int placed, int[] groupOf) {
        int[] next = new int[groupNumbers.size() + 1];
        IntStream.range(0, placed).forEach(i -> next[groupOf[order[i]] + 1]++);
        for (int g = 1; g < next.length; g++) {
            next[g] += next[g - 1];
        }
        groupNumbers.forEach((label, g) -> groups.add(new Group(label, next[g], next[g + 1])));
        int[] dealt = order.clone();
        for (int i = 0; i < placed; i++) {
            dealt[next[groupOf[order[i]]]++] = order[i];
        }
        return dealt;
    }

    private void reorder(int[] order) {
        rows = order;
        x = ColumnSeries.pick(x, order);
        for (List<double[]> columns : List.of(ys, weights, slopes, curvatures)) {
            columns.replaceAll(values -> ColumnSeries.pick(values, order));
        }
    }

    public double[] x() {
        return x;
    }

    /** Returns the table's row for a position. */
    public int row(int position) {
        return rows == null ? position : rows[position];
    }

    public long line(int position) {
        return lines.line(row(position));
    }

    /** Notes how many rows each y column skips. */
    public void noteMissing(Reporter reporter) {
        List<String> counts = new ArrayList<>();
        for (int c = 0; c < names.size(); c++) {
            double[] y = ys.get(c);
            int missing = 0;
            for (int i = 0; i < x.length; i++) {
                missing += Double.isNaN(y[i]) && !Double.isNaN(x[i]) ? 1 : 0;
            }
            if (missing > 0) {
                counts.add(Words.count(missing, "row") + " with no " + names.get(c));
            }
        }
        if (!counts.isEmpty()) {
            reporter.note("Skipped " + Words.list(counts) + ".");
        }
    }
}
