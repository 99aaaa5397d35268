package dev.batten.function;

import dev.batten.data.Interval;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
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
     * {@return the definite integral} Swapping the limits changes its sign. The time does not grow with the distance
     * between the limits: the first long integral builds running totals, of 16 bytes a piece, which later ones share.
     *
     * @param from the lower limit
     * @param to the upper limit
     */
    double integral(double from, double to);

    /**
     * Writes many definite integrals into an array, with the bits of {@link #integral}. If a limit is refused, some may have
     * been written.
     *
     * @param from the lower limits
     * @param to the upper limit for each
     * @param out receives the integrals; as long as the limits, and it may be either of their arrays
     */
    void integrals(double[] from, double[] to, double[] out);

    /**
     * {@return the positions in the domain where the spline has a value, ascending} Each isolated root comes once, also
     * where the curve only touches the level. A flat stretch at the level is given by its two ends. A jump across the
     * level is no root.
     *
     * @param y the value; NaN has no roots
     */
    double[] solve(double y);

    /**
     * {@return the positions between two limits where the spline has a value, ascending} The rules are those of {@link
     * #solve(double)}, and a flat stretch is cut at the limits. Outside the domain the search follows the extrapolation; an
     * extended piece is followed up to its pole, if it has one, and towards an infinite limit until the
     * rounding of its coefficients outweighs it.
     *
     * @param y the value; NaN has no roots
     * @param from one limit, which is included and may be infinite
     * @param to the other limit
     * @throws OutOfDomainException if a limit is outside the domain and the extrapolation is {@code ERROR}
     * @throws SplineException if a periodic spline has more than ten million roots between the limits
     */
    double[] solve(double y, double from, double to);

    /**
     * {@return this spline read backwards, from y to x} It is built on the first call, in time linear in the pieces. A value
     * then takes constant time, where {@link #solve(double)} searches every piece.
     *
     * @throws SplineException if the spline is constant, or is not monotone; the message says where it turns
     */
    Inverse inverse();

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
