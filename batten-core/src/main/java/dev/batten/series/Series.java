package dev.batten.series;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.function.Method;
import dev.batten.series.internal.axis.JavaType;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.axis.Positions;
import dev.batten.series.internal.fit.ReadingException;
import dev.batten.series.internal.fit.SeriesColumns;
import dev.batten.series.internal.fit.SeriesColumns.Role;
import dev.batten.series.internal.fit.SeriesReadings;
import dev.batten.series.internal.fit.SeriesTable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Readings at times or at numbers, in any order, of which some may be missing.
 *
 * <pre>{@code
 * SeriesSpline<LocalDate> level = Series.of(dates, levels).fit(Methods.pchip());
 * double midsummer = level.value(LocalDate.of(2024, 6, 21));
 * Series<LocalDate> weekly = level.withMaxGap("10d").resample("1w");
 * }</pre>
 *
 * <p>A NaN or null is missing, and its row takes no part in a fit. Series are immutable: arrays and lists are copied.
 *
 * @param <X> the type of the times or numbers
 */
@SuppressWarnings("exports") // Callers compile without the annotations.
public final class Series<X> {
    private static final int SHOWN = 10;

    final Abscissas<X> x;
    private final double[] values;
    private final double @Nullable [] weights;
    private final double @Nullable [] slopes;
    private final double @Nullable [] curvatures;
    private final boolean averagesTies;

    Series(Abscissas<X> x, double[] values) {
        this(x, values, null, null, null, false);
    }

    private Series(
            Abscissas<X> x,
            double[] values,
            double @Nullable [] weights,
            double @Nullable [] slopes,
            double @Nullable [] curvatures,
            boolean averagesTies) {
        this.x = x;
        this.values = values;
        this.weights = weights;
        this.slopes = slopes;
        this.curvatures = curvatures;
        this.averagesTies = averagesTies;
    }

    /**
     * {@return a series over time}
     *
     * @param <T> {@code Instant}, {@code ZonedDateTime}, {@code OffsetDateTime}, {@code LocalDateTime} or {@code
     *     LocalDate}
     * @param times the time of each reading
     * @param values the readings, with NaN for a missing one
     * @throws SplineException if the lengths differ, or the times are of another type or of several
     */
    public static <T extends Temporal> Series<T> of(List<? extends @Nullable T> times, double[] values) {
        return over(Abscissas.<T>ofTimes(times), values);
    }

    /**
     * {@return a series over time, from a list of readings}
     *
     * @param <T> as in {@link #of(List, double[])}
     * @param times the time of each reading
     * @param values the readings, with null or NaN for a missing one
     */
    public static <T extends Temporal> Series<T> of(
            List<? extends @Nullable T> times, List<? extends @Nullable Number> values) {
        return of(
                times,
                Require.present(values, "values").stream()
                        .mapToDouble(value -> value == null ? Double.NaN : value.doubleValue())
                        .toArray());
    }

    /**
     * {@return a series over numbers}
     *
     * @param x the position of each reading
     * @param values the readings, with NaN for a missing one
     */
    public static Series<Double> of(double[] x, double[] values) {
        return over(
                new Abscissas<>(JavaType.DOUBLE, ZoneOffset.UTC, new Positions(Require.copy(x, "x"), null)), values);
    }

    /**
     * {@return a series over whole numbers} They stay apart where doubles would not, as nanoseconds since 1970 do.
     *
     * @param x the position of each reading
     * @param values the readings, with NaN for a missing one
     */
    public static Series<Long> of(long[] x, double[] values) {
        Positions positions = Positions.of(Require.present(x, "x").length, i -> Position.ofWhole(x[i]));
        return over(new Abscissas<>(JavaType.LONG, ZoneOffset.UTC, positions), values);
    }

    private static <X> Series<X> over(Abscissas<X> x, double[] values) {
        return new Series<>(x, column(x, values, "values"));
    }

    private static double[] column(List<?> x, double[] numbers, String name) {
        if (Require.present(numbers, name).length != x.size()) {
            throw new SplineException("The series has " + x.size() + " rows, but there are " + numbers.length + " "
                    + name + ". Give one for each row.");
        }
        return numbers.clone();
    }

