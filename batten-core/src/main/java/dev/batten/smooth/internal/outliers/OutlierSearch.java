package dev.batten.smooth.internal.outliers;

import dev.batten.data.internal.Readings;
import dev.batten.smooth.internal.units.Sites;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Decides which readings to reject. Each set of suspects is settled by testing every reading against all that are kept,
 * and of the settled sets the most probable is taken, under a mixture of normal and wild noise (after Box and Tiao, 1968).
 */
public final class OutlierSearch {
    /** A reading is rejected when it is as improbable as so many normal deviations. */
    private static final double DEVIATIONS = 3.3;

    private static final int MOST_ROUNDS = 12;
    private static final int FEWEST_KEPT = 5;

    /** Wild noise has a Cauchy distribution whose scale is so many deviations of the normal noise. */
    private static final double WILD_SCALE = 4;

    /** The share of wild readings has a prior that is worth so many sound ones. */
    private static final int PRIOR_READINGS = 8;

    private final LeaveOneOut fit;
    private final int count;
    private final int mostRejected;
    private final double rounding;
    private final Set<BitSet> seen = new HashSet<>();
    private BitSet best = new BitSet();
    private double leastScore = Double.POSITIVE_INFINITY;

    private OutlierSearch(LeaveOneOut fit) {
        this.fit = fit;
        count = fit.y.length;
        mostRejected = count - Math.max(FEWEST_KEPT, count / 2 + 1);
        rounding = Spread.ofRounding(fit.y);
    }

    /** Returns the positions, among the readings of some sites, of those to reject. */
    public static BitSet rejected(Sites sites, int order, Readings readings) {
        return new OutlierSearch(new LeaveOneOut(sites, order, readings)).search();
    }

    /** Returns the position of the reading that is rejected by the most deviations, if those exceed some number. */
    static OptionalInt worst(Sites sites, Readings readings, double deviations) {
        OutlierSearch search = new OutlierSearch(new LeaveOneOut(sites, 2, readings));
        BitSet rejected = search.search();
        if (rejected.isEmpty() || !search.predictWithout(rejected)) {
            return OptionalInt.empty();
        }
        double[] z = search.fit.standardised();
        double limit = deviations * Math.sqrt(search.fit.estimate.variance());
        return rejected.stream()
                .filter(j -> Math.abs(z[j]) > limit)
                .reduce((j, k) -> Math.abs(z[k]) > Math.abs(z[j]) ? k : j);
    }

    private BitSet search() {
        if (mostRejected > 0) {
            settle(new BitSet());
        }
        if (Double.isFinite(leastScore)) {
            for (BitSet suspects : Suspects.of(fit)) {
                if (suspects.cardinality() <= mostRejected) {
                    settle(suspects);
                }
            }
        }
        return best;
    }

    /** Follows a set until it stays or repeats. A set that an earlier start passed through leads to nothing new. */
    private void settle(BitSet start) {
        Set<BitSet> earlier = new HashSet<>(seen);
        BitSet rejected = start;
        for (int round = 1; seen.add(rejected) && predictWithout(rejected); round++) {
            BitSet next = retested(rejected);
            boolean isLast = round == MOST_ROUNDS
                    || next.cardinality() > mostRejected
                    || (seen.contains(next) && !earlier.contains(next));
            double score = isLast || rejected.isEmpty() ? score(rejected) : Double.POSITIVE_INFINITY;
            if (score < leastScore) {
                leastScore = score;
                best = rejected;
            }
            rejected = isLast ? rejected : next;
        }
    }

    private boolean predictWithout(BitSet rejected) {
        double[] trust = new double[count];
        Arrays.setAll(trust, j -> rejected.get(j) ? 0 : 1);
        return fit.predict(trust);
    }

    /** Readmits the readings that pass, and rejects those that fail worse than their neighbours, whom they may drag. */
    private BitSet retested(BitSet rejected) {
        double total = fit.spare * fit.estimate.variance();
        double[] z = fit.standardised();
        double outsideLimit = limit(fit.spare);
        double insideLimit = limit(fit.spare - 1);
        BitSet next = new BitSet();
        for (int j = 0; j < count; j++) {
            double square = z[j] * z[j];
            boolean fails = rejected.get(j)
                    ? square > outsideLimit * total
                    : square > insideLimit * Math.max(total - square, 0) && isWorstNearby(z, j, rejected);
            next.set(
                    j,
                    fails
                            && Math.abs(fit.misses[j]) > rounding
                            && !continues(j, -1, rejected)
                            && !continues(j, 1, rejected));
        }
        return next;
    }

    /** Returns the square of Student's t that is as improbable as the limit, over its degrees of freedom. */
    private static double limit(double df) {
        return df < 2
                ? Double.POSITIVE_INFINITY
                : StrictMath.expm1(DEVIATIONS * DEVIATIONS * (df - 1.5) / ((df - 1) * (df - 1)));
    }

    /** Tells whether the two readings on one side are kept and agree with this one, as they do beside a step. */
    private boolean continues(int reading, int side, BitSet rejected) {
        for (int j = reading + side; j != reading + 3 * side; j += side) {
            if (j < 0
                    || j >= count
                    || rejected.get(j)
                    || 3 * Math.abs(fit.y[j] - fit.y[reading]) > Math.abs(fit.misses[reading])) {
                return false;
            }
        }
        return true;
    }

    private boolean isWorstNearby(double[] z, int reading, BitSet rejected) {
        for (int j = Math.max(reading - 2, 0); j <= Math.min(reading + 2, count - 1); j++) {
            if (!rejected.get(j) && Math.abs(z[j]) > Math.abs(z[reading])) {
                return false;
            }
        }
        return true;
    }

    /** Returns minus twice the logarithm of the set's posterior probability, but for a constant. */
    private double score(BitSet rejected) {
        int wild = rejected.cardinality();
        int kept = count - wild;
        double variance = fit.estimate.variance();
        // Copies of a reading have no part in the deviance, but each must bring one factor in the unit of y.
        double score = fit.estimate.deviance()
                + fit.copies * StrictMath.log(variance)
                + kept * (1 + StrictMath.log(2 * Math.PI));
        for (int j = rejected.nextSetBit(0); j >= 0; j = rejected.nextSetBit(j + 1)) {
            double miss = Math.abs(fit.misses[j]) * Math.sqrt(fit.w[j]);
            double scale = WILD_SCALE * Math.sqrt(variance);
            score += 2 * StrictMath.log(Math.PI * (scale + miss * (miss / scale)));
        }
        // The prior is j! (k + 8)!, here over its value when nothing is rejected.
        for (int j = 1; j <= wild; j++) {
            score += 2 * StrictMath.log((count + PRIOR_READINGS + 1.0 - j) / j);
        }
        return score;
    }
}
