package dev.batten.io.model;

import dev.batten.curve.Curve;
import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.function.Spline;
import dev.batten.series.internal.fit.Translation;
import dev.batten.smooth.ErrorBand;
import dev.batten.surface.Surface;
import dev.batten.tensor.TensorSpline;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A fitted function with its name and the record of how it was made. It is immutable. The record is for the reader: it
 * plays no part in evaluation.
 *
 * @param <F> the type of the function
 */
public final class Fitted<F> {
    private final F function;
    private final BigDecimal origin;

    /** The function moved by its origin, once that has been asked for. */
    private volatile @Nullable F moved;

    private final String name;
    private final @Nullable String group;
    private final @Nullable String method;
    private final @Nullable String chosenMethod;
    private final Map<String, Double> statistics;
    private final @Nullable ErrorBand band;

    private Fitted(
            F function,
            BigDecimal origin,
            String name,
            @Nullable String group,
            @Nullable String method,
            @Nullable String chosenMethod,
            Map<String, Double> statistics,
            @Nullable ErrorBand band) {
        this.band = band;
        this.function = function;
        this.origin = origin;
        this.name = name;
        this.group = group;
        this.method = method;
        this.chosenMethod = chosenMethod;
        this.statistics = statistics;
    }

    /**
     * {@return a spline named {@code y}, with an empty record}
     *
     * @param spline the spline, whose extrapolation is saved with it
     */
    public static Fitted<Spline> of(Spline spline) {
        return named(Require.present(spline, "spline"), "y");
    }

    /**
     * {@return a spline named {@code y} whose argument counts from an origin} That keeps digits which the variable
     * itself would lose, as seconds since 1970 lose nanoseconds.
     *
     * @param spline the spline, whose argument is the variable less the origin
     * @param origin the value of the variable at which the argument is 0
     * @throws SplineException if the origin has over 30 digits before or after the point
     */
    public static Fitted<Spline> of(Spline spline, BigDecimal origin) {
        return of(spline).from(origin);
    }

    Fitted<F> from(BigDecimal origin) {
        if (Require.present(origin, "origin").scale() > 30 || (long) origin.precision() - origin.scale() > 30) {
            throw new SplineException(
                    "The origin " + origin + " is too long. Give at most 30 digits on each side of the point.");
        }
        return new Fitted<>(function, origin, name, group, method, chosenMethod, statistics, band);
    }

    /**
     * {@return a curve named {@code curve}, with an empty record}
     *
     * @param curve the curve
     */
    public static Fitted<Curve> of(Curve curve) {
        return named(Require.present(curve, "curve"), "curve");
    }

    /**
     * {@return a surface named {@code z}, with an empty record}
     *
     * @param surface the surface, whose extrapolation is saved with it
     */
    public static Fitted<Surface> of(Surface surface) {
        return named(Require.present(surface, "surface"), "z");
    }

    /**
     * {@return a lookup table named {@code value}, with an empty record}
     *
     * @param table the table, whose extrapolations are saved with it
     */
    public static Fitted<TensorSpline> of(TensorSpline table) {
        return named(Require.present(table, "table"), "value");
    }

    static <F> Fitted<F> named(F function, String name) {
        return new Fitted<>(function, BigDecimal.ZERO, name, null, null, null, Map.of(), null);
    }

    /**
     * {@return a copy with another function and the same record}
     *
     * @param function a function of the variable itself, such as this one with another extrapolation
     */
    public Fitted<F> withFunction(F function) {
        return new Fitted<>(
                Require.present(function, "function"),
                BigDecimal.ZERO,
                name,
                group,
                method,
                chosenMethod,
                statistics,
                band);
    }

    /**
     * {@return a copy with another name}
     *
     * @param name the name of the values, such as the heading of their column
     */
    public Fitted<F> withName(String name) {
        return new Fitted<>(
                function, origin, ModelLimits.text(name, "name"), group, method, chosenMethod, statistics, band);
    }

