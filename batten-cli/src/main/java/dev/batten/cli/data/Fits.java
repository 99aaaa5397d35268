package dev.batten.cli.data;

import dev.batten.cli.run.Job;
import dev.batten.cli.run.Words;
import dev.batten.data.Interval;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.io.model.SplineModel;
import dev.batten.io.table.CsvWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The splines that a command works on, one for each group and y column, fitted to a table or read from a model. */
public record Fits(
        String source, Axis axis, @Nullable String by, List<String> names, List<Group> groups, boolean isSaved) {

    /** One group's splines, in the order of the names; null where a column has too few values. */
    public record Group(String label, List<@Nullable Fitted<Spline>> columns) {
        /** Returns the least interval that holds the domain of every column. */
        public Interval span() {
            double from = Double.POSITIVE_INFINITY;
            double to = Double.NEGATIVE_INFINITY;
            for (Fitted<Spline> fitted : columns) {
                if (fitted != null) {
                    from = Math.min(from, fitted.function().domain().from());
                    to = Math.max(to, fitted.function().domain().to());
                }
            }
            return new Interval(from, to);
        }
    }

    /** Reads the command's FILE, and fits it if it is a table. */
    public static Fits load(Job job) {
        Fitter fitter = Fitter.of(job);
        Dataset data;
        try (Input input = Input.open(job)) {
            if (input.isModel()) {
                return SavedSplines.open(job, input.name, input.model(SplineModel.class));
            }
            data = Dataset.read(job, input);
        }
        return fit(job, data, fitter, (series, result) -> {});
    }

    /** Fits every series. One that is too short is left out with a note, unless no other is left. */
    public static Fits fit(Job job, Dataset data, Fitter fitter, BiConsumer<Series, Fitter.Result> listener) {
        job.progress.begin("fitting", data.groups.size() * (long) data.names.size());
        long done = 0;
        List<Group> groups = new ArrayList<>();
        List<Series> tooShort = new ArrayList<>();
        for (Dataset.Group rows : data.groups) {
            List<@Nullable Fitted<Spline>> columns = new ArrayList<>();
            int shortBefore = tooShort.size();
            for (int c = 0; c < data.names.size(); c++) {
                var series = new Series(data, rows, c);
                if (series.hasTwoPlaces()) {
                    Fitter.Result result = fitter.fit(series);
                    listener.accept(series, result);
                    columns.add(result.fitted());
                } else {
                    columns.add(null);
                    tooShort.add(series);
                }
                job.progress.reach(++done);
            }
            if (tooShort.size() - shortBefore < columns.size()) {
                groups.add(new Group(rows.label(), columns));
            }
        }
        if (groups.isEmpty()) {
            throw tooShort.get(0).tooFew();
        }
        data.noteMissing(job);
        if (!tooShort.isEmpty()) {
            job.note("Left out, with fewer than the 2 samples that a curve needs: "
                    + Words.list(tooShort.stream().map(Series::title).toList()) + ".");
        }
        fitter.noteChoices();
        return new Fits(data.source, data.axis, data.by, data.names, groups, false);
    }

    /** Returns the least interval that holds every domain. */
    public Interval span() {
        return groups.stream()
                .map(Group::span)
                .reduce((a, b) -> new Interval(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())))
                .orElseThrow();
    }

    public SplineModel toModel() {
        List<Fitted<Spline>> splines = new ArrayList<>();
        for (Group group : groups) {
            group.columns.stream().filter(Objects::nonNull).forEach(splines::add);
        }
        SplineModel model = SplineModel.of(axis.toVariable(), splines);
        return by == null ? model : model.withGroupName(by);
    }

    /** Returns a column, and its group if there are groups, for a message. */
    public String title(Group group, int column) {
        return Series.title(names.get(column), by, group.label);
    }

    /** Returns the file, and the series if it has several, to begin a message. */
    public String place(Group group, int column) {
        return by == null && names.size() == 1 ? source : source + ", " + title(group, column);
    }

    /** Adds the cell of the --by column to a row, if there is such a column. */
    public void writeGroup(CsvWriter csv, @Nullable String cell) {
        if (by != null && cell != null) {
            csv.text(cell);
        }
    }
}
