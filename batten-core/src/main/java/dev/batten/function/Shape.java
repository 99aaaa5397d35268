package dev.batten.function;

import dev.batten.data.Interval;
import dev.batten.function.internal.analysis.FoundShape;

/**
 * The shape of a spline over its whole domain, decided from its coefficients, to rounding. No property is strict: a
 * constant is increasing, decreasing, convex and concave.
 */
public sealed interface Shape permits FoundShape {
    /** {@return whether the spline never falls} */
    boolean isIncreasing();

    /** {@return whether the spline never rises} */
    boolean isDecreasing();

    /** {@return whether the spline has no jump and its slope never falls} */
    boolean isConvex();

    /** {@return whether the spline has no jump and its slope never rises} */
    boolean isConcave();

    /** {@return the least and the greatest value} */
    Interval range();
}
