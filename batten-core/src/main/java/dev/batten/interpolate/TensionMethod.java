package dev.batten.interpolate;

import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.interpolate.internal.global.TensionSpline;
import org.jspecify.annotations.Nullable;

/** Schweikert's (1966) C² spline under tension, which lies between the cubic spline and straight lines. */
public final class TensionMethod extends Method {
    private final @Nullable Double sigma;

    /** Creates the method whose tension is 1 over the mean gap, as {@code Methods.tension()} does. */
    public TensionMethod() {
        this(null);
    }

    private TensionMethod(@Nullable Double sigma) {
        this.sigma = sigma;
    }

    /**
     * {@return this method with a given tension} The curve does its bending within about 1/sigma of the samples.
     *
     * @param sigma the tension, positive, in units of 1/x
     */
    public TensionMethod withSigma(double sigma) {
        if (!(sigma > 0) || Double.isInfinite(sigma)) {
            throw new SpecException("sigma cannot be " + sigma + ". Give a positive, finite tension; for none use"
                    + " cubic, and for endless tension use linear.");
        }
        return new TensionMethod(sigma);
    }

    @Override
    public Spline fit(Samples samples) {
        SampleArrays data = SampleArrays.valuesOnly(samples, "tension");
        int gaps = data.size() - 1;
        return TensionSpline.fit(data, sigma == null ? gaps / (data.x[gaps] - data.x[0]) : sigma);
    }

    @Override
    public String spec() {
        return new SpecWriter("tension").option("sigma", sigma, null).toString();
    }
}
