package dev.batten.cli.command;

import dev.batten.cli.data.Dataset;
import dev.batten.cli.data.Fitter;
import dev.batten.cli.data.Input;
import dev.batten.cli.data.Selection;
import dev.batten.cli.data.Series;
import dev.batten.cli.data.Stride;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Output;
import dev.batten.cli.run.Words;
import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.io.table.Column;
import dev.batten.io.table.internal.NumberText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fill command: the same table, with values from a spline in its empty y cells. */
public final class Fill {
    private enum Outcome {
        FILLED(""),
        WIDE_GAP("in gaps wider than --max-gap"),
        BEYOND("before the first sample or after the last (see --outside)"),
        TOO_FEW("for want of 2 samples"),
        NO_X("for want of an x");

        final String reason;

        Outcome(String reason) {
            this.reason = reason;
        }
    }

    private final Job job;
    private final Dataset data;
    private final Fitter fitter;
    private final @Nullable Stride maxGap;
    private final int digits;

    private Fill(Job job, Dataset data, Fitter fitter) {
        this.job = job;
        this.data = data;
        this.fitter = fitter;
        maxGap = job.arguments.has(Flag.MAX_GAP) ? Stride.parse(job.arguments, Flag.MAX_GAP, data.axis) : null;
        digits = job.digits;
    }

    public static void run(Job job) {
        Fitter fitter = Fitter.of(job);
        Output output;
        Selection selection;
        try (Input input = Input.open(job)) {
            // Text may be filled in place, since its cells and its encoding are kept.
            output = input.isWorkbook()
                    ? job.output(Flag.OUTPUT)
                    : job.open(job.arguments.text(Flag.OUTPUT, Output.STANDARD));
            selection = new Selection(job, input.table());
        }
        var fill = new Fill(job, Dataset.of(job, selection), fitter);
        Map<Column, double[]> values = new HashMap<>();
        job.progress.begin("filling", selection.ys.size());
        for (int c = 0; c < selection.ys.size(); c++) {
            if (Arrays.stream(fill.data.ys.get(c)).anyMatch(Double::isNaN)) {
                values.put(selection.ys.get(c), fill.column(c));
            }
            job.progress.reach(c + 1);
        }
        if (values.isEmpty()) {
            job.note("No cell of " + Words.list(fill.data.names) + " is empty. To add rows, use batten eval --step.");
        }
        fitter.noteChoices();
        job.progress.begin("writing", 0);
        job.write(output, writer -> {
            if (output.isStandard()) {
                selection.table.writeFilled(values, writer);
            } else {
                selection.table.writeFilled(values, output.stream());
            }
        });
        Selection.relayNotes(job, selection.table);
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
        for (Dataset.Group group : data.groups) {
            var series = new Series(data, group, column);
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
        note(data.names.get(column), counts);
        return filled;
    }

    /** Fills one cell, given the first sample that is not before it. */
    private Outcome fill(Spline spline, double[] samples, int next, int position, double[] filled) {
        double x = data.x()[position];
        if (!spline.domain().contains(x) && !job.arguments.has(Flag.OUTSIDE)) {
            return Outcome.BEYOND;
        }
        // Beyond an end, the gap reaches from the cell to that end.
        double after = next < samples.length ? samples[next] : x;
        double before = next > 0 && (next == samples.length || after > x) ? samples[next - 1] : x;
        if (maxGap != null && !maxGap.spans(before, after)) {
            return Outcome.WIDE_GAP;
        }
        try {
            double value = spline.value(x);
            filled[data.row(position)] = Double.isFinite(value) ? NumberText.round(value, digits) : Double.NaN;
            return Double.isFinite(value) ? Outcome.FILLED : Outcome.BEYOND;
        } catch (SplineException e) {
            throw data.axis.refusal(data.source + ", line " + data.line(position), e);
        }
    }

    private void note(String name, Map<Outcome, Integer> counts) {
        List<String> left = new ArrayList<>();
        for (Outcome outcome : Outcome.values()) {
            if (outcome != Outcome.FILLED && counts.containsKey(outcome)) {
                left.add(counts.get(outcome) + " " + outcome.reason);
            }
        }
        job.note("Filled " + Words.count(counts.getOrDefault(Outcome.FILLED, 0), "cell") + " of " + name
                + (left.isEmpty() ? "" : "; left " + Words.list(left)) + ".");
    }
}
