package dev.batten.cli.rows;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Words;
import dev.batten.cli.output.Rows;
import dev.batten.cli.request.RangeOptions;
import dev.batten.cli.spline.DomainCheck;
import dev.batten.cli.spline.SplineSet;
import dev.batten.data.Interval;
import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.io.table.CsvWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A row of areas for each group. A limit that is not given is each column's own first or last sample. */
public final class IntegralRows implements Rows {
    private final SplineSet splines;
    private final double unit;

    /** The limits, or NaN where none was given. */
    private final double from;

    private final double to;

    private final List<String> shorter = new ArrayList<>();
    private final List<OptionalDouble> areas = new ArrayList<>();

    /** Integrates at once, so that a refusal comes before any row. Areas count x in lengths of {@code unit}. */
    public IntegralRows(SplineSet splines, RangeOptions limits, DomainCheck check, double unit, Reporter reporter) {
        this.splines = splines;
        this.unit = unit;
        from = splines.axis().parse(limits.from(), Double.NaN);
        to = splines.axis().parse(limits.to(), Double.NaN);
        reporter.progress.begin("integrating", 0);
        for (SplineSet.Group group : splines.groups()) {
            check.require(group, new double[] {from, to}, null);
            for (int c = 0; c < splines.names().size(); c++) {
                areas.add(area(group, c));
            }
        }
        check.note(reporter);
        if (!shorter.isEmpty()) {
            reporter.note("Integrated over less than the other columns: " + Words.list(shorter)
                    + ". --from and --to give all the same limits.");
        }
    }

    @Override
    public void writeTo(CsvWriter csv) throws IOException {
        splines.writeGroup(csv, splines.by());
        splines.names().forEach(csv::text);
        csv.endRow();
        int next = 0;
        for (SplineSet.Group group : splines.groups()) {
            splines.writeGroup(csv, group.label());
            for (int c = 0; c < splines.names().size(); c++) {
                areas.get(next++).ifPresentOrElse(csv::number, () -> csv.text(""));
            }
            csv.endRow();
        }
    }

    private OptionalDouble area(SplineSet.Group group, int column) {
        Fitted<Spline> fitted = group.columns().get(column);
        if (fitted == null) {
            return OptionalDouble.empty();
        }
        Spline spline = fitted.function();
        Interval domain = spline.domain();
        double start = Double.isNaN(from) ? domain.from() : from;
        double end = Double.isNaN(to) ? domain.to() : to;
        if (DomainCheck.isBeyond(spline, start) || DomainCheck.isBeyond(spline, end)) {
            return OptionalDouble.empty();
        }
        Interval span = group.span();
        if ((Double.isNaN(from) && start > span.from()) || (Double.isNaN(to) && end < span.to())) {
            shorter.add(splines.title(group, column) + " (" + splines.axis().format(start) + " to "
                    + splines.axis().format(end) + ")");
        }
        try {
            return OptionalDouble.of(spline.integral(start, end) / unit);
        } catch (SplineException e) {
            throw splines.axis().refusal(splines.place(group, column), e);
        }
    }
}