    /**
     * {@return this series in a time zone, whose wall clock its days, weeks, months and years follow} Local times are
     * taken as what that zone's clocks showed; where they went back, the order of the rows tells the two hours apart.
     * The default is the zone or offset that all the times have, and otherwise UTC.
     *
     * @param zone the zone
     * @throws SplineException if x is a number or a date, or the zone's clocks skipped one of the local times
     */
    public Series<X> withZone(ZoneId zone) {
        return new Series<>(x.inZone(Require.present(zone, "zone")), values, weights, slopes, curvatures, averagesTies);
    }

    /**
     * {@return this series with weights} Smoothers and the mean of ties use them, and 0 leaves a row out of any fit.
     *
     * @param weights one for each row, and none negative
     */
    public Series<X> withWeights(double[] weights) {
        return new Series<>(x, values, column(x, weights, "weights"), slopes, curvatures, averagesTies);
    }

    /**
     * {@return this series with first derivatives, for the methods that take them}
     *
     * @param slopes one for each row, per second if x is a time
     */
    public Series<X> withSlopes(double[] slopes) {
        return new Series<>(x, values, weights, column(x, slopes, "slopes"), curvatures, averagesTies);
    }

    /**
     * {@return this series with second derivatives, for the methods that take them}
     *
     * @param curvatures one for each row, per second squared if x is a time
     */
    public Series<X> withCurvatures(double[] curvatures) {
        return new Series<>(x, values, weights, slopes, column(x, curvatures, "curvatures"), averagesTies);
    }

    /**
     * {@return this series, in which a fit does or does not average readings with the same x} Otherwise an interpolant
     * refuses such readings unless they agree. Smoothers take them in any case.
     *
     * @param averaged whether to take the mean; the default is false
     */
    public Series<X> withTiesAveraged(boolean averaged) {
        return new Series<>(x, values, weights, slopes, curvatures, averaged);
    }

    /**
     * {@return the spline of a method for the readings} Over time, the method sees seconds since the first reading, and
     * so numbers in it, such as knots or a period, are in those terms.
     *
     * @param method any method from {@code dev.batten.Methods}
     * @throws SplineException if there are not two distinct x with values, or the method cannot serve the readings
     */
    public SeriesSpline<X> fit(Method method) {
        Require.present(method, "method");
        SeriesTable table = new SeriesColumns(x.type.kind(), x.positions)
                .add(Role.VALUE, values)
                .add(Role.WEIGHT, weights)
                .add(Role.SLOPE, slopes)
                .add(Role.CURVATURE, curvatures)
                .sort();
        SeriesReadings readings = table.readings(table.groups.get(0), 0);
        try {
            return new SeriesSpline<>(this, table, readings.fit(method, averagesTies));
        } catch (ReadingException e) {
            int row = readings.row(e.reading);
            String detail = e.detail("the " + e.role.name().toLowerCase(Locale.ROOT), "call withTiesAveraged(true)");
            throw new SplineException("At index " + row + " (" + x.get(row) + "): " + detail, e);
        }
    }

    /** Returns the same rows with other values, which are kept without a copy. */
    Series<X> withValues(double[] others) {
        return new Series<>(x, others, weights, slopes, curvatures, averagesTies);
    }

    /** {@return the number of rows, missing readings included} */
    public int size() {
        return values.length;
    }

    /** {@return the time or number of each row; the list cannot be changed} */
    public List<X> x() {
        return x;
    }

    /** {@return a copy of the readings, with NaN for each missing one} */
    public double[] y() {
        return values.clone();
    }

    /** {@return the first ten rows, as in <code>{2024-01-01=1.0, 2024-01-02=NaN}</code>} */
    @Override
    public String toString() {
        StringJoiner rows = new StringJoiner(", ", "{", size() > SHOWN ? ", and " + (size() - SHOWN) + " more}" : "}");
        for (int i = 0; i < Math.min(size(), SHOWN); i++) {
            rows.add(x.get(i) + "=" + values[i]);
        }
        return rows.toString();
    }
}
