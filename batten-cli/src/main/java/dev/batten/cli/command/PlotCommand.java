package dev.batten.cli.command;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.curve.CurvePoints;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.GivenFlags;
import dev.batten.cli.message.Failure;
import dev.batten.cli.output.Output;
import dev.batten.cli.plot.FunctionPlot;
import dev.batten.cli.plot.HeatMapPlot;
import dev.batten.cli.plot.PathPlot;
import dev.batten.cli.plot.frame.LogAxes;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.request.CurveOptions;
import dev.batten.cli.request.DerivativeOption;
import dev.batten.cli.request.DistanceOption;
import dev.batten.cli.request.FitRequest;
import dev.batten.cli.request.GapOption;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.MethodSpecs;
import dev.batten.cli.request.OutputOptions;
import dev.batten.cli.request.RangeOptions;
import dev.batten.cli.request.SurfaceChoice;
import dev.batten.cli.request.TimeOptions;
import dev.batten.cli.series.ColumnRoles;
import dev.batten.cli.series.SortedColumns;
import dev.batten.cli.spline.SavedSplines;
import dev.batten.cli.spline.SplineSet;
import dev.batten.cli.surface.FittedSurface;
import dev.batten.cli.surface.Heights;
import dev.batten.cli.surface.HullMask;
import dev.batten.cli.surface.SurfaceFitter;
import dev.batten.cli.surface.SurfaceLayout;
import dev.batten.cli.table.ColumnLookup;
import dev.batten.cli.table.InputFile;
import dev.batten.io.model.CurveModel;
import dev.batten.io.model.Model;
import dev.batten.io.model.SplineModel;
import dev.batten.io.model.SurfaceModel;
import dev.batten.io.table.Table;
import java.util.ArrayList;
import java.util.List;

/** Draws the input, after deciding whether it is functions of x, a surface or a parametric curve. */
public final class PlotCommand implements Command<PlotCommand.Request> {
    private static final Flag TITLE = new Flag("--title", "TEXT", "A title above the plot.");
    private static final Flag LOG_X = new Flag("--log-x", "", "Make the x axis logarithmic.");
    private static final Flag LOG_Y = new Flag("--log-y", "", "Make the y axis logarithmic.");

    /** The options that were given, by the kind of plot that cannot use them. */
    record Given(
            GivenFlags forFunctions,
            GivenFlags forFunctionsOrPoints,
            GivenFlags forSeries,
            GivenFlags notForCurves,
            GivenFlags by,
            GivenFlags y,
            GivenFlags forPoints) {}

    record Request(
            FitRequest fit,
            CurveOptions curve,
            OutputOptions output,
            FunctionPlot.View view,
            double maxDistance,
            Given given) {}

    @Override
    public Synopsis synopsis() {
        return new Synopsis(
                "plot",
                Operand.TABLE_OR_MODEL,
                "Draw the samples and curves, or a surface, as SVG.",
                "plot examples/mcycle.csv -m smooth -o mcycle.svg");
    }

    @Override
    public List<Flag> flags() {
        return FitRequest.flagsAfter(
                MethodOptions.METHOD.describedAs(
                        "SPEC...",
                        "A method to draw; repeat it for more. Default: auto; bicubic or smooth for a surface."),
                OutputOptions.OUTPUT,
                TITLE,
                LOG_X,
                LOG_Y,
                DerivativeOption.FLAG,
                RangeOptions.FROM,
                RangeOptions.TO,
                GapOption.FLAG,
                MethodOptions.OUTSIDE,
                CurveOptions.CLOSED,
                CurveOptions.PARAMETER,
                ColumnOptions.Z,
                DistanceOption.FLAG);
    }

    @Override
    public Request request(Arguments arguments) {
        FitRequest fit = FitRequest.read(arguments);
        CurveOptions curve = CurveOptions.read(arguments);
        var view = new FunctionPlot.View(
                arguments.text(TITLE, ""),
                DerivativeOption.read(arguments),
                RangeOptions.read(arguments),
                arguments.value(GapOption.FLAG),
                fit.time(),
                fit.method(),
                new LogAxes(arguments.has(LOG_X), arguments.has(LOG_Y)));
        fit.method().specs().stream()
                .filter(spec -> MethodSpecs.isForPoints(spec)
                        ? !MethodSpecs.isOnlyForPoints(spec)
                        : !MethodSpecs.isForSurfaces(spec))
                .forEach(MethodSpecs::check);
        List<Flag> forFunctions =
                new ArrayList<>(List.of(DerivativeOption.FLAG, RangeOptions.FROM, RangeOptions.TO, GapOption.FLAG));
        forFunctions.addAll(List.of(LOG_X, LOG_Y));
        forFunctions.addAll(TimeOptions.FLAGS);
        forFunctions.addAll(List.of(ColumnOptions.SLOPES, ColumnOptions.CURVATURES));
        var given = new Given(
                arguments.given(forFunctions),
                arguments.given(MethodOptions.OUTSIDE, ColumnOptions.WEIGHTS),
                arguments.given(ColumnOptions.FOR_SERIES),
                arguments.given(ColumnOptions.Z, ColumnOptions.TIES),
                arguments.given(ColumnOptions.BY),
                arguments.given(ColumnOptions.Y),
                arguments.given(DistanceOption.FLAG));
        return new Request(fit, curve, OutputOptions.read(arguments), view, DistanceOption.read(arguments), given);
    }

