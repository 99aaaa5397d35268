package dev.batten.shape;

import dev.batten.data.Samples;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.interpolate.End;
import dev.batten.shape.internal.rational.ConvexSpline;
import dev.batten.shape.internal.slopes.GivenEnds;

/**
 * The convex C² rational cubic of Delbourgo (1984, chapter 9), for data that are convex or concave throughout. Collinear
 * samples are joined by their line, at whose ends the second derivative jumps. With accurate end slopes it is
 * fourth-order; with estimated ones, third, and it also keeps monotone data monotone.
 */
public final class RationalCubicC2Method extends Method {
    private static final String NAME = ConvexSpline.NAME;

    private final GivenEnds ends;

    /** Creates the method with estimated end slopes, as {@code Methods.rationalCubicC2()} does. */
    public RationalCubicC2Method() {
        this(GivenEnds.ESTIMATED);
    }

    private RationalCubicC2Method(GivenEnds ends) {
        this.ends = ends;
    }

    /**
     * {@return this method with one condition at both ends}
     *
     * @param ends a {@linkplain End#slope slope} that bends the way the data do
     */
    public RationalCubicC2Method withEnds(End ends) {
        return withLeft(ends).withRight(ends);
    }

    /**
     * {@return this method with a condition at the first sample}
     *
     * @param end a {@linkplain End#slope slope} that bends the way the data do
     */
    public RationalCubicC2Method withLeft(End end) {
        return new RationalCubicC2Method(ends.with(true, end, NAME, false));
    }

    /**
     * {@return this method with a condition at the last sample}
     *
     * @param end a {@linkplain End#slope slope} that bends the way the data do
     */
    public RationalCubicC2Method withRight(End end) {
        return new RationalCubicC2Method(ends.with(false, end, NAME, false));
    }

    @Override
    public Spline fit(Samples samples) {
        return new ConvexSpline(SampleArrays.valuesOnly(samples, NAME), ends).spline();
    }

    @Override
    public String spec() {
        return ends.spec(new SpecWriter(NAME));
    }
}
