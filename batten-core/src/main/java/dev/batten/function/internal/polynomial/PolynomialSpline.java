package dev.batten.function.internal.polynomial;

import dev.batten.function.Extrapolation;
import dev.batten.function.PiecewisePolynomial;
import dev.batten.function.internal.spline.FormSpline;

/** A spline over a {@link PolynomialForm}, with the operations that polynomials alone have. */
public final class PolynomialSpline extends FormSpline implements PiecewisePolynomial {
    private final PolynomialForm pieces;

    public PolynomialSpline(PolynomialForm pieces, Extrapolation extrapolation) {
        super(pieces, extrapolation);
        this.pieces = pieces;
    }

    @Override
    public int degree() {
        return pieces.degree;
    }

    @Override
    public double[][] coefficients() {
        double[][] rows = new double[pieces.breaks.pieces()][pieces.degree + 1];
        for (int piece = 0; piece < rows.length; piece++) {
            for (int power = 0; power <= pieces.degree; power++) {
                rows[piece][power] = pieces.coefficient(piece, power);
            }
        }
        return rows;
    }

    @Override
    public PiecewisePolynomial derivative() {
        return new PolynomialSpline(
                PolynomialCalculus.derivative(pieces), PolynomialCalculus.ofDerivative(extrapolation()));
    }

    @Override
    public PiecewisePolynomial antiderivative() {
        return new PolynomialSpline(
                PolynomialCalculus.antiderivative(pieces),
                PolynomialCalculus.ofAntiderivative(pieces, extrapolation()));
    }

    @Override
    public PiecewisePolynomial withExtrapolation(Extrapolation extrapolation) {
        return new PolynomialSpline(pieces, extrapolation);
    }
}
