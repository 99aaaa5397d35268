package dev.batten.smooth;

import static dev.batten.smooth.Noisy.fit;
import static dev.batten.smooth.Noisy.largest;
import static dev.batten.smooth.Noisy.smooth;
import static dev.batten.testing.Convergence.map;
import static dev.batten.testing.ReferenceCases.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.data.Samples;
import dev.batten.function.Spline;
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

/** The penalised fit under the constraint that the whole curve is monotone. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class MonotoneSmoothingTest {
    private static final List<DoubleUnaryOperator> RISING = List.of(
            x -> Math.tanh(12 * (x - 0.5)),
            x -> Math.pow(x, 6),
            x -> x / (x + 0.05),
            x -> Math.max(x - 0.5, 0),
            x -> x + Math.sin(4 * Math.PI * x) / (4 * Math.PI));

    @Example
    void anIndependentSolverFindsNoBetterCurve() {
        List<JsonNode> cases = ReferenceCases.read("monotone-smoothing.jsonl").toList();
        assertThat(cases).hasSize(4);
        for (JsonNode example : cases) {
            Samples samples = Samples.of(numbers(example.get("x")), numbers(example.get("y")))
                    .withWeights(numbers(example.get("w")));
            double rho = example.get("rho").doubleValue();
            assertFalse(smooth("rho=" + rho, samples).spline().shape().isIncreasing());
            PenalisedFit fit = smooth("shape=increasing,rho=" + rho, samples);
            // The other solver's mesh costs it about the square of its cells.
            double theirs = example.get("cost").doubleValue();
            assertThat(fit.rss() + rho * bending(fit.spline())).isBetween(theirs * (1 - 1e-4), theirs);
            assertArrayEquals(numbers(example.get("values")), fit.spline().values(numbers(example.get("at"))), 1e-4);
        }
    }

    private static double bending(Spline spline) {
        double[] x = spline.breaks();
        double sum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            double h = x[i + 1] - x[i];
            double first = spline.derivative(x[i], 2);
            double last = first + h * spline.derivative(x[i], 3);
            sum += h * (first * first + first * last + last * last) / 3;
        }
        return sum;
    }

    @Property(seed = "1")
    void theConditionsOfOptimalityHoldOnRandomAndNearlyTiedX(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(10, 300);
        double[] x = random.nextBoolean() ? Noisy.randomX(random, n) : Noisy.nearlyTiedX(random, n, 1e-9);
        Samples samples = Noisy.weighted(Noisy.at(x, at -> at + Math.sin(12 * at) / 3, 0.1, random), random, 2);
        assertOptimal(samples, Math.pow(10, random.nextDouble(-6, -2)));
    }

    @Example
    void theyHoldOnManySamples() {
        SplittableRandom random = new SplittableRandom(1);
        assertOptimal(Noisy.at(Noisy.randomX(random, 5000), x -> Math.floor(5 * x), 0.1, random), 1e-5);
    }

    /**
     * For a convex problem these suffice. With R the running sum of weighted residuals: ρ f‴ = R where the curve rises,
     * R ≥ 0 where it is level, R ends at 0, and the curve is C² with f″ = 0 at both ends.
     */
    private static void assertOptimal(Samples samples, double rho) {
        Spline spline = smooth("shape=increasing,rho=" + rho, samples).spline();
        assertTrue(spline.shape().isIncreasing());
        double[] x = samples.x();
        double[] y = samples.y();
        double[] w = samples.weights();
        double[] breaks = spline.breaks();
        double bend = largest(spline.derivatives(breaks, 2));
        double force = 0;
        double tolerance = 1e-9 * Arrays.stream(w).sum();
        assertEquals(0, spline.derivative(x[0], 2), 1e-6 * bend);
        for (int k = 0, i = 0; k + 1 < breaks.length; k++) {
            if (breaks[k] == x[i]) {
                force += w[i] * (y[i] - spline.value(x[i]));
                i++;
            }
            double h = breaks[k + 1] - breaks[k];
            double slope = spline.derivative(breaks[k], 1);
            double second = spline.derivative(breaks[k], 2);
            double third = spline.derivative(breaks[k], 3);
            // Across a near tie a force moves the curve by its share of h³, which no double shows.
            if (h > 1e-8 && slope == 0 && second == 0 && third == 0) {
                assertTrue(force >= -tolerance, "a level stretch that should rise at " + breaks[k]);
            } else if (h > 1e-8) {
                assertEquals(force, rho * third, tolerance);
            }
            assertEquals(
                    spline.value(breaks[k + 1]),
                    spline.value(breaks[k]) + h * (slope + h * (second / 2 + h * third / 6)),
                    1e-12);
            assertEquals(spline.derivative(breaks[k + 1], 1), slope + h * (second + h * third / 2), 1e-10);
            assertEquals(
                    k + 2 < breaks.length ? spline.derivative(breaks[k + 1], 2) : 0, second + h * third, 1e-6 * bend);
        }
        int last = x.length - 1;
        assertEquals(0, force + w[last] * (y[last] - spline.value(x[last])), tolerance);
    }

    @Example
    void onAverageItIsNoFurtherFromAMonotoneTruthThanTheFreeFit() {
        SplittableRandom random = new SplittableRandom(2);
        for (DoubleUnaryOperator truth : RISING) {
            double free = 0;
            double constrained = 0;
            for (int run = 0; run < 20; run++) {
                Samples samples = Noisy.at(Noisy.randomX(random, 80), truth, 0.1, random);
                Spline spline = smooth("shape=increasing", samples).spline();
                assertTrue(spline.shape().isIncreasing());
                constrained += squaredError(spline, truth);
                free += squaredError(smooth("by=gcv", samples).spline(), truth);
            }
            assertThat(constrained).isLessThan(free);
        }
    }

    private static double squaredError(Spline spline, DoubleUnaryOperator truth) {
        return Arrays.stream(
                        Awkward.evenly(spline.domain().from(), spline.domain().to(), 500))
                .map(x -> Math.pow(spline.value(x) - truth.applyAsDouble(x), 2))
                .sum();
    }

    @Example
    void aFitThatIsMonotoneAlreadyIsUnchangedHoweverNearlyItDips() {
        // The middle piece all but stops between its samples, where a test on its control points would reject it.
        double[] x = {-3, -2, -1, 1, 2, 3};
        Samples samples = Samples.of(x, map(x, at -> at * at * at + at / 4));
        PenalisedFit free = smooth("rho=1e-3", samples);
        PenalisedFit constrained = smooth("rho=1e-3,shape=increasing", samples);
        assertThat(free.spline().derivative(0, 1)).isBetween(0.0, free.spline().derivative(1, 1) / 5);
        assertArrayEquals(
                free.spline().values(Awkward.dense(x, 9)), constrained.spline().values(Awkward.dense(x, 9)));
        assertEquals(free.toString(), constrained.toString());
    }

    @Property(seed = "2", tries = 150)
    void awkwardDataGiveAMonotoneCurveThatMatchesItsResiduals(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples samples = Noisy.weighted(Awkward.any(random, random.nextInt(3, 30)), random, 6 * random.nextInt(3));
        String rho = List.of("by=gcv", "rho=0", "rho=1e-6", "rho=1e6", "rho=1e300", "df=2")
                .get(random.nextInt(6));
        PenalisedFit rising = smooth(rho + ",shape=increasing", samples);
        PenalisedFit falling = smooth(rho + ",shape=decreasing", Noisy.withY(samples, map(samples.y(), y -> -y)));
        assertTrue(rising.spline().shape().isIncreasing()
                && falling.spline().shape().isDecreasing());
        double[] values = rising.spline().values(samples.x());
        assertArrayEquals(map(values, y -> 0 - y), map(falling.spline().values(samples.x()), y -> y + 0.0));
        double[] y = samples.y();
        double[] residuals = rising.residuals();
        Arrays.setAll(y, i -> y[i] - residuals[i]);
        assertArrayEquals(y, values, 1e-11 * largest(samples.y()));
    }

    @Example
    void withoutAPenaltyItPassesThroughTheIsotonicRegression() {
        double[] x = {0, 1, 2, 3, 4, 5, 6};
        PenalisedFit fit = smooth("rho=0,shape=increasing", Samples.of(x, new double[] {0, 3, 1, 2, 8, 9, 7}));
        assertArrayEquals(new double[] {0, 2, 2, 2, 8, 8, 8}, fit.spline().values(x), 1e-11);
        assertEquals(4, fit.rss(), 1e-11);
        assertFalse(fit.isInterpolant());
    }

    @Example
    void dataThatGoTheOtherWayGiveTheirMean() {
        Samples samples =
                Samples.of(new double[] {0, 1, 2, 4}, new double[] {5, 4, 2, 1}).withWeights(new double[] {1, 1, 2, 4});
        for (String options : List.of("df=2", "df=3", "rho=0")) {
            PenalisedFit fit = smooth(options + ",shape=increasing", samples);
            assertArrayEquals(new double[] {2.125, 2.125}, fit.spline().values(new double[] {0, 4}), 1e-13);
            assertArrayEquals(new double[] {0.125, 0.125, 0.25, 0.5}, fit.leverages(), 1e-10);
        }
    }

    @Property(seed = "3", tries = 10)
    void aLeverageIsTheRateAtWhichAFittedValueFollowsItsY(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples samples = Noisy.weighted(
                Noisy.at(Noisy.randomX(random, 15), x -> x + Math.sin(9 * x) / 3, 0.1, random), random, 1);
        PenalisedFit fit = smooth("rho=1e-4,shape=increasing", samples);
        for (int i = 0; i < samples.size(); i++) {
            double[] y = samples.y();
            y[i] += 1e-7;
            double moved =
                    smooth("rho=1e-4,shape=increasing", Noisy.withY(samples, y)).residuals()[i];
            assertEquals(1 - (moved - fit.residuals()[i]) / 1e-7, fit.leverages()[i], 1e-5);
        }
    }

    @Example
    void theErrorFallsAtFourthOrderWhereTheTruthIsLevelInPart() {
        DoubleUnaryOperator f = x -> {
            double u = Math.pow(Math.sin(Math.PI * Math.min(Math.max(x - 0.25, 0), 0.5)), 2);
            return u * u * (3 - 2 * u);
        };
        double order = Convergence.order(
                n -> Convergence.largestError(
                        smooth("shape=increasing,rho=" + Math.pow(n, -3), Noisy.even(f, n + 1))
                                .spline(),
                        f),
                256);
        assertEquals(4, order, 0.25);
    }
}
