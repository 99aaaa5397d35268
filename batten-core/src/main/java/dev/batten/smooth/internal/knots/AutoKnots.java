package dev.batten.smooth.internal.knots;

import dev.batten.data.ConvergenceException;
import dev.batten.internal.Collocation;
import dev.batten.interpolate.internal.global.BasisInterpolant;
import dev.batten.smooth.internal.fitting.SiteFit;
import dev.batten.smooth.internal.units.FitSummary;
import dev.batten.smooth.internal.units.ScaledSamples;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The curve with automatic knots (Dierckx, 1982). Knots are added until least squares comes closer than s; then the
 * jumps of the highest derivative are penalised until the residual sum is s. A {@link SwingGuard} has the last word.
 */
public final class AutoKnots {
    /** The share of the mean gap below which two samples nearly tie. */
    private static final double NEAR_TIE = 1e-3;

    /** Residuals below this are too near rounding to be steered to within a thousandth. */
    private static final double ROUNDING = 0x1p-43;

    private final ScaledSamples data;
    private final int degree;
    private final boolean isGiven;
    private double s;
    private KnotPlacement placement;
    private boolean isExact;

    /** Aims at a residual sum in the units of the samples, or without one at that of plain {@code smooth}. */
    public AutoKnots(ScaledSamples data, int degree, @Nullable Double s) {
        BasisRegression.requireEnoughSamples(data, degree, "auto-knots");
        this.data = data;
        this.degree = degree;
        this.s = s == null ? SiteFit.plainRss(data) : data.scaledRss(s);
        isGiven = s != null;
        placement = new KnotPlacement(data.samples.x, degree);
    }

    /** Returns the residual sum that is aimed at, in the units of the samples. */
    public double target() {
        return data.userRss(s);
    }

    public FitSummary fit() {
        FitSummary fit = null;
        try {
            fit = s == 0 ? interpolate() : approximate();
        } catch (ConvergenceException missed) {
            if (isGiven) {
                throw missed;
            }
        }
        // Lines cannot swing, and a user who asks for the interpolant gets it.
        if (fit != null && (degree == 1 || isExact || (isGiven && fit.rss == 0 && fit.df == data.size))) {
            return fit;
        }
        SwingGuard.Aimed<FitSummary> restrained = new CurveSwings(data, degree, placement).restrain(fit, s, isGiven);
        s = restrained.s();
        return restrained.fit();
    }

    private FitSummary approximate() {
        try {
            return placeKnots(new KnotSites(data, 0));
        } catch (ConvergenceException missed) {
            // Knots that nearly tie put jumps of very different sizes side by side. Try again without any.
            KnotSites apart = new KnotSites(data, NEAR_TIE);
            if (apart.x.length == data.size || apart.x.length <= degree) {
                throw missed;
            }
            return placeKnots(apart);
        }
    }

    private FitSummary placeKnots(KnotSites sites) {
        placement = new KnotPlacement(sites.x, degree);
        double[] knots = placement.knots();
        BasisRegression fit = new BasisRegression(data, knots, degree);
        double polynomialRss = fit.leastRss;
        double[][] solution = fit.qr.solve();
        double[] residuals = fit.residuals(solution);
        boolean onPolynomial = Arrays.stream(residuals).allMatch(r -> Math.abs(r) < ROUNDING);
        isExact = onPolynomial && data.size > fit.unknowns;
        if (polynomialRss < s + PenaltySearch.tolerance(s) || onPolynomial) {
            return fit.fitted(solution, fit.unknowns);
        } else if (s < ROUNDING * ROUNDING * data.size * data.lightest) {
            return interpolate();
        }
        double rss = polynomialRss;
        // Each round adds a knot, so the placement fills up.
        while (!(rss < s + PenaltySearch.tolerance(s)) && !placement.isFull()) {
            placement.add(placement.wanted(rss, s), sites.misfits(data.w, residuals));
            knots = placement.isFull() ? Collocation.knotsFor(sites.x, degree) : placement.knots();
            fit = new BasisRegression(data, knots, degree);
            solution = fit.qr.solve();
            residuals = fit.residuals(solution);
            if (!fit.isSound(residuals)) {
                // Knots on a long run of samples make the fit singular to rounding; a trace of the penalty settles it.
                solution = fit.qr
                        .damped(JumpPenalty.of(knots, degree), 0x1p-40 * fit.meanDiagonal())
                        .solve();
                residuals = fit.residuals(solution);
            }
            double before = rss;
            rss = data.rss(residuals);
            placement.recordFall(before - rss);
        }
        if (PenaltySearch.meets(rss, s)) {
            return checked(fit, solution, fit.unknowns);
        } else if (!(rss < s)) {
            throw PenaltySearch.missed(rss, s);
        }
        return smooth(fit, JumpPenalty.of(knots, degree), polynomialRss);
    }

    private FitSummary smooth(BasisRegression fit, double[][] jumps, double polynomialRss) {
        double p = PenaltySearch.find(
                trial -> data.rss(fit.residuals(fit.qr.damped(jumps, 1 / trial).solve())),
                s,
                polynomialRss,
                fit.leastRss,
                1 / fit.meanDiagonal());
        return checked(fit, fit.qr.damped(jumps, 1 / p).solve(), fit.df(jumps, p));
    }

    /** Holds the finished curve to the target, since huge coefficients can cancel in the search and not in its pieces. */
    private FitSummary checked(BasisRegression fit, double[][] solution, double df) {
        FitSummary fitted = fit.fitted(solution, Math.min(Math.max(df, degree + 1), fit.unknowns));
        double rss = data.rss(data.residualsOf(fitted.spline));
        if (!(Math.abs(rss - s) < 1.01 * PenaltySearch.tolerance(s) && Math.abs(df - fitted.df) < 0.01)) {
            throw PenaltySearch.missed(rss, s);
        }
        return fitted;
    }

    private FitSummary interpolate() {
        return new FitSummary(data, BasisInterpolant.fit(data.samples, degree), new double[data.size], data.size);
    }
}
