package dev.batten.data;

import dev.batten.data.internal.NdGridArrays;

/**
 * A table with any number of axes: a finite value at every node, where one line of each axis meets the others.
 *
 * <p>An axis has one or more lines, which may ascend or descend and need not be evenly spaced. A grid keeps them ascending
 * and turns its values to match. Grids are immutable: arrays are copied on the way in and on the way out.
 */
public sealed interface NdGrid permits NdGridArrays {
    /**
     * {@return the grid with the given lines and values}
     *
     * @param axes the lines of each axis, strictly increasing or strictly decreasing
     * @param values the value at each node, with the last axis running fastest: on three axes, that at lines i, j and k
     *     has the index {@code (i * axes[1].length + j) * axes[2].length + k}
     * @throws SplineException if lines repeat or are out of order, a number is not finite, there is not one value for
     *     each node, or the table is too large for an array or for the heap
     */
    static NdGrid of(double[][] axes, double[] values) {
        return NdGridArrays.copyOf(axes, values);
    }

    /**
     * {@return this grid with an axis that repeats, as longitude does} If the last line stops short of the period, a line
     * with the first one's values closes it. A fit wraps along this axis whatever its rule, and a cubic joins smoothly.
     *
     * @param axis the axis, from 0
     * @param period the distance after which the values repeat, such as 360
     * @throws SplineException if the lines span more than the period, or span it and differ in their first and last values
     */
    NdGrid withPeriod(int axis, double period);

    /** {@return the number of axes} */
    int dimension();

    /**
     * {@return a copy of the lines of an axis, ascending}
     *
     * @param axis the axis, from 0
     */
    double[] lines(int axis);

    /** {@return a copy of the values, laid out by the ascending lines with the last axis running fastest} */
    double[] values();
}
