package dev.batten.shape;

import dev.batten.data.Samples;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.interpolate.End;
import dev.batten.shape.internal.rational.RationalQuadratic;
import dev.batten.shape.internal.slopes.GivenEnds;

/**
 * The monotone C² rational quadratic of Delbourgo and Gregory (Delbourgo, 1984, chapter 4). It is only C¹ where the data
 * turn or become flat. With accurate end slopes it is fourth-order; with estimated ones, third.
 */
public final class RationalQuadraticC2Method extends Method {
    private static final String NAME = "rational-quadratic-c2";

    private final GivenEnds ends;

    /** Creates the method with estimated end slopes, as {@code Methods.rationalQuadraticC2()} does. */
    public RationalQuadraticC2Method() {
        this(GivenEnds.ESTIMATED);
    }

    private RationalQuadraticC2Method(GivenEnds ends) {
        this.ends = ends;
    }

    /**
     * {@return this method with one condition at both ends}
     *
     * @param ends a {@linkplain End#slope slope} that does not oppose the data
     */
    public RationalQuadraticC2Method withEnds(End ends) {
        return withLeft(ends).withRight(ends);
    }

    /**
     * {@return this method with a condition at the first sample}
     *
     * @param end a {@linkplain End#slope slope} that does not oppose the data
     */
    public RationalQuadraticC2Method withLeft(End end) {
        return new RationalQuadraticC2Method(ends.with(true, end, NAME, false));
    }

    /**
     * {@return this method with a condition at the last sample}
     *
     * @param end a {@linkplain End#slope slope} that does not oppose the data
     */
    public RationalQuadraticC2Method withRight(End end) {
        return new RationalQuadraticC2Method(ends.with(false, end, NAME, false));
    }

    @Override
    public Spline fit(Samples samples) {
        return RationalQuadratic.twiceDifferentiable(SampleArrays.valuesOnly(samples, NAME), ends);
    }

    @Override
    public String spec() {
        return ends.spec(new SpecWriter(NAME));
    }
}
