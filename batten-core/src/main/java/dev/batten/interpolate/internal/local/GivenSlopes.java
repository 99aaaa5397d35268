package dev.batten.interpolate.internal.local;

import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.Hermite;

/** The cubic Hermite interpolant of the caller's own slopes. */
public final class GivenSlopes extends Method {
    @Override
    public Spline fit(Samples samples) {
        SampleArrays data = SampleArrays.withoutCurvatures(samples, spec());
        if (data.slopes == null) {
            throw new SplineException(
                    "hermite needs the slope at every sample. Give slopes, or use a method that estimates them, such as"
                            + " cubic or pchip.");
        }
        return Hermite.cubic(data.x, data.y, data.slopes);
    }

    @Override
    public String spec() {
        return "hermite";
    }
}
