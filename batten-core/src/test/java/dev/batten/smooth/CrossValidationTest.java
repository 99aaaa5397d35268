package dev.batten.smooth;

import static dev.batten.smooth.Noisy.fit;
import static dev.batten.smooth.Noisy.smooth;
import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.data.Samples;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The search for ρ. */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
class CrossValidationTest {
    @Property(seed = "1", tries = 60)
    void noRhoScoresBelowTheChosenOne(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertLeast(Noisy.weighted(Awkward.any(random, random.nextInt(4, 30)), random, 3 * random.nextInt(3)), -25, 20);
    }

    @Example
    void theLowerOfTwoValleysIsFoundOnManySamples() {
        // A ripple is worth following or not by its height, and the score has a valley for each choice.
        for (double ripple : new double[] {0.05, 0.3}) {
            SplittableRandom random = new SplittableRandom(1);
            Samples samples = Noisy.at(
                    Awkward.evenly(0, 1, 1500), x -> Math.sin(6 * x) + ripple * Math.sin(500 * x), 0.2, random);
            assertLeast(samples, -14, 2);
            assertEquals(ripple > 0.1, smooth("by=gcv", samples).df() > 100);
        }
    }

    private static void assertLeast(Samples samples, int fromDecade, int toDecade) {
        double gcv = smooth("by=gcv", samples).gcv();
        double cv = smooth("by=cv", samples).cv();
        for (int tenth = 10 * fromDecade; tenth <= 10 * toDecade; tenth++) {
            PenalisedFit other =
                    new PenalisedMethod().withRho(Math.pow(10, tenth / 10.0)).smooth(samples);
            assertThat(gcv).isLessThanOrEqualTo(other.gcv() * (1 + 1e-8));
            assertThat(cv).isLessThanOrEqualTo(other.cv() * (1 + 1e-8));
        }
    }

    @Property(seed = "2")
    void anyUnitsGiveTheSameCurve(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples samples = Noisy.sine(random, 80);
        double xFactor = Math.pow(10, random.nextDouble(-18, 18));
        double yFactor = Math.pow(10, random.nextDouble(-180, 180));
        Samples scaled = Noisy.inUnits(samples, xFactor, yFactor, Math.pow(10, random.nextDouble(-300, 300)));
        for (String options : List.of("by=gcv", "by=cv", "df=7")) {
            PenalisedFit plain = smooth(options, samples);
            PenalisedFit other = smooth(options, scaled);
            assertArrayEquals(
                    plain.spline().values(samples.x()), map(other.spline().values(scaled.x()), y -> y / yFactor), 1e-7);
            assertEquals(plain.df(), other.df(), 1e-5);
        }
    }

    @Example
    void theFitSaysWhenTheOptimumIsALimit() {
        double[] x = Awkward.evenly(0, 1, 40);
        double[] zigzag = new double[x.length];
        Arrays.setAll(zigzag, i -> x[i] + (i % 2 == 0 ? 0.1 : -0.1));
        for (String options : List.of("by=gcv", "by=cv")) {
            for (double[] y : List.of(zigzag, map(x, at -> 0.1 + 0.3 * at), map(x, at -> 7), new double[40])) {
                PenalisedFit fit = smooth(options, Samples.of(x, y));
                assertTrue(fit.isLine() && !fit.isInterpolant());
                assertEquals(Double.POSITIVE_INFINITY, fit.rho());
            }
            PenalisedFit exact = smooth(options, Noisy.even(Math::exp, 40));
            assertTrue(exact.isInterpolant() && !exact.isLine());
            assertEquals(0, exact.rho());
            PenalisedFit between = smooth(options, Noisy.sine(new SplittableRandom(1), 100));
            assertFalse(between.isLine() || between.isInterpolant());
        }
    }

    @Example
    void twoOrThreeSamplesGiveTheLine() {
        PenalisedFit two = smooth("by=gcv", Noisy.even(Math::exp, 2));
        assertTrue(two.isLine() && two.isInterpolant());
        assertThat(two.gcv()).isNaN();
        assertTrue(smooth("by=cv", Noisy.even(Math::exp, 3)).isLine());
    }

    @Example
    void theErrorFallsWithTheSamplesAsTheoryHasIt() {
        // The rate lies between n^(-2/5) and n^(-4/9), by how well the ends suit a natural spline.
        double rate = Math.log(meanError(200) / meanError(12_800)) / Math.log(64);
        assertThat(rate).isBetween(0.36, 0.52);
    }

    /** The figures in docs/smoothing.md. */
    @Example
    void gcvIsSometimesFooledOnFewRandomXAndCvIsNot() {
        SplittableRandom random = new SplittableRandom(1);
        int[] fooled = new int[2];
        for (int run = 0; run < 500; run++) {
            Samples samples = Noisy.sine(random, 50);
            fooled[0] += smooth("by=gcv", samples).df() > 40 ? 1 : 0;
            fooled[1] += smooth("by=cv", samples).df() > 40 ? 1 : 0;
        }
        assertArrayEquals(new int[] {69, 0}, fooled);
    }

    private static double meanError(int n) {
        SplittableRandom random = new SplittableRandom(7);
        double[] x = Awkward.evenly(0, 1, n);
        double sum = 0;
        for (int run = 0; run < 8; run++) {
            Spline spline = smooth("by=gcv", Noisy.at(x, at -> Math.sin(9 * at), 0.2, random))
                    .spline();
            sum += Arrays.stream(x)
                            .map(at -> Math.pow(spline.value(at) - Math.sin(9 * at), 2))
                            .sum()
                    / n;
        }
        return Math.sqrt(sum / 8);
    }
}
