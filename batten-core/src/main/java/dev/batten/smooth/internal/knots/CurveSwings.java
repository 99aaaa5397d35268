package dev.batten.smooth.internal.knots;

import dev.batten.data.SplineException;
import dev.batten.function.BSpline;
import dev.batten.smooth.internal.units.FitSummary;
import dev.batten.smooth.internal.units.ScaledSamples;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** The {@link SwingGuard} of a curve. */
final class CurveSwings extends SwingGuard<FitSummary> {
    private final ScaledSamples data;
    private final int degree;
    private final KnotPlacement placement;
    private final DoubleSummaryStatistics range;

    CurveSwings(ScaledSamples data, int degree, KnotPlacement placement) {
        this.data = data;
        this.degree = degree;
        this.placement = placement;
        range = Arrays.stream(data.samples.y).summaryStatistics();
    }

    @Override
    protected Swing swing(FitSummary fit) {
        double[] values =
                fit.spline.values(probes(data.samples.x, ((BSpline) fit.spline).knots(), /* isTame= */ false));
        Swing swing = new Swing(range.getMin(), range.getMax());
        for (int at = 0; at < values.length; at += PROBES) {
            double low = Math.min(values[at], values[at + PROBES - 1]);
            double high = Math.max(values[at], values[at + PROBES - 1]);
            for (int k = at; k < at + PROBES; k++) {
                swing.seen(low, high, values[k]);
            }
        }
        return swing;
    }

    @Override
    protected @Nullable FitSummary leastBent(double s, int halvings) {
        double[] knots = placement.halved(halvings, Integer.MAX_VALUE);
        BasisRegression regression = new BasisRegression(data, knots, degree);
        if (!(regression.leastRss < s)) {
            return null;
        }
        double[][] bending = BendingPenalty.of(knots, degree);
        try {
            double p = PenaltySearch.findBending(
                    trial -> data.rss(regression.residuals(
                            regression.qr.damped(bending, 1 / trial).solve())),
                    s,
                    regression.leastRss,
                    1 / regression.meanDiagonal());
            double df = Math.min(Math.max(regression.df(bending, p), 2), regression.unknowns);
            return regression.fitted(regression.qr.damped(bending, 1 / p).solve(), df);
        } catch (SplineException swampedByRounding) {
            return null;
        }
    }

    @Override
    protected double straightRss() {
        double[] x = data.samples.x;
        return new BasisRegression(data, KnotPlacement.clamped(x, 1, new double[0]), 1).leastRss;
    }
}
