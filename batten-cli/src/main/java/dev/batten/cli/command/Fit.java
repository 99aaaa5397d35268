package dev.batten.cli.command;

import dev.batten.cli.data.Fits;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Output;
import dev.batten.function.Shape;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.io.model.SplineModel;
import dev.batten.io.table.CsvWriter;
import dev.batten.io.table.internal.NumberText;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The fit command: saves a model, and prints a row that sums up each of its splines. */
public final class Fit {
    private Fit() {}

    public static void run(Job job) {
        Output file = job.arguments.has(Flag.OUTPUT) ? job.output(Flag.OUTPUT) : null;
        Fits fits = Fits.load(job);
        SplineModel model = fits.toModel();
        if (file != null && file.isStandard()) {
            job.writeModel(file, model);
            return;
        }
        job.progress.begin("finding shapes", 0);
        List<Shape> shapes = model.splines().stream()
                .map(fitted -> fitted.function().shape())
                .toList();
        if (file != null) {
            job.writeModel(file, model);
        } else if (!fits.isSaved()) {
            job.note("Nothing was saved; -o model.json saves the fit.");
        }
        job.writeTable(job.open(Output.STANDARD), csv -> summarise(csv, fits, model.splines(), shapes));
    }

    private static void summarise(CsvWriter csv, Fits fits, List<Fitted<Spline>> splines, List<Shape> shapes)
            throws IOException {
        Set<String> statistics = new LinkedHashSet<>();
        splines.forEach(fitted -> statistics.addAll(fitted.statistics().keySet()));
        fits.writeGroup(csv, fits.by());
        List.of("column", "method", "from", "to", "pieces", "shape", "minimum", "maximum")
                .forEach(csv::text);
        statistics.forEach(csv::text);
        csv.endRow();
        for (int i = 0; i < splines.size(); i++) {
            Fitted<Spline> fitted = splines.get(i);
            Spline spline = fitted.function();
            Shape shape = shapes.get(i);
            fits.writeGroup(csv, fitted.group().orElse(""));
            csv.text(fitted.name()).text(methodOf(fitted));
            csv.text(fits.axis().format(spline.domain().from()))
                    .text(fits.axis().format(spline.domain().to()));
            csv.text(Integer.toString(spline.breaks().length - 1)).text(describe(shape));
            csv.number(shape.range().from()).number(shape.range().to());
            for (String name : statistics) {
                double value = fitted.statistics().getOrDefault(name, Double.NaN);
                if (Double.isNaN(value) || name.equals("samples")) {
                    csv.text(Double.isNaN(value) ? "" : NumberText.shortest(value));
                } else {
                    csv.number(value);
                }
            }
            csv.endRow();
        }
    }

    /** Returns the spec of the method that made a function, which for auto is the one that it chose. */
    static String methodOf(Fitted<?> fitted) {
        return fitted.chosenMethod().or(fitted::method).orElse("");
    }

    private static String describe(Shape shape) {
        if (shape.isIncreasing() && shape.isDecreasing()) {
            return "constant";
        }
        String direction = shape.isIncreasing() ? "increasing" : shape.isDecreasing() ? "decreasing" : "";
        String bend =
                shape.isConvex() ? (shape.isConcave() ? "straight" : "convex") : shape.isConcave() ? "concave" : "";
        return direction.isEmpty() && bend.isEmpty() ? "none" : (direction + " " + bend).strip();
    }
}
