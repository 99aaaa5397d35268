package dev.batten.spark;

import static dev.batten.data.internal.Require.present;

import dev.batten.Methods;
import dev.batten.data.SplineException;
import dev.batten.series.internal.step.SpecPeriod;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * One spline for each group and y column of a DataFrame.
 *
 * <pre>{@code
 * GroupedSplines splines = GroupedSplines.of("time", "level").withKeys("sensor").withMethod("pchip");
 * Dataset<Row> regular = splines.resample(readings, "15m");
 * }</pre>
 *
 * <p>x is numeric, a date or a timestamp, and y is numeric. A row whose x or y is null or NaN is no sample of that y. A
 * spline over time sees the seconds since its first sample. Column names are taken literally, without backticks.
 *
 * <p>The operations check names, types and options at once, throwing {@link SplineException}, and start no job. An
 * executor holds one group at a time. Results are those of the core, bit for bit, under any partitioning and row order.
 *
 * <p>Instances are immutable. The overloads for one name and for a list serve Python, which cannot call varargs, and
 * so does {@link Number}, which takes its int as well as its float.
 */
public final class GroupedSplines {
    private final SplineOptions options;

    private GroupedSplines(SplineOptions options) {
        this.options = options;
    }

    /**
     * {@return splines of one column, with the method {@code auto} and the whole DataFrame as one group}
     *
     * @param x the column of positions
     * @param y the column of values
     */
    public static GroupedSplines of(String x, String y) {
        return of(x, new String[] {y});
    }

    /**
     * {@return splines of several columns, with the method {@code auto} and the whole DataFrame as one group}
     *
     * @param x the column of positions
     * @param ys the columns of values, at least one
     */
    public static GroupedSplines of(String x, String... ys) {
        return of(x, Arrays.asList(present(ys, "ys")));
    }

    /**
     * {@return splines of several columns, with the method {@code auto} and the whole DataFrame as one group}
     *
     * @param x the column of positions
     * @param ys the columns of values, at least one
     */
    public static GroupedSplines of(String x, List<String> ys) {
        if (present(ys, "ys").isEmpty()) {
            throw new SplineException("No y column is named. Name at least one.");
        }
        return new GroupedSplines(new SplineOptions(present(x, "x"), names(ys)));
    }

    /**
     * {@return these splines, one for each value of a column} Null is a key like any other.
     *
     * @param key a column of any type that Spark can group by
     */
    public GroupedSplines withKeys(String key) {
        return withKeys(new String[] {key});
    }

    /**
     * {@return these splines, one for each combination of values in some columns}
     *
     * @param keys columns of any types that Spark can group by; none for one group
     */
    public GroupedSplines withKeys(String... keys) {
        return withKeys(Arrays.asList(present(keys, "keys")));
    }

    /**
     * {@return these splines, one for each combination of values in some columns}
     *
     * @param keys columns of any types that Spark can group by; none for one group
     */
    public GroupedSplines withKeys(List<String> keys) {
        return with(copy -> copy.keys = names(present(keys, "keys")));
    }

    /**
     * {@return these splines with another method}
     *
     * @param spec what {@link Methods#parse} takes, such as {@code pchip} or {@code smooth:df=12}. Over a time, a period
     *     may have a unit, as in {@code smooth:period=1d}.
     */
    public GroupedSplines withMethod(String spec) {
        return with(copy -> {
            copy.method =
                    Methods.parse(SpecPeriod.inSeconds(present(spec, "spec"))).spec();
            copy.givenMethod = spec;
        });
    }

    /**
     * {@return these options with the standard errors of {@code smooth}} Then {@code resample} follows each y with a column
     * of its name and {@code _se}, and the models of {@code fit} serve {@link SplineFunctions#standardError}.
     *
     * @param wanted whether to give them; the default is false
     */
    public GroupedSplines withStandardErrors(boolean wanted) {
        return with(copy -> copy.standardErrors = wanted);
    }

    /**
     * {@return these splines with weights} Smoothers and the mean of ties use them, and 0 leaves a row out.
     *
     * @param column numbers, none of them negative
     */
    public GroupedSplines withWeights(String column) {
        return with(copy -> copy.weights = present(column, "column"));
    }

    /**
     * {@return these splines with first derivatives} There must be just one y column.
     *
     * @param column the slopes, per second if x is a time
     */
    public GroupedSplines withSlopes(String column) {
        return with(copy -> copy.slopes = present(column, "column"));
    }

    /**
     * {@return these splines with second derivatives} There must be just one y column.
     *
     * @param column the second derivatives, per second squared if x is a time
     */
    public GroupedSplines withCurvatures(String column) {
        return with(copy -> copy.curvatures = present(column, "column"));
    }

    /**
     * {@return these splines with a rule for rows that have the same x and different y} Smoothers always take the mean.
     *
     * @param rule {@code error}, the default, makes the group bad; {@code mean} takes the weighted mean
     */
    public GroupedSplines withTies(String rule) {
        if (!present(rule, "rule").equalsIgnoreCase("mean") && !rule.equalsIgnoreCase("error")) {
            throw new SplineException("\"" + rule + "\" is not a rule for ties. Choose error or mean.");
        }
        return with(copy -> copy.mergesTies = rule.equalsIgnoreCase("mean"));
    }

