package dev.batten.smooth.internal.statespace;

import dev.batten.smooth.internal.units.Sites;

/**
 * How readings enter the cost. The noise √w (y − f) has variance 1 and the correlation φ between successive sites, so
 * what costs is the innovation from one site's noise to the next's. With φ = 0 that is the noise itself.
 */
final class NoiseModel {
    private final Sites sites;
    private final int order;
    final double phi;
    final double innovationVariance;

    private final StateCost site;
    private final double[] innovation;

    NoiseModel(Sites sites, int order, double phi) {
        this.sites = sites;
        this.order = order;
        this.phi = phi;
        innovationVariance = (1 - phi) * (1 + phi);
        site = cost();
        innovation = site.expression();
    }

    /** Returns a new cost that is 0. */
    StateCost cost() {
        return new StateCost(order, sites.isPeriodic(), phi > 0);
    }

    /** Returns the cost of nothing but the seam, if there is one, for a run from the left or from the right. */
    StateCost start(boolean fromLeft) {
        StateCost cost = cost();
        if (sites.isPeriodic()) {
            cost.tieToSeam();
        }
        if (phi > 0) {
            // The noise is stationary before the first site, and nothing is known of it after the last.
            cost.setNoise(0, 0, fromLeft ? 1 : Double.POSITIVE_INFINITY);
        }
        return cost;
    }

    /** Adds the reading at a site to the cost of what lies to its left, or to its right. */
    void read(StateCost cost, int i, boolean fromLeft) {
        if (phi == 0) {
            cost.read(sites.y[i], sites.w[i]);
            return;
        }
        double variance = innovation(cost, i, fromLeft, innovation);
        cost.add(innovation, 1 / variance);
        if (cost.determinant != null) {
            cost.determinant.times(variance);
        }
        cost.setNoise(Math.sqrt(sites.w[i]), sites.y[i], 0);
    }

    /** Makes {@code both} the cost of the two sides of a point between two sites. */
    void meet(StateCost left, StateCost right, StateCost both) {
        both.copy(left);
        both.add(right);
        if (phi > 0) {
            double variance = innovation(left, right, innovation);
            both.add(innovation, 1 / variance);
        }
    }

    /** Writes the innovation between a site and its neighbour on one side, and returns its variance. */
    double innovation(StateCost side, int i, boolean fromLeft, double[] expression) {
        site.setNoise(Math.sqrt(sites.w[i]), sites.y[i], 0);
        return fromLeft ? innovation(side, site, expression) : innovation(site, side, expression);
    }

    private double innovation(StateCost earlier, StateCost later, double[] expression) {
        for (int k = 0; k < expression.length; k++) {
            expression[k] = later.noise(k) - phi * earlier.noise(k);
        }
        return innovationVariance + phi * phi * earlier.noiseVariance() + later.noiseVariance();
    }
}
