package dev.batten.cli.series;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Failure;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.table.ColumnContent;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.TableHints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses x when no option names it: the first free column, unless that is a part of a time or cannot be x. */
final class DefaultX {
    /** The x column, and the columns of the table that it uses up. */
    record Choice(Column x, List<Column> used) {}

    private final Table table;
    private final List<Column> free;
    private final @Nullable Column by;
    private final ColumnOptions options;
    private final Reporter reporter;

    DefaultX(Table table, List<Column> free, @Nullable Column by, ColumnOptions options, Reporter reporter) {
        this.table = table;
        this.free = free;
        this.by = by;
        this.options = options;
        this.reporter = reporter;
    }

    Choice choose(boolean hasDateFormat) {
        if (free.isEmpty()) {
            throw Failure.data(table.source() + ": No column is left for x. A table needs one for x and one for y.");
        }
        Column first = free.get(0);
        List<Column> parts =
                TableHints.timeParts(table).stream().takeWhile(free::contains).toList();
        Choice other = null;
        if (parts.size() > 1 && parts.contains(first)) {
            other = repeats(first) ? joinedUnlessAveraged(first, parts) : null;
        } else if (!canBeX(first)) {
            other = timeElsewhere(first, parts);
        }
        if (other != null) {
            return other;
        } else if (holdsText(first) && !hasDateFormat) {
            throw Failure.data(table.source() + ", line " + table.line(0) + ": The x column, "
                    + Messages.quote(first.name()) + ", holds text such as " + Messages.quote(first.text(0))
                    + ". Choose another with -x, group by this one with --by, or give its --date-format.");
        }
        if (numbersTheRows(first)
                && free.stream().filter(ColumnContent::holdsNumbers).count() > 2) {
            reporter.note("x is the first column, which has no name and only numbers the rows; -x chooses another.");
        }
        return new Choice(first, List.of(first));
    }

    /** R and pandas write such a column in front of a table, unless told not to. */
    private boolean numbersTheRows(Column column) {
        if (!table.hasHeader()
                || !column.name().equals("column " + column.number())
                || column.kind() != Column.Kind.NUMBER) {
            return false;
        }
        double[] numbers = column.numbers();
        return IntStream.range(0, numbers.length).allMatch(row -> numbers[row] == numbers[0] + row) && numbers[0] <= 1;
    }

    /** Where the whole time never repeats, --ties mean can only ask for the mean of each year or day. */
    private @Nullable Choice joinedUnlessAveraged(Column first, List<Column> parts) {
        Column joined = table.joinTime(parts);
        if (options.averagesTies() && !ColumnContent.isConstant(table, first) && !repeats(joined)) {
            return null;
        }
        return noted(joined, parts, new ArrayList<>(parts));
    }

    private boolean canBeX(Column first) {
        boolean leavesY = !options.ys().isEmpty()
                || free.stream()
                        .skip(1)
                        .anyMatch(column -> column.kind() != Column.Kind.TEXT
                                && column.kind() != Column.Kind.EMPTY
                                && !ColumnContent.holdsDates(column));
        return (first.kind() == Column.Kind.TIME || (leavesY && ColumnContent.holdsNumbers(first)))
                && !ColumnContent.isConstant(table, first);
    }

    /** Returns the lone column of dates, or the parts of a time if they say more. */
    private @Nullable Choice timeElsewhere(Column first, List<Column> parts) {
        List<Column> dates = free.stream()
                .filter(column -> !column.equals(first)
                        && ColumnContent.holdsDates(column)
                        && !ColumnContent.isConstant(table, column))
                .toList();
        boolean lone =
                dates.size() == 1 && !(parts.size() > 1 && parts.contains(dates.get(0)) && repeats(dates.get(0)));
        if (!lone && parts.size() < 2) {
            // Reading a column such as 20060126 adds a note of its date format, which the coming refusal then carries.
            free.stream()
                    .filter(column -> isRefused(first)
                            && column.kind() == Column.Kind.NUMBER
                            && column.text(0).matches("\\d{6,14}"))
                    .limit(2)
                    .forEach(Column::numbers);
            return null;
        }
        List<Column> sources = lone ? dates : parts;
        List<Column> used = new ArrayList<>(sources);
        // A station's number or place, in front of its times, is no reading.
        free.stream()
                .filter(column -> column.number() < sources.get(0).number() && ColumnContent.isConstant(table, column))
                .forEach(used::add);
        return noted(lone ? dates.get(0) : table.joinTime(parts), sources, used);
    }

    /** A stamp such as 20200101:0010 is text too, until its format is given. */
    private static boolean holdsText(Column column) {
        return column.kind() == Column.Kind.TEXT
                || (column.kind() == Column.Kind.MIXED && column.text(0).matches("\\d{4,}[-:_ /A-Z][-:_ \\d]+"));
    }

    private boolean isRefused(Column first) {
        return holdsText(first) || ColumnContent.isConstant(table, first);
    }

    private Choice noted(Column x, List<Column> sources, List<Column> used) {
        List<String> names =
                sources.stream().map(column -> Messages.quote(column.name())).toList();
        reporter.note("Took x from " + Messages.list(names) + "; -x chooses another.");
        return new Choice(x, used);
    }

    /** Tells whether a column has a value twice within a group. */
    private boolean repeats(Column column) {
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String text = column.text(row);
            if (!text.isEmpty() && !seen.add(by == null ? text : by.text(row) + "\n" + text)) {
                return true;
            }
        }
        return false;
    }
}
