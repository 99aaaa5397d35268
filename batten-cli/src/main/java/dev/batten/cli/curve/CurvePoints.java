package dev.batten.cli.curve;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Rewording;
import dev.batten.cli.message.Words;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.cli.request.MethodSpecs;
import dev.batten.cli.table.ColumnLookup;
import dev.batten.cli.table.InputFile;
import dev.batten.curve.Curve;
import dev.batten.curve.CurveMethod;
import dev.batten.curve.CurveParameter;
import dev.batten.data.SampleException;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.io.table.Column;
import dev.batten.io.table.Table;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.NumberText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The points of a parametric curve, or of one for each group, in the order of the table's rows. */
public final class CurvePoints {
    public final List<String> names;
    public final @Nullable String by;

    private final Reporter reporter;
    private final Table table;
    private final List<double[]> coordinates = new ArrayList<>();
    private final Map<String, List<Integer>> groups = new LinkedHashMap<>();

    public CurvePoints(Table table, ColumnOptions options, Reporter reporter) {
        this.reporter = reporter;
        this.table = table;
        InputFile.relayNotes(table, reporter);
        FlagValue groupName = options.by();
        Column group = groupName == null ? null : ColumnLookup.find(table, groupName);
        by = group == null ? null : group.name();
        List<Column> columns = choose(options, group);
        names = columns.stream().map(Column::name).toList();
        columns.forEach(column -> coordinates.add(column.numbers()));
        int skipped = 0;
        for (int row = 0; row < table.rowCount(); row++) {
            if (Arrays.stream(point(row)).anyMatch(Double::isNaN)) {
                skipped++;
            } else {
                groups.computeIfAbsent(group == null ? "" : group.text(row), label -> new ArrayList<>())
                        .add(row);
            }
        }
        if (groups.isEmpty()) {
            throw Failure.data(
                    table.source() + ": No row has all of " + Words.list(names) + ". Choose columns with -x and -y.");
        } else if (skipped > 0) {
            reporter.note("Skipped " + Words.count(skipped, "row") + " with a missing coordinate.");
        }
    }

    /** Returns -x and then -y. Without -y every numeric column is a coordinate. */
    private List<Column> choose(ColumnOptions options, @Nullable Column group) {
        List<Column> columns = ColumnLookup.findAll(table, options.x());
        columns.addAll(ColumnLookup.findAll(table, options.ys()));
        List<Column> free = new ArrayList<>(table.columns());
        free.removeIf(column -> columns.contains(column) || column.equals(group));
        List<Column> numeric = free.stream()
                .filter(column -> column.kind() == Column.Kind.NUMBER)
                .toList();
        if (options.ys().isEmpty()) {
            columns.addAll(numeric);
            free.removeAll(numeric);
            if (!free.isEmpty()) {
                reporter.note("Not numeric, and so not coordinates: "
                        + Words.list(free.stream().map(Column::name).toList()) + ".");
            }
        } else if (columns.size() == 1 && !numeric.isEmpty()) {
            columns.add(0, numeric.get(0));
        }
        if (columns.size() < 2) {
            throw Failure.data(
                    table.source() + ": A curve needs two or more columns of numbers. Name them with -x and -y.");
        }
        return columns;
    }

    private double[] point(int row) {
        double[] point = new double[coordinates.size()];
        Arrays.setAll(point, j -> coordinates.get(j)[row]);
        return point;
    }

    public List<String> groups() {
        return List.copyOf(groups.keySet());
    }

    public double[][] points(String group) {
        return groups.getOrDefault(group, List.of()).stream().map(this::point).toArray(double[][]::new);
    }

    /** Fits one group. With {@code mayChangeParameter}, a curve that balloons gives way to one that does not. */
    public Curve fit(String group, CurveMethod method, boolean mayChangeParameter) {
        Curve curve = fit(group, method);
        double straying = mayChangeParameter ? Straying.of(curve, method, points(group)) : 0;
        if (straying > 1) {
            CurveMethod centripetal = method.withParameter(CurveParameter.CENTRIPETAL);
            Curve closer = fit(group, centripetal);
            // Through a few evenly spaced points every parameter gives much the same round curve.
            if (Straying.of(closer, centripetal, points(group)) < straying * 2 / 3) {
                reporter.note(
                        place(group) + ": Took --parameter centripetal, because with chord the curve strays from its"
                                + " points and is " + NumberText.rounded(curve.length(), 4) + " long.");
                return closer;
            }
        }
        return curve;
    }

    private String place(String group) {
        return table.source() + (by == null ? "" : ", " + by + " " + Messages.quote(group));
    }

    private Curve fit(String group, CurveMethod method) {
        String place = place(group);
        reporter.progress.begin("fitting", 0);
        try {
            Curve curve = method.fit(points(group));
            curve.length(); // refuses a curve that jumps, before anything is printed
            return curve;
        } catch (SpecException e) {
            throw MethodSpecs.refusal(e);
        } catch (SampleException e) {
            int row = groups.getOrDefault(group, List.of()).get(e.index());
            throw Failure.data(place + ", line " + table.line(row) + ": " + Rewording.withoutJava(e.detail()));
        } catch (SplineException e) {
            throw Failure.data(place + ": " + Rewording.withoutJava(e.getMessage()));
        }
    }
}
