package dev.batten.smooth.internal.knots;

import dev.batten.data.ConvergenceException;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a fit on automatic knots from swinging between its samples. Knots on neighbouring samples let least squares buy a
 * small gain at them with a huge swing beside them. Such a fit gives way to one that reaches the same residual sum under
 * the {@link BendingPenalty}, on as few further knots as will do.
 *
 * @param <F> a curve or a surface
 */
public abstract class SwingGuard<F> {
    /** The positions that {@link #probes} gives for each gap. */
    public static final int PROBES = 5;

    /** Enough halvings to put a knot on every sample. */
    private static final int ALL = 32;

    /** A wave of four samples swings this far, and does so rightly. */
    private static final double PLAUSIBLE = 0.2;

    /** How far a fit may pass the data's range. */
    private static final double FURTHEST = 0.5;

    /** The residual sum, as a share of a straight line's, from which a target that was not given is raised. */
    private static final double LEAST_TARGET = 0x1p-20;

    protected abstract Swing swing(F fit);

    /** Returns the fit that bends least for a residual sum, with each knot span halved so often; null if none meets it. */
    protected abstract @Nullable F leastBent(double s, int halvings);

    /** Returns the residual sum of the fit that does not bend at all. */
    protected abstract double straightRss();

    /** A fit with the residual sum that it was aimed at. */
    public record Aimed<F>(F fit, double s) {}

    /**
     * Returns the fit if it does not swing, and otherwise one that meets the same s.
     *
     * @param fit null if the search for it failed
     * @param isGiven whether s is the user's. Any other is raised if every fit that meets it swings absurdly.
     */
    public final Aimed<F> restrain(@Nullable F fit, double s, boolean isGiven) {
        Swing swing = fit == null ? Swing.UNBOUNDED : swing(fit);
        if (fit != null && swing.isWithin(PLAUSIBLE, FURTHEST)) {
            return new Aimed<>(fit, s);
        }
        F gentlest = s > 0 ? leastBent(s, ALL) : null;
        Swing least = gentlest == null ? Swing.UNBOUNDED : swing(gentlest);
        if (fit != null && swing.isWithin(2 * least.pastNeighbours(), FURTHEST)) {
            // The data themselves call for this swing, as across a long gap.
            return new Aimed<>(fit, s);
        } else if (gentlest != null && least.pastRange() <= FURTHEST) {
            return new Aimed<>(onFewestKnots(gentlest, s, Math.max(PLAUSIBLE, 1.5 * least.pastNeighbours())), s);
        }
        double straight = straightRss();
        if (isGiven || !(s < straight)) {
            throw new ConvergenceException(
                    "The spline cannot come as close as s asks without swinging outside the data's"
                            + " range, by "
                            + (float) (Math.rint(10 * Math.min(swing.pastRange(), least.pastRange())) / 10)
                            + " times its width. Noisy"
                            + " samples that lie close together, or beside a long gap, cause this. Give a larger s, or leave s out.");
        }
        return restrain(null, Math.max(1.5 * s, LEAST_TARGET * straight), false);
    }

    private F onFewestKnots(F gentlest, double s, double allowed) {
        for (int halvings = 0; halvings < ALL; halvings++) {
            F fit = leastBent(s, halvings);
            if (fit != null && swing(fit).isWithin(allowed, FURTHEST)) {
                return fit;
            }
        }
        return gentlest;
    }

    /**
     * Returns the ends and the quarters of the gaps between sites that show a swing: in each knot span the first, the last,
     * and those wide enough for its polynomial to turn in.
     *
     * @param isTame whether the coefficients all lie near the data, which leaves narrower gaps no room for a swing
     */
    public static double[] probes(double[] sites, double[] knots, boolean isTame) {
        int parts = isTame ? 6 : 16;
        DoubleStream.Builder probes = DoubleStream.builder();
        for (int i = 0, next = 0; i + 1 < sites.length; i++) {
            while (knots[next] <= sites[i]) {
                next++;
            }
            double gap = sites[i + 1] - sites[i];
            if (sites[i] == knots[next - 1]
                    || sites[i + 1] >= knots[next]
                    || gap > (knots[next] - knots[next - 1]) / parts) {
                for (int k = 0; k < PROBES - 1; k++) {
                    probes.add(sites[i] + gap * k / (PROBES - 1));
                }
                probes.add(sites[i + 1]);
            }
        }
        return probes.build().toArray();
    }
}
