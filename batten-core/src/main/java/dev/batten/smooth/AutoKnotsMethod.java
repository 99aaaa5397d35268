package dev.batten.smooth;

import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.BSpline;
import dev.batten.function.internal.SpecWriter;
import dev.batten.smooth.internal.AutoKnots;
import dev.batten.smooth.internal.Scaled;
import org.jspecify.annotations.Nullable;

/**
 * A spline on few knots, placed where the data need them, whose residual sum Σ w (y − f)² is within 0.1% of a target
 * (Dierckx, 1982). The fitted spline is a {@link BSpline}.
 */
public final class AutoKnotsMethod extends SmoothingMethod {
    private final @Nullable Double s;
    private final int degree;

    /**
     * Creates the cubic method, as {@code Methods.autoKnots()} does. Its target is the residual sum of the smoothing
     * spline that generalised cross-validation chooses.
     */
    public AutoKnotsMethod() {
        this(null, Degrees.DEFAULT);
    }

    private AutoKnotsMethod(@Nullable Double s, int degree) {
        this.s = s;
        this.degree = degree;
    }

    /**
     * {@return this method with a given target} If one polynomial comes closer than the target, it is the fit.
     *
     * @param s the residual sum: about n σ² for n unweighted samples with noise σ, or 0 to interpolate
     */
    public AutoKnotsMethod withResidualSum(double s) {
        if (!(s >= 0 && Double.isFinite(s))) {
            throw new SpecException("s cannot be " + SpecWriter.word(s) + ": it is a sum of squared residuals, so it is"
                    + " finite and never negative. Give 0 to interpolate, or about n times the variance of the noise.");
        }
        return new AutoKnotsMethod(s + 0.0, degree);
    }

    /**
     * {@return this method with pieces of another degree}
     *
     * @param degree from 1 to 15; the default is 3
     */
    public AutoKnotsMethod withDegree(int degree) {
        return new AutoKnotsMethod(s, Degrees.checked(degree));
    }

    @Override
    public SmoothingFit smooth(Samples samples) {
        return new SmoothingFit(AutoKnots.fit(new Scaled(SampleArrays.valuesOnly(samples, "auto-knots")), degree, s));
    }

    @Override
    public String spec() {
        return new SpecWriter("auto-knots")
                .option("s", s, null)
                .option("degree", degree, Degrees.DEFAULT)
                .toString();
    }
}
