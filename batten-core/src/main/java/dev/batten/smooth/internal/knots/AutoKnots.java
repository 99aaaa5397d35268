package dev.batten.smooth.internal.knots;

import dev.batten.data.ConvergenceException;
import dev.batten.internal.BandedQr;
import dev.batten.internal.Collocation;
import dev.batten.internal.Sum;
import dev.batten.interpolate.internal.global.BasisInterpolant;
import dev.batten.smooth.internal.penalised.InformationFilter;
import dev.batten.smooth.internal.penalised.RhoSearch;
import dev.batten.smooth.internal.units.FitSummary;
import dev.batten.smooth.internal.units.ScaledSamples;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The curve with automatic knots (Dierckx, 1982). Knots are added until least squares comes closer than s; then the
 * jumps of the highest derivative are penalised until the residual sum is s.
 */
public final class AutoKnots {
    /** The share of the mean gap below which two samples nearly tie. */
    private static final double NEAR_TIE = 1e-3;

    /** Residuals below this are too near rounding to be steered to within a thousandth. */
    private static final double ROUNDING = 0x1p-43;

    private final ScaledSamples data;
    private final int degree;
    private final double s;

    /** Aims at a residual sum in the units of the samples, or without one at that of the smoothing spline by GCV. */
    public AutoKnots(ScaledSamples data, int degree, @Nullable Double s) {
        BasisRegression.requireEnoughSamples(data, degree, "auto-knots");
        this.data = data;
        this.degree = degree;
        this.s = s == null ? crossValidatedRss(data) : data.scaledRss(s);
    }

    /** Returns the residual sum that is aimed at, in the units of the samples. */
    public double target() {
        return data.userRss(s);
    }

    public FitSummary fit() {
        return s == 0 ? interpolate() : approximate();
    }

    private static double crossValidatedRss(ScaledSamples data) {
        InformationFilter filter = new InformationFilter(data);
        double rho = new RhoSearch(filter).minimising(false);
        return rho == 0 || data.size == 2 ? 0 : filter.sums(rho).rss();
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
        KnotPlacement placement = new KnotPlacement(sites.x, degree);
        double[] knots = placement.knots();
        BasisRegression fit = new BasisRegression(data, knots, degree);
        double polynomialRss = fit.leastRss;
        double[][] solution = fit.qr.solve();
        if (polynomialRss < s + PenaltySearch.tolerance(s)
                || Arrays.stream(fit.residuals(solution)).allMatch(r -> Math.abs(r) < ROUNDING)) {
            return fit.fitted(solution, fit.unknowns);
        } else if (s < ROUNDING * ROUNDING * data.size * data.lightest) {
            return interpolate();
        }
        double rss = polynomialRss;
        // Each round adds a knot, so the placement fills up.
        while (!(rss < s + PenaltySearch.tolerance(s)) && !placement.isFull()) {
            placement.add(placement.wanted(rss, s), sites.misfits(data.w, fit.residuals(solution)));
            knots = placement.isFull() ? Collocation.knotsFor(sites.x, degree) : placement.knots();
            fit = new BasisRegression(data, knots, degree);
            solution = fit.qr.solve();
            if (!fit.isSound(fit.residuals(solution))) {
                // Knots on a long run of samples make the fit singular to rounding; a trace of the penalty settles it.
                solution = fit.qr
                        .damped(JumpPenalty.of(knots, degree), 0x1p-40 * meanDiagonal(fit))
                        .solve();
            }
            double before = rss;
            rss = data.rss(fit.residuals(solution));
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
                1 / meanDiagonal(fit));
        return checked(fit, fit.qr.damped(jumps, 1 / p).solve(), df(fit, jumps, p));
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

    private static double meanDiagonal(BasisRegression fit) {
        double sum = 0;
        for (int j = 0; j < fit.unknowns; j++) {
            sum += fit.qr.diagonal(j);
        }
        return sum / fit.unknowns;
    }

    /**
     * The penalty takes away as many degrees of freedom as the log determinant of the factor falls with log p. A central
     * difference gives that to about eight digits, where the entries of an inverse may have none.
     */
    private static double df(BasisRegression fit, double[][] jumps, double p) {
        double ratio = 1 + 0x1p-13;
        BandedQr looser = fit.qr.damped(jumps, 1 / p / ratio);
        BandedQr stiffer = fit.qr.damped(jumps, 1 / p * ratio);
        Sum fall = new Sum();
        for (int j = 0; j < fit.unknowns; j++) {
            fall.add(StrictMath.log(stiffer.diagonal(j) / looser.diagonal(j)));
        }
        return fit.unknowns - fall.value() / (2 * StrictMath.log(ratio));
    }

    private FitSummary interpolate() {
        return new FitSummary(data, BasisInterpolant.fit(data.samples, degree), new double[data.size], data.size);
    }
}
