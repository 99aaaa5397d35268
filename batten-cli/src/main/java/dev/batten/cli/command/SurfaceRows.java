package dev.batten.cli.command;

import dev.batten.cli.data.Axis;
import dev.batten.cli.data.GridTable;
import dev.batten.cli.data.Input;
import dev.batten.cli.data.Places;
import dev.batten.cli.data.QueryFile;
import dev.batten.cli.data.Surfaces;
import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Output;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.io.model.SurfaceModel;
import dev.batten.io.table.CsvWriter;
import dev.batten.surface.Surface;
import dev.batten.surface.SurfaceMethod;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The surface command: x, y, z rows on an even grid, streamed, or at listed places. */
public final class SurfaceRows {
    private static final int BLOCK = 1 << 16;
    private static final long MOST_LINES = 1_000_000;

    private final Job job;
    private final String source;
    private final SurfaceModel model;
    private final Surface surface;
    private Axis x;
    private Axis y;

    private SurfaceRows(Job job, String source, SurfaceModel model) {
        this.job = job;
        this.source = source;
        this.model = model;
        surface = Surfaces.extended(job, model.surface().function());
        x = Axis.of(model.x());
        y = Axis.of(model.y());
    }

    public static void run(Job job) {
        job.arguments.requireAtMostOne(Flag.POINTS, Flag.AT_FILE);
        long[] size = size(job.arguments);
        SurfaceMethod method = Surfaces.method(job);
        Output output = job.output(Flag.OUTPUT);
        Output saved = job.modelOutput();
        SurfaceRows rows;
        boolean isSaved;
        try (Input input = Input.open(job)) {
            isSaved = input.isModel();
            if (isSaved) {
                job.arguments.refuse(List.of(Flag.Y, Flag.SAVE), "to the model file " + input.name);
            }
            SurfaceModel model = isSaved
                    ? input.model(SurfaceModel.class)
                    : Surfaces.fit(job, GridTable.read(job, input.table()), method);
            rows = new SurfaceRows(job, input.name, model);
        }
        Job.Rows table = job.arguments.has(Flag.AT_FILE)
                ? rows.scattered(QueryFile.read(job, isSaved, rows.x, rows.y))
                : rows.gridded(size[0], size[1]);
        job.writeTable(output, table);
        if (saved != null) {
            job.writeModel(saved, rows.model);
        }
    }

    private static long[] size(Arguments arguments) {
        String text = arguments.text(Flag.POINTS, Integer.toString(Queries.DEFAULT_POINTS));
        String[] parts = text.toLowerCase(Locale.ROOT).split("[x×]", -1);
        if (parts.length > 2 || !Arguments.isNumber(parts[0]) || !Arguments.isNumber(parts[parts.length - 1])) {
            throw Arguments.invalid(Flag.POINTS, text, "the numbers of places along x and y, such as 200x100");
        }
        return new long[] {
            Arguments.whole(Flag.POINTS, parts[0], 2, MOST_LINES),
            Arguments.whole(Flag.POINTS, parts[parts.length - 1], 2, MOST_LINES)
        };
    }

    /** Evaluates at once, so that a refusal comes before any row. */
    private Job.Rows scattered(QueryFile file) {
        Places xs = Places.listed(file.places(0));
        Places ys = Places.listed(file.places(1));
        double[] values;
        try {
            values = surface.values(file.places(0), file.places(1));
        } catch (SplineException e) {
            throw refusal(file, e);
        }
        useClocks(xs, ys);
        return csv -> {
            writeHeader(csv);
            for (int i = 0; i < values.length; i++) {
                writeRow(csv, xs, xs.at(i), ys, ys.at(i), values[i]);
            }
        };
    }

    private SplineException refusal(QueryFile file, SplineException e) {
        if (!(e instanceof OutOfDomainException out)) {
            return x.refusal(source, e);
        }
        int axis = out.coordinate().equals("y") ? 1 : 0;
        double[] places = file.places(axis);
        int row = 0;
        while (row < places.length - 1 && places[row] != out.query()) {
            row++;
        }
        return (axis == 0 ? x : y).refusal(file.origin(row) + ", for " + source, e);
    }

    private Job.Rows gridded(long xCount, long yCount) {
        Places xs = Places.evenly(surface.domainX(), xCount);
        Places ys = Places.evenly(surface.domainY(), yCount);
        useClocks(xs, ys);
        return csv -> {
            writeHeader(csv);
            job.progress.begin("writing", xCount);
            double[] line = ys.block(0, (int) yCount);
            int lines = Math.max(1, BLOCK / line.length);
            for (long from = 0; from < xCount; from += lines) {
                double[] block = xs.block(from, lines);
                double[] values = surface.gridValues(block, line);
                for (int k = 0; k < values.length; k++) {
                    writeRow(csv, xs, block[k / line.length], ys, line[k % line.length], values[k]);
                }
                job.progress.reach(from + block.length);
            }
        };
    }

    private void useClocks(Places xs, Places ys) {
        x = xs.needClock(x) ? x.withClock() : x;
        y = ys.needClock(y) ? y.withClock() : y;
    }

    private void writeHeader(CsvWriter csv) throws IOException {
        csv.text(x.name()).text(y.name()).text(model.surface().name()).endRow();
    }

    private void writeRow(CsvWriter csv, Places xs, double atX, Places ys, double atY, double value)
            throws IOException {
        x.write(csv, atX, xs.digits(job.digits));
        y.write(csv, atY, ys.digits(job.digits));
        (Double.isNaN(atX) || Double.isNaN(atY) ? csv.text("") : csv.number(value)).endRow();
    }
}
