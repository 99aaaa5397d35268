package dev.batten.cli.command;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.output.Output;
import dev.batten.cli.request.FitRequest;
import dev.batten.cli.request.InputOptions;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.OutputOptions;
import dev.batten.cli.rows.FoundPointRows;
import dev.batten.cli.spline.SplineLoader;
import dev.batten.cli.spline.SplineSet;
import dev.batten.cli.table.QueryFile;
import java.util.List;

/** Finds where each spline has a value. */
public final class SolveCommand implements Command<SolveCommand.Request> {
    private static final Flag VALUE = new Flag("--value", "Y[,Y]...", "The values to look for.");

    record Request(FitRequest fit, OutputOptions output, List<Double> levels) {}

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
        return FitRequest.flagsAfter(
                MethodOptions.METHOD,
                VALUE,
                InputOptions.VALUE_FILE,
                MethodOptions.OUTSIDE.describedAs(
                        MethodOptions.OUTSIDE.label(), "With linear or extend, look beyond the samples too."),
                OutputOptions.OUTPUT,
                OutputOptions.DIGITS);
    }

    @Override
    public Request request(Arguments arguments) {
        arguments.requireAtMostOne(VALUE, InputOptions.VALUE_FILE);
        if (!arguments.has(VALUE) && !arguments.has(InputOptions.VALUE_FILE)) {
            throw Failure.usage("--value is required. Add --value Y, or --value-file FILE for a column of values.");
        }
        return new Request(
                FitRequest.read(arguments),
                OutputOptions.read(arguments),
                arguments.values(VALUE).stream()
                        .flatMap(list -> list.items().stream())
                        .map(FlagValue::number)
                        .toList());
    }

    @Override
    public void run(Request request, Context context) {
        Output output = context.outputs().open(request.output);
        SplineSet splines = SplineLoader.load(request.fit, context.inputs(), context.reporter());
        boolean fromFile = request.levels.isEmpty();
        if (fromFile && splines.names().size() > 1) {
            throw Failure.usage(InputOptions.VALUE_FILE + " serves one column, but there are "
                    + Words.list(splines.names()) + ". Choose one with -y.");
        }
        var readings = new DataAxis(splines.names().get(0), null);
        QueryFile file = context.inputs().namedQueries(request.fit.input(), splines.isSaved(), List.of(readings));
        var wanted = new FoundPointRows.Levels(
                file == null
                        ? request.levels.stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()
                        : file.places(0),
                fromFile,
                request.fit.method().hasOutside());
        output.writeTable(FoundPointRows.solutions(splines, wanted, request.output.digits(), context.reporter()));
    }
}
