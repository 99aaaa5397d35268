package dev.batten.surface.internal.axis;

/** A cubic axis, whose values take no division and no loop. The sums keep the order of those that they replace. */
public final class CubicAxis extends BasisAxis {
    /** For each knot: itself, and one over its distance to each of the next three. */
    private final double[] table;

    CubicAxis(double[] knots, double[] lines) {
        super(knots, 3, lines);
        table = new double[4 * knots.length];
        for (int i = 0; i < knots.length; i++) {
            table[4 * i] = knots[i];
            for (int step = 1; step <= 3 && i + step < knots.length; step++) {
                table[4 * i + step] = 1 / (knots[i + step] - knots[i]);
            }
        }
    }

    /** The recurrence of Cox and de Boor, in which nothing cancels inside the domain. */
    public void values(int first, double x, double[] w, int at) {
        double[] t = table;
        int k = 4 * first + 4;
        double left2 = x - t[k];
        double left1 = x - t[k + 4];
        double left0 = x - t[k + 8];
        double right1 = t[k + 12] - x;
        double right2 = t[k + 16] - x;
        double right3 = t[k + 20] - x;
        double a = right1 * t[k + 9] * t[k + 6];
        double b = left0 * t[k + 9] * t[k + 10];
        double p = right1 * a * t[k + 3];
        double q = (left1 * a + right2 * b) * t[k + 7];
        double r = left0 * b * t[k + 11];
        w[at] = right1 * p;
        w[at + 1] = left2 * p + right2 * q;
        w[at + 2] = left1 * q + right3 * r;
        w[at + 3] = left0 * r;
    }

    /** Writes the four values at each of many positions, one position after the other. */
    public void values(int[] firsts, double[] xs, int from, int count, double[] w) {
        for (int k = 0; k < count; k++) {
            values(firsts[k], xs[from + k], w, 4 * k);
        }
    }

    public static double dot(double[] w, int at, double[] c, int first) {
        return w[at] * c[first] + w[at + 1] * c[first + 1] + w[at + 2] * c[first + 2] + w[at + 3] * c[first + 3];
    }

    @Override
    public void weights(int first, double x, int order, double[] w) {
        if (order == 0) {
            values(first, x, w, 0);
        } else {
            super.weights(first, x, order, w);
        }
    }

    @Override
    public void blendAlong(int order, double[] w, int[] firsts, double[] c, double[] out) {
        if (order > 0) {
            super.blendAlong(order, w, firsts, c, out);
            return;
        }
        for (int j = 0; j < firsts.length; j++) {
            out[j] = dot(w, 4 * j, c, firsts[j]);
        }
    }

    @Override
    public void blendAcross(int order, double[] w, double[][] rows, double[] out) {
        if (order > 0) {
            super.blendAcross(order, w, rows, out);
            return;
        }
        combine(w[0], rows[0], w[1], rows[1], w[2], rows[2], w[3], rows[3], out);
    }

    private static void combine(
            double w0, double[] a, double w1, double[] b, double w2, double[] c, double w3, double[] d, double[] out) {
        for (int j = 0; j < out.length; j++) {
            out[j] = w0 * a[j] + w1 * b[j] + w2 * c[j] + w3 * d[j];
        }
    }
}
