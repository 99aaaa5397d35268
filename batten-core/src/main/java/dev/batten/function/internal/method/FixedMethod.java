package dev.batten.function.internal.method;

import dev.batten.data.Samples;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;

/** A method that has no options and takes no derivatives. */
public abstract class FixedMethod extends Method {
    private final String name;

    protected FixedMethod(String name) {
        this.name = name;
    }

    protected abstract Spline through(SampleArrays samples);

    @Override
    public final Spline fit(Samples samples) {
        return through(SampleArrays.valuesOnly(samples, name));
    }

    @Override
    public final String spec() {
        return name;
    }
}
