package dev.batten.cli.command;

import dev.batten.cli.axis.GapRule;
import dev.batten.cli.axis.StepSize;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.output.Output;
import dev.batten.cli.request.FitRequest;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.OutputOptions;
import dev.batten.cli.rows.FilledCells;
import dev.batten.cli.series.ColumnRoles;
import dev.batten.cli.series.SortedColumns;
import dev.batten.cli.spline.SeriesFitter;
import dev.batten.cli.table.InputFile;
import dev.batten.io.table.Column;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the same table, with values from a spline in its empty y cells. */
public final class FillCommand implements Command<FillCommand.Request> {
    private static final Flag MAX_GAP =
            new Flag("--max-gap", "H", "Fill only between samples at most H apart; for dates 15m, 3d and so on.");

    record Request(
            FitRequest fit, OutputOptions output, @Nullable FlagValue maxGap) {}

    @Override
    public Synopsis synopsis() {
        return new Synopsis(
                "fill",
                Operand.TABLE,
                "Fill the empty cells of a table.",
                "fill examples/airquality.csv --max-gap 3d --digits 3");
    }

    @Override
    public List<Flag> flags() {
        return FitRequest.flagsAfter(
                MethodOptions.METHOD, MAX_GAP, MethodOptions.OUTSIDE, OutputOptions.OUTPUT, OutputOptions.DIGITS);
    }

    @Override
    public Request request(Arguments arguments) {
        return new Request(FitRequest.read(arguments), OutputOptions.read(arguments), arguments.value(MAX_GAP));
    }

    @Override
    public void run(Request request, Context context) {
        FitRequest fit = request.fit;
        Reporter reporter = context.reporter();
        var fitter = new SeriesFitter(fit.method(), reporter);
        Output output;
        ColumnRoles roles;
        try (InputFile input = context.inputs().open(fit.input())) {
            // Text may be filled in place, since its cells and its encoding are kept.
            output = input.isWorkbook()
                    ? context.outputs().open(request.output)
                    : context.outputs().openEvenIfInput(request.output);
            roles = new ColumnRoles(input.table(), fit.columns(), fit.time(), reporter);
        }
        SortedColumns data = SortedColumns.of(roles, reporter);
        var rule = new GapRule(
                request.maxGap == null ? null : StepSize.parse(request.maxGap, data.axis),
                fit.method().hasOutside());
        Map<Column, double[]> values =
                new FilledCells(data, fitter, rule, request.output.digits(), reporter).of(roles.ys);
        reporter.progress.begin("writing", 0);
        output.write(writer -> {
            if (output.isStandard()) {
                roles.table.writeFilled(values, writer);
            } else {
                roles.table.writeFilled(values, output.stream());
            }
        });
        InputFile.relayNotes(roles.table, reporter);
    }
}
