package dev.batten.interpolate;

import dev.batten.interpolate.internal.EndRule;
import dev.batten.interpolate.internal.EndRule.Kind;

/** A condition that settles a spline at one end of its data. Its text is its name in a method spec. */
public sealed interface End permits EndRule {
    /** {@return the end at which the two outer pieces are one cubic} It needs no knowledge, and is fourth-order. */
    static End notAKnot() {
        return new EndRule(Kind.NOT_A_KNOT, 0);
    }

    /** {@return the end with no curvature} Unless the true curve has none there, it is second-order near that end. */
    static End natural() {
        return new EndRule(Kind.NATURAL, 0);
    }

    /**
     * {@return the end with a known slope, also called clamped}
     *
     * @param value the first derivative
     */
    static End slope(double value) {
        return new EndRule(Kind.SLOPE, value);
    }

    /**
     * {@return the end with a known second derivative}
     *
     * @param value the second derivative
     */
    static End curvature(double value) {
        return new EndRule(Kind.CURVATURE, value);
    }

    /** {@return the end with the second derivative of the cubic through the four outer samples} It is fourth-order. */
    static End fourPoint() {
        return new EndRule(Kind.FOUR_POINT, 0);
    }

    /**
     * {@return the end with the third derivative of the cubic through the four outer samples} This is the condition of
     * Forsythe, Malcolm and Moler (1977), and R's default. It is fourth-order.
     */
    static End fmm() {
        return new EndRule(Kind.FMM, 0);
    }

    /**
     * {@return the condition that joins the two ends smoothly} It applies to both at once. The first and last y must be
     * equal, to rounding, and the spline repeats outside its domain.
     */
    static End periodic() {
        return new EndRule(Kind.PERIODIC, 0);
    }
}
