package dev.batten.smooth.internal.statespace;

import dev.batten.smooth.internal.penalised.InformationFilter;
import dev.batten.smooth.internal.penalised.LogProduct;
import dev.batten.smooth.internal.penalised.SampleDiagnostics;
import dev.batten.smooth.internal.penalised.Smoother;
import dev.batten.smooth.internal.units.Sites;

/**
 * The smoothing spline as the mean of an integrated Wiener process (Wahba, 1978): cubic or quintic, open or periodic,
 * under independent or correlated noise. {@link InformationFilter} is its simplest case, several times as fast.
 */
public final class StateSpaceFilter extends Smoother {
    private static final double[] FACTORIALS = {1, 1, 2, 6, 24, 120};

    private final NoiseModel noise;

    /** From this ρ on a periodic fit is level to about 12 digits, and rounding would cost more than that. */
    private final double rigidRho;

    /** The expression of the curve's value. */
    private final double[] value;

    private double[] rights = {};

    /** Takes the order of the penalised derivative, and the correlation of successive readings, which may be 0. */
    public StateSpaceFilter(Sites sites, int order, double phi) {
        super(sites, order, 0x1p-300);
        noise = new NoiseModel(sites, order, phi);
        rigidRho = sites.isPeriodic()
                ? 0x1p32 * sites.units.totalWeight * StrictMath.pow(sites.period(), degree())
                : Double.POSITIVE_INFINITY;
        value = derivative(0);
    }

    /** Returns the fastest smoother for independent noise. */
    public static Smoother fastest(Sites sites, int order) {
        return order == 2 && !sites.isPeriodic() ? new InformationFilter(sites) : new StateSpaceFilter(sites, order, 0);
    }

    @Override
    public Evidence evidence(double rho) {
        double freedom = freedom(rho);
        LogProduct determinant = new LogProduct();
        StateCost cost = noise.start(true);
        cost.determinant = determinant;
        for (int i = 0; i < sites.size; i++) {
            noise.read(cost, i, true);
            if (i < sites.gaps.length) {
                cost.move(sites.gaps[i], freedom);
            }
        }
        if (sites.isPeriodic()) {
            cost.tieToSeam();
            // The prior is that of the curves which close, so the chance of closing is divided out.
            determinant.times(1 / (sites.period() * freedom + 2 / StateCost.RIGID));
        }
        cost.multiply(determinant);
        return new Evidence(cost.misfit, determinant.log());
    }

    /** Under correlated noise the residual sum is that of the innovations. */
    @Override
    public Sums sums(double rho) {
        SampleDiagnostics points = pointwise(rho);
        double rss = 0;
        double leaveOneOut = 0;
        double before = 0;
        for (int i = 0; i < sites.size; i++) {
            double residual = Math.sqrt(sites.w[i]) * points.residuals[i];
            double innovation = residual - noise.phi * before;
            double missed = residual / points.complements[i];
            rss += innovation * innovation / (i == 0 ? 1 : noise.innovationVariance);
            leaveOneOut += missed * missed;
            before = residual;
        }
        return new Sums(rss, points.df(), points.residualDf(), leaveOneOut);
    }

    @Override
    public SampleDiagnostics pointwise(double rho) {
        SampleDiagnostics points = new SampleDiagnostics(sites.size);
        if (noise.phi == 0) {
            double[] variances = new double[sites.size];
            predict(rho, points.residuals, variances);
            for (int i = 0; i < sites.size; i++) {
                points.setOdds(i, sites.w[i] * variances[i]);
                points.residuals[i] = (sites.y[i] - points.residuals[i]) * points.complements[i];
            }
            return points;
        }
        double[] work = value.clone();
        for (TwoSidedSweep sweep = sweep(rho); sweep.advance(); ) {
            int i = sweep.site;
            StateCost all = sweep.posterior();
            all.solve(work);
            points.residuals[i] = sites.y[i] - work[0];
            // A reading acts through the innovation into it and the one out of it.
            double variance = noise.innovation(sweep.left, i, true, work);
            double into = all.covariance(value, work) / variance;
            variance = noise.innovation(sweep.right, i, false, work);
            double outOf = all.covariance(value, work) / variance;
            points.leverages[i] = Math.sqrt(sites.w[i]) * (noise.phi * outOf - into);
            points.complements[i] = 1 - points.leverages[i];
        }
        return points;
    }

    /** Writes the mean and the variance of the value at each site, given all the other sites, for independent noise. */
    public void predict(double rho, double[] means, double[] variances) {
        double[] state = value.clone();
        for (TwoSidedSweep sweep = sweep(rho); sweep.advance(); ) {
            StateCost others = sweep.others();
            others.solve(state);
            means[sweep.site] = state[0];
            variances[sweep.site] = others.covariance(value, value);
        }
    }

    @Override
    public double[] variances(double rho) {
        return variances(rho, new double[] {0}).inside;
    }

    /** The variance of the curve's value along its pieces and beyond its ends, for noise of variance 1 / w. */
    public static final class Variances {
        /** Those at the given shares of each piece, and then that at the last break. */
        public final double[] inside;

