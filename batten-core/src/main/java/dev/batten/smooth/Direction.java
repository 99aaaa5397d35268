package dev.batten.smooth;

/** The way that a monotone curve goes. It may be level in places. */
public enum Direction {
    /** The curve never falls. */
    INCREASING,
    /** The curve never rises. */
    DECREASING
}
