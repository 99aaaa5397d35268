package dev.batten.cli.command;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.output.Output;
import dev.batten.cli.request.FitRequest;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.OutputOptions;
import dev.batten.cli.request.RangeOptions;
import dev.batten.cli.rows.IntegralRows;
import dev.batten.cli.spline.DomainCheck;
import dev.batten.cli.spline.SplineLoader;
import dev.batten.cli.spline.SplineSet;
import java.util.List;

/** Gives the area under each spline. */
public final class IntegrateCommand implements Command<IntegrateCommand.Request> {
    record Request(FitRequest fit, OutputOptions output, RangeOptions limits) {}

    @Override
    public Synopsis synopsis() {
        return new Synopsis(
                "integrate",
                Operand.TABLE_OR_MODEL,
                "Give the area under the curve.",
                "integrate examples/pressure.csv --from 100 --to 200");
    }

    @Override
    public List<Flag> flags() {
        return FitRequest.flagsAfter(
                MethodOptions.METHOD,
                RangeOptions.FROM,
                RangeOptions.TO,
                MethodOptions.OUTSIDE,
                OutputOptions.OUTPUT,
                OutputOptions.DIGITS);
    }

    @Override
    public Request request(Arguments arguments) {
        return new Request(FitRequest.read(arguments), OutputOptions.read(arguments), RangeOptions.read(arguments));
    }

    @Override
    public void run(Request request, Context context) {
        FitRequest fit = request.fit;
        Reporter reporter = context.reporter();
        Output output = context.outputs().open(request.output);
        SplineSet splines = SplineLoader.load(fit, context.inputs(), reporter);
        var check = new DomainCheck(splines, fit.method().hasOutside());
        var rows =
                new IntegralRows(splines, request.limits, check, splines.axis().unit(fit.time()), reporter);
        splines.axis().noteSeconds("Time is counted in seconds", fit.time(), reporter);
        output.writeTable(rows);
    }
}
