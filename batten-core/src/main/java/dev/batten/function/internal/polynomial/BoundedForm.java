package dev.batten.function.internal.polynomial;

import dev.batten.internal.kernel.Range;

/** Polynomial pieces that are known to lie between two bounds, and that rounding may not take past them. */
public final class BoundedForm extends PolynomialForm {
    /** Far more than the rounding of a value, as a share of the bounds' size. */
    private static final double NEAR = 0x1p-30;

    private final PolynomialForm plain;
    private final double least;
    private final double most;

    private BoundedForm(PolynomialForm plain, double least, double most) {
        super(plain.breaks, plain.degree, plain.coefficients, plain.scale, plain.continuity, plain.rule);
        this.plain = plain;
        this.least = least;
        this.most = most;
    }

    /**
     * Bounds the pieces of a sum of B-splines by its extreme coefficients. Such a sum comes near a bound at an end of a piece
     * if at all, so most need no more work for each value.
     */
    public static PolynomialForm of(PolynomialForm plain, double least, double most) {
        double margin = NEAR * Math.max(Math.abs(least), Math.abs(most));
        boolean near = false;
        for (int i = 0; !near && plain.degree > 0 && i < plain.breaks.pieces(); i++) {
            double start = plain.coefficients[plain.start(i)];
            double end = plain.continuity > UNJOINED
                    ? plain.coefficients[plain.start(i + 1)]
                    : plain.value(i, plain.breaks.x[i + 1]);
            near = start <= least + margin || end <= least + margin || start >= most - margin || end >= most - margin;
        }
        return near ? new BoundedForm(plain, least, most) : plain;
    }

    @Override
    public double value(int piece, double x) {
        return Range.confine(plain.value(piece, x), least, most);
    }

    @Override
    public double derivative(int piece, double x, int order) {
        return order == 0 && x >= breaks.first && x <= breaks.last
                ? value(piece, x)
                : plain.derivative(piece, x, order);
    }

    @Override
    public void evaluateScattered(int order, int[] pieces, double[] xs, double[] out, int from, int to) {
        plain.evaluateScattered(order, pieces, xs, out, from, to);
        confine(order, out, from, to);
    }

    @Override
    public void evaluateRun(int order, int piece, double[] xs, double[] out, int from, int to) {
        plain.evaluateRun(order, piece, xs, out, from, to);
        confine(order, out, from, to);
    }

    @Override
    public int walk(int order, int first, int step, double[] xs, double[] out, int from, int to) {
        int end = plain.walk(order, first, step, xs, out, from, to);
        confine(order, out, from, end);
        return end;
    }

    /** Stored polynomial pieces have no bounds, so those that are handed out have none either. */
    @Override
    public PolynomialForm toPolynomial() {
        return plain;
    }

    private void confine(int order, double[] out, int from, int to) {
        if (order == 0) {
            Range.confine(out, from, to, least, most);
        }
    }
}
