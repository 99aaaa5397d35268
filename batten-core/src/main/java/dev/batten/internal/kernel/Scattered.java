package dev.batten.internal.kernel;

/**
 * Cubic and straight pieces at queries whose pieces are known: {@code pieces[k]} holds {@code xs[from + k]}. Each loop rounds
 * exactly as {@link Horner} does, and is a method of its own so that the JIT compiler shapes it for one job.
 */
public final class Scattered {
    private Scattered() {}

    public static void cubic(double[] breaks, double[] c, int[] pieces, double[] xs, double[] out, int from, int to) {
        for (int k = 0; k < to - from; k++) {
            int piece = pieces[k];
            out[from + k] = Horner.cubic(c, 4 * piece, xs[from + k] - breaks[piece]);
        }
    }

    public static void confinedCubic(
            double[] breaks, double[] c, int[] pieces, double[] xs, double[] out, int from, int to) {
        for (int k = 0; k < to - from; k++) {
            int piece = pieces[k];
            double value = Horner.cubic(c, 4 * piece, xs[from + k] - breaks[piece]);
            out[from + k] = Range.confine(value, c[4 * piece], c[4 * piece + 4]);
        }
    }

    /** Confines the pieces before {@code safeFrom} to their ends. */
    public static void line(
            double[] breaks, double[] c, int safeFrom, int[] pieces, double[] xs, double[] out, int from, int to) {
        for (int k = 0; k < to - from; k++) {
            int piece = pieces[k];
            double value = c[2 * piece + 1] * (xs[from + k] - breaks[piece]) + c[2 * piece];
            out[from + k] = piece >= safeFrom ? value : Range.confine(value, c[2 * piece], c[2 * piece + 2]);
        }
    }

    public static void cubicSlope(
            double[] breaks, double[] c, int[] pieces, double[] xs, double[] out, int from, int to) {
        for (int k = 0; k < to - from; k++) {
            int piece = pieces[k];
            double t = xs[from + k] - breaks[piece];
            out[from + k] = (3 * c[4 * piece + 3] * t + 2 * c[4 * piece + 2]) * t + c[4 * piece + 1];
        }
    }

    public static void cubicCurvature(
            double[] breaks, double[] c, int[] pieces, double[] xs, double[] out, int from, int to) {
        for (int k = 0; k < to - from; k++) {
            int piece = pieces[k];
            out[from + k] = 6 * c[4 * piece + 3] * (xs[from + k] - breaks[piece]) + 2 * c[4 * piece + 2];
        }
    }
}
