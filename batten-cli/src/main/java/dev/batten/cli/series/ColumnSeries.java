package dev.batten.cli.series;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.message.Failure;
import dev.batten.cli.request.ColumnOptions;
import dev.batten.data.SampleException;
import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.NumberText;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The points of one y column in one group, in the order of x, each with its line in the file. */
public final class ColumnSeries {
    public final String name;
    public final String group;

    /** Ascending, with any repeats. Never write to the arrays, which may be those of the sorted columns. */
    public final double[] x;

    public final double[] y;

    private final SortedColumns data;
    private final int column;
    private final SortedColumns.Group members;

    public ColumnSeries(SortedColumns data, SortedColumns.Group group, int column) {
        this.data = data;
        this.column = column;
        this.group = group.label();
        members = group;
        name = data.names.get(column);
        x = own(data.x());
        y = own(data.ys.get(column));
    }

    /** Returns the cells of a column in the group's rows that have a y: the array itself if those are all. */
    private double[] own(double[] values) {
        double[] present = data.ys.get(column);
        int count = 0;
        for (int i = members.from(); i < members.to(); i++) {
            count += Double.isNaN(present[i]) ? 0 : 1;
        }
        if (count == values.length) {
            return values;
        }
        double[] kept = new double[count];
        for (int i = members.from(), next = 0; next < count; i++) {
            if (!Double.isNaN(present[i])) {
                kept[next++] = values[i];
            }
        }
        return kept;
    }

    private long line(int point) {
        double[] present = data.ys.get(column);
        return data.line(IntStream.range(members.from(), members.to())
                .filter(i -> !Double.isNaN(present[i]))
                .skip(point)
                .findFirst()
                .orElseThrow());
    }

    /** Returns the values in some rows: the array itself if those are all, in order. */
    public static double[] pick(double[] values, int[] rows) {
        int same = 0;
        while (same < rows.length && rows[same] == same) {
            same++;
        }
        if (same == values.length) {
            return values;
        }
        double[] picked = new double[rows.length];
        Arrays.setAll(picked, i -> values[rows[i]]);
        return picked;
    }

    public DataAxis axis() {
        return data.axis;
    }

    public boolean isGrouped() {
        return data.by != null;
    }

    /** Tells whether there are weights, and no --ties to use them, so that an interpolant ignores them. */
    public boolean hasWeightsForSmoothersAlone() {
        return !data.weights.isEmpty() && !data.weighsTies;
    }

    public boolean hasTwoPlaces() {
        return x.length > 1 && x[0] < x[x.length - 1];
    }

    /** Returns the column, and the group if there are groups, for a message. */
    public String title() {
        return title(name, data.by, group);
    }

    public static String title(String name, @Nullable String by, String group) {
        return by == null ? name : name + " for " + by + " " + Messages.quote(group);
    }

    public Failure tooFew() {
        return Failure.data(data.source + ": " + title()
                + (x.length == 0 ? " has no values" : " has a value at only one " + data.axis.name())
                + ", but a curve needs at least 2 samples. Add rows, or choose columns with -x and -y.");
    }

    /** Returns the points with repeated x merged. An interpolant needs them to agree, or leave to average them. */
    public Samples samples(boolean forSmoother) {
        if (!hasTwoPlaces()) {
            throw tooFew();
        }
        double[] weights = data.weights.isEmpty() ? null : required(data.weights.get(0), ColumnOptions.WEIGHTS);
        boolean tied = false;
        for (int i = 1; i < x.length && !tied; i++) {
            tied = x[i] == x[i - 1];
        }
        boolean strict = !forSmoother && !data.averagesTies;
        try {
            Samples samples = tied ? merged(y, name, weights, strict) : SampleArrays.adopt(x, y);
            if (!tied && weights != null) {
                samples = samples.withWeights(weights);
            }
            if (!data.slopes.isEmpty()) {
                samples = samples.withSlopes(derivatives(data.slopes, ColumnOptions.SLOPES, weights, strict));
            }
            if (!data.curvatures.isEmpty()) {
                samples =
                        samples.withCurvatures(derivatives(data.curvatures, ColumnOptions.CURVATURES, weights, strict));
            }
            return samples;
        } catch (Failure e) {
            throw e;
        } catch (SplineException e) {
            throw Failure.data(data.source + ", " + title() + ": " + data.axis.reword(e.getMessage()));
        }
    }

    private double[] derivatives(List<double[]> columns, Flag flag, double @Nullable [] weights, boolean strict) {
        return merged(required(columns.get(column), flag), flag.toString(), weights, strict)
                .y();
    }

    private double[] required(double[] all, Flag flag) {
        double[] values = own(all);
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                throw Failure.data(origin(i) + ": " + name + " has a value, but the cell for " + flag
                        + " is empty. Fill it in, or remove the row.");
            } else if (flag == ColumnOptions.WEIGHTS && values[i] <= 0) {
                throw Failure.data(origin(i) + ": The weight " + NumberText.shortest(values[i])
                        + " is not positive. Correct it, or remove the row.");
            }
        }
        return values;
    }

    private Samples merged(double[] values, String what, double @Nullable [] weights, boolean strict) {
        for (int i = 1; i < x.length && strict; i++) {
            if (x[i] == x[i - 1] && values[i] != values[i - 1]) {
                throw Failure.data(data.source + ", lines " + line(i - 1) + " and " + line(i)
                        + ": " + data.axis.name() + " = " + data.axis.format(x[i]) + " is repeated, with " + what + " "
                        + NumberText.shortest(values[i - 1]) + " and " + NumberText.shortest(values[i])
                        + ". Average repeats with --ties mean, or smooth the data with -m smooth"
                        + (data.by == null ? ", or split groups with --by." : "."));
            }
        }
        return weights == null ? Samples.tidy(x, values) : Samples.tidy(x, values, weights);
    }

    private String origin(int point) {
        return data.source + ", line " + line(point);
    }

    /** Words a method's refusal of this series' samples, with the line of the sample that is to blame. */
    public Failure refusal(Samples samples, SplineException e) {
        return Failure.data(
                data.source + ", " + title() + (e instanceof SampleException ? ", " : ": ") + reason(samples, e));
    }

    /** Returns the refusal without the names of the file and the series. */
    public String reason(Samples samples, SplineException e) {
        if (!(e instanceof SampleException blamed)) {
            return data.axis.reword(e.getMessage());
        }
        double place = SampleArrays.of(samples).x[Math.max(0, Math.min(blamed.index(), samples.size() - 1))];
        int point = 0;
        while (point < x.length - 1 && x[point] < place) {
            point++;
        }
        return "line " + line(point) + " (" + data.axis.name() + " = " + data.axis.format(place) + "): "
                + data.axis.reword(blamed.detail());
    }
}
