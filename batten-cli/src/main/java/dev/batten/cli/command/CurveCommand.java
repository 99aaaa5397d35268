package dev.batten.cli.command;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.curve.CurvePoints;
import dev.batten.cli.curve.CurveSet;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.flag.GivenFlags;
import dev.batten.cli.message.Failure;
import dev.batten.cli.output.Output;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.request.CurveOptions;
import dev.batten.cli.request.InputOptions;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.OutputOptions;
import dev.batten.cli.request.PlaceOptions;
import dev.batten.cli.rows.CurveRows;
import dev.batten.cli.table.InputFile;
import dev.batten.curve.CurveMethod;
import dev.batten.io.model.CurveModel;
import dev.batten.io.table.internal.NumberText;
import java.util.List;
import java.util.OptionalDouble;

/** Gives points at equal arc lengths along a parametric curve. */
public final class CurveCommand implements Command<CurveCommand.Request> {
    record Request(
            InputOptions input,
            ColumnOptions columns,
            OutputOptions output,
            long points,
            OptionalDouble step,
            String spec,
            CurveMethod method,
            boolean isDefault,
            GivenFlags notForModels) {}

    @Override
    public Synopsis synopsis() {
        return new Synopsis(
                "curve",
                Operand.TABLE_OR_MODEL,
                "Give evenly spaced points along a path through the rows.",
                "curve examples/pressure.csv --step 50");
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                MethodOptions.METHOD.describedAs("SPEC", "The method for each coordinate. Default: cubic."),
                CurveOptions.CLOSED,
                CurveOptions.PARAMETER,
                PlaceOptions.POINTS,
                PlaceOptions.STEP.describedAs("LENGTH", "Give a point after each such length along the curve."),
                OutputOptions.SAVE,
                OutputOptions.OUTPUT,
                OutputOptions.DIGITS,
                ColumnOptions.X,
                ColumnOptions.Y.describedAs(
                        "COL[,COL]...", "The coordinates after x. Default: every other numeric column."),
                ColumnOptions.BY);
    }

    @Override
    public Request request(Arguments arguments) {
        CurveOptions curve = CurveOptions.read(arguments);
        OutputOptions output = OutputOptions.read(arguments);
        arguments.requireAtMostOne(PlaceOptions.POINTS, PlaceOptions.STEP);
        arguments.requireAtMostOne(ColumnOptions.BY, OutputOptions.SAVE);
        FlagValue step = arguments.value(PlaceOptions.STEP);
        String spec = arguments.text(MethodOptions.METHOD, CurveOptions.DEFAULT_METHOD);
        return new Request(
                InputOptions.read(arguments),
                ColumnOptions.read(arguments),
                output,
                PlaceOptions.points(arguments),
                step == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(
                                new DataAxis("length", null).step(step).length().doubleValue()),
                spec,
                curve.method(spec),
                curve.isDefault(),
                arguments.given(ColumnOptions.Y, OutputOptions.SAVE));
    }

    @Override
    public void run(Request request, Context context) {
        Reporter reporter = context.reporter();
        Output output = context.outputs().open(request.output);
        Output saved = context.outputs().openModel(request.output);
        CurveSet curves;
        try (InputFile input = context.inputs().open(request.input)) {
            if (input.isModel()) {
                request.notForModels.refuse("to the model file " + input.name);
                curves = CurveSet.of(input.model(CurveModel.class));
            } else {
                curves = CurveSet.fit(
                        new CurvePoints(input.table(), request.columns, reporter), request.method, request.isDefault);
            }
        }
        double length = curves.length();
        if (request.step.isPresent() && length / request.step.getAsDouble() > (double) PlaceOptions.MOST) {
            throw Failure.usage(
                    "--step is too small for a length of " + NumberText.rounded(length, 6) + ". Give a larger one.");
        }
        reporter.note((curves.by() == null ? "The curve's length is " : "The curves' total length is ")
                + NumberText.rounded(length, request.output.digits()) + ".");
        output.writeTable(new CurveRows(curves, request.points, request.step, reporter.progress));
        if (saved != null) {
            saved.writeModel(curves.toModel(request.spec));
        }
    }
}
