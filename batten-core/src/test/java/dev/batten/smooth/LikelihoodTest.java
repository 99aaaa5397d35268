package dev.batten.smooth;

import static dev.batten.smooth.Noisy.smooth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.Spline;
import dev.batten.smooth.internal.notes.FitNotes;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** {@code by=reml}, and the guard that it gives plain {@code smooth}. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class LikelihoodTest {
    @Example
    void theNoiseIsTheLikeliestOfTheRawReadingsAndRhoHasTheLeastRisk() {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = IntStream.range(0, 14).mapToDouble(i -> i % 9 / 8.0).toArray();
        double[] y = Arrays.stream(x)
                .map(at -> Math.sin(5 * at) + 0.15 * random.nextGaussian())
                .toArray();
        double[] w = random.doubles(14, 0.5, 2).toArray();
        Samples samples = Samples.tidy(x, y, w);
        for (String variant : List.of("degree=3", "degree=5", "period=1.25")) {
            int degree = variant.equals("degree=5") ? 5 : 3;
            double period = variant.startsWith("period") ? 1.25 : 0;
            DoubleFunction<DenseSmoother> dense =
                    level -> new DenseSmoother(x, y, w, degree, period, 0, Math.pow(2, level));
            double likeliest = least(level -> dense.apply(level).deviance(), -24, 4);
            DenseSmoother exact = dense.apply(likeliest);
            PenalisedFit fit = smooth(variant + ",by=reml", samples);
            // Both searches stop within a few thousandths of a level.
            assertEquals(Math.sqrt(exact.noiseVariance()), fit.sigma(), 1e-3 * fit.sigma(), variant);
            assertEquals(fit.sigma() * Math.sqrt(exact.variance(0.25)), fit.standardErrors()[2], 1e-4, variant);
            DoubleFunction<Double> risk = level -> {
                PenalisedFit other = smooth(variant + ",rho=" + Math.pow(2, level), samples);
                return other.rss() + 2.4 * exact.noiseVariance() * other.df();
            };
            assertEquals(least(risk, likeliest, likeliest + 8), Math.log(fit.rho()) / Math.log(2), 0.01, variant);
        }
    }

    @Example
    void phiIsTheLikeliestUnderItsRestraint() {
        Samples samples = Noisy.drifting(Awkward.evenly(0, 1, 18), at -> 2 * at * at, 0.8, new SplittableRandom(2));
        PenalisedFit fit = smooth("noise=correlated", samples);
        DoubleFunction<Double> profile = phi -> {
            DoubleFunction<Double> deviance =
                    level -> new DenseSmoother(samples, 3, 0, phi, Math.pow(2, level)).deviance();
            return deviance.apply(least(deviance, -12, 4)) - 6 * Math.log(1 - phi * phi);
        };
        assertThat(fit.phi()).isGreaterThan(0.05);
        assertThat(profile.apply(fit.phi()))
                .isLessThan(profile.apply(fit.phi() - 0.02))
                .isLessThan(profile.apply(fit.phi() + 0.02));
    }

    /** Halves a step round the lowest point of a coarse grid. */
    private static double least(DoubleFunction<Double> f, double from, double to) {
        double best = IntStream.rangeClosed(0, (int) (to - from) / 4)
                .mapToObj(k -> new double[] {from + 4 * k, f.apply(from + 4 * k)})
                .min(Comparator.comparingDouble(point -> point[1]))
                .orElseThrow()[0];
        double lowest = f.apply(best);
        for (double step = 2; step > 1e-3; step /= 2) {
            for (double place : new double[] {Math.max(best - step, from), best + step}) {
                double depth = f.apply(place);
                best = depth < lowest ? place : best;
                lowest = Math.min(lowest, depth);
            }
        }
        return best;
    }

    @Example
    void plainSmoothIsGcvToTheBitOrElseRemlAndSaysWhich() {
        SplittableRandom random = new SplittableRandom(1);
        int overruled = 0;
        for (int run = 0; run < 200; run++) {
            Samples samples = Noisy.sine(random, 50);
            PenalisedFit plain = Methods.smooth().smooth(samples);
            Criterion by = plain.criterion().orElseThrow();
            PenalisedFit named = Methods.smooth().withCriterion(by).smooth(samples);
            assertEquals(named.rho(), plain.rho());
            assertArrayEquals(named.standardErrors(), plain.standardErrors());
            assertThat(plain.df()).isLessThan(20);
            overruled += by == Criterion.REML ? 1 : 0;
        }
        assertThat(overruled).isBetween(20, 60);
    }

    @Property(seed = "1", tries = 40)
    void onManySamplesPlainSmoothStillFindsTheValleyOfAFastRipple(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double height = Math.exp(random.nextDouble(-2, 2));
        double pace = random.nextDouble(0.3, 3);
        Samples samples = Noisy.at(
                Awkward.evenly(0, 999, 1000), x -> 5 * Math.sin(x / 80) + height * Math.sin(pace * x), 1, random);
        PenalisedFit plain = Methods.smooth().smooth(samples);
        assertEquals(
                Methods.smooth()
                        .withCriterion(plain.criterion().orElseThrow())
                        .smooth(samples)
                        .rho(),
                plain.rho());
    }

    @Example
    void closePairsDoNotThrowTheCurve() {
        double[] x = {1.0, 19.2, 41.1, 42.0, 47.7, 48.3, 48.4, 74.9, 75.0, 79.5, 94.4, 97.5};
        double[] y = {0.1, 0.89, 0.46, 0.51, -0.3, -0.13, -0.2, -1.24, -0.85, -1.17, -0.46, 0.04};
        double[] xs = Awkward.evenly(1, 97.5, 500);
        assertThat(Noisy.largest(Methods.smooth().fit(x, y).values(xs))).isLessThan(1.3);
        assertThat(Noisy.largest(Methods.parse("smooth:by=gcv").fit(x, y).values(xs)))
                .isGreaterThan(2);
    }

    @Property(seed = "2", tries = 150)
    void noChoiceOfBattensLeavesTheRangeByItsWidth(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = new double[random.nextInt(4, 25)];
        for (int i = 1; i < x.length; i++) {
            x[i] = x[i - 1] + Math.exp(2 * random.nextGaussian());
        }
        double step = x[random.nextInt(1, x.length)];
        double[] y = Noisy.at(x, at -> at < step ? 293 : 333, random.nextInt(3), random)
                .y();
        var range = Arrays.stream(y).summaryStatistics();
        double width = range.getMax() - range.getMin();
        for (String spec : List.of("smooth", "smooth:by=reml", "smooth:period=" + 1.5 * x[x.length - 1])) {
            Spline spline = Methods.parse(spec).fit(x, y);
            assertThat(spline.extrema())
                    .allMatch(
                            turn -> turn.value() >= range.getMin() - width && turn.value() <= range.getMax() + width,
                            spec);
        }
    }

    @Example
    void aCurveThatWouldSwingInAGapIsStiffenedAndSaysSo() {
        Samples samples = Samples.of(new double[] {0, 1, 2, 3, 4, 60, 61, 62}, new double[] {0, 1, 2, 3, 4, 4, 3, 2});
        assertThat(smooth("by=gcv", samples).spline().value(30)).isGreaterThan(15);
        PenalisedFit fit = Methods.smooth().smooth(samples);
        assertThat(FitNotes.isStiffened(fit)).isTrue();
        assertThat(fit.spline().value(30)).isBetween(2.0, 6.0);
    }

    @Example
    void replicatesShowTheNoiseThatTheirMeansHide() {
        // The means lie on a parabola, which GCV takes for exact.
        double[] x = IntStream.range(0, 18).mapToDouble(i -> i % 6).toArray();
        double[] y = IntStream.range(0, 18)
                .mapToDouble(i -> 0.1 * x[i] * x[i] + (i < 6 ? -1 : i < 12 ? 0 : 1))
                .toArray();
        Samples samples = Samples.tidy(x, y);
        PenalisedFit gcv = smooth("by=gcv", samples);
        assertThat(gcv.isInterpolant()).isTrue();
        assertEquals(1 / Math.sqrt(3), gcv.standardErrors()[0], 1e-14);
        assertThat(gcv.band().orElseThrow().standardError(2.5)).isBetween(0.4, 0.8);
        assertThat(Methods.smooth().smooth(samples).df()).isLessThan(3);
    }

    @Example
    void aRowEnteredTwiceIsNoProofOfExactness() {
        Samples once = Noisy.sine(new SplittableRandom(3), 30);
        double[] x = IntStream.range(0, 60).mapToDouble(i -> once.x()[i % 30]).toArray();
        double[] y = IntStream.range(0, 60).mapToDouble(i -> once.y()[i % 30]).toArray();
        assertEquals(
                smooth("by=reml", once).df(),
                smooth("by=reml", Samples.tidy(x, y)).df(),
                1e-6);
    }

    @Example
    void aGapTooSmallForTheLikelihoodLeavesGcvInCharge() {
        Samples noisy = Noisy.at(Awkward.evenly(0, 1, 40), x -> Math.sin(5 * x), 0.1, new SplittableRandom(4));
        double[] x = noisy.x();
        x[1] = 1e-300;
        Samples samples = Samples.of(x, noisy.y());
        assertEquals(
                smooth("by=gcv", samples).rho(),
                Methods.smooth().smooth(samples).rho());
    }

    @Example
    void exactDataGiveTheirLimits() {
        assertThat(smooth("by=reml", Noisy.even(x -> 0.1 + 0.3 * x, 40)).isLine())
                .isTrue();
        assertThat(smooth("by=reml", Noisy.even(x -> 0, 40)).isLine()).isTrue();
        assertThat(smooth("degree=5", Noisy.even(x -> x * (1 - x), 40)).isLine())
                .isTrue();
        assertThat(smooth("by=reml", Noisy.even(Math::exp, 3)).isLine()).isTrue();
        assertThat(smooth("by=reml", Noisy.even(Math::exp, 40)).isInterpolant()).isTrue();
    }
}
