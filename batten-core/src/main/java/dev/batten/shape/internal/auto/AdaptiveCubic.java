package dev.batten.shape.internal.auto;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.FixedMethod;

/** The cubic spline where the samples support its swings, and {@code pchip} where they do not. */
public final class AdaptiveCubic extends FixedMethod {
    public AdaptiveCubic() {
        super("adaptive-cubic");
    }

    @Override
    protected Spline through(SampleArrays samples) {
        return new CubicSupport(samples).spline();
    }
}