    /**
     * {@return these splines, with a limit on the gaps that they bridge} Between samples that are further apart, {@link
     * #resample(Dataset, String) resample} gives null and {@link #fill(Dataset) fill} fills nothing. Models ignore it.
     *
     * @param maxGap the longest gap, written as a step is
     */
    public GroupedSplines withMaxGap(String maxGap) {
        return with(copy -> copy.maxGap = present(maxGap, "maxGap"));
    }

    /**
     * {@return what {@link #withMaxGap(String)} does, for a numeric x}
     *
     * @param maxGap the longest gap
     */
    public GroupedSplines withMaxGap(Number maxGap) {
        return withMaxGap(present(maxGap, "maxGap").toString());
    }

    /**
     * {@return these splines, with a bad group reported in the result instead of failing the job} Such a group gives one
     * row with its keys and the cause; {@link #fill(Dataset) fill} gives all its rows, unfilled, each with the cause.
     *
     * @param column the name of a new, last column of strings, which is null for good groups
     */
    public GroupedSplines withErrorColumn(String column) {
        return with(copy -> copy.errors = present(column, "column"));
    }

    /**
     * {@return the keys, x and each y at equal steps, from each group's first sample up to its last} A numeric x comes
     * back as a double. A y is null outside its own samples.
     *
     * @param data the samples
     * @param step a number, or for times an amount and a unit: {@code us}, {@code ms}, {@code s}, {@code m}, {@code h},
     *     {@code d}, {@code w}, {@code mo} or {@code y}, as in {@code 15m}
     */
    public Dataset<Row> resample(Dataset<Row> data, String step) {
        return runOnUsedColumns(data, roles -> new ResampleTask(options, roles, step, null));
    }

    /**
     * {@return what {@link #resample(Dataset, String)} does, for a numeric x}
     *
     * @param data the samples
     * @param step the distance between rows
     */
    public Dataset<Row> resample(Dataset<Row> data, Number step) {
        return resample(data, present(step, "step").toString());
    }

    /**
     * {@return what {@link #resample(Dataset, String)} does, on one grid for all groups} Each group gets the points
     * between its first and last samples, which may be none.
     *
     * @param data the samples
     * @param step the distance between rows
     * @param origin any point of the grid: a number, or a time such as {@code 2026-01-01} or {@code 2026-01-01 06:00},
     *     in the session's zone unless it ends with an offset
     */
    public Dataset<Row> resample(Dataset<Row> data, String step, String origin) {
        present(origin, "origin");
        return runOnUsedColumns(data, roles -> new ResampleTask(options, roles, step, origin));
    }

    /**
     * {@return what {@link #resample(Dataset, String, String)} does, for a numeric x}
     *
     * @param data the samples
     * @param step the distance between rows
     * @param origin any point of the grid
     */
    public Dataset<Row> resample(Dataset<Row> data, Number step, Number origin) {
        return resample(
                data,
                present(step, "step").toString(),
                present(origin, "origin").toString());
    }

    /**
     * {@return the same rows and columns, with each null or NaN y that lies between two samples filled} The y columns
     * come back as doubles, and the rows in no particular order.
     *
     * @param data the table
     */
    public Dataset<Row> fill(Dataset<Row> data) {
        return Grouping.run(data, new FillTask(options, checkedRoles(data)));
    }

    /**
     * {@return what {@link #fill(Dataset)} does, leaving wide gaps as they are}
     *
     * @param data the table
     * @param maxGap the most that the samples around a filled cell may be apart, written as a {@linkplain
     *     #resample(Dataset, String) step} is
     */
    public Dataset<Row> fill(Dataset<Row> data, String maxGap) {
        return withMaxGap(maxGap).fill(data);
    }

    /**
     * {@return what {@link #fill(Dataset, String)} does, for a numeric x}
     *
     * @param data the table
     * @param maxGap the most that the samples around a filled cell may be apart
     */
    public Dataset<Row> fill(Dataset<Row> data, Number maxGap) {
        return fill(data, present(maxGap, "maxGap").toString());
    }

    /**
     * {@return one row for each group, with its keys and a model under the name of each y column} A model is a
     * self-contained binary value that later versions of Batten read too. {@link SplineFunctions} evaluates it.
     *
     * @param data the samples
     */
    public Dataset<Row> fit(Dataset<Row> data) {
        return runOnUsedColumns(data, roles -> new FitTask(options, roles));
    }

    @Override
    public String toString() {
        return options.toString();
    }

    private GroupedSplines with(Consumer<SplineOptions> change) {
        SplineOptions copy = options.copy();
        change.accept(copy);
        return new GroupedSplines(copy);
    }

    private static String[] names(List<String> names) {
        return names.stream().map(name -> present(name, "A column name")).toArray(String[]::new);
    }

    /** Drops the other columns first, since Spark cannot see which ones a task reads. */
    private Dataset<Row> runOnUsedColumns(Dataset<Row> data, Function<ColumnRoles, GroupTask> task) {
        Dataset<Row> used = Grouping.select(data, checkedRoles(data).used());
        return Grouping.run(used, task.apply(roles(used)));
    }

    private ColumnRoles checkedRoles(Dataset<Row> data) {
        Grouping.requireClassic(present(data, "data").sparkSession()::sparkContext);
        if (data.isStreaming()) {
            throw new SplineException(
                    "The DataFrame is a stream, and a spline needs its whole group. Call this inside foreachBatch.");
        }
        ColumnRoles roles = roles(data);
        DerivativeCheck.require(options);
        return roles;
    }

    private ColumnRoles roles(Dataset<Row> data) {
        return new ColumnRoles(options, data.schema(), data.sparkSession());
    }
}
