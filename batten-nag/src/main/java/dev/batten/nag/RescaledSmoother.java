package dev.batten.nag;

import dev.batten.data.Samples;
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
        double rho = best.rho() * scale;
        if (rho > u) {
            PenalisedFit bounded = at(u);
            return result(bounded, score.applyAsDouble(bounded), u, 7);
        }
        // The minimum is within the reach of the best fit so far; the best of it and two neighbours halves that.
        double reach = Double.isFinite(rho) ? OWN_ACCURACY * rho : 0;
        for (int spent = 2; spent <= maxcal && reach > 3 * tol * (rho + 1); spent += 2) {
            double least = score.applyAsDouble(best);
            PenalisedFit lower = at(rho - reach / 2);
            PenalisedFit higher = at(Math.min(rho + reach / 2, u));
            if (Math.max(score.applyAsDouble(lower), score.applyAsDouble(higher)) <= least * (1 + ROUNDING)) {
                break;
            }
            PenalisedFit better = score.applyAsDouble(lower) < score.applyAsDouble(higher) ? lower : higher;
            best = score.applyAsDouble(better) < least ? better : best;
            rho = best.rho() * scale;
            reach /= 2;
        }
        return result(best, score.applyAsDouble(best), rho, reach > 3 * tol * (rho + 1) ? 6 : 0);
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
