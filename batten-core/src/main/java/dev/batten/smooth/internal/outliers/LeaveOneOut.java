package dev.batten.smooth.internal.outliers;

import dev.batten.data.internal.Readings;
import dev.batten.smooth.internal.likelihood.LikelihoodSearch;
import dev.batten.smooth.internal.likelihood.LikelihoodSearch.Estimate;
import dev.batten.smooth.internal.statespace.StateSpaceFilter;
import dev.batten.smooth.internal.units.Sites;
import java.util.Arrays;

/** Predicts each reading from all the others, as far as those are trusted, with the ρ that they make most likely. */
final class LeaveOneOut {
    /** From so many sites on, a search for ρ starts where the one before it ended. */
    private static final int MANY_SITES = 2000;

    /** A reading further out than this is as wild as any, and its square stays in range. */
    private static final double WILDEST = 0x1p200;

    /** The readings, in a unit that a wild one does not set. */
    final double[] y;

    final double[] w;

    /** Each reading less its prediction, after {@link #predict}. */
    final double[] misses;

    /** The variance of each miss, for noise of variance 1 / w. */
    final double[] variances;

    /** The likelihood of the trusted readings. */
    Estimate estimate = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    /** The number of trusted readings less the dimension that the penalty leaves free. */
    double spare;

    /** The number of trusted readings that only repeat another. */
    double copies;

    private final Sites places;
    private final int order;
    private final int[] starts;

    LeaveOneOut(Sites places, int order, Readings readings) {
        this.places = places;
        this.order = order;
        starts = readings.starts;
        int exponent = Math.getExponent(Spread.deviation(readings.y));
        y = Arrays.stream(readings.y)
                .map(value -> Math.max(-WILDEST, Math.min(Math.scalb(value, -exponent), WILDEST)))
                .toArray();
        w = places.units.scaledWeights(readings.w);
        misses = new double[y.length];
        variances = new double[y.length];
    }

    /** Takes a factor from 0 to 1 on each weight. Returns false, having changed nothing, if too few sites are left. */
    boolean predict(double[] trust) {
        double[] weights = new double[y.length];
        Arrays.setAll(weights, j -> w[j] * trust[j]);
        Sites sites = places.merging(starts, y, weights);
        Sites occupied = sites.occupied();
        var filter = new StateSpaceFilter(sites, order, 0);
        if (occupied.size <= filter.nullity) {
            return false;
        }
        double discount =
                Arrays.stream(trust).map(share -> share > 0 ? 1 - share : 0).sum();
        var search = new LikelihoodSearch(StateSpaceFilter.fastest(occupied, order), discount);
        estimate = sites.size < MANY_SITES ? search.best() : search.near(estimate.level());
        spare = occupied.size + occupied.replicates - filter.nullity;
        copies = Arrays.stream(trust).filter(share -> share > 0).count() - occupied.size - occupied.replicates;
        double[] means = new double[sites.size];
        double[] open = new double[sites.size];
        filter.predict(filter.rho(estimate.level()), means, open);
        for (int i = 0; i < sites.size; i++) {
            for (int j = starts[i]; j < starts[i + 1]; j++) {
                // The site's other readings sharpen what the other sites predict.
                double fellows = Math.max(sites.w[i] - weights[j], 0);
                double pull = sites.w[i] * (sites.y[i] - means[i]) - weights[j] * (y[j] - means[i]);
                double variance = open[i] / (1 + open[i] * fellows);
                misses[j] = y[j] - means[i] - (fellows > 0 ? variance * pull : 0);
                variances[j] = 1 / w[j] + variance;
            }
        }
        return true;
    }

    /** Returns each miss over its deviation, for noise of variance 1 / w. */
    double[] standardised() {
        double[] z = new double[y.length];
        Arrays.setAll(z, j -> misses[j] / Math.sqrt(variances[j]));
        return z;
    }
}
