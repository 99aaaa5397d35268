package dev.batten.cli.command;

import dev.batten.cli.data.Axis;
import dev.batten.cli.data.Input;
import dev.batten.cli.data.Places;
import dev.batten.cli.data.Stride;
import dev.batten.cli.data.Tracks;
import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Output;
import dev.batten.curve.Curve;
import dev.batten.curve.CurveMethod;
import dev.batten.io.model.CurveModel;
import dev.batten.io.model.Fitted;
import dev.batten.io.table.CsvWriter;
import dev.batten.io.table.internal.NumberText;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The curve command: points at equal arc lengths along a parametric curve, streamed. */
public final class CurveRows {
    static final String DEFAULT_METHOD = "cubic";

    private final Job job;
    private final Map<String, Curve> curves = new LinkedHashMap<>();
    private final List<String> names;
    private final @Nullable String by;

    private CurveRows(Job job, Input input, CurveMethod method) {
        this.job = job;
        if (input.isModel()) {
            job.arguments.refuse(List.of(Flag.Y, Flag.SAVE), "to the model file " + input.name);
            CurveModel model = input.model(CurveModel.class);
            names = model.coordinateNames();
            by = null;
            curves.put("", model.curve().function());
        } else {
            var tracks = new Tracks(job, input.table());
            names = tracks.names;
            by = tracks.by;
            tracks.groups().forEach(group -> curves.put(group, tracks.fit(group, method)));
        }
    }

    public static void run(Job job) {
        Arguments arguments = job.arguments;
        arguments.requireAtMostOne(Flag.POINTS, Flag.STEP);
        arguments.requireAtMostOne(Flag.BY, Flag.SAVE);
        long points = Queries.points(arguments);
        double step = arguments.has(Flag.STEP)
                ? Stride.parse(arguments, Flag.STEP, new Axis("length", null)).size()
                : Double.NaN;
        String spec = arguments.text(Flag.METHOD, DEFAULT_METHOD);
        CurveMethod method = Tracks.method(job, spec);
        Output output = job.output(Flag.OUTPUT);
        Output saved = job.modelOutput();
        CurveRows rows;
        try (Input input = Input.open(job)) {
            rows = new CurveRows(job, input, method);
        }
        double length = rows.curves.values().stream().mapToDouble(Curve::length).sum();
        if (length / step > (double) Places.MOST) {
            throw Failure.usage(
                    "--step is too small for a length of " + NumberText.rounded(length, 6) + ". Give a larger one.");
        }
        job.note((rows.by == null ? "The curve's length is " : "The curves' total length is ")
                + NumberText.rounded(length, job.digits) + ".");
        job.progress.begin("writing", 0);
        job.writeTable(output, csv -> rows.write(csv, points, step));
        if (saved != null) {
            Curve curve = rows.curves.values().iterator().next();
            job.writeModel(saved, CurveModel.of(rows.names, Fitted.of(curve).withMethod(spec)));
        }
    }

    private void write(CsvWriter csv, long count, double step) throws IOException {
        if (by != null) {
            csv.text(by);
        }
        names.forEach(csv::text);
        csv.endRow();
        long written = 0;
        for (Map.Entry<String, Curve> group : curves.entrySet()) {
            Curve curve = group.getValue();
            Iterator<double[]> points =
                    (Double.isNaN(step) ? curve.resample(count) : curve.resampleByStep(step)).iterator();
            while (points.hasNext()) {
                if (by != null) {
                    csv.text(group.getKey());
                }
                for (double coordinate : points.next()) {
                    csv.number(coordinate);
                }
                csv.endRow();
                job.progress.reach(++written);
            }
        }
    }
}
