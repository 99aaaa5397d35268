package dev.batten.cli.surface;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.flag.GivenFlags;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.table.ColumnLookup;
import dev.batten.cli.table.InputFile;
import dev.batten.data.Grid;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import java.util.List;

/** A grid from a table, with the names of its axes and values. */
public record GridTable(String source, DataAxis x, DataAxis y, String z, Grid grid) {

    /** Reads a matrix that has every value. */
    public static GridTable read(Table table, ColumnOptions options, Reporter reporter) {
        InputFile.relayNotes(table, reporter);
        reporter.progress.begin("reading numbers", 0);
        refuseOptionsForRows(options);
        Grid grid = table.toGrid();
        List<DataAxis> axes = axes(table);
        return new GridTable(table.source(), axes.get(0), axes.get(1), "z", grid);
    }

    /** A wide table with no header, or mostly numbers in it, is a faulty matrix, and the reader names the fault. */
    static boolean isMeantAsMatrix(Table table, ColumnOptions options) {
        long numbered = table.columns().stream()
                .filter(column -> FlagValue.isNumber(column.name()))
                .count();
        boolean nearly = table.columns().size() > 3
                && (!table.hasHeader() || 2 * numbered > table.columns().size());
        return ColumnLookup.isMatrix(table, options) || (nearly && !options.namesCoordinates());
    }

    static void refuseOptionsForRows(ColumnOptions options) {
        if (options.ties() != null || options.weights() != null) {
            throw GivenFlags.notApplying(
                    options.ties() != null ? ColumnOptions.TIES : ColumnOptions.WEIGHTS, "to a matrix");
        }
    }

    /** Returns a matrix's x and y, which its corner may name as in day/depth. */
    static List<DataAxis> axes(Table table) {
        Column first = table.column(1);
        String corner = first.name().equals("column 1") ? "x" : first.name();
        String[] names = corner.matches("[^/\\\\()]+[/\\\\][^/\\\\()]+")
                ? corner.split("[/\\\\]", 2)
                : new String[] {corner, "y"};
        return List.of(new DataAxis(names[0].strip(), DataAxis.of(first).time()), new DataAxis(names[1].strip(), null));
    }
}
