package dev.batten.nag;

import dev.batten.data.Samples;
import dev.batten.internal.Sizes;
import dev.batten.smooth.Criterion;
import dev.batten.smooth.PenalisedFit;
import dev.batten.smooth.PenalisedMethod;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Batten's smoothing spline under g10ac's bound and tolerance, which refer to NAG's rescaled parameter, RHO. */
final class RescaledSmoother {
    /** The share of the parameter within which Batten's own search has a minimum. */
    private static final double OWN_ACCURACY = 1e-4;

    /** Figures that differ by a smaller share differ by rounding. */
    private static final double ROUNDING = 8 * Routine.PRECISION;

    /** Scores that differ by a smaller share count as equal, and the smoother fit is kept. */
    private static final double SAME_SCORE = 1e-11;

    /** A scan below u divides RHO by this, until the fit is within so many degrees of freedom of the interpolant. */
    private static final double SCAN_RATIO = Math.sqrt(2);

    private static final double NEAR_INTERPOLANT = 1e-5;
    private static final int MOST_STEPS = 4200;

    private final Samples samples;
    private final double u;
    private final double tol;

    /** RHO over the criterion's ρ. */
    private final double scale;

    RescaledSmoother(Samples samples, double u, double tol) {
        this.samples = samples;
        this.u = u;
        this.tol = tol;
        double[] x = samples.x();
        double gap = (x[x.length - 1] - x[0]) / (x.length - 1);
        double meanVariance = Arrays.stream(samples.weights()).map(w -> 1 / w).sum() / x.length;
        scale = 2 * meanVariance / gap / gap / gap;
    }

    G10acResult withDf(Routine routine, double df) {
        PenalisedFit fit = new PenalisedMethod().withDf(df).smooth(samples);
        double rho = fit.rho() * scale;
        if (rho > u) {
            throw routine.error(4, df + " degrees of freedom need RHO = " + rho + ", but u is " + u + ". Raise u.");
        }
        double margin = 2 * tol * Math.max(1, rho);
        boolean bracketed = at(rho + margin).df() < df * (1 - ROUNDING)
                && (rho <= margin || at(rho - margin).df() > df * (1 + ROUNDING));
        return result(fit, df, rho, bracketed ? 0 : 5);
    }

    G10acResult crossValidated(boolean generalised, int maxcal) {
        ToDoubleFunction<PenalisedFit> score = generalised ? PenalisedFit::gcv : PenalisedFit::cv;
        PenalisedFit best = new PenalisedMethod()
                .withCriterion(generalised ? Criterion.GCV : Criterion.CV)
                .smooth(samples);
        if (best.rho() * scale > u) {
            PenalisedFit bound = at(u);
            // On a line every score is rounding.
            boolean straight = Sizes.largest(best.residuals()) <= 8 * ROUNDING * Sizes.largest(samples.y());
            best = straight ? bound : leastBelow(bound, score);
            if (best.rho() >= bound.rho()) {
                return result(bound, score.applyAsDouble(bound), u, 7);
            }
        }
        Bracket bracket = new Bracket(best, OWN_ACCURACY, score);
        for (int spent = 2; spent <= maxcal && !bracket.meetsTol() && bracket.halve(); ) {
            spent += 2;
        }
        return result(bracket.best, score.applyAsDouble(bracket.best), bracket.rho(), bracket.meetsTol() ? 0 : 6);
    }

    /** Returns the fit with the least score from RHO = 0 up to the bound. The score may have several minima there. */
    private PenalisedFit leastBelow(PenalisedFit bound, ToDoubleFunction<PenalisedFit> score) {
        PenalisedFit best = bound;
        PenalisedFit here = bound;
        double above = Double.POSITIVE_INFINITY;
        for (int k = 0; k < MOST_STEPS && samples.size() - here.df() > NEAR_INTERPOLANT; k++) {
            PenalisedFit below = at(here.rho() * scale / SCAN_RATIO);
            if (score.applyAsDouble(here) < Math.min(above, score.applyAsDouble(below))) {
                Bracket bracket = new Bracket(here, SCAN_RATIO - 1, score);
                boolean visible = true;
                while (visible && bracket.reach > OWN_ACCURACY * bracket.rho()) {
                    visible = bracket.halve();
                }
                best = lower(best, bracket.best, score);
            }
            above = score.applyAsDouble(here);
            here = below;
        }
        return lower(best, at(0), score);
    }

    private static PenalisedFit lower(PenalisedFit best, PenalisedFit other, ToDoubleFunction<PenalisedFit> score) {
        return score.applyAsDouble(other) < score.applyAsDouble(best) * (1 - SAME_SCORE) ? other : best;
    }

    /** A minimum that is within some reach of the best fit so far. */
    private final class Bracket {
        private final ToDoubleFunction<PenalisedFit> score;
        private PenalisedFit best;
        private double reach;

        Bracket(PenalisedFit best, double share, ToDoubleFunction<PenalisedFit> score) {
            this.score = score;
            this.best = best;
            reach = Double.isFinite(rho()) ? share * rho() : 0;
        }

        double rho() {
            return best.rho() * scale;
        }

        boolean meetsTol() {
            return !(reach > 3 * tol * (rho() + 1));
        }

        /** Takes the best of the fit and two neighbours, unless rounding hides the difference. */
        boolean halve() {
            double least = score.applyAsDouble(best);
            PenalisedFit lower = at(rho() - reach / 2);
            PenalisedFit higher = at(Math.min(rho() + reach / 2, u));
            if (Math.max(score.applyAsDouble(lower), score.applyAsDouble(higher)) <= least * (1 + ROUNDING)) {
                return false;
            }
            PenalisedFit better = score.applyAsDouble(lower) < score.applyAsDouble(higher) ? lower : higher;
            best = score.applyAsDouble(better) < least ? better : best;
            reach /= 2;
            return true;
        }
    }

    private PenalisedFit at(double rho) {
        return new PenalisedMethod().withRho(rho / scale).smooth(samples);
    }

    private G10acResult result(PenalisedFit fit, double crit, double rho, int ifail) {
        double[] x = samples.x();
        double[] starts = Arrays.copyOf(x, x.length - 1);
        double[] c = new double[3 * starts.length];
        for (int order = 1, factorial = 1; order <= 3; factorial *= ++order) {
            double[] derivatives = fit.spline().derivatives(starts, order);
            for (int i = 0; i < starts.length; i++) {
                c[(order - 1) * starts.length + i] = derivatives[i] / factorial;
            }
        }
        double[] weights = samples.weights();
        double[] residuals = fit.residuals();
        Arrays.setAll(residuals, i -> Math.sqrt(weights[i]) * residuals[i]);
        return new G10acResult(fit, fit.spline().values(x), c, residuals, crit, rho, ifail);
    }
}
