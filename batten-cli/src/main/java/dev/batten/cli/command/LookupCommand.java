package dev.batten.cli.command;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.GivenFlags;
import dev.batten.cli.lookup.LookupFitter;
import dev.batten.cli.lookup.LookupRows;
import dev.batten.cli.lookup.NodeTable;
import dev.batten.cli.output.Output;
import dev.batten.cli.request.AxisValues;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.request.InputOptions;
import dev.batten.cli.request.LookupOptions;
import dev.batten.cli.request.OutputOptions;
import dev.batten.cli.request.PeriodOption;
import dev.batten.cli.request.PlaceOptions;
import dev.batten.cli.table.InputFile;
import dev.batten.cli.table.QueryFile;
import dev.batten.io.model.TensorModel;
import java.util.List;

/** Gives the values of a table with any number of axes at listed points. */
public final class LookupCommand implements Command<LookupCommand.Request> {
    record Request(
            InputOptions input,
            ColumnOptions columns,
            LookupOptions fit,
            PeriodOption period,
            List<AxisValues> points,
            OutputOptions output,
            GivenFlags notForModels) {}

    @Override
    public Synopsis synopsis() {
        return new Synopsis(
                "lookup",
                Operand.TABLE_OR_MODEL,
                "Interpolate a table with any number of axes.",
                "lookup examples/air.csv -x temperature,pressure,humidity -y density --at 25,85,60");
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                ColumnOptions.X.describedAs(
                        "COL[,COL]", "The axes. Default: the first columns, as many as tell the rows apart."),
                ColumnOptions.Y,
                PlaceOptions.AT.describedAs(
                        "X[,X]...", "A point: a coordinate for each axis, in order or as AXIS=X. Repeat it for more."),
                InputOptions.AT_FILE.describedAs("FILE", "The points in this table's columns named like the axes."),
                LookupOptions.METHOD,
                LookupOptions.OUTSIDE,
                PeriodOption.FLAG,
                ColumnOptions.TIES.describedAs(
                        "error|mean", "What to do with rows that repeat a node. Default: error."),
                OutputOptions.SAVE,
                OutputOptions.OUTPUT,
                OutputOptions.DIGITS);
    }

    @Override
    public Request request(Arguments arguments) {
        arguments.requireAtMostOne(PlaceOptions.AT, InputOptions.AT_FILE);
        return new Request(
                InputOptions.read(arguments),
                ColumnOptions.read(arguments),
                LookupOptions.read(arguments),
                PeriodOption.read(arguments),
                arguments.values(PlaceOptions.AT).stream().map(AxisValues::of).toList(),
                OutputOptions.read(arguments),
                arguments.given(PeriodOption.FLAG, OutputOptions.SAVE));
    }

    @Override
    public void run(Request request, Context context) {
        Reporter reporter = context.reporter();
        Output output = context.outputs().open(request.output);
        Output saved = context.outputs().openModel(request.output);
        TensorModel model;
        LookupRows rows;
        boolean isSaved;
        try (InputFile input = context.inputs().open(request.input)) {
            isSaved = input.isModel();
            if (isSaved) {
                request.notForModels.refuse("to the model file " + input.name);
                model = LookupFitter.reopen(
                        input.name, input.model(TensorModel.class), request.columns.ys(), request.fit);
            } else {
                NodeTable table = NodeTable.read(input.table(), request.columns, reporter);
                model = LookupFitter.fit(table, request.fit, request.period, reporter);
            }
            rows = new LookupRows(input.name, model);
        }
        QueryFile file = context.inputs().namedQueries(request.input, isSaved, rows.axes);
        if (file != null) {
            output.writeTable(rows.at(file));
        } else if (!request.points.isEmpty()) {
            output.writeTable(rows.at(request.points));
        } else {
            output.writeTable(rows.ofAxes());
            if (saved == null) {
                reporter.note("These are the table's axes. To look values up, give --at or --at-file.");
            }
        }
        if (saved != null) {
            saved.writeModel(model);
        }
    }
}
