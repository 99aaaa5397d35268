package dev.batten.data;

import dev.batten.data.internal.PointArrays;

/**
 * Three or more finite values z, each at a site (x, y), in any order and with a weight each.
 *
 * <p>Sites may repeat: a smoother merges them, and an interpolant accepts them if their values agree. Points are
 * immutable: arrays are copied on the way in and on the way out.
 */
public sealed interface ScatteredPoints permits PointArrays {
    /**
     * {@return the points {@code (x[k], y[k], z[k])}, each with the weight 1}
     *
     * @param x the sites' x
     * @param y the sites' y
     * @param z the values
     * @throws SplineException if the lengths differ, there are fewer than three points, or a number is not finite
     */
    static ScatteredPoints of(double[] x, double[] y, double[] z) {
        return PointArrays.copyOf(x, y, z);
    }

    /**
     * {@return the same points with weights} A smoother minimises Σ w (z − f)² plus its penalty, so a weight is one over
     * the variance of the value. Interpolants ignore the weights.
     *
     * @param w a positive, finite weight for each point
     * @throws SplineException if the length differs, or a weight is not positive and finite
     */
    ScatteredPoints withWeights(double[] w);

    /** {@return the number of points, with repeats} */
    int size();

    /** {@return a copy of the sites' x} */
    double[] x();

    /** {@return a copy of the sites' y} */
    double[] y();

    /** {@return a copy of the values} */
    double[] z();

    /** {@return a copy of the weights} */
    double[] weights();
}
