package dev.batten.smooth;

import static dev.batten.smooth.Noisy.smooth;
import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.SampleException;
import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Quintics, periods and correlated noise, alone and together. */
@PropertyDefaults(tries = 3, shrinking = ShrinkingMode.OFF)
class VariantsTest {
    private static final List<String> VARIANTS = List.of(
            "degree=3",
            "degree=5",
            "period=1.25",
            "period=1.25,degree=5",
            "noise=correlated",
            "noise=correlated,degree=5");

    @Property(seed = "1")
    void eachVariantMatchesADenseSolution(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.nextBoolean() ? Noisy.randomX(random, 16) : Noisy.nearlyTiedX(random, 16, 1e-9);
        Samples samples = Noisy.weighted(Noisy.drifting(x, at -> Math.sin(6 * at), 0.8, random), random, 2);
        for (String variant : VARIANTS) {
            PenalisedFit fit = smooth(variant + ",df=" + random.nextDouble(3.1, 9), samples);
            DenseSmoother exact = Noisy.dense(variant, samples, fit.phi(), fit.rho());
            double[] between = Awkward.dense(x, 2);
            for (int order = 0; order <= 3; order++) {
                int k = order;
                double[] expected = map(between, at -> exact.derivative(at, k));
                // The third derivative of an open cubic ends at the last sample.
                int count = between.length - 1;
                assertArrayEquals(
                        Arrays.copyOf(expected, count),
                        Arrays.copyOf(fit.spline().derivatives(between, order), count),
                        1e-10 * Noisy.largest(expected),
                        variant);
            }
            for (int i = 0; i < x.length; i++) {
                assertEquals(exact.leverage(i), fit.leverages()[i], 1e-12, variant);
            }
            for (double at = -0.3; at < 1.6; at += 0.23) {
                double expected = fit.sigma() * Math.sqrt(exact.variance(at));
                assertEquals(expected, fit.band().orElseThrow().standardError(at), 1e-10 * expected, variant);
            }
        }
    }

    @Property(seed = "2")
    void anyUnitsGiveTheSameCurveAndBand(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples samples = Noisy.drifting(Noisy.randomX(random, 60), at -> Math.sin(5 * at), 0.5, random);
        double[] spiked = samples.y();
        spiked[random.nextInt(60)] += 4;
        double xFactor = Math.pow(10, random.nextDouble(-18, 18));
        double yFactor = Math.pow(10, random.nextDouble(-150, 150));
        double wFactor = Math.pow(10, random.nextDouble(-100, 100));
        for (String variant : VARIANTS) {
            boolean resists = !variant.contains("noise") && random.nextBoolean();
            String options = variant + (resists ? ",outliers=resist" : ",by=reml");
            Samples given = resists ? Noisy.withY(samples, spiked) : samples;
            Samples scaled = Noisy.inUnits(given, xFactor, yFactor, wFactor);
            PenalisedFit plain = smooth(options, given);
            PenalisedFit other = smooth(options.replace("1.25", "" + 1.25 * xFactor), scaled);
            assertArrayEquals(plain.rejected(), other.rejected(), options);
            assertArrayEquals(
                    plain.spline().values(given.x()),
                    map(other.spline().values(scaled.x()), y -> y / yFactor),
                    1e-7,
                    options);
            assertArrayEquals(plain.standardErrors(), map(other.standardErrors(), y -> y / yFactor), 1e-7, options);
        }
    }

    @Example
    void theLimitsAreInterpolantsAndUnpenalisedCurves() {
        Samples samples = Noisy.sine(new SplittableRandom(3), 12);
        double[] xs = Awkward.dense(samples.x(), 3);
        for (String variant : VARIANTS) {
            PenalisedFit rough = smooth(variant + ",rho=0", samples);
            DenseSmoother interpolant = Noisy.dense(variant, samples, 0, 1e-60);
            assertArrayEquals(samples.y(), rough.spline().values(samples.x()), variant);
            assertArrayEquals(
                    map(xs, at -> interpolant.derivative(at, 0)), rough.spline().values(xs), 1e-10, variant);
            PenalisedMethod method =
                    ((PenalisedMethod) Methods.parse("smooth:" + variant)).withRho(Double.POSITIVE_INFINITY);
            PenalisedFit stiff = ((PenalisedMethod) Methods.parse(method.spec())).smooth(samples);
            DenseSmoother polynomial = Noisy.dense(variant, samples, stiff.phi(), 1e40);
            assertThat(stiff.isLine()).as(variant).isTrue();
            assertArrayEquals(
                    map(xs, at -> polynomial.derivative(at, 0)), stiff.spline().values(xs), 1e-12, variant);
        }
    }

    @Example
    void theErrorFallsAtTheOrderOfTheDegree() {
        // Every derivative that a natural quintic sets to 0 vanishes at the ends.
        DoubleUnaryOperator f = x -> Math.pow(Math.sin(Math.PI * x), 6);
        for (String variant : List.of("period=1", "degree=5", "period=1,degree=5")) {
            int degree = variant.contains("5") ? 5 : 3;
            double order = Convergence.order(
                    n -> Convergence.largestError(
                            smooth(variant + ",rho=" + Math.pow(n, -degree), Noisy.even(f, n + 1))
                                    .spline(),
                            f),
                    64);
            assertEquals(degree + 1, order, 0.15, variant);
        }
    }

