package dev.batten.cli.rows;

import dev.batten.cli.output.Rows;
import dev.batten.cli.request.MethodSpecs;
import dev.batten.cli.spline.FittedSeries;
import dev.batten.cli.spline.SplineSet;
import dev.batten.function.Shape;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.io.table.CsvWriter;
import dev.batten.io.table.internal.NumberText;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A row that sums up each spline of a model: its method, domain, shape and statistics. */
public final class FitSummaryRows implements Rows {
    private final SplineSet splines;
    private final List<FittedSeries> all;
    private final List<Shape> shapes;

    /** Finds the shapes at once, so that a failure comes before anything is saved. */
    public FitSummaryRows(SplineSet splines) {
        this.splines = splines;
        all = splines.fitted();
        shapes = all.stream().map(series -> series.spline().shape()).toList();
    }

    @Override
    public void writeTo(CsvWriter csv) throws IOException {
        Set<String> statistics = new LinkedHashSet<>();
        all.forEach(series -> statistics.addAll(series.model().statistics().keySet()));
        splines.writeGroup(csv, splines.by());
        List.of("column", "method", "from", "to", "pieces", "shape", "minimum", "maximum")
                .forEach(csv::text);
        statistics.forEach(csv::text);
        csv.endRow();
        for (int i = 0; i < all.size(); i++) {
            Fitted<Spline> fitted = all.get(i).model();
            Spline spline = all.get(i).spline();
            Shape shape = shapes.get(i);
            splines.writeGroup(csv, fitted.group().orElse(""));
            csv.text(fitted.name()).text(MethodSpecs.of(fitted));
            csv.text(splines.axis().format(all.get(i).curve().first()))
                    .text(splines.axis().format(all.get(i).curve().last()));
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
