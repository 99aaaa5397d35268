package dev.batten.cli.plot.frame;

import dev.batten.data.Interval;
import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;

/** The least and greatest of the finite numbers seen so far. */
public final class Extent {
    public double low = Double.POSITIVE_INFINITY;
    public double high = Double.NEGATIVE_INFINITY;

    public Extent add(double value) {
        if (Double.isFinite(value)) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return this;
    }

    /** Returns the point a fraction of the way between two numbers, exactly at both ends and without overflow. */
    public static double between(double from, double to, double fraction) {
        double span = to - from;
        if (fraction >= 1) {
            return to;
        }
        return Double.isFinite(span) ? Math.min(to, from + fraction * span) : from * (1 - fraction) + to * fraction;
    }

    /** The inverse of {@link #between}. */
    public static double fraction(double from, double to, double value) {
        return Double.isFinite(to - from) ? (value - from) / (to - from) : (value / 2 - from / 2) / (to / 2 - from / 2);
    }

    public static Interval bounded(Interval domain) {
        if (Double.isInfinite(Require.present(domain, "domain").from()) || Double.isInfinite(domain.to())) {
            throw new SplineException("A plot cannot cover " + domain + ". Give finite ends.");
        }
        return domain;
    }
}
