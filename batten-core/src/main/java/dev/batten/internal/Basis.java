package dev.batten.internal;

/**
 * The B-splines of a knot sequence, by the recurrence of Cox and de Boor (1972). Nothing here allocates or checks.
 *
 * <p>With degree k there are {@code n = knots.length - k - 1} B-splines, and the domain runs from {@code knots[k]} to
 * {@code knots[n]}. On span s, from {@code knots[s]} to {@code knots[s + 1]}, those numbered s - k to s are not zero.
 */
public final class Basis {
    private Basis() {}

    /** Returns the span that holds x. The end of the domain, and anything outside, get the nearest span with a width. */
    public static int span(double[] knots, int degree, double x) {
        int low = degree;
        int high = knots.length - degree - 1;
        double end = knots[high];
        double at = Math.max(x, knots[low]);
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (knots[middle] <= at && knots[middle] < end) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Does what {@link #span} does for ascending x in the domain, walking on from an earlier span or from the degree. */
    public static int nextSpan(double[] knots, int degree, double x, int earlier) {
        double end = knots[knots.length - degree - 1];
        int span = earlier;
        while (knots[span + 1] <= x && knots[span + 1] < end) {
            span++;
        }
        return span;
    }

    /** Writes the values at x of the span's B-splines to {@code out[at]} up to {@code out[at + degree]}. */
    public static void values(double[] knots, int degree, int span, double x, double[] out, int at) {
        out[at] = 1;
        for (int k = 1; k <= degree; k++) {
            raise(knots, k, span, x, out, at);
        }
    }

    /** Does what {@link #values} does for a derivative, of any order from 0. */
    public static void derivatives(double[] knots, int degree, int span, double x, int order, double[] out, int at) {
        int plain = Math.max(degree - order, 0);
        values(knots, plain, span, x, out, at);
        if (order > degree) {
            out[at] = 0;
        }
        for (int k = plain + 1; k <= degree; k++) {
            double carried = 0;
            for (int j = 0; j < k; j++) {
                double term = k * out[at + j] / (knots[span + 1 + j] - knots[span + 1 + j - k]);
                out[at + j] = carried - term;
                carried = term;
            }
            out[at + k] = carried;
        }
    }

    /** Turns the values of degree k - 1 into those of degree k, in place. */
    public static void raise(double[] knots, int k, int span, double x, double[] out, int at) {
        double carried = 0;
        for (int j = 0; j < k; j++) {
            double left = knots[span + 1 + j - k];
            double right = knots[span + 1 + j];
            double value = out[at + j];
            // Two quotients, not one reciprocal: at a knot they are exactly 0 and 1.
            out[at + j] = carried + (right - x) / (right - left) * value;
            carried = (x - left) / (right - left) * value;
        }
        out[at + k] = carried;
    }
}
