package dev.batten.cli.command;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.output.Output;
import dev.batten.cli.request.FitRequest;
import dev.batten.cli.request.GapOption;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.OutputOptions;
import dev.batten.cli.rows.FilledCells;
import dev.batten.cli.series.ColumnRoles;
import dev.batten.cli.series.SortedColumns;
import dev.batten.cli.spline.SeriesFitter;
import dev.batten.cli.table.InputFile;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import dev.batten.io.table.internal.TableHints;
import dev.batten.series.internal.fit.Filler;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the same table, with values from a spline in its empty y cells. */
public final class FillCommand implements Command<FillCommand.Request> {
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
                MethodOptions.METHOD,
                GapOption.FLAG,
                MethodOptions.OUTSIDE,
                OutputOptions.OUTPUT,
                OutputOptions.DIGITS);
    }

    @Override
    public Request request(Arguments arguments) {
        return new Request(FitRequest.read(arguments), OutputOptions.read(arguments), arguments.value(GapOption.FLAG));
    }

    @Override
    public void run(Request request, Context context) {
        FitRequest fit = request.fit;
        Reporter reporter = context.reporter();
        var fitter = new SeriesFitter(fit.method(), reporter);
        Output output;
        ColumnRoles roles;
        try (InputFile input = context.inputs().open(fit.input())) {
            Table table = input.table();
            // Plain text may be filled in place, since its cells and its encoding are kept.
            output = TableHints.keepsFormat(table)
                    ? context.outputs().openEvenIfInput(request.output)
                    : context.outputs().open(request.output);
            roles = new ColumnRoles(table, fit.columns(), fit.time(), reporter);
        }
        SortedColumns data = SortedColumns.of(roles, reporter);
        var filler = new Filler(
                request.maxGap == null ? null : data.axis.step(request.maxGap),
                fit.method().hasOutside());
        Map<Column, double[]> values =
                new FilledCells(data, fitter, filler, request.output.digits(), reporter).of(roles.ys);
        reporter.progress.begin("writing", 0);
        output.write(writer -> {
            if (output.isNamed()) {
                roles.table.writeFilled(values, output.stream());
            } else {
                roles.table.writeFilled(values, writer);
            }
        });
    }
}
