package dev.batten.smooth.internal.penalised;

import dev.batten.smooth.internal.units.ScaledSamples;
import dev.batten.smooth.internal.units.Sites;
import java.util.Arrays;
import java.util.List;

/**
 * The curves that minimise the misfit at some sites plus ρ times the integral of a squared derivative, for one ρ at a
 * time. Every ρ is in scaled units, positive, and perhaps infinite. A smoother holds scratch space, so it serves one
 * thread.
 */
public abstract class Smoother {
    /** A fit within this many degrees of freedom of a limit scores as that limit does. */
    public static final double NEAR_LIMIT = 1e-5;

    /** The share of the least w h^degree, over all gaps h, at which ρ stops showing in a double. */
    public static final double NEGLIGIBLE = 0x1p-64;

    /** The sums that cross-validation and the estimate of risk rest on. */
    public record Sums(double rss, double df, double residualDf, double leaveOneOut) {}

    /**
     * The two parts of the restricted likelihood, for noise of variance 1 / w.
     *
     * @param misfit the least penalised sum, which is also the sum of the squared, standardised innovations
     * @param logDeterminant the sum of the logarithms of the innovations' variances, each times its weight
     */
    public record Evidence(double misfit, double logDeterminant) {}

    public final Sites sites;

    /** The order of the penalised derivative: 2 for cubics and 3 for quintics. */
    public final int order;

    /** The dimension of the curves that have no penalty, which is the degrees of freedom at an infinite ρ. */
    public final int nullity;

    /** A ρ up to which the fit is the interpolant to rounding. */
    public final double negligibleRho;

    /** The level of about that ρ. */
    public final double lowestLevel;

    private final double unit;

    /** Takes the least ρ that the subclass's arithmetic can bear. */
    protected Smoother(Sites sites, int order, double leastRho) {
        this.sites = sites;
        this.order = order;
        nullity = sites.isPeriodic() ? 1 : order;
        // The penalty of a sample's own wiggle is a modest multiple of 1 / (w h^degree) times its cost as a residual.
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sites.gaps.length; i++) {
            double lighter = Math.min(sites.w[i], sites.w[i + 1 == sites.size ? 0 : i + 1]);
            least = Math.min(least, timesPower(lighter, sites.gaps[i]));
        }
        negligibleRho = Math.max(NEGLIGIBLE * least, leastRho);
        ScaledSamples units = sites.units;
        unit = timesPower(
                units.totalWeight / units.size,
                sites.isPeriodic() ? sites.period() / units.size : units.span / (units.size - 1));
        lowestLevel = Math.getExponent(negligibleRho) - Math.getExponent(unit);
    }

    public final int degree() {
        return 2 * order - 1;
    }

    /** Returns the ρ at a level: log₂ of ρ / (mean weight · mean gap^degree), which no unit of x, y or w changes. */
    public final double rho(double level) {
        return unit * StrictMath.pow(2, level);
    }

    /** Returns the level of a ρ. */
    public final double level(double rho) {
        return StrictMath.log(rho / unit) / StrictMath.log(2);
    }

    public abstract Sums sums(double rho);

    /** Returns the sums for ρ, and those for a second ρ too if they come at little cost. */
    public List<Sums> sums(double rho, double otherRho) {
        return List.of(sums(rho));
    }

    public abstract Evidence evidence(double rho);

    /** Reports on each site. */
    public abstract SampleDiagnostics pointwise(double rho);

    /** Writes the coefficients of each piece, constant term first, and then the last value. */
    public abstract void pieces(double rho, double[] coefficients);

    /** Returns the variance of each fitted value, for noise of variance 1 / w. */
    public double[] variances(double rho) {
        double[] variances = pointwise(rho).leverages;
        Arrays.setAll(variances, i -> variances[i] / sites.w[i]);
        return variances;
    }

    private double timesPower(double weight, double gap) {
        double cubic = weight * gap * gap * gap;
        return order == 2 ? cubic : cubic * gap * gap;
    }
}
