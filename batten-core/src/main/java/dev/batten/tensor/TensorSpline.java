package dev.batten.tensor;

import dev.batten.data.Interval;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.tensor.internal.spline.TableSpline;
import java.util.concurrent.Executor;

/**
 * A fitted lookup table: a function of one coordinate for each axis.
 *
 * <pre>{@code
 * TensorSpline thrust = Methods.parseTensor("tensor:axes=cubic;cubic;linear").fit(NdGrid.of(axes, values));
 * double t = thrust.value(0.8, 9000, 0.75);
 * }</pre>
 *
 * <p>It is immutable and safe across threads. A NaN coordinate gives NaN, and -0.0 is the same place as 0.0. A query
 * outside the domain throws {@link OutOfDomainException}, unless that axis is periodic or has another {@linkplain
 * #withExtrapolation extrapolation}. Single, bulk and gridded calls agree bit for bit; the last two are faster.
 */
public sealed interface TensorSpline permits TableSpline {
    /**
     * {@return the value at a point}
     *
     * @param at a coordinate for each axis
     */
    double value(double... at);

    /**
     * {@return the values at many points}
     *
     * @param coordinates a row for each axis, all of one length: {@code coordinates[axis][k]} belongs to point k
     */
    double[] values(double[][] coordinates);

    /**
     * Writes the values at many points into an array, allocating nothing that grows with their number. If a query is
     * refused, some values may have been written.
     *
     * @param coordinates a row for each axis: {@code coordinates[axis][k]} belongs to point k
     * @param out receives the values; as long as each row, and it may be one of them
     */
    void values(double[][] coordinates, double[] out);

    /**
     * Does what {@link #values(double[][], double[])} does, with the same bits, sharing a large batch between the calling
     * thread and an executor. It returns when all values are written, even if the executor runs nothing.
     *
     * @param coordinates a row for each axis: {@code coordinates[axis][k]} belongs to point k
     * @param out receives the values; as long as each row, and it may be one of them
     * @param executor lends the other threads
     */
    void values(double[][] coordinates, double[] out, Executor executor);

    /**
     * {@return the values at all nodes of another grid, with the last axis running fastest}
     *
     * @param lines the lines of each axis, in any order; ascending or descending is fastest
     */
    double[] gridValues(double[]... lines);

    /**
     * {@return the value at a point} The first derivatives there come with it, for less than the cost of separate calls
     * and with the same bits.
     *
     * @param at a coordinate for each axis
     * @param gradient receives the derivative along each axis; it may be {@code at}
     */
    double valueAndGradient(double[] at, double[] gradient);

    /**
     * {@return a partial derivative at a point} On a line where it jumps it is taken from the side of the greater
     * coordinate, except on the last line.
     *
     * @param at a coordinate for each axis
     * @param orders how often to differentiate along each axis
     */
    double derivative(double[] at, int[] orders);

    /**
     * {@return the integral over a box} Swapping one pair of limits changes its sign. The time grows with the number of
     * cells in the box.
     *
     * @param from the lower limit along each axis
     * @param to the upper limit along each axis
     */
    double integral(double[] from, double[] to);

    /**
     * {@return the function along one axis, with the other coordinates fixed} It has that axis's extrapolation, and this
     * table's values to rounding. Its {@link Spline#solve(double)} looks the table up backwards.
     *
     * @param axis the axis that stays free, from 0
     * @param at a coordinate for each axis; that of the free axis is ignored
     * @throws SplineException if the free axis has one line, or the table has no finite values there
     */
    Spline slice(int axis, double... at);

    /** {@return the number of axes} */
    int dimension();

    /**
     * {@return the interval from the first line of an axis to its last}
     *
     * @param axis the axis, from 0
     */
    Interval domain(int axis);

    /**
     * {@return what happens outside the domain of an axis}
     *
     * @param axis the axis, from 0
     */
    Extrapolation extrapolation(int axis);

    /**
     * {@return the same table with another behaviour outside its domain} The two share their data. The behaviours apply
     * to each coordinate in turn, so beyond a corner {@code LINEAR} includes the mixed derivatives there.
     *
     * @param extrapolations one behaviour for all axes, periodic ones too, or one for each
     */
    TensorSpline withExtrapolation(Extrapolation... extrapolations);
}
