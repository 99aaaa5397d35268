package dev.batten.function.internal.polynomial;

import dev.batten.function.Spline;
import dev.batten.function.internal.form.Outline;
import dev.batten.function.internal.polynomial.PolynomialForm.Rule;
import dev.batten.function.internal.spline.FormSpline;
import org.jspecify.annotations.Nullable;

/** Makes a shape that a polynomial spline has to rounding hold to the last bit. Other splines come back as they are. */
public final class Confinement {
    private Confinement() {}

    /** Returns the spline with its values confined if every piece is monotone to rounding. */
    public static Spline ifPiecesAreMonotone(Spline spline) {
        if (!(FormSpline.formOf(spline) instanceof PolynomialForm form) || form.rule != Rule.PLAIN) {
            return spline;
        }
        boolean[] turns = {false};
        Outline.walk(form, (kind, piece, x, value, noise) -> turns[0] |= kind == Outline.Kind.TURN);
        return turns[0] ? spline : with(form, form.coefficients, Rule.CONFINED);
    }

    /**
     * Keeps rounding from taking a cubic below zero beside a break where it touches zero. Returns null if the slope at
     * such a break really leads downwards, however shallow the dip, or if the remedy overflows.
     */
    public static @Nullable Spline ofNonNegative(Spline spline) {
        if (!(FormSpline.formOf(spline) instanceof PolynomialForm form) || form.rule != Rule.PLAIN) {
            return spline;
        }
        double[] nudged = null;
        boolean dips = false;
        for (int piece = 0; piece < form.breaks.pieces(); piece++) {
            int at = form.start(piece);
            double width = form.breaks.width(piece);
            double noise = Outline.ROUNDING / 2 * form.magnitude(piece);
            if (form.coefficients[at] < noise && form.coefficients[at + 1] < 0) {
                nudged = nudged == null ? form.coefficients.clone() : nudged;
                dips |= -nudged[at + 1] * width > noise;
                nudged[at + 1] = 0;
            }
            if (form.valueAtBreak(piece + 1) < noise) {
                nudged = nudged == null ? form.coefficients.clone() : nudged;
                dips |= form.derivative(piece, form.breaks.x[piece + 1], 1) * width > noise;
                nudged[at + 3] += noise / width / width / width;
                dips |= Double.isInfinite(nudged[at + 3]);
            }
        }
        if (nudged == null) {
            return spline;
        }
        Spline confined = ifPiecesAreMonotone(spline);
        if (PolynomialForm.of(confined).rule == Rule.CONFINED) {
            return confined;
        }
        return dips ? null : with(form, nudged, Rule.PLAIN);
    }

    private static Spline with(PolynomialForm form, double[] coefficients, Rule rule) {
        return FormSpline.of(
                PolynomialForm.of(form.breaks, form.degree, coefficients, form.scale, form.continuity, rule));
    }
}
