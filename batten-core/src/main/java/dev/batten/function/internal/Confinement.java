package dev.batten.function.internal;

import dev.batten.function.Spline;
import dev.batten.function.internal.PolynomialForm.Rule;

/** Gives the last-bit range guarantee to a polynomial spline that turns out to deserve it. */
public final class Confinement {
    private Confinement() {}

    /** Returns the spline with its values confined if every piece is monotone to rounding, and otherwise as it is. */
    public static Spline ifPiecesAreMonotone(Spline spline) {
        if (!(FormSpline.formOf(spline) instanceof PolynomialForm form) || form.rule != Rule.PLAIN) {
            return spline;
        }
        boolean[] turns = {false};
        Outline.walk(form, (kind, piece, x, value, noise) -> turns[0] |= kind == Outline.Kind.TURN);
        return turns[0]
                ? spline
                : FormSpline.of(new PolynomialForm(
                        form.breaks, form.degree, form.coefficients, form.scale, form.continuity, Rule.CONFINED));
    }
}
