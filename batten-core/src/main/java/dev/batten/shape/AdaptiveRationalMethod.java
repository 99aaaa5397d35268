package dev.batten.shape;

import dev.batten.data.Samples;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.interpolate.End;
import dev.batten.shape.internal.rational.AdaptiveRational;
import dev.batten.shape.internal.slopes.GivenEnds;

/**
 * Schaback's adaptive rational spline: C², with rational pieces that keep the bend of the data, and cubic pieces where the
 * data change their bend. It promises no monotonicity, and it ripples along collinear samples.
 */
public final class AdaptiveRationalMethod extends Method {
    private static final String NAME = "adaptive-rational";

    private final GivenEnds ends;

    /** Creates the method with estimated end slopes, as {@code Methods.adaptiveRational()} does. */
    public AdaptiveRationalMethod() {
        this(GivenEnds.ESTIMATED);
    }

    private AdaptiveRationalMethod(GivenEnds ends) {
        this.ends = ends;
    }

    /**
     * {@return this method with one condition at both ends}
     *
     * @param ends a {@linkplain End#slope slope} or a {@linkplain End#curvature curvature}; a natural end is a curvature of 0
     */
    public AdaptiveRationalMethod withEnds(End ends) {
        return withLeft(ends).withRight(ends);
    }

    /**
     * {@return this method with a condition at the first sample}
     *
     * @param end a {@linkplain End#slope slope} or a {@linkplain End#curvature curvature}; a natural end is a curvature of 0
     */
    public AdaptiveRationalMethod withLeft(End end) {
        return new AdaptiveRationalMethod(ends.with(true, end, NAME, true));
    }

    /**
     * {@return this method with a condition at the last sample}
     *
     * @param end a {@linkplain End#slope slope} or a {@linkplain End#curvature curvature}; a natural end is a curvature of 0
     */
    public AdaptiveRationalMethod withRight(End end) {
        return new AdaptiveRationalMethod(ends.with(false, end, NAME, true));
    }

    @Override
    public Spline fit(Samples samples) {
        return new AdaptiveRational(SampleArrays.valuesOnly(samples, NAME), ends).fit();
    }

    @Override
    public String spec() {
        return ends.spec(new SpecWriter(NAME));
    }
}
