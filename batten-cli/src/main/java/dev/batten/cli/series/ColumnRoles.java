package dev.batten.cli.series;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.request.TimeOptions;
import dev.batten.cli.table.ColumnLookup;
import dev.batten.cli.table.InputFile;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import dev.batten.io.table.internal.Messages;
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
    final @Nullable Column weights;
    final List<Column> slopes;
    final List<Column> curvatures;

    final ColumnOptions options;
    final TimeOptions time;

    private final Reporter reporter;
    private final Set<Column> taken = new HashSet<>();

    public ColumnRoles(Table table, ColumnOptions options, TimeOptions time, Reporter reporter) {
        this.options = options;
        this.time = time;
        this.reporter = reporter;
        this.table = table;
        InputFile.relayNotes(table, reporter);
        by = one(options.by());
        weights = one(options.weights());
        slopes = named(options.slopes());
        curvatures = named(options.curvatures());
        List<Column> namedYs = named(options.ys());
        Column namedX = one(options.x());
        x = namedX != null ? namedX : firstFree();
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

    private Column firstFree() {
        for (Column column : table.columns()) {
            if (taken.add(column)) {
                if (column.kind() == Column.Kind.TEXT && !time.hasDateFormat()) {
                    throw Failure.data(table.source() + ", line " + table.line(0) + ": The x column, "
                            + Messages.quote(column.name()) + ", holds text such as " + Messages.quote(column.text(0))
                            + ". Choose another with -x, group by this one with --by, or give its --date-format.");
                }
                return column;
            }
        }
        throw Failure.data(table.source() + ": No column is left for x. A table needs one for x and one for y.");
    }

    private List<Column> otherNumeric() {
        List<Column> numeric = new ArrayList<>();
        List<Column> others = new ArrayList<>();
        for (Column column : table.columns()) {
            if (!taken.contains(column)) {
                (column.kind() == Column.Kind.NUMBER ? numeric : others).add(column);
            }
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
                            .toList()) + ".");
        }
        if (ColumnLookup.isMatrix(table, options)) {
            reporter.note("Each column is a curve of its own; batten surface reads such a table as a grid.");
        }
        return numeric;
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
