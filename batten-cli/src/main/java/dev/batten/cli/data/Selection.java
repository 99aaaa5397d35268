package dev.batten.cli.data;

import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Words;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import dev.batten.io.table.TableException;
import dev.batten.io.table.internal.Messages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The role of each column of a table: what the options say, and the defaults for the rest. */
public final class Selection {
    public final Table table;
    public final Column x;
    public final List<Column> ys;
    public final @Nullable Column by;
    final @Nullable Column weights;
    final List<Column> slopes;
    final List<Column> curvatures;

    private final Job job;
    private final Set<Column> taken = new HashSet<>();

    public Selection(Job job, Table table) {
        this.job = job;
        this.table = table;
        relayNotes(job, table);
        by = one(Flag.BY);
        weights = one(Flag.WEIGHTS);
        slopes = named(Flag.SLOPES);
        curvatures = named(Flag.CURVATURES);
        List<Column> namedYs = named(Flag.Y);
        Column namedX = one(Flag.X);
        x = namedX != null ? namedX : firstFree();
        ys = namedYs.isEmpty() ? otherNumeric() : namedYs;
        if (namedYs.contains(x) || x.equals(by)) {
            throw Failure.usage(Messages.quote(x.name()) + " is the x column, and cannot have another role as well.");
        }
        requireOneForEachY(Flag.SLOPES, slopes);
        requireOneForEachY(Flag.CURVATURES, curvatures);
    }

    public static void relayNotes(Job job, Table table) {
        for (String note : table.notes()) {
            job.note(table.source() + ": " + note);
        }
    }

    private @Nullable Column one(Flag flag) {
        if (!job.arguments.has(flag)) {
            return null;
        }
        Column column = find(table, flag, job.arguments.text(flag));
        taken.add(column);
        return column;
    }

    private List<Column> named(Flag flag) {
        List<Column> columns = named(table, job.arguments, flag);
        taken.addAll(columns);
        return columns;
    }

    /** Returns the columns in an option's lists. A name with a comma in it counts as one. */
    public static List<Column> named(Table table, Arguments arguments, Flag flag) {
        List<Column> columns = new ArrayList<>();
        for (String list : arguments.all(flag)) {
            boolean whole =
                    table.columns().stream().anyMatch(column -> column.name().equalsIgnoreCase(list));
            for (String name : whole ? new String[] {list} : list.split(",", -1)) {
                columns.add(find(table, flag, name));
            }
        }
        return columns;
    }

    static Column find(Table table, Flag flag, String name) {
        try {
            return table.column(name);
        } catch (TableException e) {
            throw Failure.data(e.place() + ", " + flag + ": " + e.problem());
        }
    }

    private Column firstFree() {
        for (Column column : table.columns()) {
            if (taken.add(column)) {
                if (column.kind() == Column.Kind.TEXT && !job.arguments.has(Flag.DATE_FORMAT)) {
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
            job.note("Not numeric, and so not fitted: "
                    + Words.list(others.stream()
                            .map(column -> Messages.quote(column.name()))
                            .toList()) + ".");
        }
        if (GridTable.isMatrix(table, job.arguments)) {
            job.note("Each column is a curve of its own; batten surface reads such a table as a grid.");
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
        return x.kind() == Column.Kind.TIME || (job.arguments.has(Flag.DATE_FORMAT) && x.kind() != Column.Kind.NUMBER);
    }
}
