package dev.batten.series;

import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.series.internal.axis.AxisKind;
import dev.batten.series.internal.axis.JavaType;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.axis.Positions;
import dev.batten.series.internal.fit.AnchoredSpline;
import dev.batten.series.internal.fit.BeyondSamplesException;
import dev.batten.series.internal.fit.Filler;
import dev.batten.series.internal.fit.Resampler;
import dev.batten.series.internal.fit.SeriesFit;
import dev.batten.series.internal.fit.SeriesTable;
import dev.batten.series.internal.step.Places;
import dev.batten.series.internal.step.Step;
import dev.batten.series.internal.step.StepException;
import dev.batten.series.internal.step.UnitOfTime;
import dev.batten.smooth.PenalisedFit;
import dev.batten.smooth.SmoothingFit;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The spline of a {@link Series}, which takes and gives the series' own times or numbers. It is immutable.
 *
 * <p>A step or gap over time is an amount and a unit: {@code ns}, {@code us}, {@code ms}, {@code s}, {@code m}, {@code
 * h}, {@code d}, {@code w}, {@code mo} or {@code y}, or its word, as in {@code 15 minutes}. Whole days, weeks, months and
 * years follow the wall clock of the {@linkplain Series#withZone series' zone}, as a {@code Period} does. The others are
 * elapsed time, as a {@code Duration} is.
 *
 * @param <X> the type of the times or numbers
 */
public final class SeriesSpline<X> {
    private static final String STEP = "step";
    private static final String GAP = "maximum gap";
    private static final int MOST_ROWS = Integer.MAX_VALUE - 8;

    private final Series<X> series;
    private final Abscissas<X> axis;
    private final SeriesTable table;
    private final SeriesFit fit;
    private final AnchoredSpline curve;
    private final Resampler resampler;
    private final @Nullable Position gridOrigin;
    private final @Nullable Extrapolation outside;

    SeriesSpline(Series<X> series, SeriesTable table, SeriesFit fit) {
        this.series = series;
        this.table = table;
        this.fit = fit;
        axis = series.x;
        curve = fit.curve();
        resampler = new Resampler(curve, fit.readings().positions, null);
        gridOrigin = null;
        outside = null;
    }

    private SeriesSpline(
            SeriesSpline<X> base,
            @Nullable Extrapolation outside,
            @Nullable Step maxGap,
            @Nullable Position gridOrigin) {
        series = base.series;
        table = base.table;
        fit = base.fit;
        axis = base.axis;
        this.outside = outside;
        curve = outside == null ? fit.curve() : fit.curve().withExtrapolation(outside);
        resampler = new Resampler(curve, fit.readings().positions, maxGap);
        this.gridOrigin = gridOrigin;
    }

    /**
     * {@return the value at a time or number, or NaN inside a {@linkplain #withMaxGap(String) long gap}}
     *
     * @param x the place
     * @throws SplineException if it is beyond the readings and no {@linkplain #withExtrapolation extrapolation} applies
     */
    public double value(X x) {
        return derivative(x, 0);
    }

    /**
     * {@return a derivative, per second if x is a time, or NaN inside a long gap}
     *
     * @param x the place
     * @param order 0 for the value, 1 for the slope, and so on
     */
    public double derivative(X x, int order) {
        Position position = axis.position(x);
        try {
            double result = curve.derivative(position, order);
            return resampler.gaps().hides(position) ? Double.NaN : result;
        } catch (BeyondSamplesException e) {
            throw worded(e);
        }
    }

    /**
     * {@return the rate of change per unit of time, or NaN inside a long gap}
     *
     * @param time the time
     * @param per the unit; a day is 24 hours, a year 365.25 days, and a month a twelfth of that
     */
    public double rate(X time, ChronoUnit per) {
        return derivative(time, 1) * seconds(per);
    }

    /**
     * {@return the definite integral, in y times seconds if x is a time, or NaN if it reaches into a long gap}
     *
     * @param from the lower limit
     * @param to the upper limit
     */
    public double integral(X from, X to) {
        Position lower = axis.position(from);
        Position upper = axis.position(to);
        try {
            double integral = curve.integral(lower, upper);
            return resampler.gaps().interrupts(lower.min(upper), lower.max(upper)) ? Double.NaN : integral;
        } catch (BeyondSamplesException e) {
            throw worded(e);
        }
    }

    /**
     * {@return the definite integral in y times a unit of time} Kilowatts and hours give kilowatt-hours.
     *
     * @param from the lower limit
     * @param to the upper limit
     * @param unit the unit, as in {@link #rate}
     */
    public double integral(X from, X to, ChronoUnit unit) {
        return integral(from, to) / seconds(unit);
    }

    /**
     * {@return the values at equal steps, from the first reading up to the last} Those inside a long gap are missing.
     * Months keep to month ends if every reading is on one. Numbers step in decimal: three steps of 0.1 give 0.3.
     *
     * @param step such as {@code 15m} or {@code 1mo}, or a number if x is one
     * @throws SplineException if the step cannot be read, or leads to what the type of x cannot hold
     */
    public Series<X> resample(String step) {
        return resample(axis.steps().parse(Require.present(step, STEP), STEP), step);
    }

    /**
     * {@return what {@link #resample(String)} does, over time}
     *
     * @param step a {@code Duration}, or a {@code Period} of either days or months and years
     */
    public Series<X> resample(TemporalAmount step) {
        return resample(axis.steps().of(Require.present(step, STEP), STEP), step);
    }

    /**
     * {@return what {@link #resample(String)} does, over numbers}
     *
     * @param step the distance between rows
     */
    public Series<X> resample(double step) {
        return resample(axis.steps().of(step, STEP), step);
    }

    private Series<X> resample(Step step, Object given) {
        if (axis.type == JavaType.LOCAL_DATE && !step.isWholeDays()) {
            throw new StepException(STEP, given, "whole days, or for a finer grid a series of LocalDateTime");
        } else if (axis.type == JavaType.LONG
                && step.length().stripTrailingZeros().scale() > 0) {
            throw new StepException(STEP, given, "a whole number, or for a finer grid a series of doubles");
        }
        Places grid = Resampler.grid(List.of(resampler), step, gridOrigin);
        if (grid.count() > Math.min(MOST_ROWS, Runtime.getRuntime().maxMemory() / (2 * Double.BYTES))) {
            throw new StepException(STEP, given, "a larger one, since " + grid.count() + " rows do not fit in memory");
        }
        Positions places = grid.block(0, MOST_ROWS);
        return new Series<>(axis.at(places), resampler.values(places));
    }

    /**
     * {@return the series that was fitted, in its own order, with its missing values filled} Known values stay, also
     * under a smoother. Values in a long gap stay missing, and so do those beyond the readings unless an {@linkplain
     * #withExtrapolation extrapolation} was chosen.
     */
    public Series<X> fill() {
        double[] values = series.y();
        // A periodic method repeats of itself, which is no request to fill beyond the readings.
        boolean extrapolates = outside != null && outside != Extrapolation.ERROR;
        double[] filled = new Filler(resampler.maxGap(), extrapolates)
                .fill(table, 0, group -> curve)
                .values();
        Arrays.setAll(values, row -> Double.isNaN(values[row]) ? filled[row] : values[row]);
        return series.withValues(values);
    }

    /**
     * {@return this spline, with no values between readings that are further apart than a maximum} Beyond the readings,
     * the maximum limits the distance from the nearer end. The curve itself stays the same.
     *
     * @param gap the longest gap to bridge, written as a step is
     */
    public SeriesSpline<X> withMaxGap(String gap) {
        return new SeriesSpline<>(this, outside, axis.steps().parse(Require.present(gap, "gap"), GAP), gridOrigin);
    }

    /**
     * {@return what {@link #withMaxGap(String)} does, over time}
     *
     * @param gap a {@code Duration}, or a {@code Period} of either days or months and years
     */
    public SeriesSpline<X> withMaxGap(TemporalAmount gap) {
        return new SeriesSpline<>(this, outside, axis.steps().of(Require.present(gap, "gap"), GAP), gridOrigin);
    }

    /**
     * {@return what {@link #withMaxGap(String)} does, over numbers}
     *
     * @param gap the longest gap to bridge
     */
    public SeriesSpline<X> withMaxGap(double gap) {
        return new SeriesSpline<>(this, outside, axis.steps().of(gap, GAP), gridOrigin);
    }

    /**
     * {@return this spline, resampling on a grid through a given point instead of through its first reading}
     *
     * @param point any point of the grid, such as a midnight; it may be far from the readings
     */
    public SeriesSpline<X> withGridOrigin(X point) {
        Position origin = axis.position(point);
        if (!curve.kind().isUsable(origin)) {
            throw new SplineException("A grid cannot pass through " + point + ". Give a point nearer to the readings.");
        }
        return new SeriesSpline<>(this, outside, resampler.maxGap(), origin);
    }

    /**
     * {@return the same curve with another behaviour beyond its readings}
     *
     * @param extrapolation the behaviour
     */
    public SeriesSpline<X> withExtrapolation(Extrapolation extrapolation) {
        return new SeriesSpline<>(
                this, Require.present(extrapolation, "extrapolation"), resampler.maxGap(), gridOrigin);
    }

    /**
     * {@return the plain spline, for roots, extrema and bulk calls} Its argument is a {@linkplain #toCoordinate
     * coordinate}, and it knows nothing of gaps.
     */
    public Spline spline() {
        return curve.spline();
    }

    /** {@return a smoother's own result, over coordinates, or nothing if the method interpolates} */
    public Optional<SmoothingFit> smoothing() {
        return Optional.ofNullable(fit.smoothing());
    }

    /** {@return the rows of the series that a smoother with {@code outliers=resist} rejected, ascending} */
    public int[] rejected() {
        return fit.smoothing() instanceof PenalisedFit penalised
                ? Arrays.stream(penalised.rejected())
                        .map(fit.readings()::row)
                        .sorted()
                        .toArray()
                : new int[0];
    }

    /**
     * {@return the argument of the plain spline for a time or number} For a time it is the seconds since the first
     * reading. A number is its own coordinate, except that whole numbers from 2^53 up count from the first reading too.
     *
     * @param x the place
     */
    public double toCoordinate(X x) {
        return curve.coordinate(axis.position(x));
    }

    /**
     * {@return the time or number for an argument of the plain spline} A time is rounded to the nanosecond and a {@code
     * Long} to the nearest, and a {@code LocalDate} is the day in which the coordinate falls.
     *
     * @param coordinate the argument
     */
    public X fromCoordinate(double coordinate) {
        Position position = curve.position(axis.type == JavaType.LONG ? Math.rint(coordinate) : coordinate);
        if (!curve.kind().isUsable(position) || (axis.type == JavaType.LONG && Math.abs(position.coarse()) > 0x1p63)) {
            throw new SplineException("The coordinate " + coordinate + " is beyond the range of x. Check the number.");
        }
        return axis.valueAt(position);
    }

    @Override
    public String toString() {
        return fit.chosen() + " from " + axis.valueAt(curve.first()) + " to " + axis.valueAt(curve.last());
    }

    private double seconds(ChronoUnit unit) {
        if (curve.kind() != AxisKind.TIME) {
            throw new SplineException(
                    "A series of numbers has no unit of time. Call derivative, or integral without one.");
        } else if (Require.present(unit, "unit").compareTo(ChronoUnit.MONTHS) >= 0) {
            double months = (double) unit.getDuration().toSeconds()
                    / (double) ChronoUnit.MONTHS.getDuration().toSeconds();
            return months * UnitOfTime.MONTH.seconds();
        }
        return (double) unit.getDuration().toNanos() / Position.NANOS;
    }

    private SplineException worded(BeyondSamplesException e) {
        if (curve.kind() == AxisKind.NUMBER && e.getCause() instanceof OutOfDomainException plain) {
            return plain;
        }
        return new SplineException(
                (curve.kind().isUsable(e.query) ? axis.valueAt(e.query) : "The time") + " is outside the readings, "
                        + axis.valueAt(e.first) + " to " + axis.valueAt(e.last)
                        + ". Stay inside them, or call withExtrapolation with Extrapolation.NAN, CLAMP, LINEAR, EXTEND or PERIODIC.",
                e);
    }
}
