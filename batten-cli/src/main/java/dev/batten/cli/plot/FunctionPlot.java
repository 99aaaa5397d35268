package dev.batten.cli.plot;

import dev.batten.Methods;
import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.axis.Places;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.plot.frame.Labels;
import dev.batten.cli.plot.line.LinePlot;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.MethodSpecs;
import dev.batten.cli.request.RangeOptions;
import dev.batten.cli.request.TimeOptions;
import dev.batten.cli.series.ColumnSeries;
import dev.batten.cli.series.SortedColumns;
import dev.batten.cli.spline.DomainCheck;
import dev.batten.cli.spline.SeriesFitter;
import dev.batten.cli.spline.SplineSet;
import dev.batten.data.Interval;
import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.smooth.PenalisedFit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out samples, splines or their derivatives, and a smoother's band, against x. */
public final class FunctionPlot {
    /** What to show: the derivative of some order, over a range, by each of some methods. */
    public record View(String title, int order, RangeOptions range, TimeOptions time, MethodOptions methods) {}

    static final String SAMPLES = "samples";

    private static final int BAND_POINTS = 641;

    private final View view;
    private final String source;
    private final DataAxis axis;
    private final List<String> names;
    private final int order;
    private final double scale;
    private final Interval range;
    private final LinePlot plot;

    private FunctionPlot(View view, String source, DataAxis axis, List<String> names, Interval span) {
        this.view = view;
        this.source = source;
        this.axis = axis;
        this.names = names;
        order = view.order;
        scale = StrictMath.pow(axis.unit(view.time), order);
        range = axis.range(view.range, source, span);
        plot = new LinePlot(new Labels(view.title, axis.name(), verticalLabel(), axis.time()));
    }

    public static LinePlot of(SortedColumns data, View view, Reporter reporter) {
        List<String> specs = view.methods.specsOr("auto");
        var xs = Arrays.stream(data.x()).filter(Double::isFinite).summaryStatistics();
        var plot = new FunctionPlot(view, data.source, data.axis, data.names, new Interval(xs.getMin(), xs.getMax()));
        boolean lone = data.by == null && data.names.size() == 1;
        for (SortedColumns.Group group : data.groups) {
            for (int c = 0; c < data.names.size() && plot.order == 0; c++) {
                var series = new ColumnSeries(data, group, c);
                plot.addSamples(lone ? SAMPLES : plot.label(data.by != null, series.group, series.name), series);
            }
        }
        for (String spec : specs) {
            SplineSet splines = new SeriesFitter(spec, view.methods, reporter).fitAll(data, (series, result) -> {
                String method = result.fitted()
                        .chosenMethod()
                        .map(chosen -> "auto: " + chosen)
                        .orElse(spec);
                String label = plot.label(data.by != null, series.group, series.name);
                String name = lone ? method : specs.size() == 1 ? label : label + ", " + spec;
                plot.addCurve(name, result.fitted().function());
                if (result.smoothing() instanceof PenalisedFit fit && plot.order == 0) {
                    plot.addBand(name, result.samples().x(), fit);
                }
            });
            plot.requireRange(splines);
        }
        return plot.plot;
    }

    public static LinePlot of(SplineSet splines, View view) {
        var plot = new FunctionPlot(view, splines.source(), splines.axis(), splines.names(), splines.span());
        plot.requireRange(splines);
        boolean lone = splines.by() == null && splines.names().size() == 1;
        for (SplineSet.Group group : splines.groups()) {
            for (Fitted<Spline> fitted : group.columns()) {
                if (fitted != null) {
                    String label = plot.label(splines.by() != null, group.label(), fitted.name());
                    plot.addCurve(lone ? MethodSpecs.of(fitted) : label, fitted.function());
                }
            }
        }
        return plot.plot;
    }

    /** A range may reach past the samples, where the curves just end, but not miss them all. */
    private void requireRange(SplineSet splines) {
        Interval span = splines.span();
        if (!view.methods.hasOutside() && (range.from() >= span.to() || range.to() <= span.from())) {
            throw axis.outside(source, range.from() >= span.to() ? range.to() : range.from(), span);
        } else if (range.length() == 0) {
            throw Failure.usage("--from and --to leave nothing to draw. Move them apart.");
        }
    }

    private String label(boolean grouped, String group, String column) {
        return !grouped ? column : names.size() == 1 ? group : column + ", " + group;
    }

    private String verticalLabel() {
        String values = Words.list(names);
        if (order == 0) {
            return values;
        }
        String derivative = order == 1 ? "slope" : order == 2 ? "second derivative" : "derivative " + order;
        String unit = view.time.unitName() + (order == 1 ? "" : order == 2 ? "²" : "^" + order);
        return derivative + " of " + values + (axis.time() == null ? "" : " (per " + unit + ")");
    }

    private void addSamples(String name, ColumnSeries series) {
        int[] shown = IntStream.range(0, series.x.length)
                .filter(i -> range.contains(series.x[i]))
                .toArray();
        plot.samples(name, ColumnSeries.pick(series.x, shown), ColumnSeries.pick(series.y, shown));
    }

    private void addCurve(String name, Spline spline) {
        Interval domain = spline.domain();
        boolean extended = view.methods.hasOutside();
        double from = DomainCheck.isBeyond(spline, range.from()) && !extended
                ? Math.max(range.from(), domain.from())
                : range.from();
        double to =
                DomainCheck.isBeyond(spline, range.to()) && !extended ? Math.min(range.to(), domain.to()) : range.to();
        if (from == domain.from() && to == domain.to() && scale == 1) {
            plot.curve(name, spline, order);
        } else if (from < to) {
            try {
                plot.curve(name, x -> spline.derivative(x, order) * scale, new Interval(from, to));
            } catch (SplineException e) {
                throw axis.refusal(source, e);
            }
        }
    }

    /** The errors are known at the samples; between them the band keeps to the curve, and its width is interpolated. */
    private void addBand(String name, double[] samples, PenalisedFit fit) {
        double[] errors = fit.standardErrors();
        double from = Math.max(range.from(), samples[0]);
        double to = Math.min(range.to(), samples[samples.length - 1]);
        if (from >= to || !Arrays.stream(errors).allMatch(Double::isFinite)) {
            return;
        }
        double[] xs = Places.evenly(new Interval(from, to), BAND_POINTS).block(0, BAND_POINTS);
        double[] widths = Methods.pchip().fit(samples, errors).values(xs);
        double[] lower = fit.spline().values(xs);
        double[] upper = lower.clone();
        for (int i = 0; i < xs.length; i++) {
            lower[i] -= 2 * widths[i];
            upper[i] += 2 * widths[i];
        }
        plot.band(name, "± 2 standard errors", xs, lower, upper);
    }
}
