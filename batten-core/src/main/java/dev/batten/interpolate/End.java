package dev.batten.interpolate;

import dev.batten.interpolate.internal.ends.EndRule;
import dev.batten.interpolate.internal.ends.EndRule.Kind;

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

    /**
     * {@return the ends at which the third difference of the second derivatives is zero} They need 5 or more equally
     * spaced samples. The slopes at the samples, and not only the values, are then fourth-order (Behforooz and
     * Papamichael, 1978).
     */
    static End delta3() {
        return new EndRule(Kind.DELTA3, 0);
    }

    /**
     * {@return the ends at which the fourth difference of the second derivatives is zero} They need 6 or more equally
     * spaced samples, and give fourth-order values and slopes at the samples.
     */
    static End delta4() {
        return new EndRule(Kind.DELTA4, 0);
    }

    /**
     * {@return the ends at which the outer slope plus alpha times the next is that of the cubic through the four outer
     * samples} They need 4 or more equally spaced samples, and are fourth-order. Alpha = 1/2 gives {@link #fourPoint()},
     * 2 gives {@link #notAKnot()} and 3 gives {@link #delta3()}.
     *
     * @param alpha the weight; avoid 11/3 to 19/5, where two values leave no unique spline and others magnify errors
     */
    static End eAlpha(double alpha) {
        return new EndRule(Kind.E_ALPHA, alpha);
    }

    /**
     * {@return the ends that make the B-spline coefficients least, in a norm weighted so that cubics are reproduced}
     * They need 7 or more equally spaced samples, are fourth-order, and often err less than not-a-knot (László, 2005).
     */
    static End quasiminimal() {
        return new EndRule(Kind.QUASIMINIMAL, 0);
    }

    /**
     * {@return the {@linkplain #quasiminimal() quasiminimal} ends with the weights that they have for endless data} From
     * 41 samples on the two agree to rounding. With 7 samples these miss even a constant, by 0.4%.
     */
    static End quasiminimalLimit() {
        return new EndRule(Kind.QUASIMINIMAL_LIMIT, 0);
    }
}