    @Override
    public void run(Request request, Context context) {
        Output output = context.outputs().open(request.output);
        if (request.output.file() == null && output.isTerminal()) {
            throw Failure.usage("A plot is an SVG file, which a browser shows. Name it, as with -o plot.svg.");
        }
        Reporter reporter = context.reporter();
        Output.Content drawing;
        try (InputFile input = context.inputs().open(request.fit.input())) {
            drawing = input.isModel()
                    ? ofModel(input.name, input.model(Model.class), request, reporter)
                    : ofTable(input.table(), request, reporter);
        }
        reporter.progress.begin("drawing", 0);
        output.write(drawing);
    }

    private static Output.Content ofModel(String source, Model model, Request request, Reporter reporter) {
        request.given.forPoints.refuse("to the model file " + source);
        if (model instanceof SplineModel saved) {
            SplineSet splines = SavedSplines.open(source, saved, request.fit, reporter);
            return FunctionPlot.of(splines, request.view, reporter)::write;
        }
        request.given.forFunctions.refuse("to " + source + ", which holds " + model);
        if (!(model instanceof SurfaceModel surface && HullMask.hasHull(surface))) {
            request.given.forFunctionsOrPoints.refuse("to " + source + ", which holds " + model);
        }
        request.given.y.refuse("to the model file " + source);
        if (model instanceof CurveModel curve) {
            return PathPlot.of(curve, request.view.title(), reporter)::write;
        }
        if (Heights.areIn(model)) {
            return HeatMapPlot.of(
                    new FittedSurface(model, null),
                    request.fit.method().outside(),
                    request.maxDistance,
                    request.view.title())::write;
        }
        throw InputFile.cannotUse(source, model);
    }

    private static Output.Content ofTable(Table table, Request request, Reporter reporter) {
        ColumnOptions columns = request.fit.columns();
        MethodOptions method = request.fit.method();
        if (request.curve.asksForCurve()) {
            request.given.forFunctions.refuse("to a parametric curve");
            request.given.forFunctionsOrPoints.refuse("to a parametric curve");
            request.given.forPoints.refuse("to a parametric curve");
            request.given.notForCurves.refuse("to a parametric curve");
            var points = new CurvePoints(table, columns, reporter);
            List<String> specs = method.specsOr(CurveOptions.DEFAULT_METHOD);
            return PathPlot.of(points, specs, request.curve, request.view.title(), reporter)::write;
        } else if (isSurface(table, request, reporter)) {
            request.given.forFunctions.refuse("to a surface");
            request.given.by.refuse("to a surface");
            if (method.specs().size() > 1) {
                throw Failure.usage("A plot shows one surface. Give -m once.");
            }
            var fitter = new SurfaceFitter(columns, SurfaceChoice.parse(method.spec()), method, reporter);
            FittedSurface surface = fitter.fit(table, request.given.by, grid -> {
                request.given.forFunctionsOrPoints.refuse("to a surface on a grid");
                request.given.forPoints.refuse("to a surface on a grid");
                return fitter.fitGrid(grid);
            });
            return HeatMapPlot.of(surface, method.outside(), request.maxDistance, request.view.title())::write;
        }
        SortedColumns data = SortedColumns.of(new ColumnRoles(table, columns, request.fit.time(), reporter), reporter);
        return FunctionPlot.of(data, request.view, reporter)::write;
    }

    /** The options decide if they can, and otherwise the layout of the table. */
    private static boolean isSurface(Table table, Request request, Reporter reporter) {
        ColumnOptions columns = request.fit.columns();
        List<String> specs = request.fit.method().specs();
        if (columns.z() != null
                || !request.given.forPoints.isEmpty()
                || specs.stream()
                        .anyMatch(spec -> !MethodSpecs.isForSeries(spec) || MethodSpecs.isOnlyForPoints(spec))) {
            return true;
        }
        boolean open = request.given.forSeries.isEmpty()
                && specs.stream()
                        .allMatch(spec -> MethodSpecs.isAuto(spec)
                                || (MethodSpecs.isForSurfaces(spec) && !MethodSpecs.isForPoints(spec)));
        if (open && (ColumnLookup.isMatrix(table, columns) || SurfaceLayout.listsEveryNode(table))) {
            reporter.note("The table is a grid, and is drawn as a surface; -y chooses columns to draw as curves.");
            return true;
        }
        boolean isAuto = specs.stream().allMatch(MethodSpecs::isAuto);
        boolean suitsPoints = isAuto || (specs.size() == 1 && MethodSpecs.suitsPoints(specs.get(0)));
        if (request.given.forSeries.isEmpty()
                && request.given.forFunctions.isEmpty()
                && !ColumnLookup.isMatrix(table, columns)
                && ((suitsPoints && SurfaceLayout.namesSites(table))
                        || (isAuto && SurfaceLayout.looksScattered(table)))) {
            reporter.note(
                    "The rows are taken as x, y and z, and drawn as a surface; -y chooses columns to draw as curves.");
            return true;
        }
        return false;
    }
}
