package dev.batten.interpolate;

import dev.batten.data.Samples;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.interpolate.internal.cubic.EndPair;

/** The C² cubic spline, with a choice of {@linkplain End end conditions}. */
public final class CubicMethod extends Method {
    private final EndPair ends;

    /** Creates the method with not-a-knot ends, as {@code Methods.cubic()} does. */
    public CubicMethod() {
        this(EndPair.byDefault(End.notAKnot()));
    }

    private CubicMethod(EndPair ends) {
        this.ends = ends;
    }

    /**
     * {@return this method with one condition at both ends}
     *
     * @param ends the condition
     */
    public CubicMethod withEnds(End ends) {
        return new CubicMethod(this.ends.withBoth(ends));
    }

    /**
     * {@return this method with another condition at the first sample}
     *
     * @param end a condition that can hold at one end alone
     */
    public CubicMethod withLeft(End end) {
        return new CubicMethod(ends.withLeft(end));
    }

    /**
     * {@return this method with another condition at the last sample}
     *
     * @param end a condition that can hold at one end alone
     */
    public CubicMethod withRight(End end) {
        return new CubicMethod(ends.withRight(end));
    }

    @Override
    public Spline fit(Samples samples) {
        return ends.cubic(SampleArrays.valuesOnly(samples, "cubic"));
    }

    @Override
    public Spline fit(double[] x, double[] y) {
        return fit(SampleArrays.borrowingY(x, y));
    }

    @Override
    public String spec() {
        return ends.spec("cubic");
    }
}
