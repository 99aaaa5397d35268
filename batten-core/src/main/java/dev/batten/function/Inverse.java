package dev.batten.function;

import dev.batten.data.Interval;
import dev.batten.data.OutOfDomainException;
import dev.batten.function.internal.inverse.SplineInverse;

/**
 * A monotone spline read backwards: it gives the x at which the spline has a value. Get one from {@link Spline#inverse()}.
 *
 * <p>An interpolant's y gives its x exactly, and the result never runs backwards, even in the last bit. So the inverse of
 * a distribution function turns uniform numbers into that distribution. A flat stretch gives its left end, and a value that
 * the spline jumps over gives the place of the jump. Elsewhere x is as accurate as the rounding of the spline's values
 * allows. NaN gives NaN.
 *
 * <p>A value outside the {@linkplain #domain() domain} follows the spline's extrapolation. {@code NAN} gives NaN and {@code
 * CLAMP} the nearer end. {@code LINEAR} and {@code EXTEND} are followed for as long as they go on rising or falling. Anything
 * else throws {@link OutOfDomainException}.
 *
 * <p>An inverse is immutable and safe across threads. Single and bulk calls agree bit for bit; the bulk calls are faster.
 */
public sealed interface Inverse permits SplineInverse {
    /**
     * {@return the position at which the spline has a value}
     *
     * @param y the value
     */
    double value(double y);

    /**
     * {@return the positions at which the spline has many values}
     *
     * @param ys the values, in any order
     */
    double[] values(double[] ys);

    /**
     * Writes the positions of many values into an array, allocating nothing that grows with their number. If a value is
     * refused, some positions may have been written.
     *
     * @param ys the values, in any order
     * @param out receives the positions; as long as {@code ys}, and it may be the same array
     */
    void values(double[] ys, double[] out);

    /** {@return the values that the spline takes between its ends, from the least to the greatest} */
    Interval domain();
}
