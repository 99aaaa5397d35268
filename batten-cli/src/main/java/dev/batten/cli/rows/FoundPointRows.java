package dev.batten.cli.rows;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.output.Rows;
import dev.batten.cli.spline.FittedSeries;
import dev.batten.cli.spline.SplineSet;
import dev.batten.data.Interval;
import dev.batten.function.Extremum;
import dev.batten.function.Spline;
import dev.batten.io.table.CsvWriter;
import dev.batten.io.table.internal.NumberText;
import dev.batten.series.internal.axis.Positions;
import dev.batten.series.internal.fit.AnchoredSpline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A row for each point that a search finds on a spline: a solution, or a peak or trough. */
public final class FoundPointRows {
    /** A point; for an extremum also its kind, and where it ends if it is flat. */
    private record Mark(double x, double value, String kind, double until) {}

    private record Found(String group, String column, AnchoredSpline curve, List<Mark> marks) {}

    private final int digits;
    private final SplineSet splines;
    private final List<Found> found = new ArrayList<>();
    private DataAxis axis;

    private FoundPointRows(
            SplineSet splines, int digits, Reporter reporter, String noneFound, Function<Spline, List<Mark>> search) {
        this.splines = splines;
        this.digits = digits;
        axis = splines.axis();
        reporter.progress.begin("searching", 0);
        for (SplineSet.Group group : splines.groups()) {
            for (int c = 0; c < splines.names().size(); c++) {
                FittedSeries fitted = group.columns().get(c);
                if (fitted == null) {
                    continue;
                }
                List<Mark> marks = search.apply(fitted.spline());
                if (marks.isEmpty()) {
                    Interval range = fitted.spline().shape().range();
                    String least = NumberText.rounded(range.from(), 6);
                    String values = range.from() == range.to()
                            ? "it is constant at " + least
                            : "its values lie between " + least + " and " + NumberText.rounded(range.to(), 6);
                    reporter.note(splines.title(group, c) + " " + noneFound + "; " + values + ".");
                }
                for (Mark mark : marks) {
                    axis = axis.showing(Positions.of(
                            fitted.curve().roundedPosition(mark.x),
                            fitted.curve().roundedPosition(mark.until)));
                }
                found.add(new Found(group.label(), splines.names().get(c), fitted.curve(), marks));
            }
        }
    }

    public static Rows solutions(SplineSet splines, double level, int digits, Reporter reporter) {
        var rows =
                new FoundPointRows(splines, digits, reporter, "never equals " + NumberText.shortest(level), spline -> {
                    List<Mark> marks = new ArrayList<>();
                    for (double x : spline.solve(level)) {
                        marks.add(new Mark(x, level, "", Double.NaN));
                    }
                    return marks;
                });
        return csv -> rows.write(csv, /* withKinds= */ false);
    }

    public static Rows extrema(SplineSet splines, int digits, Reporter reporter) {
        var rows = new FoundPointRows(
                splines,
                digits,
                reporter,
                "has no peak or trough between its ends",
                spline -> spline.extrema().stream().map(FoundPointRows::mark).toList());
        return csv -> rows.write(csv, /* withKinds= */ true);
    }

    private static Mark mark(Extremum extremum) {
        double until = extremum.span().length() > 0 ? extremum.span().to() : Double.NaN;
        return new Mark(extremum.x(), extremum.value(), extremum.isMaximum() ? "maximum" : "minimum", until);
    }

    private void write(CsvWriter csv, boolean withKinds) throws IOException {
        boolean several = splines.names().size() > 1;
        csv.text(axis.name()).text(several ? "value" : splines.names().get(0));
        if (withKinds) {
            csv.text("kind").text("flat_until");
        }
        endRow(csv, several, "column", splines.by());
        for (Found series : found) {
            for (Mark mark : series.marks) {
                axis.write(csv, series.curve.roundedPosition(mark.x), digits);
                csv.number(mark.value);
                if (withKinds) {
                    axis.write(csv.text(mark.kind), series.curve.roundedPosition(mark.until), digits);
                }
                endRow(csv, several, series.column, series.group);
            }
        }
    }

    private void endRow(CsvWriter csv, boolean several, String column, @Nullable String group) throws IOException {
        if (several) {
            csv.text(column);
        }
        splines.writeGroup(csv, group);
        csv.endRow();
    }
}
