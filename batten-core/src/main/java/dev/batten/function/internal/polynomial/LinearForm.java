package dev.batten.function.internal.polynomial;

import dev.batten.internal.kernel.Range;
import dev.batten.internal.kernel.Scattered;
import dev.batten.internal.search.Breaks;

/** Straight pieces that stay between their ends, with a kernel of their own. It has the bits of the general sum. */
final class LinearForm extends PolynomialForm {
    private boolean directSought;

    // Found on first need, as 1 more than the last piece that rounding can take past its end. Threads may race to set
    // it.
    private int safeFrom = -1;

    LinearForm(Breaks breaks, double[] coefficients, int continuity) {
        super(breaks, 1, coefficients, 1, continuity, Rule.CONFINED);
    }

    @Override
    public double valueInside(double x) {
        if (!directSought && breaks.isIndexed()) {
            direct = breaks.suitsDirect() ? breaks.direct(asCubics(), true) : direct;
            directSought = true;
        }
        return value(breaks.find(x), x);
    }

    @Override
    public void evaluateScattered(int order, int[] pieces, double[] xs, double[] out, int from, int to) {
        if (order == 0) {
            Scattered.line(breaks.x, coefficients, safeFrom(), pieces, xs, out, from, to);
        } else {
            super.evaluateScattered(order, pieces, xs, out, from, to);
        }
    }

    /** A rounded line never turns, so its last value in a piece decides. That passes the end only beside x = 0. */
    private int safeFrom() {
        int first = safeFrom;
        if (first < 0) {
            first = breaks.pieces();
            while (first > 0 && staysInside(first - 1)) {
                first--;
            }
            safeFrom = first;
        }
        return first;
    }

    private boolean staysInside(int piece) {
        double start = coefficients[2 * piece];
        double last = coefficients[2 * piece + 1] * (Math.nextDown(breaks.x[piece + 1]) - breaks.x[piece]) + start;
        return Range.confine(last, start, coefficients[2 * piece + 2]) == last;
    }

    /** A second direct path would cost every single value a test, so small meshes borrow the cubic's. */
    private double[] asCubics() {
        double[] padded = new double[4 * breaks.pieces() + 1];
        for (int k = 0; k < coefficients.length; k++) {
            padded[4 * (k / 2) + k % 2] = coefficients[k];
        }
        return padded;
    }
}
