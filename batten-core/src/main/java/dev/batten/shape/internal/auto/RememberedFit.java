package dev.batten.shape.internal.auto;

import dev.batten.data.Samples;
import dev.batten.function.Method;
import dev.batten.function.Spline;

/** A method that remembers its spline for one set of samples. */
final class RememberedFit extends Method {
    private final Method method;
    private final Samples samples;
    final Spline spline;

    RememberedFit(Method method, Samples samples, Spline spline) {
        this.method = method;
        this.samples = samples;
        this.spline = spline;
    }

    static RememberedFit of(Method method, Samples samples) {
        return new RememberedFit(method, samples, method.fit(samples));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Samples are immutable, and comparing their contents would cost a pass.
    public Spline fit(Samples other) {
        return other == samples ? spline : method.fit(other);
    }

    @Override
    public String spec() {
        return method.spec();
    }
}
