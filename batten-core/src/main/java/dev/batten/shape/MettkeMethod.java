package dev.batten.shape;

import dev.batten.data.Samples;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.shape.internal.cubic.Mettke;
import dev.batten.shape.internal.slopes.MeanSlopes;

/**
 * Mettke's convex or concave C¹ cubic (Delbourgo, 1984, section 2.5). It takes the slopes nearest to an estimate that keep
 * the bend, and refuses data that no such cubic passes through.
 */
public final class MettkeMethod extends Method {
    private static final String NAME = "mettke";

    private final int order;

    /** Creates the method with three-point estimates, as {@code Methods.mettke()} does. */
    public MettkeMethod() {
        this(2);
    }

    private MettkeMethod(int order) {
        this.order = order;
    }

    /**
     * {@return this method with another estimate of the slopes}
     *
     * @param order 2, from three samples, or 4, from the cubic spline, which makes the curve fourth-order
     */
    public MettkeMethod withOrder(int order) {
        return new MettkeMethod(MeanSlopes.requireOrder(order));
    }

    @Override
    public Spline fit(Samples samples) {
        return Mettke.fit(SampleArrays.valuesOnly(samples, NAME), order);
    }

    @Override
    public String spec() {
        return new SpecWriter(NAME).option("order", order, 2).toString();
    }
}
