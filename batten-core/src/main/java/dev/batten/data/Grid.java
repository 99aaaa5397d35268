package dev.batten.data;

import dev.batten.data.internal.GridArrays;

/**
 * A finite value at every crossing of two or more x lines with two or more y lines.
 *
 * <p>The lines of each direction may ascend or descend, as latitudes usually do, and need not be evenly spaced. A grid
 * keeps them ascending and turns its values to match. Grids are immutable: arrays are copied on the way in and on the
 * way out.
 */
public sealed interface Grid permits GridArrays {
    /**
     * {@return the grid with values in one array}
     *
     * @param x the x lines, strictly increasing or strictly decreasing
     * @param y the y lines, likewise
     * @param z the values: {@code z[i * y.length + j]} lies at {@code (x[i], y[j])}
     * @throws SplineException if lines repeat or are out of order, a number is not finite, or there is not one value for
     *     each crossing
     */
    static Grid of(double[] x, double[] y, double[] z) {
        return GridArrays.copyOf(x, y, z);
    }

    /**
     * {@return the grid with one row of values for each x line}
     *
     * @param x the x lines, strictly increasing or strictly decreasing
     * @param y the y lines, likewise
     * @param z the values: {@code z[i][j]} lies at {@code (x[i], y[j])}
     * @throws SplineException if lines repeat or are out of order, a number is not finite, or there is not one value for
     *     each crossing
     */
    static Grid of(double[] x, double[] y, double[][] z) {
        return GridArrays.copyOf(x, y, z, false);
    }

    /**
     * {@return the grid with its missing values filled in} A missing value is NaN. The known ones are kept to the bit,
     * and the rest are those that bend the grid least: they minimise the sum of fxx² + 2 fxy² + fyy² in divided
     * differences, with each axis counted in its median cell (Briggs, 1974). So a plane is continued exactly, and a hole
     * in a hilltop may rise above its rim.
     *
     * @param x the x lines, strictly increasing or strictly decreasing
     * @param y the y lines, likewise
     * @param z the values: {@code z[i * y.length + j]} lies at {@code (x[i], y[j])}
     * @throws SplineException if the known values are fewer than three or collinear, or as {@code of} does
     */
    static Grid filled(double[] x, double[] y, double[] z) {
        return GridArrays.copyOf(x, y, z, true);
    }

    /**
     * {@return the grid with its missing values filled in, as {@link #filled(double[], double[], double[])} does}
     *
     * @param x the x lines, strictly increasing or strictly decreasing
     * @param y the y lines, likewise
     * @param z the values, with NaN for the missing: {@code z[i][j]} lies at {@code (x[i], y[j])}
     */
    static Grid filled(double[] x, double[] y, double[][] z) {
        return GridArrays.copyOf(x, y, z, true);
    }

    /** {@return a copy of the x lines, ascending} */
    double[] x();

    /** {@return a copy of the y lines, ascending} */
    double[] y();

    /** {@return a copy of the values, laid out by the ascending lines as {@code z[i * y.length + j]}} */
    double[] z();
}
