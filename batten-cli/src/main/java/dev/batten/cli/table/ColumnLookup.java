package dev.batten.cli.table;

import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.request.ReaderOptions;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import dev.batten.io.table.TableException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the columns that options name. */
public final class ColumnLookup {
    private ColumnLookup() {}

    public static Column find(Table table, FlagValue name) {
        try {
            return table.column(name.text());
        } catch (TableException e) {
            throw Failure.data(e.place() + ", " + name.flag() + ": " + ReaderOptions.problem(e));
        }
    }

    /** Returns the columns in a list, if there is one. A name with a comma in it counts as one. */
    public static List<Column> findAll(Table table, @Nullable FlagValue list) {
        List<Column> columns = new ArrayList<>();
        if (list != null) {
            boolean whole =
                    table.columns().stream().anyMatch(column -> column.name().equalsIgnoreCase(list.text()));
            for (FlagValue name : whole ? List.of(list) : list.items()) {
                columns.add(find(table, name));
            }
        }
        return columns;
    }

    public static List<Column> findAll(Table table, List<FlagValue> lists) {
        List<Column> columns = new ArrayList<>();
        for (FlagValue list : lists) {
            columns.addAll(findAll(table, list));
        }
        return columns;
    }

    /** Tells whether a table is meant as a matrix: its header is numbers, and no option picks columns. */
    public static boolean isMatrix(Table table, ColumnOptions options) {
        return table.isMatrix() && table.columns().size() > 2 && !options.namesCoordinates();
    }
}
