package dev.batten.internal.kernel;

/**
 * Arithmetic on one polynomial, whose coefficients start at {@code c[at]} with the constant term. Nothing here uses a
 * fused multiply-add, so results are the same on every processor.
 */
public final class Horner {
    private Horner() {}

    public static double cubic(double[] c, int at, double t) {
        // With the outer two read first, the JIT compiler checks no other index.
        double top = c[at + 3] * t;
        double constant = c[at];
        return ((top + c[at + 2]) * t + c[at + 1]) * t + constant;
    }

    public static double value(double[] c, int at, int degree, double t) {
        double sum = c[at + degree];
        for (int k = degree - 1; k >= 0; k--) {
            sum = sum * t + c[at + k];
        }
        return sum;
    }

    public static double derivative(double[] c, int at, int degree, int order, double t) {
        if (order > degree) {
            return 0;
        }
        double sum = derived(c, at, order, degree - order);
        for (int k = degree - order - 1; k >= 0; k--) {
            sum = sum * t + derived(c, at, order, k);
        }
        return sum;
    }

    /** Returns the coefficient of the given power in the derivative of the given order. */
    public static double derived(double[] c, int at, int order, int power) {
        double factor = 1;
        for (int k = power + 1; k <= power + order; k++) {
            factor *= k;
        }
        return factor * c[at + power + order];
    }

    /** Returns the limit of a derivative as t goes to the given infinity, where Horner's rule meets 0 times infinity. */
    public static double limit(double[] c, int at, int degree, int order, double infinity) {
        int top = degree;
        while (top > 0 && c[at + top] == 0) {
            top--;
        }
        return derivative(c, at, top, order, infinity);
    }

    /** Returns the mean between two places, as a divided difference of the antiderivative: near places cancel nothing. */
    public static double mean(double[] c, int at, int degree, double from, double to) {
        double atFrom = 0;
        double mean = 0;
        for (int k = degree; k >= 0; k--) {
            atFrom = atFrom * from + c[at + k] / (k + 1);
            mean = mean * to + atFrom;
        }
        return mean;
    }

    /** Returns the sum of the sizes of the terms, to which the rounding error of a value is proportional. */
    public static double magnitude(double[] c, int at, int degree, double t) {
        double sum = 0;
        for (int k = degree; k >= 0; k--) {
            sum = sum * t + Math.abs(c[at + k]);
        }
        return sum;
    }
}
