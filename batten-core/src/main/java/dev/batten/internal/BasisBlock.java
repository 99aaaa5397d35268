package dev.batten.internal;

import java.util.Arrays;

/**
 * The recurrence of {@link Basis} for a block of ascending places at once, with its bits. Every loop runs over the places
 * with one index, which makes its divisions vector instructions. It is one thread's scratch space.
 */
public final class BasisBlock {
    private static final int MOST_PLACES = 128;

    /** {@code values[j][p]} is the j-th B-spline of the current degree that is active at place p. */
    public final double[][] values;

    /** The span of each place. */
    public final int[] spans;

    private final double[] knots;
    private final int degree;
    private final double[] places;

    /** The knots from {@code degree - 1} before each place's span to {@code degree} after its start. */
    private final double[][] around;

    private int span;
    private int count;

    /** Prepares for so many places in all. */
    public BasisBlock(double[] knots, int degree, int total) {
        int capacity = Math.min(total, MOST_PLACES);
        this.knots = knots;
        this.degree = degree;
        span = degree;
        values = new double[degree + 1][capacity];
        spans = new int[capacity];
        places = new double[capacity];
        around = new double[2 * degree][capacity];
    }

    /** Takes in the next places, at degree 0, and returns their number. */
    public int load(double[] xs, int from, int to) {
        count = Math.min(to - from, places.length);
        System.arraycopy(xs, from, places, 0, count);
        for (int p = 0; p < count; p++) {
            span = Basis.nextSpan(knots, degree, places[p], span);
            spans[p] = span;
        }
        gather(knots, 1 - degree, around);
        Arrays.fill(values[0], 1);
        return count;
    }

    /** Writes {@code source[span + offset + m]}, for each place's span, to row m. */
    public void gather(double[] source, int offset, double[][] rows) {
        boolean consecutive = true;
        for (int p = 1; p < count; p++) {
            consecutive &= spans[p] == spans[p - 1] + 1;
        }
        for (int m = 0; m < rows.length; m++) {
            if (consecutive) {
                System.arraycopy(source, spans[0] + offset + m, rows[m], 0, count);
            }
            for (int p = 0; !consecutive && p < count; p++) {
                rows[m][p] = source[spans[p] + offset + m];
            }
        }
    }

    /** Returns, for each place, the knot that is so many after the start of its span. */
    public double[] knot(int offset) {
        return around[offset + degree - 1];
    }

    /** Turns the values of degree k - 1 into those of degree k. */
    public void raise(int k) {
        Arrays.fill(values[k], 0);
        for (int j = 0; j < k; j++) {
            split(knot(1 + j - k), knot(1 + j), places, values[j], values[k], count);
        }
    }

    private static void split(double[] left, double[] right, double[] x, double[] values, double[] carried, int count) {
        for (int p = 0; p < count; p++) {
            double value = values[p];
            double width = right[p] - left[p];
            values[p] = carried[p] + (right[p] - x[p]) / width * value;
            carried[p] = (x[p] - left[p]) / width * value;
        }
    }
}
