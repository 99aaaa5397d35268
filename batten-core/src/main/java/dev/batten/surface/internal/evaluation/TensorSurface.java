package dev.batten.surface.internal.evaluation;

import dev.batten.data.internal.GridArrays;
import dev.batten.function.Extrapolation;
import dev.batten.surface.BSplineSurface;
import dev.batten.surface.internal.geometry.ConvexHull;
import org.jspecify.annotations.Nullable;

/** The public face of a {@link TensorForm}. */
public final class TensorSurface extends FormSurface implements BSplineSurface {
    private final TensorForm form;

    public TensorSurface(TensorForm form, Extrapolation extrapolation, @Nullable ConvexHull hull) {
        super(form, extrapolation, hull);
        this.form = form;
    }

    @Override
    public int degreeX() {
        return form.axisX.degree;
    }

    @Override
    public int degreeY() {
        return form.axisY.degree;
    }

    @Override
    public double[] knotsX() {
        return form.axisX.knots.clone();
    }

    @Override
    public double[] knotsY() {
        return form.axisY.knots.clone();
    }

    @Override
    public double[] coefficients() {
        return GridArrays.flatten(form.rows);
    }

    @Override
    public BSplineSurface withExtrapolation(Extrapolation extrapolation) {
        return new TensorSurface(form, extrapolation, hull);
    }
}
