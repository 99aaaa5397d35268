package dev.batten.cli.command;

import dev.batten.Methods;
import dev.batten.cli.data.Axis;
import dev.batten.cli.data.Dataset;
import dev.batten.cli.data.Fitter;
import dev.batten.cli.data.GridTable;
import dev.batten.cli.data.Input;
import dev.batten.cli.data.SavedSplines;
import dev.batten.cli.data.Selection;
import dev.batten.cli.data.Surfaces;
import dev.batten.cli.data.Tracks;
import dev.batten.cli.plot.Labels;
import dev.batten.cli.plot.LinePlot;
import dev.batten.cli.plot.SurfacePlot;
import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Output;
import dev.batten.curve.Curve;
import dev.batten.io.model.CurveModel;
import dev.batten.io.model.Model;
import dev.batten.io.model.SplineModel;
import dev.batten.io.model.SurfaceModel;
import dev.batten.io.table.Table;
import dev.batten.surface.Surface;
import java.util.Arrays;
import java.util.List;

/** The plot command. It decides whether the input is functions of x, a surface or a parametric curve. */
public final class Plot {
    private static final int PATH_POINTS_PER_PIECE = 24;
    private static final int LEAST_PATH_POINTS = 2_000;
    private static final int MOST_PATH_POINTS = 2_000_000;

    private static final List<Flag> FOR_FUNCTIONS = List.of(
            Flag.DERIVATIVE,
            Flag.FROM,
            Flag.TO,
            Flag.OUTSIDE,
            Flag.TIME_UNIT,
            Flag.WEIGHTS,
            Flag.SLOPES,
            Flag.CURVATURES);

    private final Job job;
    private final Arguments arguments;
    private final List<String> specs;
    private final String title;

    private Plot(Job job) {
        this.job = job;
        arguments = job.arguments;
        specs = arguments.all(Flag.METHOD);
        title = arguments.text(Flag.TITLE, "");
        Eval.order(arguments);
        specs.stream()
                .filter(spec -> !Fitter.lists(Methods.surfaceCatalogue(), spec))
                .forEach(Fitter::check);
    }

    public static void run(Job job) {
        var plot = new Plot(job);
        if (!job.arguments.has(Flag.OUTPUT) && job.console.outIsTerminal()) {
            throw Failure.usage("A plot is an SVG file, which a browser shows. Name it, as with -o plot.svg.");
        }
        Output output = job.output(Flag.OUTPUT);
        Output.Content drawing;
        try (Input input = Input.open(job)) {
            drawing =
                    input.isModel() ? plot.ofModel(input.name, input.model(Model.class)) : plot.ofTable(input.table());
        }
        job.progress.begin("drawing", 0);
        job.write(output, drawing);
    }

    private Output.Content ofModel(String source, Model model) {
        if (model instanceof SplineModel splines) {
            return FunctionPlot.of(job, SavedSplines.open(job, source, splines))::write;
        }
        arguments.refuse(FOR_FUNCTIONS, "to " + source + ", which holds " + model);
        arguments.refuse(List.of(Flag.Y), "to the model file " + source);
        if (model instanceof CurveModel curve) {
            return addPath(
                    plane(curve.coordinateNames()),
                    Fit.methodOf(curve.curve()),
                    curve.curve().function())::write;
        }
        return heatMap((SurfaceModel) model);
    }

    private Output.Content ofTable(Table table) {
        if (arguments.has(Flag.CLOSED) || arguments.has(Flag.PARAMETER)) {
            arguments.refuse(FOR_FUNCTIONS, "to a parametric curve");
            arguments.refuse(List.of(Flag.Z, Flag.TIES), "to a parametric curve");
            return paths(new Tracks(job, table))::write;
        } else if (isSurface(table)) {
            arguments.refuse(FOR_FUNCTIONS, "to a surface");
            arguments.refuse(List.of(Flag.BY), "to a surface");
            if (specs.size() > 1) {
                throw Failure.usage("A plot shows one surface. Give -m once.");
            }
            return heatMap(Surfaces.fit(job, GridTable.read(job, table), Surfaces.method(job)));
        }
        return FunctionPlot.of(job, Dataset.of(job, new Selection(job, table)))::write;
    }

    /** The options decide if they can, and otherwise the layout of the table. */
    private boolean isSurface(Table table) {
        if (arguments.has(Flag.Z) || specs.stream().anyMatch(spec -> !Fitter.lists(Methods.catalogue(), spec))) {
            return true;
        }
        boolean open = Flag.SAMPLING.stream().noneMatch(arguments::has)
                && specs.stream()
                        .allMatch(spec -> Fitter.isAuto(spec) || Fitter.lists(Methods.surfaceCatalogue(), spec));
        if (open && (GridTable.isMatrix(table, arguments) || GridTable.listsEveryNode(table))) {
            job.note("The table is a grid, and is drawn as a surface; -y chooses columns to draw as curves.");
            return true;
        }
        return false;
    }

    private Output.Content heatMap(SurfaceModel model) {
        Axis x = Axis.of(model.x());
        Axis y = Axis.of(model.y());
        Surface surface = model.surface().function();
        var labels = new Labels(title, x.name(), y.name(), x.time(), y.time());
        return SurfacePlot.ofLattice(
                labels, model.surface().name(), surface.domainX(), surface.domainY(), surface::gridValues)::write;
    }

    private LinePlot paths(Tracks tracks) {
        LinePlot plot = plane(tracks.names);
        for (String group : tracks.groups()) {
            double[][] points = tracks.points(group);
            plot.samples(tracks.by == null ? FunctionPlot.SAMPLES : group, column(points, 0), column(points, 1));
            for (String spec : specs.isEmpty() ? List.of(CurveRows.DEFAULT_METHOD) : specs) {
                String name = tracks.by == null ? spec : specs.size() > 1 ? group + ": " + spec : group;
                addPath(plot, name, tracks.fit(group, Tracks.method(job, spec)));
            }
        }
        return plot;
    }

    private static double[] column(double[][] points, int index) {
        return Arrays.stream(points).mapToDouble(point -> point[index]).toArray();
    }

    private LinePlot plane(List<String> names) {
        if (names.size() < 2) {
            throw Failure.data("A curve with one coordinate cannot be drawn. List its points with batten curve.");
        } else if (names.size() > 2) {
            job.note("The plot shows the first two coordinates, " + names.get(0) + " and " + names.get(1) + ".");
        }
        return new LinePlot(new Labels(title, names.get(0), names.get(1))).equalScales();
    }

    /** Every break is among the points, so that corners stay sharp. */
    private static LinePlot addPath(LinePlot plot, String name, Curve curve) {
        double[] breaks = curve.coordinates().get(0).breaks();
        int pieces = breaks.length - 1;
        int each = Math.max(
                1, Math.min(MOST_PATH_POINTS / pieces, Math.max(PATH_POINTS_PER_PIECE, LEAST_PATH_POINTS / pieces)));
        double[] ts = new double[pieces * each + 1];
        for (int i = 0; i < pieces * each; i++) {
            int piece = i / each;
            ts[i] = breaks[piece] + (breaks[piece + 1] - breaks[piece]) * (i % each) / each;
        }
        ts[pieces * each] = breaks[pieces];
        return plot.path(
                name,
                curve.coordinates().get(0).values(ts),
                curve.coordinates().get(1).values(ts));
    }
}
