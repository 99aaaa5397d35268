package dev.batten.cli.plot;

/** The least and greatest of the finite numbers seen so far. */
final class Extent {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;

    Extent add(double value) {
        if (Double.isFinite(value)) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return this;
    }

    /** Returns the point a fraction of the way between two numbers, exactly at both ends and without overflow. */
    static double between(double from, double to, double fraction) {
        double span = to - from;
        if (fraction >= 1) {
            return to;
        }
        return Double.isFinite(span) ? Math.min(to, from + fraction * span) : from * (1 - fraction) + to * fraction;
    }

    /** The inverse of {@link #between}. */
    static double fraction(double from, double to, double value) {
        return Double.isFinite(to - from) ? (value - from) / (to - from) : (value / 2 - from / 2) / (to / 2 - from / 2);
    }
}
