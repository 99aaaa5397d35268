package dev.batten.smooth;

import static dev.batten.smooth.Noisy.fit;
import static dev.batten.smooth.Noisy.largest;
import static dev.batten.smooth.Noisy.smooth;
import static dev.batten.testing.ReferenceCases.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import dev.batten.testing.ReferenceCases;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import tools.jackson.databind.JsonNode;

/** The smoothing spline for a given ρ or df. */
@PropertyDefaults(tries = 15, shrinking = ShrinkingMode.OFF)
class PenalisedTest {
    @Example
    void theExampleOfG10acGivesEveryPrintedValueAndLeverage() {
        JsonNode example = ReferenceCases.read("peers.jsonl")
                .filter(node -> node.get("id").asString().equals("smooth-df-12-g10ac"))
                .findFirst()
                .orElseThrow();
        Samples samples = Samples.tidy(numbers(example.get("x")), numbers(example.get("y")));
        PenalisedFit fit = smooth("df=12", samples);
        double[] values = {
            3.373, 3.406, 3.642, 3.686, 3.839, 4.614, 4.576, 4.715, 4.783, 5.193, 5.184, 4.958, 4.931, 4.845, 4.763,
            4.748, 4.850, 4.875, 4.970, 4.977, 4.979, 4.970, 4.961, 4.964, 4.975, 4.975, 4.930, 4.911, 4.852, 4.857,
            4.900, 4.932, 4.955, 4.797, 5.076, 4.979, 4.946
        };
        double[] leverages = {
            0.534, 0.427, 0.313, 0.313, 0.448, 0.564, 0.442, 0.189, 0.407, 0.455, 0.592, 0.530, 0.235, 0.245, 0.271,
            0.292, 0.301, 0.277, 0.173, 0.154, 0.285, 0.136, 0.137, 0.284, 0.162, 0.186, 0.213, 0.220, 0.206, 0.196,
            0.189, 0.193, 0.488, 0.408, 0.559, 0.445, 0.535
        };
        assertArrayEquals(values, fit.spline().values(samples.x()), 5e-4);
        assertArrayEquals(leverages, fit.leverages(), 5e-4);
        assertEquals(10.35, fit.rss(), 5e-3);
    }

    @Example
    void aThousandRandomXMatchHighPrecision() {
        for (double df : new double[] {12, 700}) {
            assertExact(Noisy.sine(new SplittableRandom(1), 1000), df);
        }
    }

    @Example
    void nearTiesMatchHighPrecision() {
        SplittableRandom random = new SplittableRandom(2);
        for (double gap : new double[] {1e-9, 0}) {
            Samples samples = Noisy.at(Noisy.nearlyTiedX(random, 300, gap), x -> Math.sin(9 * x), 0.2, random);
            assertExact(samples, 12);
            assertExact(samples, 150);
        }
    }

    @Property(seed = "1")
    void extremeWeightsMatchHighPrecision(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertExact(Noisy.weighted(Noisy.sine(random, 30), random, 30), random.nextDouble(3, 20));
    }

    private static void assertExact(Samples samples, double df) {
        PenalisedFit fit = new PenalisedMethod().withDf(df).smooth(samples);
        ExactSmoother exact = new ExactSmoother(samples, fit.rho());
        double[] x = samples.x();
        assertEquals(df, Arrays.stream(exact.leverages).sum(), 1e-9);
        assertArrayEquals(exact.values, fit.spline().values(x), 1e-11);
        assertArrayEquals(exact.residuals, fit.residuals(), 1e-11);
        assertArrayEquals(exact.leverages, fit.leverages(), 1e-11 * largest(exact.leverages));
        assertArrayEquals(exact.curvatures, fit.spline().derivatives(x, 2), 1e-9 * largest(exact.curvatures));
    }

    @Property(seed = "2")
    void cvIsTheErrorOfReallyLeavingEachSampleOut(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples samples = Noisy.weighted(Noisy.sine(random, 12), random, 2);
        double[] w = samples.weights();
        double sum = 0;
        for (int i = 0; i < w.length; i++) {
            double[] without = w.clone();
            without[i] = 1e-60;
            double missed = smooth("rho=1e-3", samples.withWeights(without)).residuals()[i];
            sum += w[i] * missed * missed;
        }
        double expected = sum / Arrays.stream(w).sum();
        assertEquals(expected, smooth("rho=1e-3", samples).cv(), 1e-11 * expected);
    }

