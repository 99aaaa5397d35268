package dev.batten.smooth.internal.penalised;

import dev.batten.internal.Sum;
import dev.batten.smooth.internal.units.ScaledSamples;

/** How a fit stands to each sample, in scaled units. */
public final class SampleDiagnostics {
    public final double[] residuals;
    public final double[] leverages;
    /** One minus the leverage, kept apart since it may be far below the rounding of 1. */
    public final double[] complements;

    public SampleDiagnostics(int size) {
        residuals = new double[size];
        leverages = new double[size];
        complements = new double[size];
    }

    /** Sets a leverage h from h / (1 − h): the sample's weight times the variance that the others leave its value. */
    public void setOdds(int sample, double odds) {
        complements[sample] = 1 / (1 + odds);
        leverages[sample] = Double.isInfinite(odds) ? 1 : odds / (1 + odds);
    }

    public double df() {
        return sum(leverages);
    }

    public double residualDf() {
        return sum(complements);
    }

    double cv(ScaledSamples data) {
        Sum score = new Sum();
        for (int i = 0; i < data.size; i++) {
            double missed = residuals[i] / complements[i];
            score.add(data.w[i] / data.totalWeight * missed * missed);
        }
        return score.value();
    }

    double gcv(ScaledSamples data) {
        double meanComplement = residualDf() / data.size;
        Sum score = new Sum();
        for (int i = 0; i < data.size; i++) {
            double missed = residuals[i] / meanComplement;
            score.add(data.w[i] / data.totalWeight * missed * missed);
        }
        return score.value();
    }

    private static double sum(double[] terms) {
        Sum sum = new Sum();
        for (double term : terms) {
            sum.add(term);
        }
        return sum.value();
    }
}
