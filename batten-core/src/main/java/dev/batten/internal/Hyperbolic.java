package dev.batten.internal;

/** What is left of cosh and sinh after their first terms, without the cancellation of subtracting those. */
public final class Hyperbolic {
    /** Up to this size of argument the series are exact to rounding; beyond it the closed forms lose at most 3 bits. */
    public static final double SERIES_LIMIT = 2;

    private static final int LAST_POWER = 22;
    private static final double[] INVERSE_FACTORIALS = new double[LAST_POWER + 4];

    static {
        double factorial = 1;
        for (int k = 0; k < INVERSE_FACTORIALS.length; k++) {
            factorial *= Math.max(k, 1);
            INVERSE_FACTORIALS[k] = 1 / factorial;
        }
    }

    private Hyperbolic() {}

    /**
     * Returns the sum over j of {@code u^2j / (2j + k)!}. For k from 0 to 3 that is cosh u, sinh u / u, (cosh u - 1) / u²
     * and (sinh u - u) / u³.
     */
    public static double tail(int k, double u) {
        if (Math.abs(u) > SERIES_LIMIT) {
            double whole = k % 2 == 0 ? StrictMath.cosh(u) : StrictMath.sinh(u) / u;
            return k < 2 ? whole : (whole - 1) / u / u;
        }
        double square = u * u;
        double sum = 0;
        for (int power = LAST_POWER; power >= 0; power -= 2) {
            sum = sum * square + INVERSE_FACTORIALS[power + k];
        }
        return sum;
    }

    /** Returns (z coth z - 1) / z²: how far bending one end of a unit piece under tension z turns that end. */
    public static double nearBending(double z) {
        return z > SERIES_LIMIT ? (1 / StrictMath.tanh(z) - 1 / z) / z : (tail(2, z) - tail(3, z)) / tail(1, z);
    }

    /** Returns (1 - z / sinh z) / z²: how far it turns the other end. */
    public static double farBending(double z) {
        return z > SERIES_LIMIT ? (1 / z - 1 / StrictMath.sinh(z)) / z : tail(3, z) / tail(1, z);
    }
}
