package dev.batten.cli.command;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.output.Output;
import dev.batten.cli.request.FitRequest;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.OutputOptions;
import dev.batten.cli.rows.FitSummaryRows;
import dev.batten.cli.spline.SplineLoader;
import dev.batten.cli.spline.SplineSet;
import java.util.List;

/** Saves a model, and prints a row that sums up each of its splines. */
public final class FitCommand implements Command<FitCommand.Request> {
    record Request(FitRequest fit, OutputOptions output) {}

    @Override
    public Synopsis synopsis() {
        return new Synopsis(
                "fit",
                Operand.TABLE_OR_MODEL,
                "Fit once, sum up the result, and save it as a model file.",
                "fit examples/mcycle.csv -m smooth -o model.json");
    }

    @Override
    public List<Flag> flags() {
        return FitRequest.flagsAfter(
                MethodOptions.METHOD,
                MethodOptions.OUTSIDE,
                OutputOptions.OUTPUT.describedAs("FILE", "Write the model to this file; - is standard output."),
                OutputOptions.DIGITS);
    }

    @Override
    public Request request(Arguments arguments) {
        return new Request(FitRequest.read(arguments), OutputOptions.read(arguments));
    }

    @Override
    public void run(Request request, Context context) {
        Reporter reporter = context.reporter();
        Output file = request.output.file() == null ? null : context.outputs().open(request.output);
        SplineSet splines = SplineLoader.load(request.fit, context.inputs(), reporter);
        if (file != null && file.isStandard()) {
            file.writeModel(splines.toModel());
            return;
        }
        reporter.progress.begin("finding shapes", 0);
        var summary = new FitSummaryRows(splines);
        if (file != null) {
            file.writeModel(splines.toModel());
        } else if (!splines.isSaved()) {
            reporter.note("Nothing was saved; -o model.json saves the fit.");
        }
        context.outputs().openStandard(request.output.digits()).writeTable(summary);
    }
}
