package dev.batten.surface.internal.axis;

/**
 * A multiple of one linear measurement along one direction: a derivative at a position, or the integral between two.
 * Every extrapolated slice and integral is a short sum of these.
 */
public record AxisFunctional(double factor, int order, double from, double to) {
    private static final int INTEGRAL = -1;

    public static AxisFunctional at(double position, int order, double factor) {
        return new AxisFunctional(factor, order, position, position);
    }

    /** The stretch ascends, and lies wholly inside the domain or wholly on one side of it. */
    public static AxisFunctional over(double from, double to, double factor) {
        return new AxisFunctional(factor, INTEGRAL, from, to);
    }

    boolean isIntegral() {
        return order == INTEGRAL;
    }
}
