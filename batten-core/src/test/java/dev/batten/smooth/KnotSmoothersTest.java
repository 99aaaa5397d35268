package dev.batten.smooth;

import static dev.batten.smooth.Noisy.fit;
import static dev.batten.testing.Convergence.map;
import static dev.batten.testing.ReferenceCases.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.ConvergenceException;
import dev.batten.data.Interval;
import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.function.BSpline;
import dev.batten.function.Spline;
import dev.batten.smooth.internal.knots.PenaltySearch;
import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import dev.batten.testing.ReferenceCases;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import tools.jackson.databind.JsonNode;

/** Least squares on given knots and on automatic ones. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class KnotSmoothersTest {
    @Property(seed = "1")
    void residualsAreOrthogonalToEveryBSpline(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples samples = Noisy.weighted(Noisy.sine(random, 120), random, 4);
        SmoothingFit fit = new LeastSquaresMethod()
                .withKnots(0.2, 0.5, 0.5, 0.7)
                .withDegree(random.nextInt(1, 8))
                .smooth(samples);
        BSpline spline = (BSpline) fit.spline();
        assertEquals(spline.coefficients().length, fit.df());
        double[] x = samples.x();
        double[] y = samples.y();
        double[] w = samples.weights();
        for (int j = 0; j < fit.df(); j++) {
            double product = 0;
            for (int i = 0; i < x.length; i++) {
                product += w[i] * (y[i] - spline.value(x[i])) * spline.basis(j, x[i], 0);
            }
            assertEquals(0, product, 1e-12 * Arrays.stream(w).sum());
        }
    }

    @Example
    void theErrorFallsAtOneMoreThanTheDegree() {
        for (int degree = 1; degree <= 5; degree++) {
            LeastSquaresMethod method = new LeastSquaresMethod().withDegree(degree);
            DoubleUnaryOperator f = x -> Math.exp(3 * x);
            double order = Convergence.order(
                    n -> Convergence.largestError(
                            method.withKnots(Arrays.copyOfRange(Awkward.evenly(0, 1, n + 1), 1, n))
                                    .fit(Noisy.even(f, 8 * n + 1)),
                            f),
                    48);
            assertEquals(degree + 1, order, 0.15);
        }
    }

    @Example
    void aKnotRepeatedPastTheDegreeLetsTheCurveJump() {
        SmoothingFit fit = fit("least-squares:degree=1,knots=0.5;0.5", Noisy.even(x -> x < 0.5 ? x : 3 - x, 5));
        assertEquals(0, fit.rss(), 1e-28);
        assertEquals(2.5, fit.spline().value(0.5), 1e-14);
    }

    @Example
    void knotsWithoutDataAreRefusedWithThePlace() {
        Samples samples = Noisy.even(Math::exp, 11);
        assertThatThrownBy(() -> fit("least-squares:knots=0.51;0.52;0.53;0.54;0.55", samples))
                .isInstanceOf(SplineException.class)
                .hasMessageContainingAll("without data", "x = 0.51 and 0.55", "need 1 sample");
        // Each B-spline has a sample under it, but two of them have only the same one.
        assertThatThrownBy(() -> fit("least-squares:degree=1,knots=0.41;0.45;0.55;0.59", samples))
                .hasMessageContainingAll("x = 0.41 and 0.59", "need 2 samples", "have 1");
        assertThatThrownBy(() -> fit("least-squares:degree=1,knots=0.5;0.5;0.5", samples))
                .hasMessageContaining("without data");
        assertThatThrownBy(() -> fit("least-squares:knots=1", samples)).hasMessageContaining("not strictly inside");
        assertThatThrownBy(() -> Methods.parse("least-squares:knots=2;1"))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("Sort");
    }

    @Example
    void badOptionsAndTooFewSamplesAreRefusedWithTheCause() {
        assertThatThrownBy(() -> Methods.parse("auto-knots:s=-1"))
                .isInstanceOf(SpecException.class)
                .hasMessageContainingAll("s cannot be -1", "never negative");
        for (String name : List.of("least-squares", "auto-knots")) {
            assertThatThrownBy(() -> Methods.parse(name + ":degree=0")).hasMessageContaining("from 1 to 15");
            assertThatThrownBy(() -> fit(name, Noisy.even(Math::exp, 3)))
                    .isInstanceOf(SplineException.class)
                    .hasMessageContaining("at least 4 samples with distinct x");
        }
    }

    @Example
    void theKnotsAreThoseThatFitpackChose() {
        List<JsonNode> cases = ReferenceCases.read("peers.jsonl")
                .filter(node -> node.get("method").asString().startsWith("auto-knots") && node.has("note"))
                .toList();
        assertThat(cases).hasSize(7);
        for (JsonNode example : cases) {
            double[] x = numbers(example.get("x"));
            double[] y = numbers(example.get("y"));
            Samples samples = example.has("w") ? Samples.tidy(x, y, numbers(example.get("w"))) : Samples.tidy(x, y);
            double[] breaks =
                    fit(example.get("method").asString(), samples).spline().breaks();
            assertThat(example.get("note").asString())
                    .contains(Arrays.toString(Arrays.copyOfRange(breaks, 1, breaks.length - 1)));
        }
    }

    @Property(seed = "2", tries = 150)
    void theResidualSumMeetsTheTargetInAnyUnits(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples samples = Noisy.weighted(Noisy.sine(random, random.nextInt(10, 100)), random, 2);
        int degree = random.nextInt(1, 6);
        double s = fit("least-squares:degree=" + degree, samples).rss() * Math.pow(10, random.nextDouble(-3, 0));
        AutoKnotsMethod method = new AutoKnotsMethod().withDegree(degree);
        SmoothingFit fit = unlessInterpolationSwings(method.withResidualSum(s), samples);
        if (fit == null) {
            return;
        }
        assertEquals(s, rss(fit.spline(), samples), s / 1000);
        assertEquals(s, fit.rss(), s / 1000);
        Samples scaled = Noisy.inUnits(samples, 0x1p-60, 0x1p600, 0x1p-400);
        assertArrayEquals(
                map(fit.residuals(), r -> r * 0x1p600),
                method.withResidualSum(s * 0x1p800).smooth(scaled).residuals());
    }

    @Property(seed = "3")
    void nearTiesDoNotKeepItFromTheTarget(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples samples = Noisy.at(Noisy.nearlyTiedX(random, 100, 0), x -> Math.floor(8 * x), 0.01, random);
        AutoKnotsMethod method = new AutoKnotsMethod().withDegree(random.nextInt(1, 6));
        SmoothingFit fit = unlessInterpolationSwings(method.withResidualSum(0.02), samples);
        if (fit != null) {
            assertEquals(0.02, rss(fit.spline(), samples), 2e-5);
        }
    }

    /** The one refusal allowed is for a swing, on samples whose interpolant shows that they force one. */
    private static SmoothingFit unlessInterpolationSwings(AutoKnotsMethod method, Samples samples) {
        try {
            return method.smooth(samples);
        } catch (ConvergenceException refused) {
            assertThat(refused).hasMessageContaining("swinging");
            Interval data = Methods.linear().fit(samples).shape().range();
            assertThat(Stream.of(Methods.cubic(), method.withResidualSum(0))
                            .anyMatch(through ->
                                    through.fit(samples).shape().range().length() > 1.5 * data.length()))
                    .isTrue();
            return null;
        }
    }

    private static double rss(Spline spline, Samples samples) {
        double[] values = spline.values(samples.x());
        double[] y = samples.y();
        double[] w = samples.weights();
        Arrays.setAll(values, i -> w[i] * Math.pow(y[i] - values[i], 2));
        return Arrays.stream(values).sum();
    }

    @Example
    void degreesOfFreedomFallFromTheCoefficientsToThePolynomialAsSGrows() {
        Samples samples = Noisy.sine(new SplittableRandom(1), 100);
        double polynomial = fit("least-squares", samples).rss();
        assertEquals(4, fit("auto-knots:s=" + polynomial * 2, samples).df());
        assertThat(fit("auto-knots:s=" + polynomial * 0.99, samples).df()).isStrictlyBetween(4.0, 4.1);
        assertEquals(100, fit("auto-knots:s=0", samples).df());
        assertEquals(100, fit("auto-knots:s=1e-40", samples).df());
    }

    @Example
    void withOneKnotTheDegreesOfFreedomFollowFromTheResidualSums() {
        // One component is penalised. It keeps the share df − 4, and leaves the square of the rest in the residuals.
        Samples samples = Noisy.even(x -> Math.abs(x - 0.5), 41);
        double polynomial = fit("least-squares", samples).rss();
        double least = fit("least-squares:knots=0.5", samples).rss();
        SmoothingFit fit = fit("auto-knots:s=" + (polynomial + least) / 2, samples);
        assertEquals(5 - Math.sqrt((fit.rss() - least) / (polynomial - least)), fit.df(), 1e-7);
    }

    @Example
    void theDefaultTargetIsTheResidualSumOfTheSmoothingSpline() {
        Samples samples = Noisy.sine(new SplittableRandom(2), 200);
        double s = fit("smooth", samples).rss();
        assertEquals(s, fit("auto-knots", samples).rss(), s / 1000);
    }

    @Example
    void theSearchGoesOnByBisectionWhereRationalStepsCrawl() {
        int[] trials = {0};
        DoubleUnaryOperator steep = p -> 1 + 2 / (1 + Math.pow(p / 1e40, 30));
        double p = PenaltySearch.find(
                trial -> {
                    trials[0]++;
                    return steep.applyAsDouble(trial);
                },
                2,
                3,
                1,
                1);
        assertEquals(2, steep.applyAsDouble(p), 2e-3);
        assertThat(trials[0]).isGreaterThan(20);
    }

    @Example
    void aTargetThatCannotBeMetIsReported() {
        assertThatThrownBy(() -> PenaltySearch.find(p -> p < 7 ? 3 : 1, 2, 3, 1, 1))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("1.5 times s");
        // Only a curve with slopes of 1e16 could tell apart the samples in the middle.
        double[] x = {0, 1, 2, 3, Math.nextUp(3.0), Math.nextUp(Math.nextUp(3.0)), 4, 5, 6};
        assertThatThrownBy(() -> fit("auto-knots:s=1e-6", Samples.of(x, new double[] {0, 1, 0, 1, -1, 1, 0, 1, 0})))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("0.1% of s");
    }

    @Property(seed = "21")
    void aTargetOfZeroGivesTheInterpolatingBSpline(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples samples = Awkward.any(random, random.nextInt(4, 20));
        assertArrayEquals(
                Methods.bspline().fit(samples).coefficients(),
                Methods.autoKnots().withResidualSum(0).fit(samples).coefficients());
    }

    @Example
    void theFitTellsItsTarget() {
        Samples samples = Noisy.inUnits(Noisy.sine(new SplittableRandom(22), 200), 8, 1000, 3);
        AutoKnotsFit chosen = Methods.autoKnots().smooth(samples);
        assertEquals(Methods.smooth().smooth(samples).rss(), chosen.target(), 1e-9 * chosen.target());
        assertEquals(chosen.target(), chosen.rss(), 1e-3 * chosen.target());
        assertEquals(
                1e30, Methods.autoKnots().withResidualSum(1e30).smooth(samples).target());
    }
}