    @Example
    void aQuinticGivesBetterAccelerationsThanACubic() {
        SplittableRandom random = new SplittableRandom(4);
        double[] inner = Awkward.evenly(0.1, 0.9, 50);
        double[] squares = new double[2];
        for (int run = 0; run < 10; run++) {
            Samples samples = Noisy.at(Awkward.evenly(0, 1, 200), at -> Math.sin(9 * at), 0.02, random);
            for (int k = 0; k < 2; k++) {
                Spline spline = smooth("by=reml,degree=" + (3 + 2 * k), samples).spline();
                squares[k] += Arrays.stream(inner)
                        .map(at -> Math.pow(spline.derivative(at, 2) + 81 * Math.sin(9 * at), 2))
                        .sum();
            }
        }
        assertThat(Math.sqrt(squares[1] / squares[0])).isLessThan(0.5);
    }

    @Example
    void aCycleIsAsSmoothAtItsSeamAsElsewhere() {
        double[] y = {2.1, 3.4, 6.2, 10.9, 14.1, 18.3, 19.6, 18.7, 15.9, 10.2, 6.6, 2.4};
        for (int degree : new int[] {3, 5}) {
            PenalisedFit fit = smooth("period=12,df=5,degree=" + degree, Samples.of(Awkward.evenly(0, 11, 12), y));
            Spline cycle = fit.spline();
            assertEquals(5, fit.df(), 1e-9);
            assertEquals(12, cycle.domain().to());
            assertEquals(Extrapolation.PERIODIC, cycle.extrapolation());
            for (int order = 0; order < degree; order++) {
                assertEquals(cycle.derivative(0, order), cycle.derivativeFromLeft(0, order), 1e-11);
            }
        }
    }

    @Example
    void samplesOverManyPeriodsAreFoldedAndKeepTheirOwnStatistics() {
        // Tenths do not fold onto each other exactly.
        double[] x = map(Awkward.evenly(0, 29, 30), k -> 100 + k / 10);
        SplittableRandom random = new SplittableRandom(5);
        Samples samples = Noisy.weighted(Noisy.at(x, at -> Math.sin(at * 2 * Math.PI / 0.7), 0.2, random), random, 1);
        PenalisedFit fit = smooth("period=0.7", samples);
        DenseSmoother exact = new DenseSmoother(samples, 3, 0.7, 0, fit.rho());
        assertThat(fit.spline().breaks()).hasSize(8);
        double rss = 0;
        for (int i = 0; i < x.length; i++) {
            double residual = samples.y()[i] - exact.derivative(x[i], 0);
            assertEquals(residual, fit.residuals()[i], 1e-11);
            assertEquals(exact.leverage(i), fit.leverages()[i], 1e-11);
            rss += samples.weights()[i] * residual * residual;
        }
        assertEquals(rss, fit.rss(), 1e-10);
        assertEquals(fit.standardErrors()[1], fit.standardErrors()[22], 1e-11);
    }

    @Example
    void correlatedNoiseIsMeasuredAndNotFollowed() {
        SplittableRandom random = new SplittableRandom(6);
        for (double phi : new double[] {0, 0.6, 0.9}) {
            Samples samples = Noisy.drifting(Awkward.evenly(0, 1, 1000), at -> Math.sin(6 * at), phi, random);
            PenalisedFit fit = smooth("noise=correlated", samples);
            // Three standard errors of φ.
            assertEquals(phi, fit.phi(), 3 * Math.sqrt((1 - phi * phi) / 1000));
            assertThat(fit.df()).isBetween(5.0, 14.0);
            assertThat(smooth("by=gcv", samples).df() > 100).isEqualTo(phi > 0);
        }
    }

    @Example
    void whatCannotBeServedIsRefusedByName() {
        for (String pair : List.of(
                "shape=increasing period=2",
                "shape=decreasing degree=5",
                "shape=increasing noise=correlated",
                "noise=correlated outliers=resist",
                "noise=correlated period=2",
                "noise=correlated by=gcv",
                "noise=correlated by=cv")) {
            assertThatThrownBy(() -> Methods.parse("smooth:" + pair.replace(' ', ',')))
                    .isInstanceOf(SpecException.class)
                    .hasMessageContainingAll(pair.replace("=2", "").split(" ", -1));
        }
        Samples twice = Samples.tidy(new double[] {0, 1, 1, 2, 3}, new double[] {1, 2, 3, 2, 1});
        assertThatThrownBy(() -> smooth("noise=correlated", twice))
                .isInstanceOfSatisfying(SampleException.class, refusal -> assertEquals(1, refusal.index()));
        assertThatThrownBy(() -> smooth("period=1", twice)).hasMessageContaining("one place in the cycle");
        assertThatThrownBy(() -> smooth("degree=5,df=2.5", twice)).hasMessageContaining("3 or more");
        assertThatThrownBy(() -> smooth("degree=5", Noisy.even(Math::exp, 2))).hasMessageContaining("at least 3");
        assertThatThrownBy(() -> Methods.parse("smooth:degree=4")).hasMessageContaining("Give 3, or 5");
        assertThatThrownBy(() -> Methods.parse("smooth:period=0")).hasMessageContaining("positive");
    }
}
