package dev.batten.cli.series;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.request.TimeOptions;
import dev.batten.cli.table.ColumnContent;
import dev.batten.cli.table.ColumnLookup;
import dev.batten.cli.table.InputFile;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.TableHints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The role of each column of a table: what the options say, and the defaults for the rest. */
public final class ColumnRoles {
    public final Table table;
    public final Column x;
    public final List<Column> ys;
    public final @Nullable Column by;

    /** The columns of the table that x is, or is made of. */
    final List<Column> xSources;

    final @Nullable Column weights;
    final List<Column> slopes;
    final List<Column> curvatures;

    final ColumnOptions options;
    final TimeOptions time;

    private final Reporter reporter;
    private final Set<Column> taken = new HashSet<>();

    public ColumnRoles(Table read, ColumnOptions options, TimeOptions time, Reporter reporter) {
        this.options = options;
        this.time = time;
        this.reporter = reporter;
        boolean numbered =
                options.x() == null && read.columns().size() == 1 && ColumnContent.holdsNumbers(read.column(1));
        table = numbered ? TableHints.withEmptyRows(read) : read;
        InputFile.relayNotes(table, reporter);
        by = one(options.by());
        weights = one(options.weights());
        slopes = named(options.slopes());
        curvatures = named(options.curvatures());
        List<Column> namedYs = named(options.ys());
        DefaultX.Choice choice = numbered ? rowNumbers() : chooseX();
        x = choice.x();
        xSources = choice.used();
        taken.addAll(xSources);
        ys = namedYs.isEmpty() ? otherNumeric() : namedYs;
        if (namedYs.contains(x) || x.equals(by)) {
            throw Failure.usage(Messages.quote(x.name()) + " is the x column, and cannot have another role as well.");
        }
        requireOneForEachY(ColumnOptions.SLOPES, slopes);
        requireOneForEachY(ColumnOptions.CURVATURES, curvatures);
    }

    private @Nullable Column one(@Nullable FlagValue name) {
        if (name == null) {
            return null;
        }
        Column column = ColumnLookup.find(table, name);
        taken.add(column);
        return column;
    }

    private List<Column> named(List<FlagValue> lists) {
        List<Column> columns = ColumnLookup.findAll(table, lists);
        taken.addAll(columns);
        return columns;
    }

    private DefaultX.Choice rowNumbers() {
        reporter.note("The table has one column, so x is the number of the row.");
        return new DefaultX.Choice(TableHints.rowNumbers(table), List.of());
    }

    private DefaultX.Choice chooseX() {
        List<Column> named = ColumnLookup.findAll(table, options.x());
        if (!named.isEmpty()) {
            return new DefaultX.Choice(named.size() == 1 ? named.get(0) : table.joinTime(named), named);
        }
        List<Column> free = new ArrayList<>(table.columns());
        free.removeAll(taken);
        return new DefaultX(table, free, by, options, reporter).choose(time.hasDateFormat());
    }

    private List<Column> otherNumeric() {
        List<Column> numeric = new ArrayList<>();
        List<Column> others = new ArrayList<>();
        for (Column column : table.columns()) {
            if (!taken.contains(column)) {
                (column.kind() == Column.Kind.NUMBER ? numeric : others).add(column);
            }
        }
        if (numeric.isEmpty()) {
            // Percentages, amounts and durations are fitted unasked only where there is nothing else.
            others.stream().filter(ColumnContent::holdsNumbers).forEach(numeric::add);
            others.removeAll(numeric);
        }
        if (numeric.isEmpty() && others.isEmpty()) {
            throw Failure.data(table.source() + ": There is no column for y beside " + Messages.quote(x.name())
                    + ". Add one, or if the cells were not told apart, give the --separator.");
        } else if (numeric.isEmpty()) {
            // Reading the likeliest column names the first cell that is not a number.
            return List.of(others.stream()
                    .filter(column -> column.kind() == Column.Kind.MIXED)
                    .findFirst()
                    .orElse(others.get(0)));
        } else if (!others.isEmpty()) {
            reporter.note("Not numeric, and so not fitted: "
                    + Words.list(others.stream()
                            .map(column -> Messages.quote(column.name()))
                            .toList()) + "."
                    + (others.stream().anyMatch(ColumnRoles::mayHoldNumbers)
                            ? " Numbers among markers, percentages, amounts and durations are fitted if -y names them."
                            : ""));
        }
        if (ColumnLookup.isMatrix(table, options)) {
            reporter.note("Each column is a curve of its own; batten surface reads such a table as a grid.");
        }
        return numeric;
    }

    private static boolean mayHoldNumbers(Column column) {
        return column.kind() == Column.Kind.MIXED || TableHints.holdsClockTimes(column);
    }

    private void requireOneForEachY(Flag flag, List<Column> columns) {
        if (!columns.isEmpty() && columns.size() != ys.size()) {
            throw Failure.usage(flag + " names " + Words.count(columns.size(), "column") + " for "
                    + Words.count(ys.size(), "y column") + ". Name one for each, or choose the y columns with -y.");
        }
    }

    boolean xHoldsTimes() {
        return x.kind() == Column.Kind.TIME || (time.hasDateFormat() && x.kind() != Column.Kind.NUMBER);
    }
}
