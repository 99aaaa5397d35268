package dev.batten.data;

/**
 * The numbers between two ends, both included.
 *
 * @param from the lower end
 * @param to the upper end
 */
public record Interval(double from, double to) {
    /**
     * Creates an interval.
     *
     * @param from the lower end
     * @param to the upper end
     * @throws SplineException if an end is NaN or the ends are in the wrong order
     */
    public Interval {
        if (!(from <= to)) {
            throw new SplineException(
                    "An interval cannot run from " + from + " to " + to + ". Give the lower end first.");
        }
        // Adding zero turns -0.0 into 0.0, so that equal intervals are equal records.
        from += 0.0;
        to += 0.0;
    }

    /** {@return the distance between the ends} */
    public double length() {
        return to - from;
    }

    /**
     * {@return whether a number lies between the ends or on one}
     *
     * @param x the number; NaN is in no interval
     */
    public boolean contains(double x) {
        return from <= x && x <= to;
    }

    @Override
    public String toString() {
        return "[" + from + ", " + to + "]";
    }
}
