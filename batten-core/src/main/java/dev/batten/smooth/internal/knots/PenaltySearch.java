package dev.batten.smooth.internal.knots;

import dev.batten.data.ConvergenceException;
import dev.batten.data.SpecException;
import dev.batten.function.internal.method.SpecWriter;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the p at which a fit that minimises rss + |jumps|² / p² has a residual sum of s. The sum falls as p grows, from
 * that of the polynomial to that of plain least squares. The steps are Dierckx's (1982), and bisection after those.
 */
public final class PenaltySearch {
    private static final int RATIONAL_TRIALS = 20;

    // Enough to cross the range of doubles in strides, and then to halve a bracket to the last bit.
    private static final int MOST_TRIALS = 320;
    private static final double STRIDE = 25;

    /** The share of the first p at which the {@link BendingPenalty} leaves a straight line. */
    public static final double STRAIGHT = 0x1p-30;

    private final double tolerance;
    private double low;
    private double atLow;
    private double high = Double.POSITIVE_INFINITY;
    private double atHigh;
    private boolean leftLowPlateau;
    private boolean leftHighPlateau;

    private PenaltySearch(double s, double polynomialRss, double leastRss) {
        tolerance = tolerance(s);
        atLow = polynomialRss - s;
        atHigh = leastRss - s;
    }

    /** Returns the option s, refusing one that is no residual sum. */
    public static double checkedTarget(double s) {
        if (!(s >= 0 && Double.isFinite(s))) {
            throw new SpecException("s cannot be " + SpecWriter.word(s) + ": it is a sum of squared residuals, so it is"
                    + " finite and never negative. Give 0 to interpolate, or about the number of values times the"
                    + " variance of the noise.");
        }
        return s + 0.0;
    }

    /** Returns how near to s a residual sum must come. */
    public static double tolerance(double s) {
        return s / 1000;
    }

    /** Tells whether a residual sum counts as s. */
    public static boolean meets(double rss, double s) {
        return Math.abs(rss - s) < tolerance(s);
    }

    /**
     * Returns a p whose residual sum {@link #meets} s. It is the last one given to {@code rssAt}.
     *
     * @param polynomialRss the sum at p = 0, above s
     * @param leastRss the sum at infinite p, below s
     * @param first the first p to try
     * @throws ConvergenceException if rounding keeps every p from meeting s
     */
    public static double find(
            DoubleUnaryOperator rssAt, double s, double polynomialRss, double leastRss, double first) {
        PenaltySearch search = new PenaltySearch(s, polynomialRss, leastRss);
        double p = first;
        double nearest = Double.POSITIVE_INFINITY;
        for (int trial = 1; trial <= MOST_TRIALS && search.brackets(p); trial++) {
            double rss = rssAt.applyAsDouble(p);
            if (meets(rss, s)) {
                return p;
            }
            nearest = Math.abs(rss - s) < Math.abs(nearest - s) ? rss : nearest;
            if (trial < RATIONAL_TRIALS) {
                p = search.step(p, rss - s);
            } else {
                search.narrow(p, rss - s);
                p = Double.NaN;
            }
            p = search.brackets(p) ? p : search.middle();
        }
        throw missed(nearest, s);
    }

    /** Does the same for the {@link BendingPenalty}, and returns the p of a straight line if that comes closer than s. */
    public static double findBending(DoubleUnaryOperator rssAt, double s, double leastRss, double first) {
        double straightRss = rssAt.applyAsDouble(STRAIGHT * first);
        if (straightRss < s + tolerance(s)) {
            return STRAIGHT * first;
        }
        return find(rssAt, s, straightRss, leastRss, first);
    }

    /** Returns the refusal for a search that ended on another residual sum than s, or on one that it cannot trust. */
    public static ConvergenceException missed(double rss, double s) {
        String nearest = Double.isFinite(rss) ? " (the nearest was " + (float) (rss / s) + " times s)" : "";
        return new ConvergenceException(
                "Rounding swamps the fit before its residual sum comes within 0.1% of s" + nearest
                        + ". Give a larger s or a lower degree, merge samples that nearly tie, or give s=0 to interpolate.");
    }

    private double step(double p, double excess) {
        // Near either limit the sum hardly changes with p, and three points say nothing of where it will.
        if (!leftHighPlateau && excess - atHigh <= tolerance) {
            narrow(p, excess);
            return p / STRIDE > low ? p / STRIDE : 0.9 * low + 0.1 * p;
        }
        leftHighPlateau |= excess < 0;
        if (!leftLowPlateau && atLow - excess <= tolerance) {
            narrow(p, excess);
            return p * STRIDE < high ? p * STRIDE : 0.1 * p + 0.9 * high;
        }
        leftLowPlateau |= excess > 0;
        double next = rationalZero(p, excess);
        narrow(p, excess);
        return next;
    }

    /** Returns the zero of the function (up + v) / (p + z) through a trial and the two ends of the bracket. */
    private double rationalZero(double p, double excess) {
        // In units of the tolerance, so that the products stay in range.
        double a = atLow / tolerance * ((excess - atHigh) / tolerance);
        double b = excess / tolerance * ((atHigh - atLow) / tolerance);
        double c = atHigh / tolerance * ((atLow - excess) / tolerance);
        return Double.isInfinite(high)
                ? -(p * a + low * b) / c
                : -(p * high * a + low * high * b + low * p * c) / (low * a + p * b + high * c);
    }

    /** A sum that is not a number comes from too little penalty on a singular fit, so it counts as too large a p. */
    private void narrow(double p, double excess) {
        if (excess > 0) {
            low = p;
            atLow = excess;
        } else {
            high = p;
            atHigh = excess;
        }
    }

    private boolean brackets(double p) {
        return p > low && p < high;
    }

    private double middle() {
        if (low == 0) {
            return high / STRIDE;
        }
        return Double.isInfinite(high) ? low * STRIDE : Math.sqrt(low) * Math.sqrt(high);
    }
}
