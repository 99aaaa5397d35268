package dev.batten.cli.command;

import dev.batten.cli.data.Axis;
import dev.batten.cli.data.Fits;
import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Output;
import dev.batten.data.Interval;
import dev.batten.function.Extremum;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.io.table.CsvWriter;
import dev.batten.io.table.internal.NumberText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The solve and extrema commands: a row for each point that is found on a curve. */
public final class Landmarks {
    /** A point; for an extremum also its kind, and where it ends if it is flat. */
    private record Mark(double x, double value, String kind, double until) {}

    private record Found(String group, String column, List<Mark> marks) {}

    private final Job job;
    private final Fits fits;
    private final List<Found> found = new ArrayList<>();
    private Axis axis;

    private Landmarks(Job job, String noneFound, Function<Spline, List<Mark>> search) {
        this.job = job;
        fits = Fits.load(job);
        axis = fits.axis();
        job.progress.begin("searching", 0);
        for (Fits.Group group : fits.groups()) {
            for (int c = 0; c < fits.names().size(); c++) {
                Fitted<Spline> fitted = group.columns().get(c);
                if (fitted == null) {
                    continue;
                }
                List<Mark> marks = search.apply(fitted.function());
                if (marks.isEmpty()) {
                    Interval range = fitted.function().shape().range();
                    String least = NumberText.rounded(range.from(), 6);
                    String values = range.from() == range.to()
                            ? "it is constant at " + least
                            : "its values lie between " + least + " and " + NumberText.rounded(range.to(), 6);
                    job.note(fits.title(group, c) + " " + noneFound + "; " + values + ".");
                }
                for (Mark mark : marks) {
                    axis = axis.needsClock(mark.x) || axis.needsClock(mark.until) ? axis.withClock() : axis;
                }
                found.add(new Found(group.label(), fits.names().get(c), marks));
            }
        }
    }

    public static void solve(Job job) {
        double level = Arguments.number(Flag.VALUE, job.arguments.text(Flag.VALUE));
        Output output = job.output(Flag.OUTPUT);
        var landmarks = new Landmarks(job, "never equals " + NumberText.shortest(level), spline -> {
            List<Mark> marks = new ArrayList<>();
            for (double x : spline.solve(level)) {
                marks.add(new Mark(x, level, "", Double.NaN));
            }
            return marks;
        });
        job.writeTable(output, csv -> landmarks.write(csv, /* withKinds= */ false));
    }

    public static void extrema(Job job) {
        Output output = job.output(Flag.OUTPUT);
        var landmarks = new Landmarks(
                job,
                "has no peak or trough between its ends",
                spline -> spline.extrema().stream().map(Landmarks::mark).toList());
        job.writeTable(output, csv -> landmarks.write(csv, /* withKinds= */ true));
    }

    private static Mark mark(Extremum extremum) {
        double until = extremum.span().length() > 0 ? extremum.span().to() : Double.NaN;
        return new Mark(extremum.x(), extremum.value(), extremum.isMaximum() ? "maximum" : "minimum", until);
    }

    private void write(CsvWriter csv, boolean withKinds) throws IOException {
        boolean several = fits.names().size() > 1;
        int digits = job.digits;
        csv.text(axis.name()).text(several ? "value" : fits.names().get(0));
        if (withKinds) {
            csv.text("kind").text("flat_until");
        }
        endRow(csv, several, "column", fits.by());
        for (Found series : found) {
            for (Mark mark : series.marks) {
                axis.write(csv, mark.x, digits);
                csv.number(mark.value);
                if (withKinds) {
                    axis.write(csv.text(mark.kind), mark.until, digits);
                }
                endRow(csv, several, series.column, series.group);
            }
        }
    }

    private void endRow(CsvWriter csv, boolean several, String column, @Nullable String group) throws IOException {
        if (several) {
            csv.text(column);
        }
        fits.writeGroup(csv, group);
        csv.endRow();
    }
}
