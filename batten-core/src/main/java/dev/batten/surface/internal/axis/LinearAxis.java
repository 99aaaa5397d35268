package dev.batten.surface.internal.axis;

/** A linear axis, whose values are exact at the knots and never leave the range of the two beside them. */
public final class LinearAxis extends BasisAxis {
    LinearAxis(double[] knots, double[] lines) {
        super(knots, 1, lines);
    }

    /** Returns how far x lies from one knot towards the next, which is the weight of the second B-spline. */
    public double share(int first, double x) {
        return (x - knots[first + 1]) / (knots[first + 2] - knots[first + 1]);
    }

    @Override
    public void weights(int first, double x, int order, double[] w) {
        if (order == 0) {
            w[1] = share(first, x);
            w[0] = 1 - w[1];
        } else {
            super.weights(first, x, order, w);
        }
    }

    @Override
    public double blend(int order, double[] w, int at, double[] c, int first) {
        return order == 0 ? between(c[first], c[first + 1], w[at + 1]) : super.blend(order, w, at, c, first);
    }

    @Override
    public void blendAcross(int order, double[] w, double[][] rows, double[] out) {
        if (order > 0) {
            super.blendAcross(order, w, rows, out);
            return;
        }
        double[] a = rows[0];
        double[] b = rows[1];
        double share = w[1];
        for (int j = 0; j < out.length; j++) {
            out[j] = between(a[j], b[j], share);
        }
    }

    /** A share below 1 of the rounded step is at most the true step, so rounding cannot carry the sum past b. */
    public static double between(double a, double b, double share) {
        double step = b - a;
        if (!Double.isFinite(step)) {
            return (1 - share) * a + share * b;
        }
        return share == 1 ? b : share == 0 ? a : a + share * step;
    }
}
