package dev.batten.cli.series;

import dev.batten.cli.axis.ColumnPositions;
import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.request.TimeOptions;
import dev.batten.cli.table.InputFile;
import dev.batten.data.SampleException;
import dev.batten.io.table.Column;
import dev.batten.io.table.internal.LineIndex;
import dev.batten.io.table.internal.Messages;
import dev.batten.series.internal.axis.Positions;
import dev.batten.series.internal.axis.WallClock;
import dev.batten.series.internal.fit.SeriesColumns;
import java.time.ZoneOffset;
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
    final boolean leavesRowsOut;

    /** What to do about a repeated x, or null if its readings may well be averaged. */
    final @Nullable String repeatAdvice;

    private final LineIndex lines = new LineIndex();
    private Positions x;

    /** The table's row at each position, or null if the table was in order. */
    private int @Nullable [] rows;

    /** The number of each row's group, counted in the order of first appearance, until the rows are sorted. */
    private int @Nullable [] membership;

    private final Map<String, Integer> groupNumbers = new LinkedHashMap<>();

    private SortedColumns(ColumnRoles roles, Reporter reporter) {
        reporter.progress.begin("reading numbers", 0);
        source = roles.table.source();
        boolean times = roles.xHoldsTimes();
        var read = times ? ColumnPositions.ofTimes(roles.x) : ColumnPositions.ofNumbers(roles.x);
        x = read.positions();
        var written = new DataAxis(roles.x.name(), read.kind(), times ? roles.x.timeEncoding() : null, null);
        axis = written.inZone(written.holdsInstants() ? roles.x.zone().orElse(null) : null)
                .under(roles.time, reporter);
        repeatAdvice = RepeatAdvice.of(roles, x, reporter);
        averagesTies = roles.options.averagesTies();
        weighsTies = roles.options.ties() != null;
        for (Column column : roles.ys) {
            names.add(column.name());
            ys.add(column.numbers());
        }
        if (roles.weights != null) {
            weights.add(roles.weights.numbers());
        }
        leavesRowsOut = rowsOfWeightZero() > 0;
        double unit = axis.unit(roles.time);
        for (Column column : roles.slopes) {
            slopes.add(per(unit, column.numbers()));
        }
        for (Column column : roles.curvatures) {
            curvatures.add(per(unit * unit, column.numbers()));
        }
        for (int row = 0; row < x.size(); row++) {
            lines.add(row, roles.table.line(row));
        }
        Column labels = roles.by;
        by = labels == null ? null : labels.name();
        membership = labels == null ? null : groupsOf(labels);
        if (axis.holdsInstants() && !written.holdsInstants()) {
            x = instants(roles);
        } else if (axis.holdsInstants()
                && roles.time.zone() == null
                && axis.clock().equals(ZoneOffset.UTC)) {
            noteOffsets(roles.x, reporter);
        }
    }

    private Positions instants(ColumnRoles roles) {
        int[] groupOf = membership;
        try {
            return WallClock.instants(x, axis.clock(), row -> groupOf == null ? 0 : groupOf[row]);
        } catch (SampleException e) {
            throw Failure.data(source + ", line " + roles.table.line(e.index()) + ": " + e.detail());
        }
    }

    /** Times with several offsets are in a zone that the file does not name. A hundred rows are enough to tell. */
    private void noteOffsets(Column times, Reporter reporter) {
        for (int row = 0; row < x.size(); row += 1 + x.size() / 100) {
            if (times.text(row).matches(".*:\\d\\d[\\d.]* ?[+-](?!00(:?00)?$)[\\d:]+")) {
                reporter.note(
                        "The times have several offsets, so results and steps are in UTC; --zone names their zone.");
                return;
            }
        }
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
        int[] numbers = new int[x.size()];
        for (int row = 0; row < x.size(); row++) {
            if (!x.isMissing(row)) {
                numbers[row] = groupNumbers.computeIfAbsent(labels.text(row), unseen -> groupNumbers.size());
            }
        }
        return numbers;
    }

    private SortedColumns sorted(Reporter reporter) {
        int missing = 0;
        for (int row = 0; row < x.size(); row++) {
            missing += x.isMissing(row) ? 1 : 0;
        }
        int placed = x.size() - missing;
        if (placed == 0) {
            throw Failure.data(
                    source + ": The x column, " + Messages.quote(axis.name()) + ", is empty. Choose another with -x.");
        } else if (missing > 0) {
            reporter.note("Skipped " + Words.count(missing, "row") + " with no " + axis.name() + ".");
        }
        if (membership == null) {
            groups.add(new Group("", 0, placed));
        }
        if (membership != null || !x.isAscending()) {
            reporter.progress.begin("sorting", 0);
            int[] order = x.order();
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
        x = x.pick(order);
        for (List<double[]> columns : List.of(ys, weights, slopes, curvatures)) {
            columns.replaceAll(values -> Positions.pick(values, order));
        }
    }

    public Positions x() {
        return x;
    }

    /** Returns what makes the series of one y column. */
    SeriesColumns columns(int y) {
        return new SeriesColumns(
                axis.kind(), x, ys.get(y), optional(weights, 0), optional(slopes, y), optional(curvatures, y));
    }

    private static double @Nullable [] optional(List<double[]> columns, int index) {
        return columns.isEmpty() ? null : columns.get(index);
    }

    private long rowsOfWeightZero() {
        return weights.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(weight -> weight == 0)
                .count();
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
            for (int i = 0; i < x.size(); i++) {
                missing += Double.isNaN(y[i]) && !x.isMissing(i) ? 1 : 0;
            }
            if (missing > 0) {
                counts.add(Words.count(missing, "row") + " with no " + names.get(c));
            }
        }
        if (leavesRowsOut) {
            counts.add(Words.count(rowsOfWeightZero(), "row") + " with a weight of 0");
        }
        if (!counts.isEmpty()) {
            reporter.note("Skipped " + Words.list(counts) + ".");
        }
    }
}
