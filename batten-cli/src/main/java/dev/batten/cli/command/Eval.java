package dev.batten.cli.command;

import dev.batten.cli.data.Axis;
import dev.batten.cli.data.Coverage;
import dev.batten.cli.data.Fits;
import dev.batten.cli.data.Places;
import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Output;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.io.table.CsvWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The eval command: values or derivatives, streamed a block of rows at a time. */
public final class Eval {
    static final int BLOCK = 2048;

    private static final int HIGHEST_ORDER = 20;

    private final Job job;
    private final Fits fits;
    private final int order;
    private final double scale;
    private final List<Places> places = new ArrayList<>();
    private Axis axis;
    private long written;

    private Eval(Job job, Fits fits, int order) {
        this.job = job;
        this.fits = fits;
        this.order = order;
        axis = fits.axis();
        scale = StrictMath.pow(axis.unit(job.arguments), order);
        var queries = new Queries(job, fits);
        var coverage = new Coverage(job, fits);
        for (Fits.Group group : fits.groups()) {
            Places own = queries.over(group.span());
            coverage.require(group, own.extremes(), queries.origin());
            axis = own.needClock(axis) ? axis.withClock() : axis;
            places.add(own);
        }
        coverage.note(job);
        if (order > 0) {
            noteSeconds(job, axis, "Rates are per second");
        }
    }

    public static void run(Job job) {
        Queries.check(job.arguments);
        int order = order(job.arguments);
        Output output = job.output(Flag.OUTPUT);
        job.writeTable(output, new Eval(job, Fits.load(job), order)::write);
    }

    static int order(Arguments arguments) {
        return (int) arguments.whole(Flag.DERIVATIVE, 0, HIGHEST_ORDER, 0);
    }

    static void noteSeconds(Job job, Axis axis, String what) {
        if (axis.time() != null && !job.arguments.has(Flag.TIME_UNIT)) {
            job.note(what + "; --time-unit takes another unit, such as h, d or y.");
        }
    }

    private void write(CsvWriter csv) throws IOException {
        fits.writeGroup(csv, fits.by());
        csv.text(axis.name());
        for (String name : fits.names()) {
            csv.text(order == 0 ? name : name + "_d" + order);
        }
        csv.endRow();
        job.progress.begin("writing", places.stream().mapToLong(Places::count).sum());
        for (int g = 0; g < places.size(); g++) {
            Places own = places.get(g);
            int digits = own.digits(job.digits);
            for (long from = 0; from < own.count(); from += BLOCK) {
                writeBlock(csv, fits.groups().get(g), own.block(from, BLOCK), digits);
            }
        }
    }

    private void writeBlock(CsvWriter csv, Fits.Group group, double[] xs, int digits) throws IOException {
        double[][] values = new double[fits.names().size()][];
        for (int c = 0; c < values.length; c++) {
            Fitted<Spline> fitted = group.columns().get(c);
            try {
                values[c] = fitted == null ? xs : lenient(fitted.function()).derivatives(xs, order);
            } catch (SplineException e) {
                throw axis.refusal(fits.place(group, c), e);
            }
        }
        for (int i = 0; i < xs.length; i++) {
            fits.writeGroup(csv, group.label());
            axis.write(csv, xs[i], digits);
            for (int c = 0; c < values.length; c++) {
                Fitted<Spline> fitted = group.columns().get(c);
                if (fitted == null
                        || Double.isNaN(xs[i])
                        || (Double.isNaN(values[c][i]) && Coverage.isBeyond(fitted.function(), xs[i]))) {
                    csv.text("");
                } else {
                    csv.number(values[c][i] * scale);
                }
            }
            csv.endRow();
        }
        written += xs.length;
        job.progress.reach(written);
    }

    /** Returns a spline that gives NaN where this one would refuse. */
    static Spline lenient(Spline spline) {
        return spline.extrapolation() == Extrapolation.ERROR ? spline.withExtrapolation(Extrapolation.NAN) : spline;
    }
}
