package dev.batten.cli.rows;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Words;
import dev.batten.cli.series.ColumnSeries;
import dev.batten.cli.series.SortedColumns;
import dev.batten.cli.spline.SeriesFitter;
import dev.batten.io.table.Column;
import dev.batten.io.table.internal.NumberText;
import dev.batten.series.internal.axis.Span;
import dev.batten.series.internal.fit.BeyondSamplesException;
import dev.batten.series.internal.fit.Filler;
import dev.batten.series.internal.fit.Filler.Outcome;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values for a table's empty y cells. */
public final class FilledCells {
    private static final Map<Outcome, String> REASONS = Map.of(
            Outcome.LONG_GAP, "in gaps wider than --max-gap",
            Outcome.BEYOND, "before the first sample or after the last (see --outside)",
            Outcome.TOO_FEW, "for want of 2 samples",
            Outcome.NO_X, "for want of an x");

    private final SortedColumns data;
    private final SeriesFitter fitter;
    private final Filler filler;
    private final int digits;
    private final Reporter reporter;

    public FilledCells(SortedColumns data, SeriesFitter fitter, Filler filler, int digits, Reporter reporter) {
        this.data = data;
        this.fitter = fitter;
        this.filler = filler;
        this.digits = digits;
        this.reporter = reporter;
    }

    /** Returns the values for those of the table's y columns that have an empty cell. */
    public Map<Column, double[]> of(List<Column> ys) {
        Map<Column, double[]> values = new HashMap<>();
        reporter.progress.begin("filling", ys.size());
        for (int c = 0; c < ys.size(); c++) {
            Filler.Filled filled = column(c);
            if (!filled.counts().isEmpty()) {
                Arrays.setAll(filled.values(), row -> rounded(filled.values()[row]));
                values.put(ys.get(c), filled.values());
                note(data.names.get(c), filled.counts());
            }
            reporter.progress.reach(c + 1);
        }
        if (values.isEmpty()) {
            reporter.note("No cell of " + Words.list(data.names) + " is empty. To add rows, use batten eval --step.");
        }
        fitter.noteChoices();
        return values;
    }

    private Filler.Filled column(int column) {
        try {
            return filler.fill(
                    data.table(),
                    column,
                    group -> fitter.fit(new ColumnSeries(data, group, column))
                            .fitted()
                            .curve());
        } catch (BeyondSamplesException e) {
            throw data.axis.outside(data.source + ", line " + data.line(e.row), e.query, new Span(e.first, e.last));
        }
    }

    private double rounded(double value) {
        return Double.isNaN(value) ? value : NumberText.round(value, digits);
    }

    private void note(String name, Map<Outcome, Integer> counts) {
        List<String> left = counts.keySet().stream()
                .filter(REASONS::containsKey)
                .map(outcome -> counts.get(outcome) + " " + REASONS.get(outcome))
                .toList();
        reporter.note("Filled " + Words.count(counts.getOrDefault(Outcome.FILLED, 0), "cell") + " of " + name
                + (left.isEmpty() ? "" : "; left " + Words.list(left)) + ".");
    }
}
