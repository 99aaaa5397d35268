package dev.batten.function.internal.barycentric;

import dev.batten.data.SplineException;

/** What one polynomial must match: at each x a value, perhaps a slope, and then perhaps a second derivative. */
public final class HermiteConditions {
    /** The work grows with the square of the count. */
    private static final int MOST = 5000;

    public final double[] x;

    /** The number of conditions at each x. */
    public final int each;

    final double[][] derivatives;

    /** Keeps the arrays without a copy. */
    public HermiteConditions(double[] x, double[]... derivatives) {
        requireFew((long) x.length * derivatives.length);
        this.x = x;
        this.each = derivatives.length;
        this.derivatives = derivatives;
    }

    public static void requireFew(long count) {
        if (count > MOST) {
            throw new SplineException("One polynomial cannot take " + count + " values; the limit is " + MOST
                    + ". Use fewer, or a spline such as cubic.");
        }
    }

    public int count() {
        return each * x.length;
    }

    /** Returns the coefficient of a power in the Taylor series at sample i, or 0 if it is not given. */
    public double taylor(int i, int power) {
        return power < each ? derivatives[power][i] / Math.max(power, 1) : 0;
    }
}
