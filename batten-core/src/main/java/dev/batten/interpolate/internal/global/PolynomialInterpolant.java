package dev.batten.interpolate.internal.global;

import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.barycentric.BarycentricForm;
import dev.batten.function.internal.barycentric.HermiteConditions;
import dev.batten.function.internal.spline.FormSpline;

/** The one polynomial through all the samples, and through their derivatives if they have any. */
public final class PolynomialInterpolant extends Method {
    public static HermiteConditions conditions(Samples samples) {
        SampleArrays data = SampleArrays.of(samples);
        if (data.slopes == null) {
            if (data.curvatures != null) {
                throw new SplineException(
                        "A polynomial can match curvatures only together with slopes. Give slopes too, or neither.");
            }
            return new HermiteConditions(data.x, data.y);
        }
        return data.curvatures == null
                ? new HermiteConditions(data.x, data.y, data.slopes)
                : new HermiteConditions(data.x, data.y, data.slopes, data.curvatures);
    }

    @Override
    public Spline fit(Samples samples) {
        return FormSpline.of(new BarycentricForm(conditions(samples)));
    }

    @Override
    public String spec() {
        return "polynomial";
    }
}
