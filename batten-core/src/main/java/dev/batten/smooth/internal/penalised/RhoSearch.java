package dev.batten.smooth.internal.penalised;

import dev.batten.data.ConvergenceException;
import dev.batten.data.SplineException;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.internal.Roots;
import dev.batten.smooth.internal.penalised.BrentMinimiser.Point;
import dev.batten.smooth.internal.penalised.InformationFilter.Sums;
import dev.batten.smooth.internal.units.ScaledSamples;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Chooses ρ, in scaled units. The search runs over the level, log₂ of ρ / (mean weight · mean gap³), which no unit of x,
 * y or w changes. A result of 0 stands for the interpolant and infinity for the straight line.
 */
public final class RhoSearch {
    /** The step in level with which a search walks out towards the two limits. */
    private static final double STRIDE = 8;

    /** The step down to which the scan halves. Any one component of the data takes about 6 levels to fade. */
    private static final double FINEST_STEP = 2;

    /** On fewer samples single components weigh more and can carve shallow dips, so the scan is four times as fine. */
    private static final int FEW_SAMPLES = 1000;

    private static final int MOST_STRIDES = 256;

    /** A fit within this many degrees of freedom of a limit scores as that limit does. */
    private static final double NEAR_LIMIT = 1e-5;

    private static final double LEVEL_TOLERANCE = 1e-4;
    private static final double DF_TOLERANCE = 1e-12;

    /** Scores that differ by a smaller share differ by rounding. */
    private static final double SAME_SCORE = 1e-11;

    private record Probe(double level, Sums sums, double score) {
        Point point() {
            return new Point(level, score);
        }
    }

    private final InformationFilter filter;
    private final ScaledSamples data;
    private final double unit;
    private final double lowestLevel;
    private boolean leaveOneOut;
    private double leastScore = Double.POSITIVE_INFINITY;

    public RhoSearch(InformationFilter filter) {
        this.filter = filter;
        data = filter.data;
        double gap = data.span / (data.size - 1);
        unit = data.totalWeight / data.size * gap * gap * gap;
        lowestLevel = Math.getExponent(SmoothingSpline.negligibleRho(data)) - Math.getExponent(unit);
    }

    /** Returns the ρ at which the leverages sum to df, which is at least 2. */
    public double forDf(double df) {
        int n = data.size;
        if (df > n) {
            throw new SplineException("df = " + SpecWriter.word(df) + " is more than the " + n
                    + " distinct x allow. Give a df from 2 (the straight line) to " + n + " (the interpolant).");
        } else if (df == 2 || df == n) {
            return df == 2 ? Double.POSITIVE_INFINITY : 0;
        }
        // On even data this is nearly a straight line in the level.
        DoubleUnaryOperator excess = level -> {
            double reached = probe(level).sums.df();
            return Math.abs(reached - df) <= DF_TOLERANCE * df ? 0 : StrictMath.log(reached / df);
        };
        double level = 4 * StrictMath.log(n / (Math.sqrt(8) * (df - 1))) / StrictMath.log(2);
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

    /** Returns the ρ, from 0 to infinity, with the least leave-one-out or generalised cross-validation score. */
    public double minimising(boolean leaveOneOut) {
        this.leaveOneOut = leaveOneOut;
        if (data.size == 2) {
            return Double.POSITIVE_INFINITY;
        }
        Probe line = probe(Double.POSITIVE_INFINITY);
        // With three samples every ρ has the same scores.
        if (data.size == 3 || isStraight()) {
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
        double rise = data.y[last] - data.y[0];
        double span = x[last] - x[0];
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
            if (k > 0 && (top.sums.df() - 2 < NEAR_LIMIT || floor(top, line) > leastScore)) {
                break;
            }
            probes.add(probe(top.level + STRIDE));
        }
        for (int k = 0; k < MOST_STRIDES; k++) {
            Probe bottom = probes.get(0);
            if (bottom.sums.residualDf() < NEAR_LIMIT || bottom.level - STRIDE < lowestLevel) {
                break;
            }
            probes.add(0, probe(bottom.level - STRIDE));
        }
        double finest = data.size < FEW_SAMPLES ? FINEST_STEP / 4 : FINEST_STEP;
        for (double step = STRIDE; step > finest; step /= 2) {
            for (int k = probes.size() - 1; k > 0; k--) {
                Probe low = probes.get(k - 1);
                Probe high = probes.get(k);
                if (high.level - low.level == step && floor(low, high) < leastScore) {
                    probes.add(k, probe(low.level + step / 2));
                }
            }
        }
        return probes;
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

    private Probe probe(double level) {
        Sums sums = filter.sums(rho(level));
        double share = sums.residualDf() / data.size;
        double score = leaveOneOut ? sums.leaveOneOut() : sums.rss() / share / share;
        if (!Double.isFinite(sums.rss() + sums.df())) {
            throw data.tooUneven();
        }
        leastScore = Math.min(leastScore, score);
        return new Probe(level, sums, score);
    }

    private double rho(double level) {
        return unit * StrictMath.pow(2, level);
    }
}
