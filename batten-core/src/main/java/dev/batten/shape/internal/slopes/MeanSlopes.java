package dev.batten.shape.internal.slopes;

import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.shape.SlopeRule;

/** Delbourgo's explicit slopes (1984, chapters 3 and 5): weighted means of the chords from a sample to those near it. */
public final class MeanSlopes {
    /** On uneven data the weights of order 4 are huge; a mean this many times the steepest secant is not believed. */
    private static final double WILDEST = 1000;

    private MeanSlopes() {}

    public static boolean isMean(SlopeRule rule) {
        return rule == SlopeRule.ARITHMETIC || rule == SlopeRule.GEOMETRIC || rule == SlopeRule.HARMONIC;
    }

    public static int requireOrder(int order) {
        if (order != 2 && order != 4) {
            throw new SpecException("The order of the slopes cannot be " + order + ". The choices are 2, 4.");
        }
        return order;
    }

    /** Refuses, for samples that have slopes, a method whose options say where else to get them. */
    public static void requireNoEstimate(boolean estimates, String spec) {
        if (estimates) {
            throw new SplineException("The samples have slopes, but " + spec
                    + " also says how to find them. Leave out the given slopes or those options.");
        }
    }

    /** Returns the slope at a sample, before the sign filter. */
    public static double at(SampleArrays samples, int i, SlopeRule mean, int order) {
        double slope = order == 4 && samples.size() > 3 ? fourthOrder(samples, i, mean) : Double.NaN;
        if (!Double.isNaN(slope)) {
            return slope;
        } else if (mean == SlopeRule.ARITHMETIC || samples.size() == 2) {
            return StartSlopes.threePoint(samples, i);
        } else if (i == 0) {
            return atEnd(samples, 0, 1, mean);
        }
        return i == samples.size() - 1 ? atEnd(samples, i - 1, i - 2, mean) : inside(samples, i, mean);
    }

    private static double inside(SampleArrays samples, int i, SlopeRule mean) {
        if (!Chords.sameSign(samples.secant(i - 1), samples.secant(i))) {
            return 0;
        }
        // The ratio of the flatter secant to the steeper cannot overflow.
        int flatter = Math.abs(samples.secant(i - 1)) < Math.abs(samples.secant(i)) ? i - 1 : i;
        int steeper = 2 * i - 1 - flatter;
        double ratio = samples.secant(flatter) / samples.secant(steeper);
        double span = samples.gap(i - 1) + samples.gap(i);
        double weight = samples.gap(steeper) / span;
        return mean == SlopeRule.GEOMETRIC
                ? samples.secant(steeper) * StrictMath.pow(ratio, weight)
                : samples.secant(flatter) / (weight + samples.gap(flatter) / span * ratio);
    }

    private static double atEnd(SampleArrays samples, int outer, int inner, SlopeRule mean) {
        double secant = samples.secant(outer);
        double ratio = samples.secant(inner) / secant;
        if (secant == 0 || ratio < 0 || (ratio == 0 && mean == SlopeRule.HARMONIC)) {
            return 2 * secant;
        }
        double span = samples.gap(outer) + samples.gap(inner);
        if (mean == SlopeRule.HARMONIC) {
            return secant * (samples.gap(outer) / span / ratio + samples.gap(inner) / span);
        }
        // The chord across both intervals is 1 + excess secants. A large power would magnify the rounding of that sum.
        double excess = samples.gap(inner) / span * (ratio - 1);
        double log = excess > -0.5
                ? StrictMath.log1p(excess)
                : StrictMath.log((samples.gap(outer) + samples.gap(inner) * ratio) / span);
        return secant * StrictMath.exp(-samples.gap(outer) / samples.gap(inner) * log);
    }

    /** Returns NaN where the five nearest samples, or the four at an end, give no trustworthy mean. */
    private static double fourthOrder(SampleArrays samples, int i, SlopeRule mean) {
        int last = samples.size() - 1;
        int from = i < 2 ? 0 : Math.min(i - 2, last - 3);
        int to = i < 2 ? 3 : Math.min(i + 2, last);
        double steepest = 0;
        for (int j = from; j < to; j++) {
            if (!Chords.sameSign(samples.secant(j), samples.secant(from))) {
                return Double.NaN;
            }
            steepest = Math.max(steepest, Math.abs(samples.secant(j)));
        }
        double[] x = samples.x;
        // The weights sum to 1, so departures from one secant can be averaged; on a line they all vanish.
        double unit = samples.secant(Math.min(i, last - 1));
        double sum = 0;
        for (int j = from; j <= to; j++) {
            if (j != i) {
                double weight = 1;
                for (int k = from; k <= to; k++) {
                    weight *= k == i || k == j ? 1 : (x[k] - x[i]) / (x[k] - x[j]);
                }
                double ratio = (samples.y[j] - samples.y[i]) / (x[j] - x[i]) / unit;
                sum += weight
                        * switch (mean) {
                            case GEOMETRIC -> StrictMath.log(ratio);
                            case HARMONIC -> 1 / ratio - 1;
                            default -> ratio - 1;
                        };
            }
        }
        double slope = switch (mean) {
            case GEOMETRIC -> unit * StrictMath.exp(sum);
            case HARMONIC -> unit / (1 + sum);
            default -> unit * (1 + sum);
        };
        return Math.abs(slope) <= WILDEST * steepest ? slope : Double.NaN;
    }
}
