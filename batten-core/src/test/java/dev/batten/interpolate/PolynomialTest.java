package dev.batten.interpolate;

import static dev.batten.testing.Convergence.largestError;
import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.Extrapolation;
import dev.batten.function.PiecewisePolynomial;
import dev.batten.function.Spline;
import dev.batten.function.internal.store.StoredSplines;
import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PolynomialTest {
    private static double[] chebyshev(int count) {
        return map(Awkward.evenly(0.5, count - 0.5, count), i -> -Math.cos(Math.PI * i / count));
    }

    private static Spline through(double[] x, DoubleUnaryOperator f) {
        return Methods.polynomial().fit(x, map(x, f));
    }

    @Example
    void yorksForwardDifferences() {
        assertForward(new double[][] {{10, 20, 50, 30, 40}, {10, 30, -20, 10}, {20, -50, 30}, {-70, 80}, {150}});
        assertForward(new double[][] {{15, 25, 10, 40}, {10, -15, 30}, {-25, 45}, {70}});
        assertForward(new double[][] {{1, 5, 5, 8, 16}, {4, 0, 3, 8}, {-4, 3, 5}, {7, 2}, {-5}});
        assertForward(new double[][] {{1, 5, 5, 5, 16}, {4, 0, 0, 11}, {-4, 0, 11}, {4, 11}, {7}});
        assertForward(new double[][] {{1, 5, 5, 5, 5}, {4, 0, 0, 0}, {-4, 0, 0}, {4, 0}, {-4}});
    }

    private static void assertForward(double[][] table) {
        assertArrayEquals(table, Differences.forward(table[0]));
    }

    @Example
    void yorksDividedDifferences() {
        Samples samples = Samples.of(new double[] {0, 10, 18, 48, 71}, new double[] {36, 47, 101, 16, 108});
        double[][] table = Differences.divided(samples);
        assertArrayEquals(new double[] {1.1, 6.75, -2.8333, 4}, table[1], 5e-5);
        assertArrayEquals(new double[] {0.313889, -0.252193, 0.128931}, table[2], 5e-7);
        assertArrayEquals(new double[] {-0.0117934, 0.0062479}, table[3], 5e-8);
        assertArrayEquals(new double[] {0.0002541}, table[4], 5e-8);
        assertEquals(139.489321, NewtonForm.of(samples).value(30), 5e-7);
        assertEquals(table[3][0], NewtonForm.of(samples).coefficients()[3]);
    }

    @Example
    void sixtyChebyshevNodesServeTheWholeInterface() {
        double[] x = chebyshev(60);
        DoubleUnaryOperator f = t -> Math.sin(10 * t);
        Spline p = through(x, f);
        assertEquals(0, largestError(p, f), 1e-14);
        for (double near : new double[] {x[20], Math.nextUp(x[20]), x[20] - 1e-9, x[20] + 1e-4}) {
            // Each derivative magnifies rounding by about the degree.
            for (int order = 1; order <= 4; order++) {
                double truth = Math.pow(10, order) * Math.sin(10 * near + order * Math.PI / 2);
                assertEquals(truth, p.derivative(near, order), 1e-14 * Math.pow(60, order));
            }
        }
        assertEquals((Math.cos(-9) - Math.cos(3)) / 10, p.integral(-0.9, 0.3), 1e-15);
        assertArrayEquals(map(Awkward.evenly(-3, 3, 7), k -> k * Math.PI / 10), p.solve(0), 1e-15);
        assertArrayEquals(
                map(Awkward.evenly(-2.5, 2.5, 6), k -> k * Math.PI / 10),
                p.extrema().stream().mapToDouble(extremum -> extremum.x()).toArray(),
                1e-14);
        assertEquals(0, largestError(PiecewisePolynomial.from(p), f), 1e-14);
        assertTrue(through(x, Math::exp).shape().isConvex()
                && through(x, Math::exp).shape().isIncreasing());
        assertThat(through(x, t -> Math.cos(59 * Math.acos(t))).extrema()).hasSize(58);
    }

    @Example
    void twoThousandChebyshevNodesStayInRange() {
        DoubleUnaryOperator runge = t -> 1 / (1 + 25 * t * t);
        double[] xs = Awkward.evenly(-0.999, 0.999, 100);
        assertArrayEquals(map(xs, runge), through(chebyshev(2000), runge).values(xs), 1e-14);
    }

    @Example
    void extrapolationKeepsItsDigits() {
        Spline p = through(new double[] {0, 1, 2, 3}, t -> t * t * t).withExtrapolation(Extrapolation.EXTEND);
        assertEquals(1, p.value(1e9) / 1e27, 1e-14);
        assertEquals(1, p.integral(-100, 0) / -25e6, 1e-14);
        assertThatThrownBy(() -> p.value(1e200)).hasMessageContaining("overflows");
    }

    @Property(seed = "1", tries = 40)
    void theOsculatingPolynomialIsNewtonsAndIsStoredBitForBit(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(2, 5);
        Samples values = Samples.of(
                Awkward.mildAbscissas(random, count), random.doubles(count).toArray());
        double[] slopes = random.doubles(count).toArray();
        Samples sloped = values.withSlopes(slopes);
        double[] xs = Awkward.queries(random, values.x(), 20);
        for (Samples samples : new Samples[] {values, sloped, sloped.withCurvatures(values.y())}) {
            Spline p = Methods.polynomial().fit(samples);
            assertArrayEquals(map(xs, NewtonForm.of(samples)), p.values(xs), 1e-9);
            assertArrayEquals(
                    p.values(xs), StoredSplines.restore(StoredSplines.store(p)).values(xs));
            if (samples.hasSlopes()) {
                assertEquals(slopes[0], p.derivative(Math.nextUp(values.x()[0]), 1), 1e-10);
            }
        }
    }

    @Example
    void whatDoublesCannotHoldIsRefused() {
        assertThatThrownBy(() -> Methods.polynomial().fit(Convergence.sample(Math::exp, 80)))
                .hasMessageContainingAll("rounding swamps it", "Chebyshev");
        assertThatThrownBy(() -> Methods.polynomial().fit(Convergence.sample(Math::exp, 3000)))
                .hasMessageContaining("overflow");
        assertThatThrownBy(() -> Methods.polynomial().fit(Convergence.sample(Math::exp, 100_000)))
                .hasMessageContaining("limit is 5000");
        assertThatThrownBy(() ->
                        Differences.divided(Convergence.sample(Math::exp, 2).withCurvatures(new double[3])))
                .hasMessageContaining("slopes");
    }
}
