package dev.batten.surface;

/** How a scattered method compares a step along x with a step along y. */
public enum AxisScale {
    /** Each axis is scaled to the range of its sites, so the units of x and y do not matter. */
    RANGE,
    /** Distances are taken as they are, which suits x and y in one unit, as on a map. */
    NONE
}
