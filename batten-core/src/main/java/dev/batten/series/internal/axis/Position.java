package dev.batten.series.internal.axis;

import java.io.Serializable;
import java.time.Instant;

/**
 * A place along x with more digits than one double holds. Positions sort by the coarse part and then by the fine one.
 *
 * @param coarse the double nearest to a number, or a time's whole seconds since 1970; NaN if the place is missing
 * @param fine what that double leaves of a whole number, or the nanoseconds after that second
 */
public record Position(double coarse, double fine) implements Comparable<Position>, Serializable {
    public static final Position ZERO = of(0.0);
    public static final Position MISSING = of(Double.NaN);
    public static final int NANOS = 1_000_000_000;

    public static Position of(double number) {
        return new Position(number, 0);
    }

    public static Position ofWhole(long number) {
        double nearest = (double) number;
        // The largest longs round to 2^63, which the cast back would clip.
        return new Position(nearest, (double) (number - (nearest == 0x1p63 ? Long.MIN_VALUE : (long) nearest)));
    }

    public static Position of(Instant time) {
        return new Position((double) time.getEpochSecond(), time.getNano());
    }

    /** Returns the time some nanoseconds, of any number and sign, after a whole second. */
    public static Position ofTime(double seconds, double nanos) {
        double carried = Math.floor(nanos / NANOS);
        double rest = nanos - carried * NANOS;
        return rest < NANOS ? new Position(seconds + carried, Math.max(rest, 0)) : of(seconds + carried + 1);
    }

    /** Returns the nearest instant. */
    public Instant toInstant() {
        return Instant.ofEpochSecond((long) coarse, Math.round(fine));
    }

    public long toWhole() {
        return (coarse == 0x1p63 ? Long.MIN_VALUE : (long) coarse) + (long) fine;
    }

    public boolean isMissing() {
        return Double.isNaN(coarse);
    }

    public boolean isBefore(Position other) {
        return coarse < other.coarse || (coarse == other.coarse && fine < other.fine);
    }

    /** Tells whether this lies from one position to another, both included. */
    public boolean isBetween(Position first, Position last) {
        return !isMissing() && !isBefore(first) && !last.isBefore(this);
    }

    public Position min(Position other) {
        return other.isBefore(this) ? other : this;
    }

    public Position max(Position other) {
        return isBefore(other) ? other : this;
    }

    /** Missing positions come last, and -0.0 is the same place as 0.0. */
    @Override
    public int compareTo(Position other) {
        int order = Double.compare(coarse + 0.0, other.coarse + 0.0);
        return order != 0 ? order : Double.compare(fine + 0.0, other.fine + 0.0);
    }
}
