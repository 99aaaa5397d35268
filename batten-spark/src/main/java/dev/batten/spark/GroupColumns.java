package dev.batten.spark;

import dev.batten.series.internal.axis.Decimals;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.axis.Positions;
import dev.batten.series.internal.fit.SeriesColumns;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The numbers of one group, gathered into arrays as its rows arrive. */
final class GroupColumns {
    private final ColumnRoles roles;
    private final boolean floatsAsDecimals;

    /** The weights, slopes and curvatures, which may be absent, and then each y. */
    private final int[] sources;

    /** An array for each of those, and then the two parts of x. */
    private final double[][] numbers;

    private int size;

    GroupColumns(ColumnRoles roles, boolean floatsAsDecimals) {
        this.roles = roles;
        this.floatsAsDecimals = floatsAsDecimals;
        sources = IntStream.concat(IntStream.of(roles.weights, roles.slopes, roles.curvatures), Arrays.stream(roles.ys))
                .toArray();
        numbers = new double[sources.length + 2][0];
    }

    void add(Row row) {
        if (size == numbers[sources.length].length) {
            resize(size + size / 2 + 16);
        }
        for (int c = 0; c < sources.length; c++) {
            if (sources[c] != ColumnRoles.ABSENT) {
                numbers[c][size] = row.get(sources[c]) instanceof Number number ? number.doubleValue() : Double.NaN;
            }
        }
        Object cell = row.get(roles.x);
        Position x = cell == null
                ? Position.MISSING
                : roles.xType.position(floatsAsDecimals && cell instanceof Float f ? Decimals.widen(f) : cell);
        numbers[sources.length][size] = x.coarse();
        numbers[sources.length + 1][size++] = x.fine();
    }

    private void resize(int length) {
        for (int c = 0; c < numbers.length; c++) {
            if (numbers[c].length != length && (c >= sources.length || sources[c] != ColumnRoles.ABSENT)) {
                numbers[c] = Arrays.copyOf(numbers[c], length);
            }
        }
    }

    /** Returns the columns for one y, in the order of arrival. */
    SeriesColumns of(int y) {
        resize(size);
        double[] fine = numbers[sources.length + 1];
        Positions x =
                new Positions(numbers[sources.length], Arrays.stream(fine).allMatch(part -> part == 0) ? null : fine);
        return new SeriesColumns(roles.xType.kind(), x, numbers[3 + y], optional(0), optional(1), optional(2));
    }

    private double @Nullable [] optional(int column) {
        return sources[column] == ColumnRoles.ABSENT ? null : numbers[column];
    }

    /** Returns the rows by x, with ties in an order that their arrival has no part in, since it rounds their mean. */
    static int[] order(SeriesColumns columns) {
        Positions x = columns.x();
        Comparator<Integer> byNumbers = Comparator.comparingDouble(row -> columns.y()[row]);
        for (double[] further : Arrays.asList(columns.weights(), columns.slopes(), columns.curvatures())) {
            byNumbers = further == null ? byNumbers : byNumbers.thenComparingDouble(row -> further[row]);
        }
        int[] order = x.order();
        for (int from = 0, to = 1; from < order.length && !x.isMissing(order[from]); to++) {
            if (to == order.length || x.get(order[from]).compareTo(x.get(order[to])) != 0) {
                if (to - from > 1) {
                    int[] tied = Arrays.stream(order, from, to)
                            .boxed()
                            .sorted(byNumbers)
                            .mapToInt(row -> row)
                            .toArray();
                    System.arraycopy(tied, 0, order, from, tied.length);
                }
                from = to;
            }
        }
        return order;
    }
}
