package dev.batten.function.internal.polynomial;

import dev.batten.internal.kernel.Horner;
import dev.batten.internal.kernel.Range;
import dev.batten.internal.kernel.Scattered;
import dev.batten.internal.kernel.VectorKernels;
import dev.batten.internal.search.Breaks;

/** The commonest polynomial form, unscaled cubics, with kernels of its own. They have the bits of the general sums. */
final class CubicForm extends PolynomialForm {
    private final boolean confined;
    private boolean directSought;

    CubicForm(Breaks breaks, double[] coefficients, int continuity, Rule rule) {
        super(breaks, 3, coefficients, 1, continuity, rule);
        confined = rule == Rule.CONFINED;
    }

    @Override
    public double value(int piece, double x) {
        int at = 4 * piece;
        double value = Horner.cubic(coefficients, at, x - breaks.x[piece]);
        return confined ? Range.confine(value, coefficients[at], coefficients[at + 4]) : value;
    }

    @Override
    public double valueInside(double x) {
        if (!directSought && breaks.isIndexed()) {
            direct = breaks.direct(coefficients, confined);
            directSought = true;
        }
        return value(breaks.find(x), x);
    }

    @Override
    public void evaluateScattered(int order, int[] pieces, double[] xs, double[] out, int from, int to) {
        if (order == 0 && confined) {
            Scattered.confinedCubic(breaks.x, coefficients, pieces, xs, out, from, to);
        } else if (order == 0) {
            Scattered.cubic(breaks.x, coefficients, pieces, xs, out, from, to);
        } else if (order == 1) {
            Scattered.cubicSlope(breaks.x, coefficients, pieces, xs, out, from, to);
        } else if (order == 2) {
            Scattered.cubicCurvature(breaks.x, coefficients, pieces, xs, out, from, to);
        } else {
            super.evaluateScattered(order, pieces, xs, out, from, to);
        }
    }

    @Override
    public int walk(int order, int first, int step, double[] xs, double[] out, int from, int to) {
        if (order > 0) {
            return super.walk(order, first, step, xs, out, from, to);
        }
        return confined
                ? VectorKernels.CUBIC_WALK.confined(breaks.x, coefficients, first, step, xs, out, from, to)
                : VectorKernels.CUBIC_WALK.plain(breaks.x, coefficients, first, step, xs, out, from, to);
    }
}
