package dev.batten.cli.rows;

import dev.batten.cli.axis.GapRule;
import dev.batten.cli.axis.GapRule.Outcome;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Words;
import dev.batten.cli.series.ColumnSeries;
import dev.batten.cli.series.SortedColumns;
import dev.batten.cli.spline.SeriesFitter;
import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.io.table.Column;
import dev.batten.io.table.internal.NumberText;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values for a table's empty y cells. */
public final class FilledCells {
    private final SortedColumns data;
    private final SeriesFitter fitter;
    private final GapRule rule;
    private final int digits;
    private final Reporter reporter;

    public FilledCells(SortedColumns data, SeriesFitter fitter, GapRule rule, int digits, Reporter reporter) {
        this.data = data;
        this.fitter = fitter;
        this.rule = rule;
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
            if (Double.isNaN(known[position]) && Double.isNaN(data.x()[position])) {
                counts.merge(Outcome.NO_X, 1, Integer::sum);
            }
        }
        for (SortedColumns.Group group : data.groups) {
            var series = new ColumnSeries(data, group, column);
            if (series.x.length == group.to() - group.from()) {
                continue;
            }
            Spline spline = series.hasTwoPlaces() ? fitter.fit(series).fitted().function() : null;
            int next = 0;
            for (int position = group.from(); position < group.to(); position++) {
                if (Double.isNaN(known[position])) {
                    while (next < series.x.length && series.x[next] < data.x()[position]) {
                        next++;
                    }
                    Outcome outcome = spline == null ? Outcome.TOO_FEW : fill(spline, series.x, next, position, filled);
                    counts.merge(outcome, 1, Integer::sum);
                }
            }
        }
        reporter.note(GapRule.summary(data.names.get(column), counts));
        return filled;
    }

    /** Fills one cell, given the first sample that is not before it. */
    private Outcome fill(Spline spline, double[] samples, int next, int position, double[] filled) {
        double x = data.x()[position];
        Outcome outcome = rule.judge(spline.domain(), samples, next, x);
        if (outcome != Outcome.FILLED) {
            return outcome;
        }
        try {
            double value = spline.value(x);
            filled[data.row(position)] = Double.isFinite(value) ? NumberText.round(value, digits) : Double.NaN;
            return Double.isFinite(value) ? Outcome.FILLED : Outcome.BEYOND;
        } catch (SplineException e) {
            throw data.axis.refusal(data.source + ", line " + data.line(position), e);
        }
    }
}
