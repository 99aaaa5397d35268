package dev.batten.interpolate.internal;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.FixedMethod;
import dev.batten.function.internal.FormSpline;
import dev.batten.function.internal.Pieces;
import dev.batten.function.internal.PolynomialForm.Rule;

/** Straight lines between neighbouring samples. */
public final class Linear extends FixedMethod {
    public Linear() {
        super("linear");
    }

    @Override
    protected Spline through(SampleArrays samples) {
        Pieces pieces = new Pieces(samples.x, 1);
        int last = samples.size() - 1;
        for (int i = 0; i < last; i++) {
            pieces.coefficients[2 * i] = samples.y[i];
            pieces.coefficients[2 * i + 1] = samples.secant(i);
        }
        return FormSpline.of(pieces.form(samples.y[last], 0, Rule.CONFINED));
    }
}
