package dev.batten.smooth.internal.likelihood;

import dev.batten.smooth.internal.penalised.BrentMinimiser;
import dev.batten.smooth.internal.penalised.BrentMinimiser.Point;
import dev.batten.smooth.internal.penalised.Smoother;
import dev.batten.smooth.internal.penalised.Smoother.Evidence;
import dev.batten.smooth.internal.penalised.Smoother.Sums;
import dev.batten.smooth.internal.units.Sites;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the {@linkplain Smoother#rho level} of greatest restricted likelihood (Wecker and Ansley, 1983; Wahba, 1985), and
 * from there the level of least estimated risk (Mallows, 1973).
 */
public final class LikelihoodSearch {
    /**
     * The likelihood at one level.
     *
     * @param deviance minus twice its logarithm, but for a constant
     * @param variance the most likely variance of a reading of weight 1
     */
    public record Estimate(double level, double deviance, double variance) {}

    private static final double STRIDE = 12;

    /** The step down to which the scan halves. Any one component of the data takes about 6 levels to fade. */
    private static final double FINEST_STEP = 1.5;

    private static final int MOST_STEPS = 256;
    private static final double LEVEL_TOLERANCE = 1e-3;

    /** Deviances that differ by less tell no two fits apart, and the smoother fit is taken. */
    private static final double SAME_DEVIANCE = 1e-6;

    private static final double LOG_OF_TWO = StrictMath.log(2);

    private final Smoother smoother;

    /** The number of readings less the dimension that the penalty leaves free. */
    private final double spare;

    /** The misfit that rounding can cause, below which a misfit means nothing. */
    private final double rounding;

    /** That, and the scatter of the replicates. */
    private final double scatter;

    private final Map<Double, Estimate> estimates = new HashMap<>();
    private double least = Double.POSITIVE_INFINITY;

    public LikelihoodSearch(Smoother smoother) {
        this(smoother, 0);
    }

    /** Takes the number of readings that lowered weights have in effect removed. */
    public LikelihoodSearch(Smoother smoother, double discount) {
        this.smoother = smoother;
        Sites sites = smoother.sites;
        spare = Math.max(sites.size + sites.replicates - smoother.nullity - discount, 1);
        double squares = 0;
        for (int i = 0; i < sites.size; i++) {
            squares += sites.w[i] * (sites.y[i] * sites.y[i] + 0x1p-200);
        }
        rounding = 0x1p-96 * squares;
        scatter = sites.scatter + rounding;
    }

    public Estimate at(double level) {
        Estimate estimate = estimates.get(level);
        if (estimate == null) {
            Evidence evidence = smoother.evidence(smoother.rho(level));
            double variance = (evidence.misfit() + scatter) / spare;
            estimate = new Estimate(level, evidence.logDeterminant() + spare * StrictMath.log(variance), variance);
            if (!Double.isFinite(estimate.deviance)) {
                throw smoother.sites.units.tooUneven();
            }
            estimates.put(level, estimate);
            least = Math.min(least, estimate.deviance);
        }
        return estimate;
    }

    /** Returns the most likely level of all. It is infinite for the stiffest fit, and just finite for the interpolant. */
    public Estimate best() {
        Estimate best = at(Double.POSITIVE_INFINITY);
        // Where the stiffest fit leaves nothing but rounding, a search would rank nothing but that rounding.
        if (smoother.sites.size <= smoother.nullity || best.variance * spare <= 2 * rounding) {
            return best;
        }
        List<Point> scan =
                scan().stream().map(at -> new Point(at.level, at.deviance)).toList();
        for (int k = scan.size() - 2; k >= 0; k--) {
            double here = scan.get(k).depth();
            double before = scan.get(Math.max(k - 1, 0)).depth();
            double after = scan.get(k + 1).depth();
            // A parabola dips below its middle point by less than the larger step up from it.
            double deepest = 2 * here - Math.max(before, after);
            if (here <= Math.min(before, after) && deepest <= least && deepest < best.deviance - SAME_DEVIANCE) {
                Estimate bottom = at(BrentMinimiser.beside(scan, k, this::deviance, LEVEL_TOLERANCE)
                        .place());
                best = bottom.deviance < best.deviance - SAME_DEVIANCE ? bottom : best;
            }
        }
        return best;
    }

    /** Returns the estimate that stands for the interpolant, or one on the way there that is far from the best. */
    public Estimate roughest() {
        return scan().get(0);
    }

    /** Returns the most likely level in the valley that holds a given one, or the best of all if none is near. */
    public Estimate near(double level) {
        if (Double.isFinite(level)) {
            List<Point> points = new ArrayList<>(List.of(point(level - 0.5), point(level), point(level + 0.5)));
            for (double step = 1; step < STRIDE; step *= 2) {
                if (points.get(0).depth() < points.get(1).depth()) {
                    points.add(0, point(points.get(0).place() - step));
                    points.remove(3);
                } else if (points.get(2).depth() <= points.get(1).depth()) {
                    points.add(point(points.get(2).place() + step));
                    points.remove(0);
                } else {
                    return at(BrentMinimiser.beside(points, 1, this::deviance, 10 * LEVEL_TOLERANCE)
                            .place());
                }
            }
        }
        return best();
    }

    /**
     * Tells whether a higher level may have a deviance that is lower by a margin than a finite level's. It spares most
     * of the work of a search.
     */
    public boolean mayImproveAbove(double level, double margin) {
        Estimate given = at(level);
        Estimate next = at(level + FINEST_STEP);
        Estimate reached = at(level + 2 * FINEST_STEP);
        double bend = given.deviance - 2 * next.deviance + reached.deviance;
        double slope = next.deviance - given.deviance - bend / 2;
        // The parabola through the three dips by slope² / (2 bend), and is trusted to a factor of 2.
        if (slope < 0 && slope * slope > margin * bend) {
            return true;
        }
        Estimate stiffest = at(Double.POSITIVE_INFINITY);
        for (int k = 0; k < MOST_STEPS && least > given.deviance - margin / 2; k++) {
            if (floor(reached, stiffest) > given.deviance - margin || isStiffest(reached)) {
                return false;
            }
            reached = at(reached.level + 2 * FINEST_STEP);
        }
        return true;
    }

    /**
     * Returns the ρ, from that of an estimate upwards, that minimises rss + 2 γ σ² df. The likelihood is steady, but on
     * many samples it smooths too little.
     */
    public double leastRisk(Estimate likeliest, double gamma) {
        if (Double.isInfinite(likeliest.level)) {
            return likeliest.level;
        }
        double price = 2 * gamma * likeliest.variance;
        List<Point> points = new ArrayList<>();
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < MOST_STEPS; k++) {
            double level = likeliest.level + k * FINEST_STEP;
            Sums sums = smoother.sums(smoother.rho(level));
            if (k == 0 && sums.residualDf() < 100 * Smoother.NEAR_LIMIT && smoother.sites.replicates == 0) {
                return 0;
            }
            double risk = sums.rss() + price * sums.df();
            points.add(new Point(level, risk));
            if (k > 0 && sums.rss() + price * smoother.nullity > lowest) {
                break;
            } else if (k > 0 && sums.df() - smoother.nullity < 100 * Smoother.NEAR_LIMIT) {
                if (risk <= lowest) {
                    return Double.POSITIVE_INFINITY;
                }
                break;
            }
            lowest = Math.min(lowest, risk);
        }
        return smoother.rho(BrentMinimiser.besideLowest(points, level -> risk(level, price), LEVEL_TOLERANCE)
                .place());
    }

    private double risk(double level, double price) {
        Sums sums = smoother.sums(smoother.rho(level));
        return sums.rss() + price * sums.df();
    }

    /** Returns estimates by ascending level, a finest step apart wherever a deviance might beat the least one. */
    private List<Estimate> scan() {
        Estimate stiffest = at(Double.POSITIVE_INFINITY);
        List<Estimate> scan = new ArrayList<>(List.of(at(0), at(STRIDE)));
        for (int k = 0; k < MOST_STEPS; k++) {
            Estimate top = scan.get(scan.size() - 1);
            if (isStiffest(top) || floor(top, stiffest) > least) {
                break;
            }
            scan.add(at(top.level + STRIDE));
        }
        for (int k = 0; k < MOST_STEPS && scan.get(0).level > smoother.lowestLevel; k++) {
            Estimate bottom = scan.get(0);
            double noMisfit = logDeterminant(bottom) + spare * StrictMath.log(scatter / spare);
            if (noMisfit > least || isRoughest(bottom, scan.get(1))) {
                break;
            }
            scan.add(0, at(bottom.level - STRIDE));
        }
        for (double step = STRIDE; step > FINEST_STEP; step /= 2) {
            for (int k = scan.size() - 1; k > 0; k--) {
                Estimate low = scan.get(k - 1);
                Estimate high = scan.get(k);
                if (high.level - low.level == step && floor(low, high) < least - SAME_DEVIANCE) {
                    scan.add(k, at(low.level + step / 2));
                }
            }
        }
        return scan;
    }

    /**
     * Bounds the deviance from below between two estimates. As ρ grows, the misfit grows, but no faster than ρ; and the
     * determinant falls, but no faster than the interpolant's.
     */
    private double floor(Estimate low, Estimate high) {
        double plain = logDeterminant(high) + spare * StrictMath.log(low.variance);
        if (Double.isInfinite(high.level)) {
            return plain;
        }
        int components = smoother.sites.size - smoother.nullity;
        double growth = Math.min(spare, components) * StrictMath.log(high.variance / low.variance);
        return Math.max(plain, low.deviance + growth - components * (high.level - low.level) * LOG_OF_TWO);
    }

    /** Tells whether the determinant falls between two levels as the interpolant's does. */
    private boolean isRoughest(Estimate low, Estimate high) {
        double fall = logDeterminant(low) - logDeterminant(high);
        return (smoother.sites.size - smoother.nullity) * (high.level - low.level) * LOG_OF_TWO - fall < 0.01;
    }

    private boolean isStiffest(Estimate estimate) {
        return logDeterminant(estimate) - logDeterminant(at(Double.POSITIVE_INFINITY)) < Smoother.NEAR_LIMIT;
    }

    private double logDeterminant(Estimate estimate) {
        return estimate.deviance - spare * StrictMath.log(estimate.variance);
    }

    private double deviance(double level) {
        return at(level).deviance;
    }

    private Point point(double level) {
        return new Point(level, deviance(level));
    }
}
