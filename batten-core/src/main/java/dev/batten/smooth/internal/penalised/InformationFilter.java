package dev.batten.smooth.internal.penalised;

import dev.batten.smooth.internal.units.Sites;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cubic smoothing spline for one ρ at a time, by a Kalman filter in information form run from both ends. Where the two
 * runs meet at a sample they predict it from all the others, which gives its residual and its leverage.
 */
public final class InformationFilter extends Smoother {
    /** A second ρ takes 80 more bytes a site, which the largest fits cannot spare. */
    private static final int MOST_PAIRED = 250_000;

    private double[] lefts = {};
    private double[] rights = {};

    /** Holds the states for the second ρ of a pair. */
    private @Nullable InformationFilter twin;

    /** The ρ for which the two arrays hold the states. */
    private double swept = Double.NaN;

    /** Takes sites that are not periodic. */
    public InformationFilter(Sites sites) {
        super(sites, 2, 0x1p-800);
    }

    @Override
    public Sums sums(double rho) {
        sweep(rho);
        double[] y = sites.y;
        double[] w = sites.w;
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

    @Override
    public List<Sums> sums(double rho, double otherRho) {
        if (sites.size > MOST_PAIRED) {
            return super.sums(rho, otherRho);
        }
        InformationFilter other = twin == null ? new InformationFilter(sites) : twin;
        twin = other;
        sweep(rho, other, otherRho);
        return List.of(sums(rho), other.sums(otherRho));
    }

    /** Runs from each end to the middle, where the two predictions of the value and the slope must agree. */
    @Override
    public Evidence evidence(double rho) {
        double[] y = sites.y;
        double[] w = sites.w;
        double[] gaps = sites.gaps;
        int last = y.length - 1;
        int onRight = y.length < 4 ? 0 : y.length / 2;
        int onLeft = y.length - onRight;
        double freedom = 1 / rho;
        LogProduct determinant = new LogProduct();
        InformationState left = new InformationState();
        InformationState right = new InformationState();
        left.startWithTwo(y[0], w[0], gaps[0], freedom, y[1], w[1], determinant);
        if (onRight > 0) {
            right.startWithTwo(y[last], w[last], gaps[last - 1], freedom, y[last - 1], w[last - 1], determinant);
        }
        double misfit = 0;
        for (int i = 2; i < onLeft; i++) {
            left.move(gaps[i - 1], freedom);
            misfit += left.surprise(y[i], w[i], determinant);
            left.join(y[i], w[i]);
            if (i < onRight) {
                int j = last - i;
                right.move(gaps[j], freedom);
                misfit += right.surprise(y[j], w[j], determinant);
                right.join(y[j], w[j]);
            }
        }
        if (onRight > 0) {
            left.move(gaps[onLeft - 1], freedom);
            misfit += left.disagreement(right, determinant);
        }
        return new Evidence(misfit, determinant.log());
    }

    @Override
    public SampleDiagnostics pointwise(double rho) {
        sweep(rho);
        SampleDiagnostics points = new SampleDiagnostics(sites.size);
        InformationState others = new InformationState();
        for (int i = 0; i < sites.size; i++) {
            othersAt(i, others);
            double lever = others.d / others.c;
            double odds = sites.w[i] * (others.v + lever * others.d);
            points.setOdds(i, odds);
            points.residuals[i] = (sites.y[i] - others.m - lever * others.t) / (1 + odds);
        }
        return points;
    }

    /** The bend comes from the forces on the piece, since differences of fitted values are noise across a short gap. */
    @Override
    public void pieces(double rho, double[] coefficients) {
        sweep(rho);
        InformationState all = new InformationState();
        InformationState right = new InformationState();
        for (int i = 0; i < sites.size; i++) {
            othersAt(i, all);
            all.join(sites.y[i], sites.w[i]);
            double slope = all.t / all.c;
            double value = all.m + all.d * slope;
            coefficients[4 * i] = value;
            if (i + 1 < sites.size) {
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
        if (rho == swept) {
            return;
        }
        prepare(rho);
        double[] y = sites.y;
        double[] w = sites.w;
        double[] gaps = sites.gaps;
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

    /** Two runs still leave the processor waiting, so a second ρ comes almost free. The states have the same bits. */
    private void sweep(double rho, InformationFilter other, double otherRho) {
        prepare(rho);
        other.prepare(otherRho);
        double[] y = sites.y;
        double[] w = sites.w;
        double[] gaps = sites.gaps;
        int last = y.length - 1;
        double freedom = 1 / rho;
        double otherFreedom = 1 / otherRho;
        InformationState left = new InformationState();
        InformationState right = new InformationState();
        InformationState otherLeft = new InformationState();
        InformationState otherRight = new InformationState();
        left.start(y[0], w[0]);
        otherLeft.start(y[0], w[0]);
        right.start(y[last], w[last]);
        otherRight.start(y[last], w[last]);
        for (int i = 1; i <= last; i++) {
            int j = last - i;
            left.move(gaps[i - 1], freedom);
            otherLeft.move(gaps[i - 1], otherFreedom);
            right.move(gaps[j], freedom);
            otherRight.move(gaps[j], otherFreedom);
            left.store(lefts, InformationState.SIZE * i);
            otherLeft.store(other.lefts, InformationState.SIZE * i);
            right.store(rights, InformationState.SIZE * j);
            otherRight.store(other.rights, InformationState.SIZE * j);
            left.join(y[i], w[i]);
            otherLeft.join(y[i], w[i]);
            right.join(y[j], w[j]);
            otherRight.join(y[j], w[j]);
        }
    }

    private void prepare(double rho) {
        if (lefts.length == 0) {
            lefts = new double[Math.multiplyExact(InformationState.SIZE, sites.size)];
            rights = new double[lefts.length];
        }
        swept = rho;
    }

    private void othersAt(int i, InformationState others) {
        if (i == 0) {
            others.load(rights, 0);
            others.mirror();
        } else if (i == sites.size - 1) {
            others.load(lefts, InformationState.SIZE * i);
        } else {
            others.meet(lefts, rights, InformationState.SIZE * i);
        }
    }
}
