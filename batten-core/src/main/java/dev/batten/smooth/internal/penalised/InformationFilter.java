package dev.batten.smooth.internal.penalised;

import dev.batten.smooth.internal.units.ScaledSamples;

/**
 * The smoothing spline for one ρ at a time, by a Kalman filter in information form run from both ends. Where the two
 * runs meet at a sample they predict it from all the others, which gives its residual and its leverage.
 */
public final class InformationFilter {
    /** The sums that the choice of ρ rests on. */
    public record Sums(double rss, double df, double residualDf, double leaveOneOut) {}

    final ScaledSamples data;
    private final double[] lefts;
    private final double[] rights;

    public InformationFilter(ScaledSamples data) {
        this.data = data;
        lefts = new double[Math.multiplyExact(InformationState.SIZE, data.size)];
        rights = new double[lefts.length];
    }

    /** Runs the filter for a positive ρ, which may be infinite, and sums up the fit. */
    public Sums sums(double rho) {
        sweep(rho);
        double[] y = data.y;
        double[] w = data.w;
        double rss = 0;
        double df = 0;
        double residualDf = 0;
        double leaveOneOut = 0;
        InformationState others = new InformationState();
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
    SampleDiagnostics pointwise(double rho) {
        sweep(rho);
        SampleDiagnostics points = new SampleDiagnostics(data.size);
        InformationState others = new InformationState();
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
        InformationState all = new InformationState();
        InformationState right = new InformationState();
        for (int i = 0; i < data.size; i++) {
            othersAt(i, all);
            all.join(data.y[i], data.w[i]);
            double slope = all.t / all.c;
            double value = all.m + all.d * slope;
            coefficients[4 * i] = value;
            if (i + 1 < data.size) {
                right.load(rights, InformationState.SIZE * i);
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
        InformationState left = new InformationState();
        InformationState right = new InformationState();
        left.start(y[0], w[0]);
        right.start(y[last], w[last]);
        for (int i = 1; i <= last; i++) {
            int j = last - i;
            left.move(gaps[i - 1], freedom);
            right.move(gaps[j], freedom);
            left.store(lefts, InformationState.SIZE * i);
            right.store(rights, InformationState.SIZE * j);
            left.join(y[i], w[i]);
            right.join(y[j], w[j]);
        }
    }

    private void othersAt(int i, InformationState others) {
        if (i == 0) {
            others.load(rights, 0);
            others.mirror();
        } else if (i == data.size - 1) {
            others.load(lefts, InformationState.SIZE * i);
        } else {
            others.meet(lefts, rights, InformationState.SIZE * i);
        }
    }
}
