package dev.batten.cli.rows;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Words;
import dev.batten.cli.series.ColumnSeries;
import dev.batten.cli.series.SortedColumns;
import dev.batten.cli.spline.SeriesFitter;
import dev.batten.data.SplineException;
import dev.batten.io.table.Column;
import dev.batten.io.table.internal.NumberText;
import dev.batten.series.internal.fit.AnchoredSpline;
import dev.batten.series.internal.fit.Filler;
import dev.batten.series.internal.fit.Filler.Outcome;
import dev.batten.series.internal.step.Step;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values for a table's empty y cells. */
public final class FilledCells {
    private static final Map<Outcome, String> REASONS = Map.of(
            Outcome.LONG_GAP, "in gaps wider than --max-gap",
            Outcome.BEYOND, "before the first sample or after the last (see --outside)",
            Outcome.TOO_FEW, "for want of 2 samples",
            Outcome.NO_X, "for want of an x");

    private final SortedColumns data;
    private final SeriesFitter fitter;
    private final @Nullable Step maxGap;
    private final boolean extrapolates;
    private final int digits;
    private final Reporter reporter;

    public FilledCells(
            SortedColumns data,
            SeriesFitter fitter,
            @Nullable Step maxGap,
            boolean extrapolates,
            int digits,
            Reporter reporter) {
        this.data = data;
        this.fitter = fitter;
        this.maxGap = maxGap;
        this.extrapolates = extrapolates;
        this.digits = digits;
        this.reporter = reporter;
    }

    /** Returns the values for those of the table's y columns that have an empty cell. */
    public Map<Column, double[]> of(List<Column> ys) {
        Map<Column, double[]> values = new HashMap<>();
        reporter.progress.begin("filling", ys.size());
        for (int c = 0; c < ys.size(); c++) {
            if (Arrays.stream(data.ys.get(c)).anyMatch(Double::isNaN)) {
                values.put(ys.get(c), column(c));
            }
            reporter.progress.reach(c + 1);
        }
        if (values.isEmpty()) {
            reporter.note("No cell of " + Words.list(data.names) + " is empty. To add rows, use batten eval --step.");
        }
        fitter.noteChoices();
        return values;
    }

    /** Returns the value for each row of a column, or NaN to leave its cell as it is. */
    private double[] column(int column) {
        double[] known = data.ys.get(column);
        double[] filled = new double[known.length]; // in the table's order, while the rest is sorted
        Arrays.fill(filled, Double.NaN);
        Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
        for (int position = 0; position < known.length; position++) {
            if (Double.isNaN(known[position]) && data.x().isMissing(position)) {
                counts.merge(Outcome.NO_X, 1, Integer::sum);
            }
        }
        for (SortedColumns.Group group : data.groups) {
            var series = new ColumnSeries(data, group, column);
            Filler.fill(
                    series.readings,
                    () -> fitter.fit(series).fitted().curve(),
                    maxGap,
                    extrapolates,
                    new Filler.Cells() {
                        @Override
                        public void accept(int position, Outcome outcome, double value) {
                            filled[data.row(position)] =
                                    Double.isFinite(value) ? NumberText.round(value, digits) : Double.NaN;
                            counts.merge(Double.isInfinite(value) ? Outcome.BEYOND : outcome, 1, Integer::sum);
                        }

                        @Override
                        public SplineException refusal(int position, AnchoredSpline curve, SplineException cause) {
                            return data.axis.refusal(data.source + ", line " + data.line(position), curve, cause);
                        }
                    });
        }
        int done = counts.getOrDefault(Outcome.FILLED, 0);
        counts.remove(Outcome.FILLED);
        List<String> left = counts.entrySet().stream()
                .map(count -> count.getValue() + " " + REASONS.get(count.getKey()))
                .toList();
        reporter.note("Filled " + Words.count(done, "cell") + " of " + data.names.get(column)
                + (left.isEmpty() ? "" : "; left " + Words.list(left)) + ".");
        return filled;
    }
}
