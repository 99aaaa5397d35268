package dev.batten.shape.internal;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Shape;
import dev.batten.function.Spline;
import dev.batten.interpolate.CubicMethod;
import dev.batten.interpolate.internal.GivenSlopes;
import dev.batten.interpolate.internal.Linear;
import java.util.List;

/** How {@code auto} chooses. */
public final class Selection {
    private Selection() {}

    public static Method choose(SampleArrays samples) {
        if (samples.hasSlopes()) {
            return new GivenSlopes();
        }
        DataShape data = new DataShape(samples);
        for (Method method : List.of(new CubicMethod(), new TwoSweep(true))) {
            Spline spline = method.fit(samples);
            Shape shape = spline.shape();
            if ((shape.isIncreasing() || !data.isIncreasing())
                    && (shape.isDecreasing() || !data.isDecreasing())
                    && (shape.isConvex() || !data.isConvex())
                    && (shape.isConcave() || !data.isConcave())
                    && (shape.range().from() >= 0 || !data.isNonNegative())) {
                return new Fitted(method, samples, spline);
            }
        }
        return new Linear();
    }
}
