package dev.batten.tensor;

/**
 * How a table is interpolated along one axis. Each rule is linear in the values, so the order of the axes does not matter.
 * Along an axis with one line, every rule is constant.
 */
public enum AxisRule {
    /** The value on the nearest line; halfway between two, on the greater. The error is O(h). */
    NEAREST,
    /** The straight line between two neighbouring lines, which never overshoots. The error is O(h²). */
    LINEAR,
    /** The not-a-knot C² cubic spline: a parabola through three lines, and straight through two. The error is O(h⁴). */
    CUBIC,
    /** The C² cubic spline whose last line joins its first. Their values must match. The error is O(h⁴). */
    PERIODIC
}
