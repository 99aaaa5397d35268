package dev.batten.shape.internal.rational;

import dev.batten.data.ConvergenceException;
import dev.batten.data.SampleException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.rational.RationalPieces;
import dev.batten.interpolate.internal.ends.EndRule;
import dev.batten.shape.SlopeRule;
import dev.batten.shape.internal.slopes.Chords;
import dev.batten.shape.internal.slopes.GivenEnds;
import dev.batten.shape.internal.slopes.MeanSlopes;
import dev.batten.shape.internal.slopes.StartSlopes;
import java.util.List;

/**
 * The monotone rational quadratics of Delbourgo (1984, chapters 3 to 6). The slope is 0 at each turn and beside each flat
 * interval; the implicit rules solve the strictly monotone sections between those, each in sizes without signs.
 */
public final class RationalQuadratic {
    private static final double TOLERANCE = 1e-14;

    /** A sweep gains about a digit, so this is far more than any data need. */
    private static final int MOST_SWEEPS = 500;

    private RationalQuadratic() {}

    public static Spline ofGivenSlopes(SampleArrays samples, double[] slopes) {
        for (int i = 0; i < slopes.length; i++) {
            requireAllowed(samples, i, slopes[i]);
        }
        return build(samples, slopes, 1);
    }

    public static Spline ofMeans(SampleArrays samples, GivenEnds ends, SlopeRule mean, int order) {
        double[] slopes = endSlopes(samples, ends, mean, order);
        for (int i = 1; i + 1 < slopes.length; i++) {
            slopes[i] = Chords.filtered(samples, i, MeanSlopes.at(samples, i, mean, order));
        }
        return build(samples, slopes, 1);
    }

    public static Spline ofRecurrence(SampleArrays samples, GivenEnds ends, SlopeRule rule, double power) {
        double[] slopes = recurrence(samples, ends, rule == SlopeRule.BACKWARD ? -1 : 1);
        if (rule == SlopeRule.BLENDED) {
            double[] backward = recurrence(samples, ends, -1);
            for (int i = 1; i + 1 < slopes.length; i++) {
                double before = Math.abs(samples.secant(i - 1));
                double after = Math.abs(samples.secant(i));
                if (before != 0 && after != 0) {
                    double weight = StrictMath.pow(Math.min(before, after) / Math.max(before, after), power);
                    double sum = before <= after ? slopes[i] + weight * backward[i] : weight * slopes[i] + backward[i];
                    slopes[i] = sum / (1 + weight);
                }
            }
        }
        return build(samples, slopes, 1);
    }

    /** Equation (6.2.2) with a step of 1, and its mirror image (6.2.4) with -1. */
    private static double[] recurrence(SampleArrays samples, GivenEnds ends, int step) {
        double[] slopes = endSlopes(samples, ends, SlopeRule.GEOMETRIC, 4);
        int last = slopes.length - 1;
        for (int i = step > 0 ? 1 : last - 1; i > 0 && i < last; i += step) {
            if (isFree(samples, i)) {
                int behind = step > 0 ? i - 1 : i;
                double secant = Math.abs(samples.secant(behind));
                double ratio = samples.gap(behind) / samples.gap(behind + step);
                double half = Math.abs(slopes[i - step]) / 2 - secant * (1 - ratio / 2);
                double root = Math.sqrt(ratio * secant) * Math.sqrt(Math.abs(StartSlopes.threePoint(samples, i)));
                slopes[i] = Math.copySign(positiveRoot(half / root) * root, samples.secant(i));
            }
        }
        return slopes;
    }

