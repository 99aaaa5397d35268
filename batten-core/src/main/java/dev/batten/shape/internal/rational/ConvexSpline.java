package dev.batten.shape.internal.rational;

import dev.batten.data.ConvergenceException;
import dev.batten.data.SampleException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.rational.RationalPieces;
import dev.batten.interpolate.internal.ends.EndRule;
import dev.batten.interpolate.internal.ends.EndView;
import dev.batten.shape.internal.slopes.Chords;
import dev.batten.shape.internal.slopes.DataShape;
import dev.batten.shape.internal.slopes.GivenEnds;
import dev.batten.shape.internal.slopes.MeanSlopes;
import dev.batten.shape.internal.slopes.StraightRuns;
import org.jspecify.annotations.Nullable;

/**
 * The convex C² rational spline of Delbourgo (1984, chapter 9), solved for u, the cube roots of the second derivatives,
 * as in Schaback's adaptive splines. With G the rise in slope across a sample, the curve is C² when
 *
 * <pre>{@code u[i]² (h[i-1] u[i-1] + h[i] u[i+1]) = 2 G[i]}</pre>
 *
 * Solving each equation for its own u at least halves the largest error in log u, from any start and for any size.
 */
public final class ConvexSpline {
    public static final String NAME = "rational-cubic-c2";

    private static final double TOLERANCE = 1e-14;

    /** Halving takes the widest error that doubles can hold below the tolerance in 60 steps. */
    private static final int MOST_SWEEPS = 100;

    private final SampleArrays samples;
    private final StraightRuns runs;
    private final int last;

    // Each piece's secant less its first slope, and its last slope less its secant.
    private final double[] p;
    private final double[] q;
    private int continuity;

    public ConvexSpline(SampleArrays samples, GivenEnds ends) {
        DataShape shape = new DataShape(samples);
        shape.requireOneBend(NAME);
        this.samples = samples;
        runs = new StraightRuns(samples, shape.isMonotone());
        last = samples.size() - 1;
        p = new double[last];
        q = new double[last];
        double[] rises = slopeRises(shape, ends);
        solve(rises);
        continuity = runs.continuity(2);
    }

    private double[] slopeRises(DataShape shape, GivenEnds ends) {
        double[] rises = new double[last + 1];
        for (int i = 1; i < last; i++) {
            rises[i] = runs.slopeOf(i, 1) - runs.slopeOf(i - 1, -1);
        }
        rises[0] = endRise(shape, ends.left(), true);
        rises[last] = endRise(shape, ends.right(), false);
        if (last == 1) {
            // Two samples bend as their given slopes say; one slope alone gives the parabola.
            rises[0] = ends.left() == null ? rises[1] : rises[0];
            rises[1] = ends.right() == null ? rises[0] : rises[1];
        }
        for (int i : new int[] {0, last}) {
            EndRule given = ends.at(i == 0);
            int interval = Math.min(i, last - 1);
            if (given != null && (!runs.has(interval) || Math.abs(rises[i]) > Chords.noise(samples, interval))) {
                runs.release(interval);
                if (runs.has(interval) || !Chords.sameSign(rises[i], rises[i == 0 ? 1 : last - 1])) {
                    throw unfitEnd(i, given, runs.has(interval));
                }
            }
        }
        return rises;
    }

    private double endRise(DataShape shape, @Nullable EndRule given, boolean atLeft) {
        EndView end = new EndView(samples, atLeft);
        if (given != null) {
            return end.secant(0) - end.unmirrored(given.value());
        } else if (last == 1) {
            return 0;
        }
        double slope = MeanSlopes.at(samples, atLeft ? 0 : last, RationalCubic.defaultMean(shape), 2);
        double rise = end.secant(0) - end.unmirrored(slope);
        // Where the estimate rounds to the secant, the parabola's rise still has the right sign.
        double parabola = end.gap(0) / (end.gap(0) + end.gap(1)) * (end.secant(1) - end.secant(0));
        return Chords.sameSign(rise, parabola) ? rise : parabola;
    }

