package dev.batten.data;

import dev.batten.data.internal.Require;
import dev.batten.data.internal.SampleArrays;
import dev.batten.data.internal.Tidier;

/**
 * Two or more points with finite values and strictly increasing x, and optionally weights and derivatives.
 *
 * <p>Samples are immutable: arrays are copied on the way in and on the way out.
 */
public sealed interface Samples permits SampleArrays {
    /**
     * {@return samples that are in order already}
     *
     * @param x the positions, strictly increasing
     * @param y the value at each position
     * @throws SplineException if the lengths differ, a number is not finite, or x does not increase strictly
     */
    static Samples of(double[] x, double[] y) {
        return SampleArrays.adopt(Require.copy(x, "x"), Require.copy(y, "y"));
    }

    /**
     * {@return samples sorted by x, in which points with the same x are merged into their mean} A merged sample's
     * weight is the number of its points. The points are kept too, for the smoothing spline to learn the noise from.
     *
     * @param x the positions, in any order
     * @param y the value at each position
     * @throws SplineException if the lengths differ, a number is not finite, or there are not two distinct x
     */
    static Samples tidy(double[] x, double[] y) {
        return Tidier.tidy(x, y, null);
    }

    /**
     * {@return samples sorted by x, in which points with the same x are merged into their weighted mean} A merged
     * sample's weight is the sum of its points' weights.
     *
     * @param x the positions, in any order
     * @param y the value at each position
     * @param w the positive weight of each point
     * @throws SplineException if the lengths differ, a number is not finite, a weight is not positive, or there are
     *     not two distinct x
     */
    static Samples tidy(double[] x, double[] y, double[] w) {
        return Tidier.tidy(x, y, Require.present(w, "w"));
    }

    /**
     * {@return these samples with weights} Smoothers multiply squared residuals by them; interpolants ignore them.
     * The result forgets the points behind merged samples; to weigh those, use {@link #tidy(double[], double[], double[])}.
     *
     * @param w one positive weight for each sample
     */
    Samples withWeights(double[] w);

    /**
     * {@return these samples with first derivatives} A method that cannot use them refuses them.
     *
     * @param dy the slope at each sample
     */
    Samples withSlopes(double[] dy);

    /**
     * {@return these samples with second derivatives} A method that cannot use them refuses them.
     *
     * @param d2y the second derivative at each sample
     */
    Samples withCurvatures(double[] d2y);

    /** {@return the number of samples} */
    int size();

    /** {@return a copy of the positions} */
    double[] x();

    /** {@return a copy of the values} */
    double[] y();

    /** {@return a copy of the weights, which are all 1 if none were given} */
    double[] weights();

    /** {@return whether slopes were given} */
    boolean hasSlopes();

    /** {@return whether second derivatives were given} */
    boolean hasCurvatures();
}
