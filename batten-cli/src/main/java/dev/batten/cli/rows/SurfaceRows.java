package dev.batten.cli.rows;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Progress;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.cli.output.Rows;
import dev.batten.cli.surface.Heights;
import dev.batten.cli.table.QueryFile;
import dev.batten.data.Interval;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.io.table.CsvWriter;
import dev.batten.io.table.internal.NumberText;
import dev.batten.series.internal.axis.AxisKind;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.step.Places;
import java.io.IOException;
import java.util.List;

/** Rows of x, y and z on an even grid, streamed, or at listed places. */
public final class SurfaceRows {
    private static final int BLOCK = 1 << 16;

    private final int digits;
    private final String source;
    private final Heights heights;
    private DataAxis x;
    private DataAxis y;
    private long blanks;

    public SurfaceRows(String source, Heights heights, int digits) {
        this.digits = digits;
        this.source = source;
        this.heights = heights;
        x = heights.x();
        y = heights.y();
    }

    /** Returns what the user should know of the rows that have been written. */
    public List<String> notes(boolean hasMaxDistance) {
        return blanks == 0
                ? List.of()
                : List.of("Left " + Words.count(blanks, "place")
                        + (hasMaxDistance
                                ? " away from the sites empty."
                                : " outside the hull of the sites empty; --outside clamp gives values there."));
    }

    /** Evaluates at once, so that a refusal comes before any row. */
    public Rows at(QueryFile file) {
        double[] xs = file.places(0);
        double[] ys = file.places(1);
        double[] values;
        try {
            values = heights.atPoints().apply(xs, ys);
        } catch (SplineException e) {
            throw refusal(file, e);
        }
        x = x.showing(file.positions(0));
        y = y.showing(file.positions(1));
        return csv -> {
            writeHeader(csv);
            for (int i = 0; i < values.length; i++) {
                writeRow(csv, xs[i], NumberText.EXACT, ys[i], NumberText.EXACT, values[i]);
            }
        };
    }

    private SplineException refusal(QueryFile file, SplineException e) {
        if (e instanceof Failure) {
            return e;
        }
        if (!(e instanceof OutOfDomainException out)) {
            return x.refusal(source, e);
        }
        int axis = out.coordinate().equals(heights.coordinateY()) ? 1 : 0;
        double[] places = file.places(axis);
        int row = 0;
        while (row < places.length - 1 && places[row] != out.query()) {
            row++;
        }
        return (axis == 0 ? x : y).refusal(file.origin(row) + ", for " + source, e);
    }

    public Rows onGrid(long xCount, long yCount, Progress progress) {
        Places xs = evenly(heights.domainX(), xCount);
        Places ys = evenly(heights.domainY(), yCount);
        try {
            // A hull is convex, so if any place is refused a corner is, and that must come before any row.
            var unused = heights.onGrid().apply(ends(heights.domainX()), ends(heights.domainY()));
        } catch (SplineException e) {
            throw e instanceof Failure ? e : x.refusal(source, e);
        }
        x = x.showing(xs.extremes());
        y = y.showing(ys.extremes());
        int xDigits = DataAxis.digits(xs, digits);
        int yDigits = DataAxis.digits(ys, digits);
        return csv -> {
            writeHeader(csv);
            progress.begin("writing", xCount);
            double[] line = ys.block(0, (int) yCount).numbers();
            int lines = Math.max(1, BLOCK / line.length);
            for (long from = 0; from < xCount; from += lines) {
                double[] block = xs.block(from, lines).numbers();
                double[] values = heights.onGrid().apply(block, line);
                for (int k = 0; k < values.length; k++) {
                    writeRow(csv, block[k / line.length], xDigits, line[k % line.length], yDigits, values[k]);
                }
                progress.reach(from + block.length);
            }
        };
    }

    private static double[] ends(Interval domain) {
        return new double[] {domain.from(), domain.to()};
    }

    /** A surface takes its times as plain seconds since 1970. */
    private static Places evenly(Interval domain, long count) {
        return Places.evenly(AxisKind.NUMBER, Position.of(domain.from()), Position.of(domain.to()), count);
    }

    private void writeHeader(CsvWriter csv) throws IOException {
        csv.text(x.name()).text(y.name()).text(heights.name()).endRow();
    }

    private void writeRow(CsvWriter csv, double atX, int xDigits, double atY, int yDigits, double value)
            throws IOException {
        x.write(csv, Position.of(atX), xDigits);
        y.write(csv, Position.of(atY), yDigits);
        boolean isNowhere = Double.isNaN(atX) || Double.isNaN(atY);
        boolean isBlank = !isNowhere && heights.isBlankOutside() && Double.isNaN(value);
        blanks += isBlank ? 1 : 0;
        (isNowhere || isBlank ? csv.text("") : csv.number(value)).endRow();
    }
}
