package dev.batten.smooth.internal.statespace;

import dev.batten.smooth.internal.units.Sites;

/** Visits the sites from the left, for one ρ, with the cost of what lies on each side of the site. */
final class TwoSidedSweep {
    /** The costs of the two sides, without the site's own reading. */
    final StateCost left;

    final StateCost right;

    /** The cost of everything, after {@link #posterior}. */
    final StateCost all;

    int site = -1;

    private final Sites sites;
    private final NoiseModel noise;
    private final double freedom;
    private final double[] rights;
    private final StateCost nearLeft;
    private final StateCost nearRight;

    /** Runs from the right, and keeps its costs in an array with room for one at each site. */
    TwoSidedSweep(Sites sites, NoiseModel noise, double freedom, double[] rights) {
        this.sites = sites;
        this.noise = noise;
        this.freedom = freedom;
        this.rights = rights;
        left = noise.start(true);
        right = noise.start(false);
        all = noise.cost();
        nearLeft = noise.cost();
        nearRight = noise.cost();
        for (int i = sites.size - 1; i >= 0; i--) {
            if (i < sites.gaps.length) {
                right.move(-sites.gaps[i], freedom);
            }
            right.store(rights, i);
            noise.read(right, i, false);
        }
    }

    /** Goes on to the next site, if there is one. */
    boolean advance() {
        if (site + 1 == sites.size) {
            return false;
        } else if (site >= 0) {
            noise.read(left, site, true);
            left.move(sites.gaps[site], freedom);
        }
        right.load(rights, ++site);
        return true;
    }

    /** Returns the cost of every reading but the site's own, under independent noise. */
    StateCost others() {
        noise.meet(left, right, all);
        return all;
    }

    /** Returns the cost of every reading, at the site. */
    StateCost posterior() {
        noise.meet(leftBeyond(0), right, all);
        return all;
    }

    /** Returns the cost of every reading, at a share of the way to the next site. */
    StateCost posterior(double share) {
        if (site + 1 < sites.size) {
            nearRight.load(rights, site + 1);
            noise.read(nearRight, site + 1, false);
        } else {
            nearRight.copy(noise.start(false));
        }
        nearRight.move((share - 1) * sites.gaps[site], freedom);
        noise.meet(leftBeyond(share * sites.gaps[site]), nearRight, all);
        return all;
    }

    /** Returns the cost of the site and all to its left, at a distance to its right. */
    StateCost leftBeyond(double distance) {
        nearLeft.copy(left);
        noise.read(nearLeft, site, true);
        if (distance > 0) {
            nearLeft.move(distance, freedom);
        }
        return nearLeft;
    }
}
