package dev.batten.smooth.internal.likelihood;

import dev.batten.smooth.internal.likelihood.LikelihoodSearch.Estimate;
import dev.batten.smooth.internal.penalised.BrentMinimiser;
import dev.batten.smooth.internal.penalised.BrentMinimiser.Point;
import dev.batten.smooth.internal.statespace.StateSpaceFilter;
import dev.batten.smooth.internal.units.Sites;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the most likely correlation φ of successive readings (Wang, 1998). The search runs over −ln(1 − φ). */
public final class CorrelationSearch {
    /** The weight of −ln(1 − φ²), without which φ nears 1 and the noise swallows the curve. */
    private static final double RESTRAINT = 6;

    /** φ may always reach 0.97, and go higher while the samples span so many correlation lengths. */
    private static final double FEWEST_LENGTHS = 30;

    private static final int STEPS = 5;
    private static final double TOLERANCE = 2e-3;

    private final Sites sites;
    private final int order;
    private final TreeMap<Double, Estimate> scanned = new TreeMap<>();

    private CorrelationSearch(Sites sites, int order) {
        this.sites = sites;
        this.order = order;
    }

    public static double phi(Sites sites, int order) {
        return new CorrelationSearch(sites, order).search();
    }

    private double search() {
        double furthest = -StrictMath.log(Math.min(0.03, Math.max(FEWEST_LENGTHS / sites.size, 0.001)));
        List<Point> points = new ArrayList<>();
        for (int k = 0; k <= STEPS; k++) {
            double place = furthest * k / STEPS;
            Estimate estimate = likelihood(place).best();
            scanned.put(place, estimate);
            points.add(new Point(place, score(place, estimate)));
        }
        return phiAt(BrentMinimiser.besideLowest(points, this::scoreBetween, TOLERANCE)
                .place());
    }

    /** The likelihood often has two valleys in ρ, so one is followed only if both neighbours in the scan chose it. */
    private double scoreBetween(double place) {
        LikelihoodSearch search = likelihood(place);
        double lower = level(scanned.floorEntry(place));
        double higher = level(scanned.ceilingEntry(place));
        return Math.abs(higher - lower) < 3
                ? score(place, search.near((lower + higher) / 2))
                : score(place, search.best());
    }

    private static double level(Map.Entry<Double, Estimate> entry) {
        return entry.getValue().level();
    }

    private LikelihoodSearch likelihood(double place) {
        return new LikelihoodSearch(new StateSpaceFilter(sites, order, phiAt(place)));
    }

    private static double score(double place, Estimate estimate) {
        double phi = phiAt(place);
        return estimate.deviance() - RESTRAINT * StrictMath.log1p(-phi * phi);
    }

    private static double phiAt(double place) {
        return 0 - StrictMath.expm1(-place);
    }
}
