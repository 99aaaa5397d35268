package dev.batten.cli.command;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.cli.data.Dataset;
import dev.batten.cli.data.Fitter;
import dev.batten.cli.data.Input;
import dev.batten.cli.data.Series;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Output;
import dev.batten.cli.run.Words;
import dev.batten.io.table.CsvWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The compare command: each method's {@link Trial} on each series, best first. */
public final class Compare {
    private static final int DEFAULT_DIGITS = 6;

    private record Ranking(String column, String group, List<Trial.Score> scores) {}

    private Compare() {}

    public static void run(Job job) {
        List<String> named = job.arguments.all(Flag.METHOD);
        named.forEach(Fitter::check);
        List<String> specs = named.isEmpty()
                ? Methods.catalogue().stream().map(MethodInfo::name).toList()
                : named;
        Output output = job.output(Flag.OUTPUT);
        Dataset data;
        try (Input input = Input.open(job)) {
            data = Dataset.read(job, input);
        }
        data.noteMissing(job);
        List<Ranking> rankings = new ArrayList<>();
        List<String> tooShort = new ArrayList<>();
        job.progress.begin("comparing", (long) data.groups.size() * data.names.size() * specs.size());
        long done = 0;
        for (Dataset.Group group : data.groups) {
            for (int c = 0; c < data.names.size(); c++) {
                var series = new Series(data, group, c);
                if (!Trial.isPossible(series)) {
                    tooShort.add(series.title());
                    continue;
                }
                var trial = new Trial(series);
                List<Trial.Score> scores = new ArrayList<>();
                for (String spec : specs) {
                    scores.add(trial.score(spec, !named.isEmpty()));
                    job.progress.reach(++done);
                }
                // NaN, the error of a method that does not apply, sorts last.
                scores.sort(Comparator.comparingDouble(Trial.Score::rms));
                rankings.add(new Ranking(series.name, series.group, scores));
                job.note(trial.description());
            }
        }
        if (!tooShort.isEmpty()) {
            String problem =
                    "Holding a sample out takes at least 3, which is more than " + Words.list(tooShort) + " has.";
            if (rankings.isEmpty()) {
                throw Failure.data(data.source + ": " + problem + " Add rows.");
            }
            job.note(problem);
        }
        job.writeTable(
                output,
                csv -> write(job.arguments.has(Flag.DIGITS) ? csv : csv.withDigits(DEFAULT_DIGITS), data, rankings));
    }

    private static void write(CsvWriter csv, Dataset data, List<Ranking> rankings) throws IOException {
        List.of("method", "rank", "rms_error", "max_error", "overshoot", "shape_kept", "smoothness", "note")
                .forEach(csv::text);
        endRow(csv, data, "column", String.valueOf(data.by));
        for (Ranking ranking : rankings) {
            int rank = 0;
            for (int i = 0; i < ranking.scores.size(); i++) {
                Trial.Score score = ranking.scores.get(i);
                rank = i > 0 && score.rms() == ranking.scores.get(i - 1).rms() ? rank : i + 1;
                csv.text(score.method()).text(Double.isNaN(score.rms()) ? "" : Integer.toString(rank));
                for (double figure : new double[] {score.rms(), score.worst(), score.overshoot()}) {
                    if (Double.isNaN(figure)) {
                        csv.text("");
                    } else {
                        csv.number(figure);
                    }
                }
                csv.text(score.shapeKept()).text(score.smoothness()).text(score.note());
                endRow(csv, data, ranking.column, ranking.group);
            }
        }
    }

    private static void endRow(CsvWriter csv, Dataset data, String column, String group) throws IOException {
        if (data.names.size() > 1) {
            csv.text(column);
        }
        if (data.by != null) {
            csv.text(group);
        }
        csv.endRow();
    }
}
