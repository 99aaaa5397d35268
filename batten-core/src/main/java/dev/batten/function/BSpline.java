package dev.batten.function;

import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.function.internal.bspline.BasisConversion;
import dev.batten.function.internal.bspline.BasisSpline;
import dev.batten.function.internal.bspline.BasisSum;

/**
 * A spline written as a sum of B-splines, {@code c[0] B[0](x) + ... + c[n-1] B[n-1](x)}.
 *
 * <p>With degree k there are n + k + 1 knots t, and {@code B[i]} is zero outside {@code t[i]} to {@code t[i+k+1]}. The
 * domain runs from {@code t[k]} to {@code t[n]}; the end knots need not be repeated. Across a knot that is there m times,
 * the derivatives up to order k - m are continuous. These are the conventions of de Boor, FITPACK and SciPy.
 *
 * <p>Queries are answered from polynomial pieces, which {@link PiecewisePolynomial#from} gives. Their {@linkplain
 * #breaks() breaks} are the distinct knots in the domain, the samples of an interpolant, and above degree 8 further
 * places that keep rounding small. Inside the domain no value leaves the range of the coefficients, even in the last bit.
 */
public sealed interface BSpline extends Spline permits BasisSpline {
    /**
     * {@return the spline with the given knots and coefficients} The arrays are copied.
     *
     * @param degree the degree, from 0
     * @param knots the knots, never decreasing
     * @param coefficients {@code knots.length - degree - 1} numbers; or one for each knot, as FITPACK and SciPy pad them, of
     *     which the last {@code degree + 1} are ignored
     * @throws SplineException if a number is not finite, the knots decrease or leave no domain, or the counts disagree
     */
    static BSpline of(int degree, double[] knots, double[] coefficients) {
        return BasisSpline.of(BasisSum.checked(degree, knots, coefficients));
    }

    /**
     * {@return a spline of polynomial pieces as a sum of B-splines, with the same extrapolation} Each break is a knot as
     * often as the continuity there demands, which may be never. The end knots are repeated, unless the spline is
     * periodic: then knots and coefficients wrap round. A staircase takes the value on the right at each inner step.
     *
     * @param spline the spline; a B-spline is returned as it is
     * @throws SplineException if its pieces are not polynomials
     */
    static BSpline from(Spline spline) {
        return spline instanceof BSpline already ? already : BasisConversion.of(spline);
    }

    /** {@return the degree of the B-splines} */
    int degree();

    /** {@return a copy of the knots} */
    double[] knots();

    /** {@return a copy of the coefficients, one for each B-spline} */
    double[] coefficients();

    /** {@return the first derivative} Outside the domain it behaves as {@link PiecewisePolynomial#derivative()}. */
    BSpline derivative();

    /**
     * {@return the integral from the start of the domain} Outside the domain it behaves as {@link
     * PiecewisePolynomial#antiderivative()}.
     */
    BSpline antiderivative();

    /**
     * {@return the same function with one more knot and coefficient} This is Boehm's (1980) insertion.
     *
     * @param x the new knot, in the domain; it may be a knot already
     * @throws SplineException if x is outside the domain, or is a knot {@code degree() + 1} times already
     */
    BSpline insertKnot(double x);

    /**
     * {@return one B-spline, or a derivative of it, at any position} At a knot it is taken from the right, and at the end
     * of the domain from the left. The coefficients and the extrapolation play no part.
     *
     * @param index the number of the B-spline, from 0
     * @param x the position
     * @param order 0 for the value, 1 for the slope, and so on
     */
    double basis(int index, double x, int order);

    /**
     * {@return the {@code degree() + 1} B-splines that can be non-zero at a position, or a derivative of them} They are
     * one row of a design matrix, from column {@link #firstActive} on.
     *
     * @param x the position
     * @param order 0 for the values, 1 for the slopes, and so on
     * @throws OutOfDomainException if x is not in the domain
     */
    double[] activeBasis(double x, int order);

    /**
     * {@return the number of the first B-spline that can be non-zero at a position}
     *
     * @param x the position
     * @throws OutOfDomainException if x is not in the domain
     */
    int firstActive(double x);

    @Override
    BSpline withExtrapolation(Extrapolation extrapolation);
}
