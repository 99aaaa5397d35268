package dev.batten.shape;

import dev.batten.data.Samples;
import dev.batten.data.internal.Require;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.shape.internal.manni.Manni;

/**
 * The local C² interpolant of Manni (2001): a parametric cubic whose tangents are shortened until each piece has the shape
 * of its data. Given slopes and curvatures are met exactly; missing ones are estimated from three samples.
 */
public final class ManniMethod extends Method {
    /** The shapes that a piece keeps when its values and derivatives have them. */
    public enum Keep {
        /** Increasing or decreasing. */
        MONOTONE,
        /** Convex or concave. */
        CONVEX,
        /** Direction and bend. */
        BOTH,
        /** Neither: the curve is a cubic spline with two more knots in each interval. */
        NONE
    }

    private final Keep keep;

    /** Creates the method that keeps both shapes, as {@code Methods.manni()} does. */
    public ManniMethod() {
        this(Keep.BOTH);
    }

    private ManniMethod(Keep keep) {
        this.keep = keep;
    }

    /**
     * {@return this method keeping other shapes}
     *
     * @param keep the shapes
     */
    public ManniMethod withKeep(Keep keep) {
        return new ManniMethod(Require.present(keep, "keep"));
    }

    @Override
    public Spline fit(Samples samples) {
        boolean both = keep == Keep.BOTH;
        return new Manni(SampleArrays.of(samples), both || keep == Keep.MONOTONE, both || keep == Keep.CONVEX)
                .spline(false);
    }

    @Override
    public String spec() {
        return new SpecWriter("manni").option("keep", keep, Keep.BOTH).toString();
    }
}
