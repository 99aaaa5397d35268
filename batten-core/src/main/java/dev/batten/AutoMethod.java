package dev.batten;

import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.shape.internal.auto.AutoChoice;

/**
 * Takes the not-a-knot cubic when the data support its swings and it has every global shape that they have (increasing
 * or decreasing, convex or concave, never negative). Beside a jump, a long gap, a close pair or noise it takes a curve that
 * stays between the samples, and for a shape the smoothest accurate method that keeps it.
 *
 * <p>Given slopes and curvatures are always met; a shape that they rule out is not kept. Weights are ignored.
 */
public final class AutoMethod extends Method {
    /** Creates the method, as {@code Methods.auto()} does. */
    public AutoMethod() {}

    /**
     * {@return the method that this one takes for the samples} Choosing needs the fit, so the result keeps it: given the
     * same {@code Samples} object, its {@code fit} returns at once. Its {@linkplain Method#spec() spec} names the choice
     * without holding the data. Fitting by that spec gives the same curve to rounding, but only {@code auto} itself holds
     * every choice to the data's range in the last bit.
     *
     * @param samples the data
     * @throws SplineException if the slopes between the samples are beyond the range of doubles
     */
    public Method choose(Samples samples) {
        return AutoChoice.choose(SampleArrays.of(samples));
    }

    @Override
    public Spline fit(Samples samples) {
        return choose(samples).fit(samples);
    }

    @Override
    public String spec() {
        return "auto";
    }
}
