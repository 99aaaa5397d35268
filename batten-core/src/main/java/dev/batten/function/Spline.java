package dev.batten.function;

import dev.batten.data.Interval;
import dev.batten.data.OutOfDomainException;
import dev.batten.function.internal.spline.FormSpline;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.DoubleUnaryOperator;

/**
 * A fitted function of one variable.
 *
 * <p>Splines are immutable and safe across threads. A NaN query gives NaN, and -0.0 is the same place as 0.0. A query
 * outside the {@linkplain #domain() domain} throws {@link OutOfDomainException}, unless the spline is periodic or
 * another {@linkplain #withExtrapolation extrapolation} was chosen. Single and bulk calls agree bit for bit; the bulk
 * calls are faster, most of all on sorted queries.
 */
public sealed interface Spline extends DoubleUnaryOperator permits BSpline, PiecewisePolynomial, FormSpline {
    /**
     * {@return the value at a position}
     *
     * @param x the position
     */
    double value(double x);

    /**
     * {@return the values at many positions}
     *
     * @param xs the positions, in any order
     */
    double[] values(double[] xs);

    /**
     * Writes the values at many positions into an array, allocating nothing that grows with their number. If a query is
     * refused, some values may have been written.
     *
     * @param xs the positions, in any order
     * @param out receives the values; as long as {@code xs}, and it may be the same array
     */
    void values(double[] xs, double[] out);

    /**
     * Does what {@link #values(double[], double[])} does, with the same bits, sharing a large batch between the calling
     * thread and an executor. It returns when all values are written, even if the executor runs nothing.
     *
     * @param xs the positions, in any order
     * @param out receives the values; as long as {@code xs}, and it may be the same array
     * @param executor lends the other threads
     */
    void values(double[] xs, double[] out, Executor executor);

    /**
     * {@return a derivative at a position} At a break it is taken from the right, and at the last point from the left.
     *
     * @param x the position
     * @param order 0 for the value, 1 for the slope, and so on
     */
    double derivative(double x, int order);

    /**
     * {@return the limit of a derivative from the left} It differs from {@link #derivative(double, int)} at a break
     * where that derivative jumps. At the first point it is taken from the right.
     *
     * @param x the position
     * @param order 0 for the value, 1 for the slope, and so on
     */
    double derivativeFromLeft(double x, int order);

    /**
     * {@return a derivative at many positions}
     *
     * @param xs the positions, in any order
     * @param order 0 for the value, 1 for the slope, and so on
     */
    double[] derivatives(double[] xs, int order);

    /**
     * Writes a derivative at many positions into an array, as {@link #values(double[], double[])} does for values.
     *
     * @param xs the positions, in any order
     * @param order 0 for the value, 1 for the slope, and so on
     * @param out receives the derivatives; as long as {@code xs}, and it may be the same array
     */
    void derivatives(double[] xs, int order, double[] out);

    /**
     * Writes a derivative at many positions into an array, as {@link #values(double[], double[], Executor)} does for
     * values.
     *
     * @param xs the positions, in any order
     * @param order 0 for the value, 1 for the slope, and so on
     * @param out receives the derivatives; as long as {@code xs}, and it may be the same array
     * @param executor lends the other threads
     */
    void derivatives(double[] xs, int order, double[] out, Executor executor);

    /**
     * {@return the definite integral} Swapping the limits changes its sign. The time grows with the number of pieces
     * between the limits; for many long integrals use {@link PiecewisePolynomial#antiderivative()}.
     *
     * @param from the lower limit
     * @param to the upper limit
     */
    double integral(double from, double to);

    /**
     * {@return the positions in the domain where the spline has a value, ascending} Each isolated root comes once, also
     * where the curve only touches the level. A flat stretch at the level is given by its two ends. A jump across the
     * level is no root.
     *
     * @param y the value; NaN has no roots
     */
    double[] solve(double y);

    /**
     * {@return the local maxima and minima, from left to right} The ends of the domain do not count, unless the
     * extrapolation is periodic and the curve turns there. For the least and greatest value see {@link Shape#range()}.
     */
    List<Extremum> extrema();

    /** {@return whether the spline is monotone or convex, and its range} This takes time linear in the pieces. */
    Shape shape();

    /** {@return the interval on which the spline was fitted or defined} */
    Interval domain();

    /** {@return the ends of the pieces, ascending; the first and last are the ends of the domain} */
    double[] breaks();

    /** {@return what happens outside the domain} */
    Extrapolation extrapolation();

    /**
     * {@return the same curve with another behaviour outside its domain} The two share their data.
     *
     * @param extrapolation the behaviour
     */
    Spline withExtrapolation(Extrapolation extrapolation);
}
