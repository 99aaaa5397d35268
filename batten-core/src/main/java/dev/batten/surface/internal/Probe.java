package dev.batten.surface.internal;

/**
 * A multiple of one linear measurement along one direction: a derivative at a position, or the integral between two.
 * Every extrapolated slice and integral is a short sum of these.
 */
record Probe(double factor, int order, double from, double to) {
    private static final int INTEGRAL = -1;

    static Probe at(double position, int order, double factor) {
        return new Probe(factor, order, position, position);
    }

    /** The stretch ascends, and lies wholly inside the domain or wholly on one side of it. */
    static Probe over(double from, double to, double factor) {
        return new Probe(factor, INTEGRAL, from, to);
    }

    boolean isIntegral() {
        return order == INTEGRAL;
    }
}
