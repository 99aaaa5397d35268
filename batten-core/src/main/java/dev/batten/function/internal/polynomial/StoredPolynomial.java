package dev.batten.function.internal.polynomial;

import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.polynomial.PolynomialForm.Rule;
import dev.batten.internal.search.Breaks;

/** Turns polynomial pieces into {@link FormData} and back. */
public final class StoredPolynomial {
    public static final String KIND = "polynomial";

    private static final int MOST = 1 << 20;

    private StoredPolynomial() {}

    static FormData store(PolynomialForm form) {
        return new FormData(KIND)
                .put("degree", form.degree)
                .put("continuity", form.continuity)
                .put("scale-exponent", Math.getExponent(form.scale))
                .put("confined", form.rule == Rule.CONFINED ? 1 : 0)
                .put("left-continuous", form.rule == Rule.LEFT_CONTINUOUS ? 1 : 0)
                .put("breaks", form.breaks.x)
                .put("coefficients", form.coefficients);
    }

    public static PolynomialForm restore(FormData data) {
        Breaks breaks = data.breaks("breaks");
        int degree = data.integer("degree", 0, MOST);
        double[] coefficients = data.array("coefficients", (degree + 1L) * breaks.pieces() + 1);
        double scale = Math.scalb(1.0, data.integer("scale-exponent", Double.MIN_EXPONENT, Double.MAX_EXPONENT));
        Rule rule = data.integer("confined", 0, 1) == 1 ? Rule.CONFINED : Rule.PLAIN;
        if (data.integer("left-continuous", 0, degree == 0 ? 1 : 0) == 1) {
            rule = Rule.LEFT_CONTINUOUS;
        }
        int continuity = data.integer("continuity", Form.UNJOINED, MOST);
        return PolynomialForm.of(breaks, degree, coefficients, scale, continuity, rule);
    }
}
