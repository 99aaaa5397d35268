package dev.batten.function.internal.polynomial;

import dev.batten.function.Extrapolation;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.polynomial.PolynomialForm.Rule;
import dev.batten.internal.Sum;

/** The derivative and the antiderivative of polynomial pieces, as pieces. */
public final class PolynomialCalculus {
    private PolynomialCalculus() {}

    static PolynomialForm derivative(PolynomialForm form) {
        int degree = Math.max(form.degree - 1, 0);
        PolynomialPieces result = new PolynomialPieces(form.breaks, degree, form.scale);
        for (int piece = 0; piece < form.breaks.pieces(); piece++) {
            for (int power = 1; power <= form.degree; power++) {
                result.coefficients[(degree + 1) * piece + power - 1] =
                        power * form.coefficients[form.start(piece) + power] * form.scale;
            }
        }
        return result.form(result.formulaAtEnd(), Math.max(form.continuity - 1, Form.UNJOINED), Rule.PLAIN);
    }

    static PolynomialForm antiderivative(PolynomialForm form) {
        PolynomialPieces result = new PolynomialPieces(form.breaks, form.degree + 1, form.scale);
        double[] x = form.breaks.x;
        Sum area = new Sum();
        for (int piece = 0; piece < form.breaks.pieces(); piece++) {
            int at = (form.degree + 2) * piece;
            result.coefficients[at] = area.value();
            for (int power = 0; power <= form.degree; power++) {
                result.coefficients[at + power + 1] =
                        form.coefficients[form.start(piece) + power] / (power + 1) / form.scale;
            }
            area.add(form.integral(piece, x[piece], x[piece + 1]));
        }
        return result.form(area.value(), form.continuity + 1, Rule.PLAIN);
    }

    /** Returns the extrapolation that differentiates the given one, or ERROR if there is none. */
    public static Extrapolation ofDerivative(Extrapolation extrapolation) {
        return switch (extrapolation) {
            case LINEAR -> Extrapolation.CLAMP;
            case CLAMP -> Extrapolation.ERROR;
            case ERROR, NAN, EXTEND, PERIODIC -> extrapolation;
        };
    }

    /** Returns the extrapolation that integrates the given one, or ERROR if there is none. */
    public static Extrapolation ofAntiderivative(Form form, Extrapolation extrapolation) {
        int last = form.breaks.pieces() - 1;
        boolean stepsAtAnEnd = form.isStepwise()
                && (form.valueAtBreak(0) != form.derivative(0, form.breaks.first, 0)
                        || form.lastValue() != form.derivative(last, form.breaks.last, 0));
        return switch (extrapolation) {
            case CLAMP -> stepsAtAnEnd ? Extrapolation.ERROR : Extrapolation.LINEAR;
            case EXTEND -> stepsAtAnEnd ? Extrapolation.ERROR : Extrapolation.EXTEND;
            case LINEAR, PERIODIC -> Extrapolation.ERROR;
            case ERROR, NAN -> extrapolation;
        };
    }
}
