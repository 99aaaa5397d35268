package dev.batten.smooth.internal.knots;

import dev.batten.internal.Collocation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The knots along one direction, added in rounds on the sites where a fit is worst (Dierckx, 1982). A round is {@link
 * #wanted}, {@link #add}, a new fit, and {@link #recordFall}.
 */
public final class KnotPlacement {
    /** The sites between two neighbouring knots, and their share of the misfit. */
    private record Stretch(int from, int to, double score) {
        int inside() {
            return to - from - 1;
        }

        int middle() {
            return from + inside() / 2 + 1;
        }
    }

    private static final Comparator<Stretch> WORST_FIRST =
            Comparator.comparingDouble(Stretch::score).reversed().thenComparingInt(Stretch::from);

    private final double[] sites;
    private final int degree;
    private final int most;
    private final boolean[] isKnot;
    private int count;
    private int lastAsked;
    private double lastFall;

    /** Starts with no interior knots, on more than {@code degree} ascending sites, which are kept without a copy. */
    public KnotPlacement(double[] sites, int degree) {
        this(sites, degree, Integer.MAX_VALUE);
    }

    /** Does the same with a limit on the number of interior knots. */
    public KnotPlacement(double[] sites, int degree, int mostInterior) {
        this.sites = sites;
        this.degree = degree;
        this.most = Math.min(mostInterior, sites.length - degree - 1);
        this.isKnot = new boolean[sites.length];
    }

    /** Returns a placement that goes on from here on its own. */
    public KnotPlacement copy() {
        KnotPlacement copy = new KnotPlacement(sites, degree, most);
        System.arraycopy(isKnot, 0, copy.isKnot, 0, isKnot.length);
        copy.count = count;
        copy.lastAsked = lastAsked;
        copy.lastFall = lastFall;
        return copy;
    }

    /** Returns the number of interior knots. */
    public int count() {
        return count;
    }

    public boolean isFull() {
        return count >= most;
    }

    /** Returns the whole knot sequence, with each end {@code degree + 1} times. */
    public double[] knots() {
        double[] interior = new double[count];
        for (int i = 0, k = 0; i < sites.length; i++) {
            if (isKnot[i]) {
                interior[k++] = sites[i];
            }
        }
        return clamped(sites, degree, interior);
    }

    /**
     * Returns the knots with each span halved so often, or as often as a limit on the interior knots allows. The most are
     * those of interpolation.
     */
    public double[] halved(int times, int mostInterior) {
        int full = sites.length - degree - 1;
        KnotPlacement finer = copy();
        double[] knots = knots();
        for (int k = 0; k < times && finer.count < full; k++) {
            for (Stretch stretch : finer.scored(new double[sites.length])) {
                finer.isKnot[stretch.middle()] = true;
                finer.count++;
            }
            if (Math.min(finer.count, full) > mostInterior) {
                return knots;
            }
            knots = finer.count < full ? finer.knots() : knots;
        }
        return finer.count < full ? knots : Collocation.knotsFor(sites, degree);
    }

    /** Returns the interior knots between the first and the last site, each {@code degree + 1} times. */
    static double[] clamped(double[] sites, int degree, double[] interior) {
        double[] knots = new double[interior.length + 2 * degree + 2];
        Arrays.fill(knots, 0, degree + 1, sites[0]);
        System.arraycopy(interior, 0, knots, degree + 1, interior.length);
        Arrays.fill(knots, degree + 1 + interior.length, knots.length, sites[sites.length - 1]);
        return knots;
    }

    /** Returns how many knots should bring the residual sum down to s, going by what the last round achieved. */
    public int wanted(double rss, double s) {
        if (count == 0) {
            return 1;
        }
        double estimate = lastFall > PenaltySearch.tolerance(s) ? lastAsked * (rss - s) / lastFall : 2.0 * lastAsked;
        return (int) Math.min(2.0 * lastAsked, Math.max((int) estimate, Math.max(lastAsked / 2, 1)));
    }

    /**
     * Adds knots, fewer if the direction fills up.
     *
     * @param misfits the weighted squared residual at each site; on a surface, summed along the site's grid line
     */
    public void add(int wanted, double[] misfits) {
        lastAsked = wanted;
        PriorityQueue<Stretch> stretches = scored(misfits);
        for (int k = 0; k < wanted && !isFull(); k++) {
            Stretch worst = stretches.remove();
            int site = worst.middle();
            isKnot[site] = true;
            count++;
            offer(stretches, worst.from, site, worst.score * (site - worst.from - 1) / worst.inside());
            offer(stretches, site, worst.to, worst.score * (worst.to - site - 1) / worst.inside());
        }
    }

    /** Notes how far the residual sum fell with the knots last added. */
    public void recordFall(double fall) {
        lastFall = fall;
    }

    private PriorityQueue<Stretch> scored(double[] misfits) {
        PriorityQueue<Stretch> stretches = new PriorityQueue<>(WORST_FIRST);
        int from = 0;
        double score = 0;
        for (int i = 0; i < sites.length; i++) {
            double share = isKnot[i] ? misfits[i] / 2 : misfits[i];
            score += share;
            if (isKnot[i] || i == sites.length - 1) {
                offer(stretches, from, i, score);
                from = i;
                score = share;
            }
        }
        return stretches;
    }

    private static void offer(PriorityQueue<Stretch> stretches, int from, int to, double score) {
        if (to - from > 1) {
            stretches.add(new Stretch(from, to, score));
        }
    }
}
