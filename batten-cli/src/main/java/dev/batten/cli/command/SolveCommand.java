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

/** Finds where each spline has a value. */
public final class SolveCommand implements Command<SolveCommand.Request> {
    private static final Flag VALUE = new Flag("--value", "Y", "The value to look for. Required.");

    record Request(FitRequest fit, OutputOptions output, double level) {}

    @Override
    public Synopsis synopsis() {
        return new Synopsis(
                "solve",
                Operand.TABLE_OR_MODEL,
                "Find where the curve has a value.",
                "solve examples/pressure.csv --value 760");
    }

    @Override
    public List<Flag> flags() {
        return FitRequest.flagsAfter(MethodOptions.METHOD, VALUE, OutputOptions.OUTPUT, OutputOptions.DIGITS);
    }

    @Override
    public Request request(Arguments arguments) {
        return new Request(
                FitRequest.read(arguments),
                OutputOptions.read(arguments),
                arguments.required(VALUE).number());
    }

    @Override
    public void run(Request request, Context context) {
        Output output = context.outputs().open(request.output);
        SplineSet splines = SplineLoader.load(request.fit, context.inputs(), context.reporter());
        output.writeTable(
                FoundPointRows.solutions(splines, request.level, request.output.digits(), context.reporter()));
    }
}
