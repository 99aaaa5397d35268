package dev.batten.cli.plot;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.curve.CurvePoints;
import dev.batten.cli.message.Failure;
import dev.batten.cli.plot.frame.Labels;
import dev.batten.cli.plot.line.LinePlot;
import dev.batten.cli.request.CurveOptions;
import dev.batten.cli.request.MethodSpecs;
import dev.batten.curve.Curve;
import dev.batten.io.model.CurveModel;
import java.util.Arrays;
import java.util.List;

/** Lays out parametric curves, and their points, in the plane of the first two coordinates. */
public final class PathPlot {
    private static final int PATH_POINTS_PER_PIECE = 24;
    private static final int LEAST_PATH_POINTS = 2_000;
    private static final int MOST_PATH_POINTS = 2_000_000;

    private PathPlot() {}

    public static LinePlot of(CurveModel model, String title, Reporter reporter) {
        return addPath(
                plane(model.coordinateNames(), title, reporter),
                MethodSpecs.of(model.curve()),
                model.curve().function());
    }

    public static LinePlot of(
            CurvePoints paths, List<String> specs, CurveOptions options, String title, Reporter reporter) {
        LinePlot plot = plane(paths.names, title, reporter);
        for (String group : paths.groups()) {
            double[][] points = paths.points(group);
            plot.samples(paths.by == null ? FunctionPlot.SAMPLES : group, column(points, 0), column(points, 1));
            for (String spec : specs) {
                String name = paths.by == null ? spec : specs.size() > 1 ? group + ": " + spec : group;
                addPath(plot, name, paths.fit(group, options.method(spec), options.isDefault()));
            }
        }
        return plot;
    }

    private static double[] column(double[][] points, int index) {
        return Arrays.stream(points).mapToDouble(point -> point[index]).toArray();
    }

    private static LinePlot plane(List<String> names, String title, Reporter reporter) {
        if (names.size() < 2) {
            throw Failure.data("A curve with one coordinate cannot be drawn. List its points with batten curve.");
        } else if (names.size() > 2) {
            reporter.note("The plot shows the first two coordinates, " + names.get(0) + " and " + names.get(1) + ".");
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
