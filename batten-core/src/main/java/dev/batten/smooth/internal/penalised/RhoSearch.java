package dev.batten.smooth.internal.penalised;

import dev.batten.data.ConvergenceException;
import dev.batten.data.SplineException;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.internal.Roots;
import dev.batten.smooth.internal.penalised.BrentMinimiser.Point;
import dev.batten.smooth.internal.penalised.Smoother.Sums;
import dev.batten.smooth.internal.units.ScaledSamples;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * Chooses ρ by degrees of freedom or by cross-validation, in scaled units. The search runs over the
 * {@linkplain Smoother#rho level}. A result of 0 stands for the interpolant and infinity for the straight line.
 */
public final class RhoSearch {
    /** The step in level with which a search walks out towards the two limits. */
    private static final double STRIDE = 8;

    /** The step down to which the scan halves. Any one component of the data takes about 6 levels to fade. */
    private static final double FINEST_STEP = 2;

    /** On fewer samples single components weigh more and can carve shallow dips, so the scan is four times as fine. */
    private static final int FEW_SAMPLES = 1000;

    /** Scores that differ by more than this factor are far apart, on many samples. */
    private static final double HILLSIDE = 1.08;

    private static final int MOST_STRIDES = 256;

    private static final double LEVEL_TOLERANCE = 1e-4;
    private static final double DF_TOLERANCE = 1e-12;

    /** Scores that differ by a smaller share differ by rounding. */
    private static final double SAME_SCORE = 1e-11;

    private record Probe(double level, Sums sums, double score) {
        Point point() {
            return new Point(level, score);
        }
    }

    private final Smoother filter;
    private final ScaledSamples data;

    /** The sums by level, with some that were made alongside another level's in case they are wanted. */
    private final Map<Double, Sums> foreseen = new HashMap<>();

    private boolean leaveOneOut;
    private boolean isQuick;
    private double leastScore = Double.POSITIVE_INFINITY;

    public RhoSearch(Smoother filter) {
        this.filter = filter;
        data = filter.sites.units;
    }

    /** Returns the ρ at which the leverages sum to df, which is no less than that of the stiffest fit. */
    public double forDf(double df) {
        int n = data.size;
        if (df > n) {
            throw new SplineException("df = " + SpecWriter.word(df) + " is more than the " + n
                    + " distinct x allow. Give a df from "
                    + (filter.nullity == 3 ? "3 (the parabola)" : filter.nullity == 2 ? "2 (the straight line)" : "2")
                    + " to " + n + " (the interpolant).");
        } else if (df == filter.nullity || df == n) {
            return df == filter.nullity ? Double.POSITIVE_INFINITY : 0;
        }
        // On even data this is nearly a straight line in the level.
        DoubleUnaryOperator excess = level -> {
            double reached = probe(level).sums.df();
            return Math.abs(reached - df) <= DF_TOLERANCE * df ? 0 : StrictMath.log(reached / df);
        };
        double level = 2 * filter.order * StrictMath.log(n / (Math.sqrt(8) * (df - 1))) / StrictMath.log(2);
        double here = excess.applyAsDouble(level);
        double step = Math.copySign(1, here);
        for (int k = 0; k < MOST_STRIDES && here != 0; k++) {
            double next = level + step;
            double there = excess.applyAsDouble(next);
            if (Roots.opposite(here, there)) {
                return rho(
                        step > 0
                                ? Roots.between(excess, level, here, next, there)
                                : Roots.between(excess, next, there, level, here));
            }
            level = next;
            here = there;
            step = Math.copySign(Math.min(2 * Math.abs(step), STRIDE), step);
        }
        if (here != 0) {
            throw new ConvergenceException("The search for df = " + SpecWriter.word(df) + " came no nearer than "
                    + probe(level).sums.df() + ". Ask for that df, or give rho.");
        }
        return rho(level);
    }

    /**
     * As {@link #minimising} for GCV, but on many samples it does not scan to the finest step the steep slope up towards the interpolant,
     * where the bounds are too weak to rule anything out.
     */
    public double minimisingQuickly() {
        isQuick = true;
        return minimising(false);
    }

    /** Returns the ρ, from 0 to infinity, with the least leave-one-out or generalised cross-validation score. */
    public double minimising(boolean leaveOneOut) {
        this.leaveOneOut = leaveOneOut;
        if (data.size <= filter.nullity) {
            return Double.POSITIVE_INFINITY;
        }
        Probe line = probe(Double.POSITIVE_INFINITY, 0);
        // With one sample to spare every ρ has the same scores.
        if (data.size == filter.nullity + 1 || isStraight()) {
            return Double.POSITIVE_INFINITY;
        }
        List<Probe> scan = scan(line);
        Probe roughest = scan.get(0);
        Point best = (roughest.score < line.score * (1 - SAME_SCORE) ? roughest : line).point();
        for (int k = 1; k + 1 < scan.size(); k++) {
            Probe before = scan.get(k - 1);
            Probe here = scan.get(k);
            Probe after = scan.get(k + 1);
            // A parabola dips below its middle point by at most an eighth of the larger step up from it.
            double rise = Math.max(before.score, after.score) - here.score;
            if (here.score <= Math.min(before.score, after.score)
                    && here.score - rise < Math.min(leastScore * (1 + SAME_SCORE), best.depth() * (1 - SAME_SCORE))) {
                Point bottom = refine(before, here, after);
                best = bottom.depth() < best.depth() * (1 - SAME_SCORE) ? bottom : best;
            }
        }
        return best.place() == roughest.level ? 0 : rho(best.place());
    }

    /** Tells whether the samples lie on a line to rounding, where the scores would rank nothing but that rounding. */
    private boolean isStraight() {
        double[] x = data.samples.x;
        int last = data.size - 1;
        double span = x[last] - x[0];
        // The only line that repeats is level.
        double rise = filter.sites.isPeriodic() ? 0 : data.y[last] - data.y[0];
        double rounding = 0x1p-50 * (2 + Math.abs(rise) * (Math.max(Math.abs(x[0]), Math.abs(x[last])) / span));
        for (int i = 1; i < last; i++) {
            if (Math.abs(data.y[i] - data.y[0] - rise * ((x[i] - x[0]) / span)) > rounding) {
                return false;
            }
        }
        return true;
    }

    /** Returns probes by ascending level, a finest step apart wherever a score might beat the least one. */
    private List<Probe> scan(Probe line) {
        List<Probe> probes = new ArrayList<>(List.of(probe(0)));
        for (int k = 0; k < MOST_STRIDES; k++) {
            Probe top = probes.get(probes.size() - 1);
            if (k > 0 && (top.sums.df() - filter.nullity < Smoother.NEAR_LIMIT || floor(top, line) > leastScore)) {
                break;
            }
            probes.add(probe(top.level + STRIDE, top.level + 2 * STRIDE));
        }
        for (int k = 0; k < MOST_STRIDES; k++) {
            Probe bottom = probes.get(0);
            if (bottom.sums.residualDf() < Smoother.NEAR_LIMIT
                    || bottom.level - STRIDE < filter.lowestLevel
                    || (bottom.score > probes.get(1).score && floorBelow(bottom) > leastScore)) {
                break;
            }
            probes.add(0, probe(bottom.level - STRIDE, bottom.level - 2 * STRIDE));
        }
        double finest = data.size < FEW_SAMPLES ? FINEST_STEP / 4 : FINEST_STEP;
        for (double step = STRIDE; step > finest; step /= 2) {
            for (int k = probes.size() - 1; k > 0; k--) {
                if (isOpen(probes, k, step)) {
                    int next = k - 1;
                    while (next > 0 && !isOpen(probes, next, step)) {
                        next--;
                    }
                    double level = probes.get(k).level - step / 2;
                    probes.add(k, next == 0 ? probe(level) : probe(level, probes.get(next).level - step / 2));
                }
            }
        }
        return probes;
    }

    /** Tells whether the stretch below probe k is a step long and might hold the least score. */
    private boolean isOpen(List<Probe> probes, int k, double step) {
        Probe low = probes.get(k - 1);
        Probe high = probes.get(k);
        return high.level - low.level == step
                && floor(low, high) < leastScore
                && !(isQuick && step < STRIDE && isHillside(probes, k));
    }

    /** Tells whether the score stays well above the least over a stretch, and falls steadily across it and beyond. */
    private boolean isHillside(List<Probe> probes, int k) {
        Probe high = probes.get(k);
        return data.size >= FEW_SAMPLES
                && k + 1 < probes.size()
                && high.score > leastScore * HILLSIDE
                && probes.get(k - 1).score > high.score * HILLSIDE
                && high.score > probes.get(k + 1).score;
    }

    /** Bounds a cubic's GCV score at every lower ρ. Its stiffest component has k below 128 / (w h³) for some gap. */
    private double floorBelow(Probe bottom) {
        double loss = 1 + 128 * rho(bottom.level) / (filter.negligibleRho / Smoother.NEGLIGIBLE);
        return leaveOneOut || filter.order != 2 ? 0 : bottom.score / (loss * loss);
    }

    /**
     * Bounds the score from below between two probes. Each component of the data leaves the share ρk / (1 + ρk) in the
     * residuals, so rss and n − df grow with ρ, while rss / ρ² and (n − df) / ρ fall.
     */
    private double floor(Probe low, Probe high) {
        if (leaveOneOut) {
            return low.sums.rss();
        }
        // The rss at the low end and the high end bound it in between; the two bounds cross at this ratio to the low ρ.
        double ratio = StrictMath.pow(2, high.level - low.level);
        double growth = Math.min(ratio, high.sums.residualDf() / low.sums.residualDf());
        double crossing = Double.isInfinite(ratio) ? ratio : ratio * Math.sqrt(low.sums.rss() / high.sums.rss());
        double loss = Math.min(growth, crossing);
        return low.score / (loss * loss);
    }

    private Point refine(Probe before, Probe here, Probe after) {
        return new BrentMinimiser(before.point(), here.point(), after.point())
                .descend(level -> probe(level).score, LEVEL_TOLERANCE);
    }

    /** Takes the level that is likely to be probed next, which shares the sweep. */
    private Probe probe(double level, double next) {
        if (!foreseen.containsKey(level)) {
            List<Sums> both = filter.sums(rho(level), rho(next));
            foreseen.put(level, both.get(0));
            if (both.size() > 1) {
                foreseen.put(next, both.get(1));
            }
        }
        return probe(level);
    }

    private Probe probe(double level) {
        Sums sums = foreseen.computeIfAbsent(level, unseen -> filter.sums(rho(level)));
        double share = sums.residualDf() / data.size;
        double score = leaveOneOut ? sums.leaveOneOut() : sums.rss() / share / share;
        if (!Double.isFinite(sums.rss() + sums.df())) {
            throw data.tooUneven();
        }
        leastScore = Math.min(leastScore, score);
        return new Probe(level, sums, score);
    }

    private double rho(double level) {
        return filter.rho(level);
    }
}