        /** The coefficients of a polynomial in the distance before the first site. A period has none. */
        public final double[] before;

        /** The same after the last site. */
        public final double[] after;

        private Variances(int count, int terms) {
            inside = new double[count];
            before = new double[terms];
            after = new double[terms];
        }
    }

    /** Takes ascending shares of a piece's width, of which the first is 0. */
    public Variances variances(double rho, double[] shares) {
        int pieces = sites.gaps.length;
        Variances found =
                new Variances(Math.multiplyExact(pieces, shares.length) + 1, sites.isPeriodic() ? 0 : 2 * order);
        for (TwoSidedSweep sweep = sweep(rho); sweep.advance(); ) {
            int i = sweep.site;
            StateCost all = sweep.posterior();
            found.inside[i * shares.length] = all.covariance(value, value);
            if (!sites.isPeriodic() && (i == 0 || i == pieces)) {
                extrapolate(all, i == 0 ? -1 : 1, rho, i == 0 ? found.before : found.after);
            }
            for (int k = 1; i < pieces && k < shares.length; k++) {
                found.inside[i * shares.length + k] = sweep.posterior(shares[k]).covariance(value, value);
            }
        }
        if (sites.isPeriodic()) {
            found.inside[pieces * shares.length] = found.inside[0];
        }
        return found;
    }

    /** Beyond an end the state's own uncertainty is carried on, and the curve is free to bend as well. */
    private void extrapolate(StateCost end, int direction, double rho, double[] terms) {
        for (int j = 0; j < order; j++) {
            for (int k = 0; k < order; k++) {
                double sign = (j + k) % 2 == 0 ? 1 : direction;
                terms[j + k] += sign * end.covariance(derivative(j), derivative(k)) / (FACTORIALS[j] * FACTORIALS[k]);
            }
        }
        terms[degree()] = freedom(rho) / (degree() * FACTORIALS[order - 1] * FACTORIALS[order - 1]);
    }

    /** The high derivatives come from the forces on a piece, since differences of states are noise across a short gap. */
    @Override
    public void pieces(double rho, double[] coefficients) {
        int terms = 2 * order;
        double[] state = value.clone();
        double[] force = value.clone();
        double[] seam = value.clone();
        double[] derivatives = new double[terms];
        double reached = 0;
        for (TwoSidedSweep sweep = sweep(rho); sweep.advance(); ) {
            int i = sweep.site;
            sweep.posterior().solve(state);
            if (i == 0) {
                System.arraycopy(state, 0, seam, 0, state.length);
            }
            for (int k = 0; k < (i < sites.gaps.length ? order : 1); k++) {
                coefficients[terms * i + k] = state[k] / FACTORIALS[k];
            }
            // Beside the seam one side is so stiff that its force is mostly rounding, so the other side's is taken.
            if (sites.isPeriodic() && reached > sites.period() / 2) {
                sweep.left.gradient(state, force);
                bend(force, -freedom(rho), sites.gaps[i - 1], derivatives, coefficients, i - 1);
            }
            if (i < sites.gaps.length) {
                pullOfRight(sweep, state, force);
                bend(force, freedom(rho), 0, derivatives, coefficients, i);
                reached += sites.gaps[i];
            }
            if (sites.isPeriodic() && i == sites.size - 1) {
                sweep.leftBeyond(sites.gaps[i]).gradient(seam, force);
                bend(force, -freedom(rho), sites.gaps[i], derivatives, coefficients, i);
                coefficients[terms * sites.size] = coefficients[0];
            }
        }
    }

    private void pullOfRight(TwoSidedSweep sweep, double[] state, double[] force) {
        sweep.right.gradient(state, force);
        if (noise.phi > 0) {
            double[] innovation = value.clone();
            double variance = noise.innovation(sweep.right, sweep.site, false, innovation);
            double pull = 0;
            for (int k = 0; k < state.length; k++) {
                pull += innovation[k] * state[k] / variance;
            }
            for (int k = 0; k < order; k++) {
                force[k] += pull * sweep.right.noise(k);
            }
        }
    }

    /** Writes a piece's high coefficients from the force that acts at a distance along it. */
    private void bend(
            double[] force, double freedom, double distance, double[] high, double[] coefficients, int piece) {
        for (int k = 0; k < order; k++) {
            high[degree() - k] = ((order - k) % 2 == 0 ? freedom : -freedom) * force[k];
        }
        for (int k = order; k <= degree(); k++) {
            double atStart = 0;
            for (int j = degree(); j >= k; j--) {
                atStart = high[j] - atStart * distance / (j - k + 1);
            }
            coefficients[2 * order * piece + k] = atStart / FACTORIALS[k];
        }
    }

    private double[] derivative(int k) {
        double[] expression = noise.cost().expression();
        expression[k] = 1;
        return expression;
    }

    private double freedom(double rho) {
        return rho >= rigidRho ? 0 : 1 / rho;
    }

    private TwoSidedSweep sweep(double rho) {
        if (rights.length == 0) {
            rights = new double[Math.multiplyExact(noise.cost().length(), sites.size)];
        }
        return new TwoSidedSweep(sites, noise, freedom(rho), rights);
    }
}
