package dev.batten.surface;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.function.Extrapolation;
import dev.batten.surface.internal.evaluation.TensorForm;
import dev.batten.surface.internal.evaluation.TensorSurface;

/**
 * A tensor product of B-splines: the sum over i and j of {@code c[i * n + j] M[i](x) N[j](y)}, where n is the number of
 * B-splines N along y. A direction of degree k with m knots has {@code m - k - 1} B-splines, and its domain runs from
 * knot k to knot {@code m - k - 1}, counted from 0.
 */
public sealed interface BSplineSurface extends Surface permits TensorSurface {
    /**
     * {@return the surface with the given knots and coefficients} The arrays are copied.
     *
     * @param degreeX the degree along x, from 0
     * @param knotsX all knots along x, not decreasing
     * @param degreeY the degree along y, from 0
     * @param knotsY all knots along y, not decreasing
     * @param coefficients one for each pair of B-splines, with the y index running fastest
     * @throws SplineException if a number is not finite, knots decrease or leave no domain, or the number of
     *     coefficients does not match
     */
    static BSplineSurface of(int degreeX, double[] knotsX, int degreeY, double[] knotsY, double[] coefficients) {
        return TensorForm.copyOf(degreeX, knotsX, degreeY, knotsY, coefficients).surface();
    }

    /**
     * {@return a fitted surface as B-splines, with the same extrapolation}
     *
     * @param surface the surface
     * @throws SplineException if it is not made of B-splines
     */
    static BSplineSurface from(Surface surface) {
        if (Require.present(surface, "surface") instanceof BSplineSurface tensor) {
            return tensor;
        }
        throw new SplineException(
                "This surface is not made of B-splines. Fit bilinear, bicubic or bicubic-smooth to a grid, or smooth"
                        + " to scattered points, to get one that is.");
    }

    /** {@return the degree along x} */
    int degreeX();

    /** {@return the degree along y} */
    int degreeY();

    /** {@return a copy of all knots along x} */
    double[] knotsX();

    /** {@return a copy of all knots along y} */
    double[] knotsY();

    /** {@return a copy of the coefficients, with the y index running fastest} */
    double[] coefficients();

    @Override
    BSplineSurface withExtrapolation(Extrapolation extrapolation);
}
