package dev.batten.cli.spline;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.request.FitRequest;
import dev.batten.cli.series.SortedColumns;
import dev.batten.cli.table.InputFile;
import dev.batten.cli.table.Inputs;
import dev.batten.io.model.SplineModel;

/** The stages from a file to splines, for the commands that take a table or a model. */
public final class SplineLoader {
    private SplineLoader() {}

    /** Reads the command's FILE, and fits it if it is a table. */
    public static SplineSet load(FitRequest request, Inputs inputs, Reporter reporter) {
        var fitter = new SeriesFitter(request.method(), reporter);
        SortedColumns data;
        try (InputFile input = inputs.open(request.input())) {
            if (input.isModel()) {
                return SavedSplines.open(input.name, input.model(SplineModel.class), request, reporter);
            }
            data = SortedColumns.read(input, request.columns(), request.time(), reporter);
        }
        return fitter.fitAll(data, (series, result) -> {});
    }
}
