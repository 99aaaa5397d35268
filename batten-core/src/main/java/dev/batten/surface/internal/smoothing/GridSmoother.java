package dev.batten.surface.internal.smoothing;

import dev.batten.data.ConvergenceException;
import dev.batten.data.SplineException;
import dev.batten.data.internal.GridArrays;
import dev.batten.internal.BandedQr;
import dev.batten.smooth.internal.knots.PenaltySearch;
import dev.batten.smooth.internal.knots.SwingGuard;
import dev.batten.surface.internal.evaluation.TensorForm;
import dev.batten.surface.internal.interpolation.Bicubic;
import dev.batten.surface.internal.smoothing.SmoothedGrid.Outcome;
import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One fit with automatic knots on a grid (Dierckx, 1982). Knots are added until least squares comes closer than s; then
 * the jumps of the third derivatives are penalised until the residual sum is s. Each trial solves along x, then along y.
 * A {@link SwingGuard} has the last word.
 */
public final class GridSmoother {
    /** The knots that a cubic direction has at its two ends together. */
    public static final int END_KNOTS = 8;

    /** The mean squared residual, in scaled units, below which rounding cannot be steered to within a thousandth. */
    private static final double ROUNDING = 0x1p-86;

    /** The gain of the two directions together beyond which rounding would decide where knots go. */
    private static final double BLIND_GAIN = 0x1p44;

    /** A scaled coefficient this large makes the surface swing far outside its data between the lines. */
    private static final double WILD = 256;

    private record Attempt(GridResiduals fit, Outcome outcome) {}

    private final GridArrays grid;
    private final ScaledGrid data;
    private final @Nullable Executor executor;
    private final double target;
    private final double s;
    private final boolean isGiven;
    private final boolean mustInterpolate;
    private final int mostX;
    private final int mostY;

    /** Whether nearly singular directions are mended, which departs from Dierckx and so waits for the need. */
    private boolean steadied;

    private KnotSearch search;
    private AxisRegression designX;
    private AxisRegression designY;

    /** The data, rotated along x. It lasts while only the knots along y or the penalty change. */
    private BandedQr @Nullable [] reducedX;

    /**
     * Prepares a fit.
     *
     * @param target the residual sum; null to estimate it from the noise
     * @param maxKnotsX the most knots along x, those at the ends included
     */
    public GridSmoother(
            GridArrays grid, @Nullable Double target, int maxKnotsX, int maxKnotsY, @Nullable Executor executor) {
        this.grid = grid;
        this.executor = executor;
        data = new ScaledGrid(grid, executor);
        s = target != null
                ? data.scaledSum(target)
                : data.noiseVariance() * (data.nodes() + Math.sqrt(2 * data.nodes()));
        this.target = target != null ? target : data.userSum(s);
        isGiven = target != null;
        mustInterpolate = target != null && target == 0;
        mostX = mostInterior(grid.x, "x", maxKnotsX);
        mostY = mostInterior(grid.y, "y", maxKnotsY);
        search = new KnotSearch(grid);
        designX = AxisRegression.of(grid.x, "x", search.alongX, false);
        designY = AxisRegression.of(grid.y, "y", search.alongY, false);
    }

    private int mostInterior(double[] lines, String name, int maxKnots) {
        if (mustInterpolate && maxKnots - END_KNOTS < full(lines)) {
            throw new SplineException("s=0 interpolates, which takes " + (full(lines) + END_KNOTS) + " knots on "
                    + lines.length + " " + name + " lines, but max-knots-" + name + " is " + maxKnots
                    + ". Raise the limit, or give a positive s.");
        }
        return Math.min(maxKnots - END_KNOTS, full(lines));
    }

    private static int full(double[] lines) {
        return lines.length - AxisRegression.degreeFor(lines) - 1;
    }

    /** Fits, going on from the knots of an earlier fit if there is one. */
    public SmoothedGrid fit(@Nullable SmoothedGrid earlier) {
        KnotSearch resumed = earlier == null ? null : earlier.search.resumedOn(grid);
        if (mustInterpolate) {
            return interpolate();
        }
        GridResiduals fit = trial(0);
        double polynomialRss = fit.rss;
        double rounding = ROUNDING * data.nodes();
        if (polynomialRss < Math.max(s + PenaltySearch.tolerance(s), rounding)) {
            boolean exact = polynomialRss < rounding && Math.min(full(grid.x), full(grid.y)) > 0;
            return exact ? finish(fit, Outcome.MET, target) : restrained(fit, Outcome.MET);
        } else if (s < rounding && isUnlimited()) {
            return isGiven ? interpolate() : interpolateUnlessItSwings();
        } else if (resumed != null && resumed.alongX.count() <= mostX && resumed.alongY.count() <= mostY) {
            search = resumed;
            renew(true, true);
            fit = trial(0);
        }
        Attempt attempt = approach(fit, polynomialRss);
        boolean suspect = attempt.outcome == Outcome.STALLED || isWild(attempt.fit.form.rows);
        if (suspect && !steadied && !(designX.isSteady() && designY.isSteady())) {
            steadied = true;
            renew(true, true);
            attempt = approach(trial(0), polynomialRss);
        }
        return restrained(attempt.fit, attempt.outcome);
    }

