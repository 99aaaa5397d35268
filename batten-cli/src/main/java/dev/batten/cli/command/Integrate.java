package dev.batten.cli.command;

import dev.batten.cli.data.Axis;
import dev.batten.cli.data.Coverage;
import dev.batten.cli.data.Fits;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Output;
import dev.batten.cli.run.Words;
import dev.batten.data.Interval;
import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The integrate command. A limit that is not given is each column's own first or last sample. */
public final class Integrate {
    private final Fits fits;
    private final double unit;

    /** The limits, or NaN where none was given. */
    private final double from;

    private final double to;

    private final List<String> shorter = new ArrayList<>();

    private Integrate(Job job, Fits fits) {
        this.fits = fits;
        Axis axis = fits.axis();
        unit = axis.unit(job.arguments);
        from = axis.parse(job.arguments, Flag.FROM, Double.NaN);
        to = axis.parse(job.arguments, Flag.TO, Double.NaN);
    }

    public static void run(Job job) {
        Output output = job.output(Flag.OUTPUT);
        Fits fits = Fits.load(job);
        var integrate = new Integrate(job, fits);
        var coverage = new Coverage(job, fits);
        List<OptionalDouble> areas = new ArrayList<>();
        job.progress.begin("integrating", 0);
        for (Fits.Group group : fits.groups()) {
            coverage.require(group, new double[] {integrate.from, integrate.to}, null);
            for (int c = 0; c < fits.names().size(); c++) {
                areas.add(integrate.area(group, c));
            }
        }
        coverage.note(job);
        if (!integrate.shorter.isEmpty()) {
            job.note("Integrated over less than the other columns: " + Words.list(integrate.shorter)
                    + ". --from and --to give all the same limits.");
        }
        Eval.noteSeconds(job, fits.axis(), "Time is counted in seconds");
        job.writeTable(output, csv -> {
            fits.writeGroup(csv, fits.by());
            fits.names().forEach(csv::text);
            csv.endRow();
            int next = 0;
            for (Fits.Group group : fits.groups()) {
                fits.writeGroup(csv, group.label());
                for (int c = 0; c < fits.names().size(); c++) {
                    areas.get(next++).ifPresentOrElse(csv::number, () -> csv.text(""));
                }
                csv.endRow();
            }
        });
    }

    private OptionalDouble area(Fits.Group group, int column) {
        Fitted<Spline> fitted = group.columns().get(column);
        if (fitted == null) {
            return OptionalDouble.empty();
        }
        Spline spline = fitted.function();
        Interval domain = spline.domain();
        double start = Double.isNaN(from) ? domain.from() : from;
        double end = Double.isNaN(to) ? domain.to() : to;
        if (Coverage.isBeyond(spline, start) || Coverage.isBeyond(spline, end)) {
            return OptionalDouble.empty();
        }
        Interval span = group.span();
        if ((Double.isNaN(from) && start > span.from()) || (Double.isNaN(to) && end < span.to())) {
            shorter.add(fits.title(group, column) + " (" + fits.axis().format(start) + " to "
                    + fits.axis().format(end) + ")");
        }
        try {
            return OptionalDouble.of(spline.integral(start, end) / unit);
        } catch (SplineException e) {
            throw fits.axis().refusal(fits.place(group, column), e);
        }
    }
}
