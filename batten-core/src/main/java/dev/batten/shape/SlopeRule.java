package dev.batten.shape;

/** How a rational spline estimates its slopes (Delbourgo, 1984). */
public enum SlopeRule {
    /** The weighted arithmetic mean of the chords to the nearest samples: the slope of their polynomial. */
    ARITHMETIC,
    /** The weighted geometric mean of those chords, which suits growth and decay. */
    GEOMETRIC,
    /** The weighted harmonic mean of those chords, which gives the flattest slopes beside a sharp rise. */
    HARMONIC,
    /** A third-order recurrence from the left, for data that get steeper. */
    FORWARD,
    /** A third-order recurrence from the right, for data that level off. */
    BACKWARD,
    /** At each sample, mostly the recurrence that comes from the flatter side. */
    BLENDED
}