    private boolean isUnlimited() {
        return mostX == full(grid.x) && mostY == full(grid.y);
    }

    private static boolean isWild(double[][] rows) {
        return !Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(c -> Math.abs(c) < WILD);
    }

    private Attempt approach(GridResiduals start, double polynomialRss) {
        GridResiduals fit = start;
        // Each round adds a knot, so the room runs out.
        while (!(fit.rss < s + PenaltySearch.tolerance(s))) {
            int roomX = mostX - search.alongX.count();
            int roomY = mostY - search.alongY.count();
            if (roomX == 0 && roomY == 0) {
                return new Attempt(fit, isUnlimited() ? Outcome.STALLED : Outcome.LIMITED);
            }
            double before = fit.rss;
            boolean alongX = search.addRound(fit, s, roomX, roomY);
            renew(alongX, !alongX);
            fit = trial(0);
            (alongX ? search.alongX : search.alongY).recordFall(before - fit.rss);
        }
        return PenaltySearch.meets(fit.rss, s) ? new Attempt(fit, Outcome.MET) : smooth(fit, polynomialRss);
    }

    private Attempt smooth(GridResiduals leastSquares, double polynomialRss) {
        GridResiduals[] nearest = {leastSquares};
        DoubleUnaryOperator rssAt = p -> {
            GridResiduals fit = trial(1 / p);
            nearest[0] = Math.abs(fit.rss - s) < Math.abs(nearest[0].rss - s) ? fit : nearest[0];
            return fit.rss;
        };
        try {
            PenaltySearch.find(rssAt, s, polynomialRss, leastSquares.rss, 1);
            return new Attempt(nearest[0], Outcome.MET);
        } catch (ConvergenceException stalled) {
            return new Attempt(nearest[0], Outcome.STALLED);
        }
    }

    /** Brings the designs up to date with the knots. */
    private void renew(boolean alongX, boolean alongY) {
        if (alongX) {
            designX = AxisRegression.of(grid.x, "x", search.alongX, steadied);
            reducedX = null;
        }
        if (alongY) {
            designY = AxisRegression.of(grid.y, "y", search.alongY, steadied);
        }
        if (!steadied && !(designX.gain * designY.gain < BLIND_GAIN)) {
            steadied = true;
            renew(true, true);
        }
    }

    private GridResiduals trial(double penalty) {
        if (reducedX == null) {
            reducedX = designX.reduce(grid.y.length, data::read, executor);
        }
        return new GridResiduals(designX.solveWith(designY, reducedX, penalty, executor), data, executor);
    }

    /** Gives a fit that swings to the guard. One that the limits on the knots keep from s may miss it by a little more. */
    private SmoothedGrid restrained(GridResiduals fit, Outcome outcome) {
        if (outcome == Outcome.STALLED && isGiven) {
            return finish(fit, outcome, target);
        }
        boolean limited = outcome == Outcome.LIMITED;
        SwingGuard.Aimed<GridResiduals> restrained = new SurfaceSwings(data, search, mostX, mostY, executor)
                .restrain(outcome == Outcome.STALLED ? null : fit, limited ? 1.05 * fit.rss : s, isGiven && !limited);
        boolean raised = !limited && restrained.s() > s;
        return finish(
                restrained.fit(), limited ? outcome : Outcome.MET, raised ? data.userSum(restrained.s()) : target);
    }

    private SmoothedGrid finish(GridResiduals fit, Outcome outcome, double aim) {
        data.unscale(fit.form.rows);
        TensorForm form = TensorForm.of(fit.form.axisX, fit.form.axisY, fit.form.rows, null);
        return new SmoothedGrid(form.surface(), data.userSum(fit.rss), aim, outcome, search);
    }

    /** The estimated noise may be nil, as on a step along one direction, and the interpolant swing all the same. */
    private SmoothedGrid interpolateUnlessItSwings() {
        SurfaceSwings swings = new SurfaceSwings(data, search, mostX, mostY, executor);
        GridResiduals through = swings.interpolant();
        SwingGuard.Aimed<GridResiduals> restrained = swings.restrain(through, 0, false);
        return restrained.s() == 0
                ? interpolate()
                : finish(restrained.fit(), Outcome.MET, data.userSum(restrained.s()));
    }

    private SmoothedGrid interpolate() {
        return new SmoothedGrid(new Bicubic().through(grid, executor), 0, target, Outcome.MET, search);
    }
}
