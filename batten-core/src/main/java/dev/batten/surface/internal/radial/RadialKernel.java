package dev.batten.surface.internal.radial;

/** A function φ of the distance r from a site, taken as a function of s = r². */
public enum RadialKernel {
    /** r² log r, whose sums have the least bending energy (Duchon, 1977). */
    THIN_PLATE(8 * Math.PI),
    /** r³, which is smoother, and closer on smooth data. */
    CUBIC(1);

    private static final double LN_2 = 0.6931471805599453;
    private static final long BITS_OF_ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));

    /** What ρ is multiplied by in the equations, so that for the thin plate it weighs the bending energy. */
    final double energy;

    RadialKernel(double energy) {
        this.energy = energy;
    }

    double value(double s) {
        return this == CUBIC ? s * Math.sqrt(s) : s * log(s) / 2;
    }

    /** Returns φ′(r) / r, the factor of a step in the gradient. */
    double slope(double s) {
        return this == CUBIC ? 3 * Math.sqrt(s) : log(s) + 1;
    }

    /** Returns the factor of the product of two steps in the second derivatives. */
    double bend(double s) {
        return s < Double.MIN_NORMAL ? 0 : this == CUBIC ? 3 / Math.sqrt(s) : 2 / s;
    }

    /**
     * The logarithm, from the series of atanh, and finite at 0. That of {@code Math} may differ between machines, and
     * that of {@code StrictMath} is several times slower.
     */
    private static double log(double s) {
        long bits = Double.doubleToRawLongBits(s);
        long exponent = (bits - BITS_OF_ROOT_HALF) >> 52;
        double mantissa = Double.longBitsToDouble(bits - (exponent << 52));
        double t = (mantissa - 1) / (mantissa + 1);
        double q = t * t;
        double q2 = q * q;
        double even = 1.0 / 3 + q2 * (1.0 / 7 + q2 * (1.0 / 11 + q2 * (1.0 / 15 + q2 * (1.0 / 19))));
        double odd = 1.0 / 5 + q2 * (1.0 / 9 + q2 * (1.0 / 13 + q2 * (1.0 / 17)));
        return (int) exponent * LN_2 + 2 * (t + t * q * (even + q * odd));
    }
}
