package dev.batten.smooth;

import static dev.batten.smooth.Noisy.smooth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

/** Standard errors at any x. {@link VariantsTest} holds them against a dense solution. */
class ErrorBandTest {
    @Example
    void theBandOfTheLineIsThatOfLinearRegressionOnTheRawReadings() {
        // R 4.2.2: predict(lm(y ~ x), data.frame(x = c(0, 3, 12)), se.fit = TRUE, interval = "confidence")
        Samples samples = Samples.tidy(new double[] {1, 2, 2, 7, 8, 8}, new double[] {1.2, 1.9, 2.6, 6.5, 8.3, 7.4});
        ErrorBand band = smooth("df=2", samples).band().orElseThrow();
        double[] xs = {0, 3, 12};
        assertArrayEquals(
                new double[] {0.3314684794689, 0.206230080921, 0.4725324781986}, band.standardErrors(xs), 1e-12);
        assertArrayEquals(
                new double[] {0.920304, 0.572586, 1.31196},
                Arrays.stream(xs).map(band::halfWidth).toArray(),
                1e-4);
        assertThat(band.standardError(Double.NaN)).isNaN();
    }

    @Example
    void theHalfWidthHasStudentsFactor() {
        // R 4.2.2: qt(0.975, c(1, 2, 30, 1000))
        double[] expected = {12.70620, 4.302653, 2.042272, 1.962339};
        int[] degrees = {1, 2, 30, 1000};
        for (int k = 0; k < degrees.length; k++) {
            ErrorBand band =
                    smooth("df=2", Noisy.even(Math::exp, degrees[k] + 2)).band().orElseThrow();
            assertEquals(expected[k], band.halfWidth(0.3) / band.standardError(0.3), 1e-4 * expected[k]);
        }
    }

    @Example
    void theBandMeetsTheErrorsAtTheSamplesAndWidensInAGap() {
        double[] x = Arrays.stream(Awkward.evenly(0, 1, 80))
                .filter(at -> at < 0.4 || at > 0.6)
                .toArray();
        Samples samples = Noisy.at(x, at -> Math.sin(9 * at) + 5 * at, 0.2, new SplittableRandom(1));
        for (String options : List.of("by=gcv", "by=reml", "shape=increasing", "noise=correlated", "degree=5")) {
            PenalisedFit fit = smooth(options, samples);
            ErrorBand band = fit.band().orElseThrow();
            assertArrayEquals(fit.standardErrors(), band.standardErrors(x), 1e-14, options);
            assertThat(band.standardError(0.5)).as(options).isGreaterThan(band.standardError(0.39));
        }
        assertThat(smooth("rho=0", samples).band()).isEmpty();
    }

    @Example
    void theBandCoversTheTruthFromFiftyReadings() {
        SplittableRandom random = new SplittableRandom(2);
        double[] places = Awkward.evenly(0.02, 0.98, 25);
        for (int sites : new int[] {50, 10}) {
            double[] x = IntStream.range(0, 50)
                    .mapToDouble(i -> i % sites / (sites - 1.0))
                    .toArray();
            int covered = 0;
            for (int run = 0; run < 120; run++) {
                double[] y = Arrays.stream(x)
                        .map(at -> Math.sin(9 * at) + 0.3 * random.nextGaussian())
                        .toArray();
                PenalisedFit fit = Methods.smooth().smooth(Samples.tidy(x, y));
                ErrorBand band = fit.band().orElseThrow();
                for (double at : places) {
                    covered += Math.abs(fit.spline().value(at) - Math.sin(9 * at)) < band.halfWidth(at) ? 1 : 0;
                }
            }
            assertThat(covered / 3000.0).isBetween(0.92, 0.99);
        }
    }
}
