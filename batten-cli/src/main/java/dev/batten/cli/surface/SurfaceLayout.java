package dev.batten.cli.surface;

import dev.batten.cli.table.GridAxis;
import dev.batten.internal.Sorting;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import java.util.Locale;
import java.util.stream.IntStream;

/** Tells three columns that are x, y and z from three that are x and two series. */
public final class SurfaceLayout {
    private static final String MAP_AXIS = "(east|north|lon|lng|lat)(ing|g|gitude|itude)?([^a-z].*)?";

    /** Along x, the y of scattered sites jumps by about a third of its range, and a series by far less. */
    private static final double SCATTERED_JUMP = 0.15;

    private SurfaceLayout() {}

    private static boolean hasThreeColumnsOfNumbers(Table table) {
        return table.columns().size() == 3
                && table.columns().stream().allMatch(column -> column.kind() == Column.Kind.NUMBER);
    }

    /** Tells whether a table has three columns, and as many rows as pairs of values in the first two. */
    public static boolean listsEveryNode(Table table) {
        if (!hasThreeColumnsOfNumbers(table)) {
            return false;
        }
        long xCount = GridAxis.distinct(table.column(1).numbers()).length;
        long yCount = GridAxis.distinct(table.column(2).numbers()).length;
        return xCount > 1 && yCount > 1 && xCount * yCount == table.rowCount();
    }

    /** Tells whether the names say that the rows are sites: those of a map, or x, y and z with scattered values. */
    public static boolean namesSites(Table table) {
        if (!hasThreeColumnsOfNumbers(table)) {
            return false;
        }
        return table.source().toLowerCase(Locale.ROOT).endsWith(".xyz")
                || (isNamed(table, 1, MAP_AXIS) && isNamed(table, 2, MAP_AXIS))
                || (isNamed(table, 1, "x") && isNamed(table, 2, "y") && looksScattered(table, /* strictly= */ true));
    }

    /** Tells whether the first column is out of order, and the second is no function of it. */
    public static boolean looksScattered(Table table) {
        return hasThreeColumnsOfNumbers(table) && looksScattered(table, /* strictly= */ false);
    }

    private static boolean isNamed(Table table, int column, String pattern) {
        return table.column(column).name().toLowerCase(Locale.ROOT).matches(pattern);
    }

    /** With {@code strictly}, an x that repeats counts as out of order. */
    private static boolean looksScattered(Table table, boolean strictly) {
        double[] x = table.column(1).numbers();
        double[] y = table.column(2).numbers();
        for (int sign : new int[] {-1, 1}) {
            if (IntStream.range(1, x.length)
                    .allMatch(k -> sign * x[k] > sign * x[k - 1] || (!strictly && x[k] == x[k - 1]))) {
                return false;
            }
        }
        int[] order = Sorting.order(x);
        double jumps = IntStream.range(1, x.length)
                .mapToDouble(k -> Math.abs(y[order[k]] - y[order[k - 1]]))
                .sum();
        double[] levels = GridAxis.distinct(y);
        double middleHalf = levels[3 * levels.length / 4] - levels[levels.length / 4];
        boolean hasRuns = strictly && GridAxis.distinct(x).length * 4L <= x.length && levels.length > 1;
        return hasRuns || jumps / (x.length - 1) > SCATTERED_JUMP * 2 * middleHalf;
    }
}
