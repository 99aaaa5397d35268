package dev.batten.cli.rows;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.axis.Places;
import dev.batten.cli.console.Progress;
import dev.batten.cli.output.Rows;
import dev.batten.cli.table.QueryFile;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.io.model.SurfaceModel;
import dev.batten.io.table.CsvWriter;
import dev.batten.surface.Surface;
import java.io.IOException;

/** Rows of x, y and z on an even grid, streamed, or at listed places. */
public final class SurfaceRows {
    private static final int BLOCK = 1 << 16;

    private final int digits;
    private final String source;
    private final SurfaceModel model;
    private final Surface surface;
    private DataAxis x;
    private DataAxis y;

    /** Takes the names from a model, and the heights from its surface as that is to be extrapolated. */
    public SurfaceRows(String source, SurfaceModel model, Surface surface, int digits) {
        this.digits = digits;
        this.source = source;
        this.model = model;
        this.surface = surface;
        x = DataAxis.of(model.x());
        y = DataAxis.of(model.y());
    }

    /** Evaluates at once, so that a refusal comes before any row. */
    public Rows at(QueryFile file) {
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

    public Rows onGrid(long xCount, long yCount, Progress progress) {
        Places xs = Places.evenly(surface.domainX(), xCount);
        Places ys = Places.evenly(surface.domainY(), yCount);
        useClocks(xs, ys);
        return csv -> {
            writeHeader(csv);
            progress.begin("writing", xCount);
            double[] line = ys.block(0, (int) yCount);
            int lines = Math.max(1, BLOCK / line.length);
            for (long from = 0; from < xCount; from += lines) {
                double[] block = xs.block(from, lines);
                double[] values = surface.gridValues(block, line);
                for (int k = 0; k < values.length; k++) {
                    writeRow(csv, xs, block[k / line.length], ys, line[k % line.length], values[k]);
                }
                progress.reach(from + block.length);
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
        x.write(csv, atX, xs.digits(digits));
        y.write(csv, atY, ys.digits(digits));
        (Double.isNaN(atX) || Double.isNaN(atY) ? csv.text("") : csv.number(value)).endRow();
    }
}
