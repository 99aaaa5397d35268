package dev.batten.function;

import dev.batten.data.SplineException;
import dev.batten.function.internal.polynomial.PolynomialForm;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.function.internal.polynomial.PolynomialSpline;

/**
 * A spline made of polynomials in local powers: between breaks {@code b[i]} and {@code b[i+1]} it is the sum over k of
 * {@code c[i][k] (x - b[i])^k}.
 */
public sealed interface PiecewisePolynomial extends Spline permits PolynomialSpline {
    /**
     * {@return the spline with the given pieces} They need not join.
     *
     * @param breaks the ends of the pieces, never decreasing. A piece of no width is left out, such as those that
     *     SciPy's {@code PPoly.from_spline} has at repeated knots.
     * @param coefficients one row for each piece, constant term first; short rows are padded with zeros
     * @throws SplineException if a number is not finite, or the rows do not match the breaks
     */
    static PiecewisePolynomial of(double[] breaks, double[][] coefficients) {
        return new PolynomialSpline(PolynomialPieces.ofRows(breaks, coefficients), Extrapolation.ERROR);
    }

    /**
     * {@return the polynomial pieces of a fitted spline or a B-spline, with the same extrapolation}
     *
     * @param spline the spline
     * @throws SplineException if its pieces are not polynomials
     */
    static PiecewisePolynomial from(Spline spline) {
        return new PolynomialSpline(PolynomialForm.of(spline), spline.extrapolation());
    }

    /** {@return the highest power that the pieces hold} */
    int degree();

    /** {@return a copy of the coefficients: one row for each piece, constant term first} */
    double[][] coefficients();

    /**
     * {@return the first derivative as a spline} Outside the domain it is the derivative of this spline, except that
     * {@code CLAMP}, whose derivative no extrapolation describes, becomes {@code ERROR}.
     */
    PiecewisePolynomial derivative();

    /**
     * {@return the integral from the start of the domain, as a spline} Outside the domain it is the integral of this
     * spline where an extrapolation describes that; {@code LINEAR} and {@code PERIODIC} become {@code ERROR}.
     */
    PiecewisePolynomial antiderivative();

    @Override
    PiecewisePolynomial withExtrapolation(Extrapolation extrapolation);
}
