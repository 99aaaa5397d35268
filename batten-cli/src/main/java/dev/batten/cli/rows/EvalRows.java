package dev.batten.cli.rows;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.axis.Places;
import dev.batten.cli.console.Progress;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.output.Rows;
import dev.batten.cli.spline.DomainCheck;
import dev.batten.cli.spline.SplineSet;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.io.table.CsvWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Values or derivatives, streamed a block of rows at a time. */
public final class EvalRows implements Rows {
    private static final int BLOCK = 2048;

    private final SplineSet splines;
    private final int order;
    private final double scale;
    private final int resultDigits;
    private final Progress progress;
    private final List<Places> places = new ArrayList<>();
    private DataAxis axis;
    private long written;

    /** Checks all places at once, so that a refusal comes before any row. Derivatives are per {@code unit} of x. */
    public EvalRows(
            SplineSet splines,
            EvalPlaces queries,
            DomainCheck check,
            int order,
            double unit,
            int digits,
            Reporter reporter) {
        this.splines = splines;
        this.order = order;
        scale = StrictMath.pow(unit, order);
        resultDigits = digits;
        progress = reporter.progress;
        axis = splines.axis();
        for (SplineSet.Group group : splines.groups()) {
            Places own = queries.over(group.span());
            check.require(group, own.extremes(), queries.origin());
            axis = own.needClock(axis) ? axis.withClock() : axis;
            places.add(own);
        }
        check.note(reporter);
    }

    @Override
    public void writeTo(CsvWriter csv) throws IOException {
        splines.writeGroup(csv, splines.by());
        csv.text(axis.name());
        for (String name : splines.names()) {
            csv.text(order == 0 ? name : name + "_d" + order);
        }
        csv.endRow();
        progress.begin("writing", places.stream().mapToLong(Places::count).sum());
        for (int g = 0; g < places.size(); g++) {
            Places own = places.get(g);
            int digits = own.digits(resultDigits);
            for (long from = 0; from < own.count(); from += BLOCK) {
                writeBlock(csv, splines.groups().get(g), own.block(from, BLOCK), digits);
            }
        }
    }

    private void writeBlock(CsvWriter csv, SplineSet.Group group, double[] xs, int digits) throws IOException {
        double[][] values = new double[splines.names().size()][];
        for (int c = 0; c < values.length; c++) {
            Fitted<Spline> fitted = group.columns().get(c);
            try {
                values[c] = fitted == null ? xs : lenient(fitted.function()).derivatives(xs, order);
            } catch (SplineException e) {
                throw axis.refusal(splines.place(group, c), e);
            }
        }
        for (int i = 0; i < xs.length; i++) {
            splines.writeGroup(csv, group.label());
            axis.write(csv, xs[i], digits);
            for (int c = 0; c < values.length; c++) {
                Fitted<Spline> fitted = group.columns().get(c);
                if (fitted == null
                        || Double.isNaN(xs[i])
                        || (Double.isNaN(values[c][i]) && DomainCheck.isBeyond(fitted.function(), xs[i]))) {
                    csv.text("");
                } else {
                    csv.number(values[c][i] * scale);
                }
            }
            csv.endRow();
        }
        written += xs.length;
        progress.reach(written);
    }

    /** Returns a spline that gives NaN where this one would refuse. */
    private static Spline lenient(Spline spline) {
        return spline.extrapolation() == Extrapolation.ERROR ? spline.withExtrapolation(Extrapolation.NAN) : spline;
    }
}
