package dev.batten.cli.command;

import dev.batten.Methods;
import dev.batten.cli.data.Axis;
import dev.batten.cli.data.Coverage;
import dev.batten.cli.data.Dataset;
import dev.batten.cli.data.Fits;
import dev.batten.cli.data.Fitter;
import dev.batten.cli.data.Places;
import dev.batten.cli.data.Series;
import dev.batten.cli.plot.Labels;
import dev.batten.cli.plot.LinePlot;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Words;
import dev.batten.data.Interval;
import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.smooth.PenalisedFit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out samples, splines or their derivatives, and a smoother's band, against x. */
final class FunctionPlot {
    static final String SAMPLES = "samples";

    private static final int BAND_POINTS = 641;

    private final Job job;
    private final String source;
    private final Axis axis;
    private final List<String> names;
    private final int order;
    private final double scale;
    private final Interval range;
    private final LinePlot plot;

    private FunctionPlot(Job job, String source, Axis axis, List<String> names, Interval span) {
        this.job = job;
        this.source = source;
        this.axis = axis;
        this.names = names;
        order = Eval.order(job.arguments);
        scale = StrictMath.pow(axis.unit(job.arguments), order);
        range = Queries.range(job.arguments, axis, source, span);
        plot = new LinePlot(new Labels(job.arguments.text(Flag.TITLE, ""), axis.name(), verticalLabel(), axis.time()));
    }

    static LinePlot of(Job job, Dataset data) {
        List<String> specs = job.arguments.has(Flag.METHOD) ? job.arguments.all(Flag.METHOD) : List.of("auto");
        var xs = Arrays.stream(data.x()).filter(Double::isFinite).summaryStatistics();
        var plot = new FunctionPlot(job, data.source, data.axis, data.names, new Interval(xs.getMin(), xs.getMax()));
        boolean lone = data.by == null && data.names.size() == 1;
        for (Dataset.Group group : data.groups) {
            for (int c = 0; c < data.names.size() && plot.order == 0; c++) {
                var series = new Series(data, group, c);
                plot.addSamples(lone ? SAMPLES : plot.label(data.by != null, series.group, series.name), series);
            }
        }
        for (String spec : specs) {
            Fits fits = Fits.fit(job, data, new Fitter(job, spec), (series, result) -> {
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
            plot.requireRange(fits);
        }
        return plot.plot;
    }

    static LinePlot of(Job job, Fits fits) {
        var plot = new FunctionPlot(job, fits.source(), fits.axis(), fits.names(), fits.span());
        plot.requireRange(fits);
        boolean lone = fits.by() == null && fits.names().size() == 1;
        for (Fits.Group group : fits.groups()) {
            for (Fitted<Spline> fitted : group.columns()) {
                if (fitted != null) {
                    String label = plot.label(fits.by() != null, group.label(), fitted.name());
                    plot.addCurve(lone ? Fit.methodOf(fitted) : label, fitted.function());
                }
            }
        }
        return plot.plot;
    }

    /** A range may reach past the samples, where the curves just end, but not miss them all. */
    private void requireRange(Fits fits) {
        Interval span = fits.span();
        if (!job.arguments.has(Flag.OUTSIDE) && (range.from() >= span.to() || range.to() <= span.from())) {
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
        String unit = job.arguments.text(Flag.TIME_UNIT, "s") + (order == 1 ? "" : order == 2 ? "²" : "^" + order);
        return derivative + " of " + values + (axis.time() == null ? "" : " (per " + unit + ")");
    }

    private void addSamples(String name, Series series) {
        int[] shown = IntStream.range(0, series.x.length)
                .filter(i -> range.contains(series.x[i]))
                .toArray();
        plot.samples(name, Series.pick(series.x, shown), Series.pick(series.y, shown));
    }

    private void addCurve(String name, Spline spline) {
        Interval domain = spline.domain();
        boolean extended = job.arguments.has(Flag.OUTSIDE);
        double from = Coverage.isBeyond(spline, range.from()) && !extended
                ? Math.max(range.from(), domain.from())
                : range.from();
        double to = Coverage.isBeyond(spline, range.to()) && !extended ? Math.min(range.to(), domain.to()) : range.to();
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