    private SampleException unfitEnd(int i, EndRule given, boolean straight) {
        String cause = straight ? "the data are straight here" : "it does not bend the way the data do";
        return new SampleException(
                i,
                samples.x[i],
                NAME + " cannot meet the end " + given + ": " + cause + ", and the chord's slope is "
                        + samples.secant(Math.min(i, last - 1))
                        + ". Leave the slope out, or use adaptive-rational, which allows inflections.");
    }

    private void solve(double[] rises) {
        // A straight interval has no width here, which parts the curved sections on either side of it.
        double[] widths = new double[last + 2];
        double[] u = new double[last + 3];
        for (int i = 0; i < last; i++) {
            widths[i + 1] = runs.has(i) ? 0 : samples.gap(i);
        }
        for (int i = 0; i <= last; i++) {
            double span = widths[i] + widths[i + 1];
            u[i + 1] = span == 0 ? 0 : StrictMath.cbrt(2 * Math.abs(rises[i])) / StrictMath.cbrt(span);
        }
        boolean settled = false;
        for (int sweep = 0; !settled; sweep++) {
            if (sweep == MOST_SWEEPS) {
                throw new ConvergenceException("The curvatures of " + NAME + " did not settle in " + MOST_SWEEPS
                        + " sweeps. Use rational-cubic, which does not iterate.");
            }
            // Odd samples depend only on even ones, so the steps of each half overlap in the processor.
            settled = relax(rises, widths, u, 0);
            settled &= relax(rises, widths, u, 1);
        }
        // Sharing out each rise makes the slope continuous, and the end slopes met, to the last bits.
        for (int i = 0; i <= last; i++) {
            double before = widths[i] * u[i];
            double after = widths[i + 1] * u[i + 2];
            if (widths[i] != 0) {
                q[i - 1] = rises[i] * (before / (before + after));
            }
            if (widths[i + 1] != 0) {
                p[i] = rises[i] * (after / (before + after));
            }
        }
    }

    /** Here u and the widths are shifted by one place, so that the ends need no test. */
    private static boolean relax(double[] rises, double[] widths, double[] u, int first) {
        boolean settled = true;
        for (int i = first; i < rises.length; i += 2) {
            if (u[i + 1] != 0) {
                double next = Math.sqrt(2 * Math.abs(rises[i]) / (widths[i] * u[i] + widths[i + 1] * u[i + 2]));
                // Written so that NaN counts as settled, and is then refused as an overflow.
                settled &= !(Math.abs(next - u[i + 1]) > TOLERANCE * next);
                u[i + 1] = next;
            }
        }
        return settled;
    }

    /**
     * Flattens the piece that dips below zero, if one does, until it touches zero. Its neighbours take up the slope that
     * it sheds, unless they are lines. The data must be convex and never negative.
     */
    public ConvexSpline lifted() {
        for (int i = 0; i < last; i++) {
            double secant = samples.secant(i);
            if (p[i] > Math.max(secant, 0) && q[i] > Math.max(-secant, 0)) {
                double gap = samples.gap(i);
                double root = Math.sqrt(samples.y[i] / gap / q[i]) + Math.sqrt(samples.y[i + 1] / gap / p[i]);
                if (root < 1) {
                    flatten(i, root * root);
                }
            }
        }
        return this;
    }

    private void flatten(int i, double factor) {
        continuity = Math.min(continuity, runs.has(i - 1) || runs.has(i + 1) ? 0 : 1);
        if (i > 0 && !runs.has(i - 1)) {
            q[i - 1] += (1 - factor) * p[i];
        }
        if (i + 1 < last && !runs.has(i + 1)) {
            p[i + 1] += (1 - factor) * q[i];
        }
        p[i] *= factor;
        q[i] *= factor;
    }

    public Spline spline() {
        RationalPieces pieces = new RationalPieces(samples.x, samples.y);
        for (int i = 0; i < last; i++) {
            pieces.hyperbola(i, p[i], q[i]);
        }
        return pieces.spline(continuity);
    }
}
