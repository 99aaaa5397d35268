package dev.batten.cli.command;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.flag.GivenFlags;
import dev.batten.cli.lookup.LookupFitter;
import dev.batten.cli.lookup.NodeTable;
import dev.batten.cli.output.Output;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.request.DistanceOption;
import dev.batten.cli.request.InputOptions;
import dev.batten.cli.request.LookupOptions;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.OutputOptions;
import dev.batten.cli.request.PeriodOption;
import dev.batten.cli.request.PlaceOptions;
import dev.batten.cli.request.SurfaceChoice;
import dev.batten.cli.rows.SurfaceRows;
import dev.batten.cli.surface.FittedSurface;
import dev.batten.cli.surface.GridTable;
import dev.batten.cli.surface.Heights;
import dev.batten.cli.surface.SurfaceFitter;
import dev.batten.cli.table.InputFile;
import dev.batten.cli.table.QueryFile;
import dev.batten.data.ScatteredPoints;
import dev.batten.function.Extrapolation;
import dev.batten.io.model.Model;
import dev.batten.io.model.SurfaceModel;
import dev.batten.io.model.TensorModel;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gives the heights of a surface on an even grid, or at listed places. */
public final class SurfaceCommand implements Command<SurfaceCommand.Request> {
    private static final long MOST_LINES = 1_000_000;

    /** The numbers of places along x and y. */
    record GridSize(long x, long y) {}

    record Request(
            InputOptions input,
            ColumnOptions columns,
            MethodOptions fit,
            OutputOptions output,
            GridSize size,
            SurfaceChoice method,
            PeriodOption period,
            LookupOptions asTable,
            GivenFlags notForModels,
            GivenFlags notForPoints,
            GivenFlags onlyForPoints,
            double maxDistance) {}

    @Override
    public Synopsis synopsis() {
        return new Synopsis(
                "surface",
                Operand.TABLE_OR_MODEL,
                "Fit a surface to a grid or to scattered points, and evaluate it.",
                "surface examples/volcano.csv --points 173x121");
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                MethodOptions.METHOD.describedAs(
                        "SPEC",
                        "A surface method; see batten methods. Default: bicubic, or smooth for scattered points."),
                PlaceOptions.POINTS.describedAs("NxM", "Evaluate on an even grid of N by M places. Default: 101x101."),
                InputOptions.AT_FILE,
                MethodOptions.OUTSIDE.describedAs(
                        "error|nan|clamp|linear|extend|periodic",
                        "What happens beyond the data. Without it, a place beyond a grid is refused, and one outside the"
                                + " hull of scattered points is left empty."),
                DistanceOption.FLAG,
                PeriodOption.FLAG,
                OutputOptions.SAVE,
                OutputOptions.OUTPUT,
                OutputOptions.DIGITS,
                ColumnOptions.X,
                ColumnOptions.Y.describedAs("COL", "The y column, in a table of x, y, z rows. Default: the second."),
                ColumnOptions.Z,
                ColumnOptions.WEIGHTS.describedAs("COL", "Positive weights of scattered points, for a smoother."),
                ColumnOptions.TIES);
    }

    @Override
    public Request request(Arguments arguments) {
        ColumnOptions columns = ColumnOptions.read(arguments);
        MethodOptions fit = MethodOptions.read(arguments);
        OutputOptions output = OutputOptions.read(arguments);
        arguments.requireAtMostOne(PlaceOptions.POINTS, InputOptions.AT_FILE);
        GridSize size = size(arguments.value(PlaceOptions.POINTS));
        SurfaceChoice method = SurfaceChoice.parse(fit.spec());
        return new Request(
                InputOptions.read(arguments),
                columns,
                fit,
                output,
                size,
                method,
                PeriodOption.read(arguments),
                LookupOptions.forSurface(arguments, method.forGridOrDefault()),
                arguments.given(ColumnOptions.Y, OutputOptions.SAVE, PeriodOption.FLAG, DistanceOption.FLAG),
                arguments.given(PeriodOption.FLAG),
                arguments.given(DistanceOption.FLAG),
                DistanceOption.read(arguments));
    }

    @Override
    public void run(Request request, Context context) {
        Reporter reporter = context.reporter();
        Output output = context.outputs().open(request.output);
        Output saved = context.outputs().openModel(request.output);
        Model model;
        ScatteredPoints points = null;
        String source;
        boolean isSaved;
        try (InputFile input = context.inputs().open(request.input)) {
            source = input.name;
            isSaved = input.isModel();
            if (isSaved) {
                request.notForModels.refuse("to the model file " + source);
                model = input.model(Model.class);
            } else {
                var fitter = new SurfaceFitter(request.columns, request.method, request.fit, reporter);
                FittedSurface fitted =
                        fitter.fit(input.table(), request.notForPoints, grid -> fit(grid, fitter, request, reporter));
                model = fitted.model();
                points = fitted.points();
            }
        }
        Heights heights = heights(source, model, request).near(points, request.maxDistance);
        var rows = new SurfaceRows(source, heights, request.output.digits());
        reporter.follow(() -> rows.notes(!request.onlyForPoints.isEmpty()));
        QueryFile file = context.inputs().queries(request.input, isSaved, heights.x(), heights.y());
        output.writeTable(
                file == null ? rows.onGrid(request.size.x, request.size.y, reporter.progress) : rows.at(file));
        if (saved != null) {
            saved.writeModel(model);
        }
    }

    private static Model fit(GridTable grid, SurfaceFitter fitter, Request request, Reporter reporter) {
        request.onlyForPoints.refuse("to a grid, except with a method for scattered points");
        if (request.period.isGiven()) {
            return LookupFitter.fit(NodeTable.of(grid), request.asTable, request.period, reporter);
        } else if (request.fit.outside() == Extrapolation.PERIODIC) {
            LookupFitter.noteOpenSeams(NodeTable.of(grid), reporter);
        }
        return fitter.fitGrid(grid);
    }

    private static Heights heights(String source, Model model, Request request) {
        if (!Heights.areIn(model)) {
            throw InputFile.cannotUse(source, model);
        }
        return model instanceof SurfaceModel held
                ? Heights.of(held, request.fit.outside())
                : Heights.of(LookupFitter.reopen(source, (TensorModel) model, List.of(), request.asTable));
    }

    private static GridSize size(@Nullable FlagValue points) {
        if (points == null) {
            return new GridSize(PlaceOptions.DEFAULT_POINTS, PlaceOptions.DEFAULT_POINTS);
        }
        String[] parts = points.text().toLowerCase(Locale.ROOT).split("[x×]", -1);
        String last = parts[parts.length - 1];
        if (parts.length > 2 || !FlagValue.isNumber(parts[0]) || !FlagValue.isNumber(last)) {
            throw points.invalid("the numbers of places along x and y, such as 200x100");
        }
        return new GridSize(
                points.part(parts[0]).whole(2, MOST_LINES), points.part(last).whole(2, MOST_LINES));
    }
}
