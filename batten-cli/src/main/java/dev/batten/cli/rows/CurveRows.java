package dev.batten.cli.rows;

import dev.batten.cli.console.Progress;
import dev.batten.cli.curve.CurveSet;
import dev.batten.cli.output.Rows;
import dev.batten.curve.Curve;
import dev.batten.io.table.CsvWriter;
import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import java.util.OptionalDouble;

/** Points at equal arc lengths along parametric curves, streamed: a number of them, or one after each step. */
public record CurveRows(CurveSet curves, long count, OptionalDouble step, Progress progress) implements Rows {
    @Override
    public void writeTo(CsvWriter csv) throws IOException {
        String by = curves.by();
        if (by != null) {
            csv.text(by);
        }
        curves.names().forEach(csv::text);
        csv.endRow();
        progress.begin("writing", 0);
        long written = 0;
        for (Map.Entry<String, Curve> group : curves.groups().entrySet()) {
            Curve curve = group.getValue();
            Iterator<double[]> points =
                    (step.isEmpty() ? curve.resample(count) : curve.resampleByStep(step.getAsDouble())).iterator();
            while (points.hasNext()) {
                if (by != null) {
                    csv.text(group.getKey());
                }
                for (double coordinate : points.next()) {
                    csv.number(coordinate);
                }
                csv.endRow();
                progress.reach(++written);
            }
        }
    }
}
