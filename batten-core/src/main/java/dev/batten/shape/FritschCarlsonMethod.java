package dev.batten.shape;

import dev.batten.data.Samples;
import dev.batten.data.internal.Require;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.shape.internal.cubic.FritschCarlson;

/** The monotone C¹ cubic of Fritsch and Carlson (1980). It limits three-point slopes, or the given ones. */
public final class FritschCarlsonMethod extends Method {
    private static final String NAME = "fritsch-carlson";

    /** Where a piece's end slopes must lie, as multiples α and β of its secant. */
    public enum Region {
        /** α² + β² ≤ 9, which the authors recommend. */
        DISC,
        /** α ≤ 3 and β ≤ 3, which changes the slopes less. */
        SQUARE
    }

    private final Region region;

    /** Creates the method with the disc, as {@code Methods.fritschCarlson()} does. */
    public FritschCarlsonMethod() {
        this(Region.DISC);
    }

    private FritschCarlsonMethod(Region region) {
        this.region = region;
    }

    /**
     * {@return this method with another region}
     *
     * @param region where the slopes must lie
     */
    public FritschCarlsonMethod withRegion(Region region) {
        return new FritschCarlsonMethod(Require.present(region, "region"));
    }

    @Override
    public Spline fit(Samples samples) {
        return FritschCarlson.fit(SampleArrays.withoutCurvatures(samples, NAME), region == Region.DISC);
    }

    @Override
    public String spec() {
        return new SpecWriter(NAME).option("region", region, Region.DISC).toString();
    }
}