    @Example
    void standardErrorsOfTheLineAreThoseOfLinearRegression() {
        // R 4.2.2: predict(lm(y ~ x, weights = w), se.fit = TRUE)$se.fit
        Samples samples = Samples.of(new double[] {1, 2, 4, 7, 8}, new double[] {1.2, 1.9, 4.4, 6.5, 8.3})
                .withWeights(new double[] {1, 2, 1, 3, 0.5});
        double[] expected = {0.2851462624750, 0.2356431235171, 0.1716498407225, 0.2326180542640, 0.2816474028206};
        assertArrayEquals(expected, smooth("df=2", samples).standardErrors(), 1e-12);
    }

    @Example
    void twoStandardErrorsCoverTheTruthAboutNineteenTimesInTwenty() {
        SplittableRandom random = new SplittableRandom(3);
        int covered = 0;
        for (int run = 0; run < 50; run++) {
            Samples samples = Noisy.sine(random, 200);
            PenalisedFit fit = smooth("by=gcv", samples);
            double[] x = samples.x();
            double[] errors = fit.standardErrors();
            for (int i = 0; i < x.length; i++) {
                covered += Math.abs(fit.spline().value(x[i]) - Math.sin(9 * x[i])) < 1.96 * errors[i] ? 1 : 0;
            }
        }
        assertThat(covered / 10_000.0).isBetween(0.92, 0.98);
    }

    @Example
    void theLimitsAreTheNaturalSplineAndTheLeastSquaresLine() {
        Samples samples = Noisy.sine(new SplittableRandom(4), 20);
        double[] xs = Awkward.dense(samples.x(), 4);
        double[] natural = Methods.parse("cubic:ends=natural").fit(samples).values(xs);
        for (String options : List.of("rho=0", "df=20", "rho=1e-300")) {
            PenalisedFit fit = smooth(options, samples);
            assertArrayEquals(natural, fit.spline().values(xs));
            assertTrue(fit.isInterpolant() && !fit.isLine() && fit.rss() == 0 && fit.df() == 20);
            assertEquals(smooth("rho=1e-22", samples).gcv(), fit.gcv(), 1e-8 * fit.gcv());
        }
        double[] line = fit("least-squares:degree=1", samples).spline().values(xs);
        PenalisedFit stiff =
                new PenalisedMethod().withRho(Double.POSITIVE_INFINITY).smooth(samples);
        assertTrue(stiff.isLine() && !stiff.isInterpolant() && stiff.df() == 2);
        assertArrayEquals(line, stiff.spline().values(xs), 1e-13);
        assertArrayEquals(line, smooth("rho=1e300", samples).spline().values(xs), 1e-13);
    }

    @Example
    void theErrorFallsAtFourthOrderWithRhoAsTheCubeOfTheGap() {
        // The second and third derivatives vanish at the ends, which otherwise cost up to two orders.
        DoubleUnaryOperator f = x -> Math.pow(Math.sin(Math.PI * x), 4);
        double order = Convergence.order(
                n -> Convergence.largestError(
                        smooth("rho=" + Math.pow(n, -3), Noisy.even(f, n + 1)).spline(), f),
                64);
        assertEquals(4, order, 0.1);
    }

    @Example
    void badOptionsAreRefusedWithTheCause() {
        Samples samples = Noisy.sine(new SplittableRandom(5), 10);
        assertThatThrownBy(() -> smooth("df=10.5", samples))
                .isInstanceOf(SplineException.class)
                .hasMessageContainingAll("df = 10.5", "10 distinct x");
        assertThatThrownBy(() -> Methods.parse("smooth:df=1.5"))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("from 2");
        assertThatThrownBy(() -> Methods.parse("smooth:rho=-1")).hasMessageContaining("rho cannot be -1");
        assertThatThrownBy(() -> Methods.parse("smooth:df=3,rho=1")).hasMessageContaining("exclude each other");
        assertThatThrownBy(() -> new PenalisedMethod().withRho(Double.NaN)).isInstanceOf(SpecException.class);
        assertThatThrownBy(() -> new PenalisedMethod().withDf(Double.NaN)).isInstanceOf(SpecException.class);
        double[] w = samples.weights();
        w[0] = 1e-200;
        w[1] = 1e200;
        assertThatThrownBy(() -> smooth("df=3", samples.withWeights(w)))
                .isInstanceOf(SplineException.class)
                .hasMessageContaining("weights");
    }

    @Example
    void aFitHandsOutCopies() {
        PenalisedFit fit = smooth("df=4", Noisy.sine(new SplittableRandom(6), 10));
        fit.residuals()[0] = Double.NaN;
        fit.leverages()[0] = Double.NaN;
        fit.standardErrors()[0] = Double.NaN;
        assertThat(fit.residuals()[0] + fit.leverages()[0] + fit.standardErrors()[0])
                .isFinite();
    }
}
