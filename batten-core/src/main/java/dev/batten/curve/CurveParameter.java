package dev.batten.curve;

/** How far a curve's parameter advances from one given point to the next. It starts at 0. */
public enum CurveParameter {
    /**
     * By their distance, so that the parameter is close to arc length. This is the default. A cubic can balloon on a long leg
     * after short ones. */
    CHORD,
    /** By 1. The curve may loop where the points are unevenly spaced. */
    UNIFORM,
    /** By the square root of their distance (Lee, 1989), which keeps closer to the points at sharp turns. */
    CENTRIPETAL
}
