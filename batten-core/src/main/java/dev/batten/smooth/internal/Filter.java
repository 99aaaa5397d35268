package dev.batten.smooth.internal;

/**
 * The smoothing spline for one ρ at a time, by a Kalman filter in information form run from both ends. Where the two
 * runs meet at a sample they predict it from all the others, which gives its residual and its leverage.
 */
public final class Filter {
    /** The sums that the choice of ρ rests on. */
    record Sums(double rss, double df, double residualDf, double leaveOneOut) {}

    final Scaled data;
    private final double[] lefts;
    private final double[] rights;

    public Filter(Scaled data) {
        this.data = data;
        lefts = new double[Math.multiplyExact(Side.SIZE, data.size)];
        rights = new double[lefts.length];
    }

    /** Runs the filter for a positive ρ, which may be infinite, and sums up the fit. */
    Sums sums(double rho) {
        sweep(rho);
        double[] y = data.y;
        double[] w = data.w;
        double rss = 0;
        double df = 0;
        double residualDf = 0;
        double leaveOneOut = 0;
        Side others = new Side();
        for (int i = 0; i < y.length; i++) {
            othersAt(i, others);
            double lever = others.d / others.c;
            double missed = y[i] - others.m - lever * others.t;
            double odds = w[i] * (others.v + lever * others.d);
            double complement = 1 / (1 + odds);
            double square = w[i] * missed * missed;
            leaveOneOut += square;
            rss += square * complement * complement;
            df += odds * complement;
            residualDf += complement;
        }
        return new Sums(rss, df, residualDf, leaveOneOut);
    }

    /** Runs the filter for a positive ρ, which may be infinite, and reports on each sample. */
    Pointwise pointwise(double rho) {
        sweep(rho);
        Pointwise points = new Pointwise(data.size);
        Side others = new Side();
        for (int i = 0; i < data.size; i++) {
            othersAt(i, others);
            double lever = others.d / others.c;
            double odds = data.w[i] * (others.v + lever * others.d);
            points.setOdds(i, odds);
            points.residuals[i] = (data.y[i] - others.m - lever * others.t) / (1 + odds);
        }
        return points;
    }

    /**
     * Writes the four coefficients of each piece, and then the last value, for the ρ of the latest run. The bend comes
     * from the forces on the piece, since differences of fitted values are noise across a short gap.
     */
    void pieces(double rho, double[] coefficients) {
        Side all = new Side();
        Side right = new Side();
        for (int i = 0; i < data.size; i++) {
            othersAt(i, all);
            all.join(data.y[i], data.w[i]);
            double slope = all.t / all.c;
            double value = all.m + all.d * slope;
            coefficients[4 * i] = value;
            if (i + 1 < data.size) {
                right.load(rights, Side.SIZE * i);
                double shear = (value - right.m + right.d * slope) / (right.v * rho);
                coefficients[4 * i + 1] = slope;
                coefficients[4 * i + 2] = i == 0 ? 0 : -((right.c * slope + right.t) / rho + right.d * shear) / 2;
                coefficients[4 * i + 3] = shear / 6;
            }
        }
    }

    /** Both runs share a loop: each waits on its own divisions, and the processor overlaps the two. */
    private void sweep(double rho) {
        double[] y = data.y;
        double[] w = data.w;
        double[] gaps = data.gaps;
        int last = y.length - 1;
        double freedom = 1 / rho;
        Side left = new Side();
        Side right = new Side();
        left.start(y[0], w[0]);
        right.start(y[last], w[last]);
        for (int i = 1; i <= last; i++) {
            int j = last - i;
            left.move(gaps[i - 1], freedom);
            right.move(gaps[j], freedom);
            left.store(lefts, Side.SIZE * i);
            right.store(rights, Side.SIZE * j);
            left.join(y[i], w[i]);
            right.join(y[j], w[j]);
        }
    }

    private void othersAt(int i, Side others) {
        if (i == 0) {
            others.load(rights, 0);
            others.mirror();
        } else if (i == data.size - 1) {
            others.load(lefts, Side.SIZE * i);
        } else {
            others.meet(lefts, rights, Side.SIZE * i);
        }
    }
}
