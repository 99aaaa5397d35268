package dev.batten.cli.plot;

import dev.batten.cli.plot.line.LinePlot;
import dev.batten.cli.series.ColumnSeries;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The readings that the methods of one plot rejected as outliers, and their marks. */
final class Rejections {
    /** A mark further from the other samples than so many widths of their range would flatten the plot. */
    private static final double MOST_WIDTHS = 8;

    private record Reading(String column, String group, int index) {}

    private record Mark(double x, double y) {}

    private final int methods;

    /** How many methods rejected each reading. */
    private final Map<Reading, Integer> counts = new HashMap<>();

    /** Each column is judged alone, since it may get a panel of its own. */
    private final Map<String, ColumnMarks> columns = new LinkedHashMap<>();

    Rejections(int methods) {
        this.methods = methods;
    }

    void add(ColumnSeries series, int[] rejected) {
        for (int index : rejected) {
            counts.merge(new Reading(series.name, series.group, index), 1, Integer::sum);
        }
    }

    /** Takes some readings and their places in the plot, and returns the positions of those that some method fitted. */
    int[] sift(ColumnSeries series, int[] readings, double[] x, double[] y) {
        ColumnMarks column = columns.computeIfAbsent(series.name, unused -> new ColumnMarks());
        IntStream.Builder fitted = IntStream.builder();
        for (int k = 0; k < readings.length; k++) {
            int count = counts.getOrDefault(new Reading(series.name, series.group, readings[k]), 0);
            if (count > 0) {
                column.marks.add(new Mark(x[k], y[k]));
            }
            if (count < methods) {
                fitted.add(k);
                column.drawn.accept(y[k]);
            }
        }
        return fitted.build().toArray();
    }

    void markOn(LinePlot plot) {
        columns.forEach((name, column) -> column.markOn(plot.quantity(name)));
    }

    /** One column's marks, and the range of its other samples. */
    private static final class ColumnMarks {
        final List<Mark> marks = new ArrayList<>();
        final DoubleSummaryStatistics drawn = new DoubleSummaryStatistics();

        void markOn(LinePlot plot) {
            for (boolean offScale : new boolean[] {false, true}) {
                List<Mark> some = marks.stream()
                        .filter(mark -> isOffScale(mark.y) == offScale)
                        .toList();
                if (!some.isEmpty()) {
                    plot.rejected(
                            offScale ? "rejected, off the scale" : "rejected",
                            some.stream().mapToDouble(Mark::x).toArray(),
                            some.stream().mapToDouble(Mark::y).toArray(),
                            offScale);
                }
            }
        }

        private boolean isOffScale(double y) {
            double reach = MOST_WIDTHS * (drawn.getMax() - drawn.getMin());
            return reach > 0 && (y < drawn.getMin() - reach || y > drawn.getMax() + reach);
        }
    }
}
