package dev.batten.function;

/** What a spline does outside its domain. Values, derivatives and integrals all follow the choice. */
public enum Extrapolation {
    /** Throws {@link dev.batten.data.OutOfDomainException}. This is the default, except for periodic splines. */
    ERROR,
    /** Gives NaN. */
    NAN,
    /** Holds the value at the nearer end. */
    CLAMP,
    /** Follows the tangent at the nearer end. */
    LINEAR,
    /** Continues the formula of the nearer end piece. A query at or beyond a pole of that formula is refused. */
    EXTEND,
    /** Repeats the domain. */
    PERIODIC
}
