package dev.batten.internal;

import dev.batten.internal.kernel.Horner;

/** Finds where a polynomial changes sign. No closed formula is used: the cubic's fails on near-parabolas. */
public final class PolynomialRoots {
    private PolynomialRoots() {}

    /**
     * Returns the places in (0, width) where a derivative changes sign. Each derivative is monotone between the sign
     * changes of the next, so working down from the highest brackets them all.
     *
     * @param c holds the coefficients from index {@code at}, constant term first
     */
    public static double[] signChanges(double[] c, int at, int degree, int order, double width) {
        double[] splits = Roots.NONE;
        for (int k = degree - 1; k >= order; k--) {
            int current = k;
            splits = Roots.signChanges(t -> Horner.derivative(c, at, degree, current, t), 0, width, splits);
        }
        return splits;
    }
}
