package dev.batten.interpolate.internal.local;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.FixedMethod;
import dev.batten.function.internal.polynomial.PolynomialForm.Rule;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.function.internal.spline.FormSpline;

/** Straight lines between neighbouring samples. */
public final class Linear extends FixedMethod {
    public Linear() {
        super("linear");
    }

    @Override
    protected Spline through(SampleArrays samples) {
        PolynomialPieces pieces = new PolynomialPieces(samples.x, 1);
        int last = samples.size() - 1;
        for (int i = 0; i < last; i++) {
            pieces.coefficients[2 * i] = samples.y[i];
            pieces.coefficients[2 * i + 1] = samples.secant(i);
        }
        return FormSpline.of(pieces.form(samples.y[last], 0, Rule.CONFINED));
    }
}
