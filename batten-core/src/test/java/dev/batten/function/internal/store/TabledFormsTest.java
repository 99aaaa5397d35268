package dev.batten.function.internal.store;

import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.rational.RationalPieces;
import dev.batten.internal.Sum;
import dev.batten.testing.Awkward;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The calculus, extension and storage of the rational form and of Manni's. */
@PropertyDefaults(tries = 20, shrinking = ShrinkingMode.OFF)
class TabledFormsTest {
    private static final List<String> SPECS =
            List.of("rational-quadratic", "rational-cubic", "rational-cubic:rule=simple", "adaptive-rational", "manni");

    @Example
    void aHyperbolaIsExactHoweverNearItsPole() {
        for (double from : new double[] {1e-12, 1e-3, 1, 1e6}) {
            double to = from + 1;
            for (int side : new int[] {1, -1}) {
                double[] x = side > 0 ? new double[] {from, to} : new double[] {-to, -from};
                RationalPieces pieces = new RationalPieces(x, map(x, t -> 1 / t));
                double secant = -1 / (from * to);
                pieces.hyperbola(0, -secant * (x[1] - x[0]) / x[0], -secant * (x[1] - x[0]) / x[1]);
                Spline spline = pieces.spline(2);
                double size = 1 / from;
                assertEquals(side * Math.log1p((to - from) / from), spline.integral(x[0], x[1]), 1e-15 * size);
                double at = side * (from + 0.3);
                double expected = -1 / (at * at);
                for (int order = 2; order <= 6; order++) {
                    expected *= -order / at;
                    assertEquals(expected, spline.derivative(at, order), 1e-9 * Math.abs(expected));
                }
            }
        }
    }

    /** With level ends a rational quadratic is t² / (t² + u²), whose integral is t / 2 + log(t² + u²) / 4. */
    @Example
    void aPieceWithComplexPolesIntegratesToRoundingInsideAndOut() {
        Spline spline = quadratic(0, 0).withExtrapolation(Extrapolation.EXTEND);
        for (double t : new double[] {0.2, 0.7, 1, -3, 1e4}) {
            double expected = t / 2 + Math.log1p(-2 * t * (1 - t)) / 4;
            assertEquals(expected, spline.integral(0, t), 4e-16 * Math.max(1, t * t));
        }
    }

    /** The closed form would lose all its digits here. To first order in e the piece is t + e t (1 - t)². */
    @Example
    void aPieceThatIsAlmostAPolynomialIntegratesToRounding() {
        for (double e : new double[] {1e-8, -1e-11, 1e-14}) {
            assertEquals(0.5 + e / 12, quadratic(1 + e, 1).integral(0, 1), 2e-16);
        }
    }

