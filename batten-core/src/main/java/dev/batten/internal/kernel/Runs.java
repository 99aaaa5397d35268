package dev.batten.internal.kernel;

/**
 * One polynomial at many positions: plain counted loops, which the JIT compiler turns into vector instructions. Each
 * rounds exactly as {@link Horner} does.
 */
public final class Runs {
    private Runs() {}

    public static void linear(double origin, double c0, double c1, double[] xs, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = c1 * (xs[j] - origin) + c0;
        }
    }

    public static void quadratic(
            double origin, double c0, double c1, double c2, double[] xs, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            double t = xs[j] - origin;
            out[j] = (c2 * t + c1) * t + c0;
        }
    }

    public static void cubic(
            double origin, double c0, double c1, double c2, double c3, double[] xs, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            double t = xs[j] - origin;
            out[j] = ((c3 * t + c2) * t + c1) * t + c0;
        }
    }
}
