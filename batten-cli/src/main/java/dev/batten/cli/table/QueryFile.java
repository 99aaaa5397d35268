package dev.batten.cli.table;

import dev.batten.cli.axis.ColumnPositions;
import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.request.ReaderOptions;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import dev.batten.io.table.TableException;
import dev.batten.io.table.TableReader;
import dev.batten.io.table.internal.Messages;
import dev.batten.series.internal.axis.AxisKind;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.axis.Positions;
import dev.batten.series.internal.axis.WallClock;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The table of --at-file: one array of places for each axis, with NaN for a missing cell. */
public final class QueryFile {
    private final Table table;
    private final DataAxis[] axes;
    private final List<Positions> places = new ArrayList<>();
    private final List<String> used = new ArrayList<>();

    private QueryFile(Table table, DataAxis[] axes, boolean byName) {
        this.table = table;
        this.axes = axes;
        List<Column> columns = new ArrayList<>();
        List<String> unmatched = new ArrayList<>();
        for (DataAxis axis : axes) {
            table.columns().stream()
                    .filter(column -> table.hasHeader() && column.name().equalsIgnoreCase(axis.name()))
                    .findFirst()
                    .ifPresentOrElse(columns::add, () -> unmatched.add(Messages.quote(axis.name())));
        }
        if (byName
                && Math.max(axes.length, table.columns().size()) > 1
                && (table.hasHeader() ? !unmatched.isEmpty() : table.columns().size() != axes.length)) {
            String names = Words.list(Arrays.stream(axes).map(DataAxis::name).toList());
            throw Failure.data(table.source() + ": There is no column " + Words.choice(unmatched)
                    + (axes.length == 1
                            ? ". Give that name to the column to use, or give a table of one column."
                            : ". Name a column after each axis, or give " + names
                                    + " in that order, with no header and no other column."));
        } else if (table.columns().size() < axes.length) {
            throw Failure.data(table.source() + ": A place on a surface needs two columns, x and y. Add the second.");
        }
        for (int i = 0; i < axes.length; i++) {
            Column column = (columns.size() == axes.length ? columns : table.columns()).get(i);
            places.add(read(column, axes[i]));
            used.add(Messages.quote(column.name()));
        }
    }

    static QueryFile read(
            InputFile input,
            ReaderOptions overrides,
            boolean ownsOverrides,
            DataAxis[] axes,
            boolean byName,
            Reporter reporter) {
        byte[] bytes = input.bytes();
        TableReader reader = (ownsOverrides ? overrides : overrides.regional()).toReader();
        QueryFile file;
        try {
            file = new QueryFile(reader.read(new ByteArrayInputStream(bytes), input.name), axes, byName);
        } catch (TableException e) {
            if (ownsOverrides) {
                throw e;
            }
            try {
                file = new QueryFile(
                        TableReader.detecting().read(new ByteArrayInputStream(bytes), input.name), axes, byName);
            } catch (TableException withoutOverrides) {
                e.addSuppressed(withoutOverrides);
                throw e;
            }
        }
        InputFile.relayNotes(file.table, reporter);
        if (file.table.columns().size() > axes.length) {
            reporter.note("Took the places from " + Words.list(file.used) + " in " + file.table.source() + ".");
        }
        return file;
    }

    private Positions read(Column column, DataAxis axis) {
        if (axis.kind() != AxisKind.TIME) {
            return axis.kind() == AxisKind.WHOLE
                    ? ColumnPositions.ofNumbers(column).positions()
                    : new Positions(column.numbers(), null);
        }
        Positions times = ColumnPositions.ofTimes(column).positions();
        if (column.timeEncoding().offset().isEmpty()) {
            return Positions.of(times.size(), i -> WallClock.instant(times.get(i), axis.clock()));
        } else if (!axis.holdsInstants()) {
            throw Failure.data(table.source() + ": These times have an offset from UTC, but those of the data have"
                    + " none. Leave it out.");
        }
        return times;
    }

    public Positions positions(int axis) {
        return places.get(axis);
    }

    /** Returns the places as doubles, with times in seconds since 1970. */
    public double[] places(int axis) {
        return axes[axis].kind().coordinates(places.get(axis), Position.ZERO);
    }

    /** Returns the file and line of a place. */
    public String origin(int row) {
        return table.source() + ", line " + table.line(row);
    }
}