    @Property(seed = "1")
    void eachDerivativeAndTheIntegralAgreeWithQuadrature(@ForAll long seed) {
        for (String spec : SPECS) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] x = Awkward.mildAbscissas(random, 6);
            Spline spline = Methods.parse(spec).fit(x, random.doubles(6, -3, 3).toArray());
            int piece = random.nextInt(5);
            double from = x[piece] + 0.01;
            double to = x[piece + 1] - 0.01;
            assertEquals(simpson(spline, from, to), spline.integral(from, to), 1e-9, spec);
            // Close to a sample, and so inside one of Manni's arcs, where every derivative is continuous.
            double sample = x[piece + random.nextInt(2)];
            double near = sample + (sample == x[piece] ? 1e-5 : -1e-5);
            for (int order = 1; order <= 6; order++) {
                int k = order;
                double start = (sample + near) / 2;
                double change = spline.derivative(near, k - 1) - spline.derivative(start, k - 1);
                double tolerance = 1e-7 * Math.abs(change) + 1e-13 * (1 + Math.abs(spline.derivative(near, k - 1)));
                assertEquals(change, simpson(at -> spline.derivative(at, k), start, near), tolerance, spec + k);
            }
        }
    }

    @Example
    void anExtendedPieceStopsAtItsPole() {
        double[] x = {1, 2, 4};
        Samples samples = Samples.of(x, map(x, t -> 1 / t)).withSlopes(map(x, t -> -1 / (t * t)));
        Spline spline = Methods.rationalCubic().fit(samples).withExtrapolation(Extrapolation.EXTEND);
        assertEquals(100, spline.value(0.01), 1e-11);
        assertEquals(Math.log(1000), spline.integral(0.01, 10), 1e-13);
        assertThat(assertThrows(SplineException.class, () -> spline.value(-0.5)))
                .hasMessageContainingAll("-0.5", "pole", "at x = 0.0", "linear");
        assertThrows(SplineException.class, () -> spline.values(new double[] {2, 0}));
        assertThrows(SplineException.class, () -> spline.derivative(-1, 2));
        assertThrows(SplineException.class, () -> spline.integral(-1, 2));
        assertThrows(SplineException.class, () -> spline.value(Double.POSITIVE_INFINITY));

        // The denominator 1 + 4 t u vanishes at (1 ± √2) / 2.
        Spline tight = quadratic(3, 3).withExtrapolation(Extrapolation.EXTEND);
        assertThat(tight.value(1.2)).isGreaterThan(1);
        assertThat(assertThrows(SplineException.class, () -> tight.value(1.21))).hasMessageContaining("at x = 1.2071");
    }

    @Example
    void manniExtendsItsEndArcsWithoutAFold() {
        Samples samples = Samples.of(new double[] {0, 1}, new double[] {0, 1}).withSlopes(new double[] {40, 0.1});
        Spline spline = Methods.manni().fit(samples).withExtrapolation(Extrapolation.EXTEND);
        for (double[] span : new double[][] {{-3, -1}, {1, 2}}) {
            double change = spline.value(span[1]) - spline.value(span[0]);
            assertEquals(change, simpson(x -> spline.derivative(x, 1), span[0], span[1]), 1e-9);
            assertEquals(simpson(spline, span[0], span[1]), spline.integral(span[0], span[1]), 1e-9);
        }
        assertEquals(40, spline.derivative(-1e-14, 1), 1e-9);
    }

    @Property(seed = "2")
    void storingAndRestoringKeepsEveryBit(@ForAll long seed) {
        for (String spec : SPECS) {
            SplittableRandom random = new SplittableRandom(seed);
            Spline spline = Methods.parse(spec).fit(Awkward.any(random, 9));
            Spline restored = StoredSplines.restore(StoredSplines.store(spline));
            double[] xs = Awkward.queries(random, spline.breaks(), 100);
            for (int order = 0; order <= 3; order++) {
                assertArrayEquals(spline.derivatives(xs, order), restored.derivatives(xs, order));
            }
            assertEquals(spline.shape(), restored.shape());
        }
    }

    @Example
    void damagedNumbersAreRefused() {
        Spline manni = Methods.manni().fit(new double[] {0, 1}, new double[] {0, 1});
        assertDamaged(quadratic(3, 3), "tension", -4);
        assertDamaged(quadratic(3, 3), "end-weight", 2);
        assertDamaged(quadratic(3, 3), "values", 1);
        assertDamaged(manni, "start-tangent", 0);
        assertDamaged(manni, "end-tangent", 1.5);
    }

    private static void assertDamaged(Spline spline, String name, double value) {
        FormData data = StoredSplines.store(spline).put(name, new double[] {value});
        assertThat(assertThrows(SplineException.class, () -> StoredSplines.restore(data)))
                .hasMessageContaining("The stored");
    }

    private static Spline quadratic(double firstSlope, double lastSlope) {
        RationalPieces pieces = new RationalPieces(new double[] {0, 1}, new double[] {0, 1});
        pieces.quadratic(0, firstSlope, lastSlope);
        return pieces.spline(1);
    }

    private static double simpson(DoubleUnaryOperator f, double from, double to) {
        int steps = 4000;
        Sum sum = new Sum();
        for (int j = 0; j <= steps; j++) {
            sum.add((j == 0 || j == steps ? 1 : 2 + j % 2 * 2) * f.applyAsDouble(from + (to - from) * j / steps));
        }
        return sum.value() * (to - from) / (3 * steps);
    }
}
