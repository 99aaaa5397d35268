package dev.batten.interpolate;

import dev.batten.data.Samples;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.interpolate.internal.cubic.EndPair;
import dev.batten.interpolate.internal.cubic.InducedQuartic;

/** The C¹ quartic that a cubic spline on equal gaps induces, with a choice of that cubic's {@linkplain End ends}. */
public final class QuarticMethod extends Method {
    private final EndPair ends;

    /** Creates the method with {@code delta3} ends, as {@code Methods.quartic()} does. */
    public QuarticMethod() {
        this(EndPair.byDefault(End.delta3()));
    }

    private QuarticMethod(EndPair ends) {
        this.ends = ends;
    }

    /**
     * {@return this method with one condition at both ends}
     *
     * @param ends the condition
     */
    public QuarticMethod withEnds(End ends) {
        return new QuarticMethod(this.ends.withBoth(ends));
    }

    /**
     * {@return this method with another condition at the first sample}
     *
     * @param end a condition that can hold at one end alone
     */
    public QuarticMethod withLeft(End end) {
        return new QuarticMethod(ends.withLeft(end));
    }

    /**
     * {@return this method with another condition at the last sample}
     *
     * @param end a condition that can hold at one end alone
     */
    public QuarticMethod withRight(End end) {
        return new QuarticMethod(ends.withRight(end));
    }

    @Override
    public Spline fit(Samples samples) {
        return InducedQuartic.fit(SampleArrays.valuesOnly(samples, "quartic"), ends);
    }

    @Override
    public String spec() {
        return ends.spec("quartic");
    }
}