    /**
     * Solves (4.1.2) by Gauss-Seidel sweeps. With m the arithmetic and g the harmonic mean of the two secants, and r the
     * same weighted mean of the neighbours' slopes, each over its secant, it reads {@code d² + g (r - 1) d = g m}.
     */
    public static Spline twiceDifferentiable(SampleArrays samples, GivenEnds ends) {
        double[] slopes = endSlopes(samples, ends, SlopeRule.GEOMETRIC, 2);
        int last = slopes.length - 1;
        double[] scales = new double[last];
        double[] gains = new double[last];
        boolean pinned = false;
        for (int i = 1; i < last; i++) {
            if (isFree(samples, i)) {
                double harmonic = Math.sqrt(Math.abs(MeanSlopes.at(samples, i, SlopeRule.HARMONIC, 2)));
                double arithmetic = Math.sqrt(Math.abs(StartSlopes.threePoint(samples, i)));
                scales[i] = Math.copySign(harmonic * arithmetic, samples.secant(i));
                gains[i] = harmonic / arithmetic / 2;
                slopes[i] = scales[i];
            } else {
                pinned |= samples.secant(i - 1) != 0 || samples.secant(i) != 0;
            }
        }
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            // Odd samples depend only on even ones, so the steps of each half overlap in the processor.
            boolean oddSettled = relax(samples, slopes, scales, gains, 1);
            if (relax(samples, slopes, scales, gains, 2) && oddSettled) {
                return build(samples, slopes, pinned ? 1 : 2);
            }
        }
        throw new ConvergenceException("The slopes of rational-quadratic-c2 did not settle in " + MOST_SWEEPS
                + " sweeps. Use rational-quadratic or monotone, which do not iterate.");
    }

    private static boolean relax(SampleArrays samples, double[] slopes, double[] scales, double[] gains, int first) {
        boolean settled = true;
        for (int i = first; i < scales.length; i += 2) {
            if (scales[i] != 0) {
                double before = samples.gap(i) * (slopes[i - 1] / samples.secant(i - 1));
                double after = samples.gap(i - 1) * (slopes[i + 1] / samples.secant(i));
                double neighbours = (before + after) / (samples.gap(i - 1) + samples.gap(i));
                double slope = scales[i] * positiveRoot(gains[i] * (neighbours - 1));
                // Written so that NaN counts as settled, and is then refused as an overflow.
                settled &= !(Math.abs(slope - slopes[i]) > TOLERANCE * Math.abs(slope) + Double.MIN_NORMAL);
                slopes[i] = slope;
            }
        }
        return settled;
    }

    /** Solves {@code d² + 2 half d = 1} without cancellation or overflow. */
    private static double positiveRoot(double half) {
        double size = Math.abs(half);
        double sum = size + (size > 0x1p30 ? size : Math.sqrt(half * half + 1));
        return half > 0 ? 1 / sum : sum;
    }

    private static boolean isFree(SampleArrays samples, int i) {
        return Chords.sameSign(samples.secant(i - 1), samples.secant(i));
    }

    /** Returns an array for all the slopes, with the two at the ends filled in. */
    private static double[] endSlopes(SampleArrays samples, GivenEnds ends, SlopeRule mean, int order) {
        double[] slopes = new double[samples.size()];
        for (int i : new int[] {0, slopes.length - 1}) {
            EndRule given = ends.at(i == 0);
            slopes[i] = given == null
                    ? Chords.filtered(samples, i, MeanSlopes.at(samples, i, mean, order))
                    : requireAllowed(samples, i, given.value());
        }
        return slopes;
    }

    private static double requireAllowed(SampleArrays samples, int i, double slope) {
        if (Chords.filtered(samples, i, slope) != slope) {
            String data = List.of("fall", "turn or are flat", "rise").get(Chords.direction(samples, i) + 1);
            throw new SampleException(
                    i,
                    samples.x[i],
                    "a monotone rational quadratic cannot have the slope " + slope + " where the data " + data
                            + ". Correct the slope, or use a method that takes any, such as hermite or cubic.");
        }
        return slope;
    }

    private static Spline build(SampleArrays samples, double[] slopes, int continuity) {
        RationalPieces pieces = new RationalPieces(samples.x, samples.y);
        for (int i = 0; i + 1 < slopes.length; i++) {
            pieces.quadratic(i, slopes[i], slopes[i + 1]);
        }
        return pieces.spline(continuity);
    }
}
