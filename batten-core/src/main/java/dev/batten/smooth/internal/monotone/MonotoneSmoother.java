package dev.batten.smooth.internal.monotone;

import dev.batten.data.ConvergenceException;
import dev.batten.function.Shape;
import dev.batten.function.Spline;
import dev.batten.internal.Sum;
import dev.batten.smooth.internal.penalised.PenalisedSummary;
import dev.batten.smooth.internal.penalised.SampleDiagnostics;
import dev.batten.smooth.internal.penalised.SmoothingSpline;
import dev.batten.smooth.internal.units.ScaledSamples;
import java.util.Arrays;

/**
 * Minimises Σ w (y − f)² + ρ ∫ f″² over all monotone curves. The bending of a {@link RisingCurve} is a convex function
 * of its slopes and secants, so the problem is convex, with no constraint but that those are not negative. A
 * primal-dual interior-point search solves it, in steps of linear cost.
 */
public final class MonotoneSmoother {
    /** The barrier weakens by this factor in a full step: the pace at which slopes on a level stretch can follow. */
    private static final double PACE = 0.2;

    /** The last barrier, against the cost of a misfit the size of the data's range where that is cheapest. */
    private static final double LAST_BARRIER = 1e-24;

    /** The search ends when a step moves the curve by less than this share of the data's range. */
    private static final double LAST_STEP = 1e-11;

    /** Slopes beside a near tie can go on jittering with rounding; after so many steps a looser end holds. */
    private static final int PATIENCE = 50;

    private static final double NOISY_LAST_STEP = 1e-7;

    private static final int MOST_STEPS = 2000;

    private final ScaledSamples data;
    private final int sign;
    private final double mean;
    private final double range;

    private MonotoneSmoother(ScaledSamples data, int sign) {
        this.data = data;
        this.sign = sign;
        Sum sum = new Sum();
        for (int i = 0; i < data.size; i++) {
            sum.add(data.w[i] / data.totalWeight * data.y[i]);
        }
        mean = sum.value();
        range = Arrays.stream(data.y).max().orElseThrow()
                - Arrays.stream(data.y).min().orElseThrow();
    }

    /** Returns the free fit for ρ, in scaled units, if it has the shape, and otherwise the best fit that does. */
    public static PenalisedSummary constrain(
            ScaledSamples data, PenalisedSummary free, double rho, double negligibleRho, boolean increasing) {
        Shape shape = free.fitted.spline.shape();
        if (increasing ? shape.isIncreasing() : shape.isDecreasing()) {
            return free;
        }
        MonotoneSmoother smoother = new MonotoneSmoother(data, increasing ? 1 : -1);
        if (free.isLine) {
            return smoother.constant(free.rho);
        }
        // Beyond these bounds the fit no longer changes.
        double stiffest = 0x1p64 * data.totalWeight * data.span * data.span * data.span;
        return smoother.search(Math.min(Math.max(rho, negligibleRho), stiffest), free.rho);
    }

    /** The best line goes the wrong way, so the best that does not is level. */
    private PenalisedSummary constant(double userRho) {
        SampleDiagnostics points = new SampleDiagnostics(data.size);
        int heaviest = data.heaviest();
        Sum lighter = new Sum();
        for (int i = 0; i < data.size; i++) {
            lighter.add(i == heaviest ? 0 : data.w[i]);
        }
        for (int i = 0; i < data.size; i++) {
            points.residuals[i] = data.y[i] - mean;
            points.setOdds(i, data.w[i] / (i == heaviest ? lighter.value() : data.totalWeight - data.w[i]));
        }
        return new PenalisedSummary(data, SmoothingSpline.line(data, mean, mean), points, points, userRho, true);
    }

    private PenalisedSummary search(double rho, double userRho) {
        RisingCurve curve = startingLine();
        double widest = Arrays.stream(data.gaps).max().orElseThrow();
        double cheapest = Math.min(data.lightest, rho / (widest * widest * widest));
        // The barrier leaves slopes of μ^(2/3) on level stretches, which must not add up over the samples.
        double lastMu = LAST_BARRIER * cheapest * range * range / (data.size * Math.sqrt(data.size));
        double mu = Math.max(data.rss(curve.residuals) / data.size, lastMu);
        LogBarrier onSlopes = new LogBarrier(curve.slopes, mu);
        LogBarrier onSecants = new LogBarrier(curve.secants, mu);
        NewtonStep step = new NewtonStep(data, rho, curve, onSlopes, onSecants);
        int stepsAtLast = 0;
        double moved = Double.POSITIVE_INFINITY;
        for (int k = 0; k < MOST_STEPS; k++) {
            step.solve(mu);
            moved = size(step, curve);
            if (!Double.isFinite(moved)) {
                throw data.tooUneven();
            }
            double share = Math.min(onSlopes.reach(step.slopes), onSecants.reach(step.secants));
            onSlopes.follow(share, step.slopes, mu);
            onSecants.follow(share, step.secants, mu);
            curve.move(share, step.values, step.slopes, step.secants);
            if (mu == lastMu && moved <= (++stepsAtLast > PATIENCE ? NOISY_LAST_STEP : LAST_STEP)) {
                return result(curve, step.leverages(mu), userRho);
            }
            double reached = (onSlopes.meanProduct() + onSecants.meanProduct()) / 2;
            // Wait for the curve to catch up with the barrier, unless nothing that shows is left to move.
            mu = Math.max(
                    lastMu,
                    moved <= LAST_STEP && share < PACE ? PACE * mu : Math.min(mu, reached * Math.max(PACE, 1 - share)));
        }
        throw new ConvergenceException("The monotone fit had not settled after " + MOST_STEPS + " steps: the last moved"
                + " the curve by " + (float) moved + " of the range of y. Give a larger rho, merge samples that nearly"
                + " tie, or bring the weights closer together.");
    }

    /** The search works on sign · y, so that its curve always rises. */
    private RisingCurve startingLine() {
        double[] x = data.samples.x;
        double[] residuals = new double[data.size];
        Arrays.setAll(
                residuals, i -> sign * (data.y[i] - mean) - range * ((x[i] - x[0]) / (x[data.size - 1] - x[0]) - 0.5));
        return new RisingCurve(residuals, range / data.span);
    }

    /** Returns how far a step moves the curve, at the samples and between them, against the data's range. */
    private double size(NewtonStep step, RisingCurve curve) {
        double most = Math.abs(step.values[0]) / range;
        for (int i = 0; i < data.gaps.length; i++) {
            double swing = Math.abs(step.slopes[i]) + Math.abs(step.slopes[i + 1]);
            // A slope that is steep for its gap matters over only a part of it.
            double steep = range / data.gaps[i] + curve.slopes[i] + curve.slopes[i + 1];
            most = Math.max(most, Math.max(Math.abs(step.values[i + 1]) / range, swing / steep));
        }
        return most;
    }

    private PenalisedSummary result(RisingCurve curve, SampleDiagnostics points, double userRho) {
        Spline spline = new RisingPieces(data, curve, sign, range).spline();
        Arrays.setAll(points.residuals, i -> sign * curve.residuals[i]);
        return new PenalisedSummary(data, spline, points, points, userRho, false);
    }
}
