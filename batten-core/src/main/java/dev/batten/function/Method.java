package dev.batten.function;

import dev.batten.data.Samples;
import dev.batten.data.SplineException;

/**
 * A rule that turns samples into a spline. Get one from {@code dev.batten.Methods}.
 *
 * <p>Methods are immutable and safe across threads. Two are equal when their specs are.
 *
 * <p>This class is not for extension outside Batten: a later version may add abstract methods to it.
 */
public abstract class Method {
    /** For Batten's own methods. */
    protected Method() {}

    /**
     * {@return the spline for the samples}
     *
     * @param samples the data
     * @throws SplineException if this method cannot serve the samples
     */
    public abstract Spline fit(Samples samples);

    /**
     * {@return the spline for samples that are in order already} The arrays are neither changed nor kept.
     *
     * @param x the positions, strictly increasing
     * @param y the value at each position
     * @throws SplineException if the arrays are not valid {@link Samples}, or this method cannot serve them
     */
    public Spline fit(double[] x, double[] y) {
        return fit(Samples.of(x, y));
    }

    /** {@return the text that {@code Methods.parse} turns back into an equal method} Defaults are left out. */
    public abstract String spec();

    @Override
    public final boolean equals(Object other) {
        return other instanceof Method method && spec().equals(method.spec());
    }

    @Override
    public final int hashCode() {
        return spec().hashCode();
    }

    @Override
    public final String toString() {
        return spec();
    }
}