    /**
     * {@return a copy that belongs to a group of rows}
     *
     * @param group the key that the rows share
     */
    public Fitted<F> withGroup(String group) {
        return new Fitted<>(
                function, origin, name, ModelLimits.text(group, "group"), method, chosenMethod, statistics, band);
    }

    /**
     * {@return a copy that records the method asked for}
     *
     * @param spec the method's spec, such as {@code auto} or {@code smooth:df=12}
     */
    public Fitted<F> withMethod(String spec) {
        return new Fitted<>(
                function, origin, name, group, ModelLimits.text(spec, "spec"), chosenMethod, statistics, band);
    }

    /**
     * {@return a copy that records the method that {@code auto} chose}
     *
     * @param spec the chosen method's spec
     */
    public Fitted<F> withChosenMethod(String spec) {
        return new Fitted<>(function, origin, name, group, method, ModelLimits.text(spec, "spec"), statistics, band);
    }

    /**
     * {@return a copy with other statistics}
     *
     * @param statistics numbers by name, such as {@code rss} and {@code df}; NaN and infinities are kept
     */
    public Fitted<F> withStatistics(Map<String, Double> statistics) {
        Map<String, Double> copy = new LinkedHashMap<>();
        Require.present(statistics, "statistics")
                .forEach((key, value) ->
                        copy.put(ModelLimits.fieldName(key, "A statistic's name"), Require.present(value, key)));
        return new Fitted<>(
                function, origin, name, group, method, chosenMethod, Collections.unmodifiableMap(copy), band);
    }

    /**
     * {@return a copy with a smoothing spline's error band} It is saved with a spline, and with no other function.
     *
     * @param band a band over the variable itself, as {@link #function()} is, whatever the origin
     */
    public Fitted<F> withBand(ErrorBand band) {
        return new Fitted<>(
                function, origin, name, group, method, chosenMethod, statistics, Require.present(band, "band"));
    }

    /** {@return the error band, if there is one} Like {@link #function()}, it takes the variable itself. */
    public Optional<ErrorBand> band() {
        return Optional.ofNullable(band);
    }

    /**
     * {@return the function of the variable itself} If it has an {@linkplain #origin() origin}, its breaks are rounded.
     *
     * @throws SplineException if that rounding would run two of them together
     */
    @SuppressWarnings("unchecked") // Only a spline has an origin.
    public F function() {
        F known = origin.signum() == 0 ? function : moved;
        if (known == null) {
            try {
                known = (F) Translation.by((Spline) function, origin);
            } catch (SplineException e) {
                throw new SplineException(
                        "Near " + origin + ", doubles cannot tell the breaks of \"" + name + "\" apart. Use"
                                + " functionFromOrigin() and origin(), from ModelFiles.load.",
                        e);
            }
            moved = known;
        }
        return known;
    }

    /** {@return the value of the variable from which {@link #functionFromOrigin()} counts, which is often 0} */
    public BigDecimal origin() {
        return origin;
    }

    /** {@return the function as it was fitted, whose argument is the variable less the {@linkplain #origin() origin}} */
    public F functionFromOrigin() {
        return function;
    }

    /** {@return the name of its values} */
    public String name() {
        return name;
    }

    /** {@return the key of the group of rows that it was fitted to, if the rows were grouped} */
    public Optional<String> group() {
        return Optional.ofNullable(group);
    }

    /** {@return the spec of the method asked for, if it was recorded} */
    public Optional<String> method() {
        return Optional.ofNullable(method);
    }

    /** {@return the spec of the method that {@code auto} chose, if it was recorded} */
    public Optional<String> chosenMethod() {
        return Optional.ofNullable(chosenMethod);
    }

    /** {@return the statistics by name, in the order given; the map cannot be changed} */
    public Map<String, Double> statistics() {
        return statistics;
    }

    @Override
    public String toString() {
        return name + (group == null ? "" : " (" + group + ")") + ": " + function;
    }
}
