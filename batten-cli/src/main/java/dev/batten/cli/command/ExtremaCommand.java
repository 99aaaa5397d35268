package dev.batten.cli.command;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.output.Output;
import dev.batten.cli.request.FitRequest;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.OutputOptions;
import dev.batten.cli.rows.FoundPointRows;
import dev.batten.cli.spline.SplineLoader;
import dev.batten.cli.spline.SplineSet;
import java.util.List;

/** Finds the peaks and troughs of each spline. */
public final class ExtremaCommand implements Command<ExtremaCommand.Request> {
    record Request(FitRequest fit, OutputOptions output) {}

    @Override
    public Synopsis synopsis() {
        return new Synopsis(
                "extrema", Operand.TABLE_OR_MODEL, "Find the peaks and troughs.", "extrema examples/co2.csv -m cubic");
    }

    @Override
    public List<Flag> flags() {
        return FitRequest.flagsAfter(
                MethodOptions.METHOD, MethodOptions.OUTSIDE, OutputOptions.OUTPUT, OutputOptions.DIGITS);
    }

    @Override
    public Request request(Arguments arguments) {
        return new Request(FitRequest.read(arguments), OutputOptions.read(arguments));
    }

    @Override
    public void run(Request request, Context context) {
        Output output = context.outputs().open(request.output);
        SplineSet splines = SplineLoader.load(request.fit, context.inputs(), context.reporter());
        output.writeTable(FoundPointRows.extrema(splines, request.output.digits(), context.reporter()));
    }
}
