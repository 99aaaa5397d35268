package dev.batten.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.function.internal.store.StoredSplines;
import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class BSplineTest {
    private static final BSpline E02BD =
            BSpline.of(3, new double[] {0, 0, 0, 0, 1, 3, 3, 3, 4, 4, 6, 6, 6, 6}, new double[] {
                10, 12, 13, 15, 22, 26, 24, 18, 14, 12
            });

    /** Unclamped knots, a third of them repeats, and coefficients up to 1. */
    private static BSpline draw(SplittableRandom random, int highestDegree) {
        int degree = random.nextInt(highestDegree + 1);
        int count = degree + random.nextInt(1, 10);
        double[] knots = new double[count + degree + 1];
        for (int i = 1; i < knots.length; i++) {
            boolean repeats = random.nextInt(3) == 0 && i != (degree + count + 1) / 2;
            knots[i] = knots[i - 1] + (repeats ? 0 : random.nextDouble(0.5, 1.5));
        }
        return BSpline.of(degree, knots, random.doubles(count, -1, 1).toArray());
    }

    @Example
    void theExampleOfNagE02bb() {
        BSpline spline =
                BSpline.of(3, new double[] {1, 1, 1, 1, 3, 6, 8, 9, 9, 9, 9}, new double[] {1, 2, 4, 7, 6, 4, 3});
        assertArrayEquals(
                new double[] {1, 2.3779, 3.6229, 4.8327, 5.8273, 6.3571, 6.1905, 5.1667, 3},
                spline.values(Awkward.evenly(1, 9, 9)),
                5e-5);
    }

    @Example
    void theExampleOfNagE02bd() {
        assertEquals(100, E02BD.integral(0, 6), 1e-13);
        assertEquals(100, E02BD.antiderivative().value(6));
    }

    @Example
    void aTripleKnotOfACubicIsACorner() {
        assertEquals(22, E02BD.value(3));
        assertEquals(3 * (22 - 15) / 2.0, E02BD.derivativeFromLeft(3, 1), 1e-13);
        assertEquals(3 * (26 - 22), E02BD.derivative(3, 1), 1e-13);
        // The second derivative is 0 on both sides of 4, so one knot there is enough.
        assertArrayEquals(
                new double[] {0, 0, 0, 0, 1, 3, 3, 3, 4, 6, 6, 6, 6},
                BSpline.from(PiecewisePolynomial.from(E02BD)).knots());
    }

    @Example
    void theUniformCubicBSplineHasItsTabulatedDerivatives() {
        BSpline uniform = BSpline.of(3, Awkward.evenly(0, 7, 8), new double[4]);
        double[][] table = {{0, 1 / 6.0, 2 / 3.0, 1 / 6.0, 0}, {0, 0.5, 0, -0.5, 0}, {0, 1, -2, 1, 0}};
        for (int order = 0; order < 3; order++) {
            for (int x = 0; x <= 4; x++) {
                assertEquals(table[order][x], uniform.basis(0, x, order), 1e-15);
            }
        }
    }

    @Property(seed = "1")
    void thePiecesAgreeWithTheBasis(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BSpline spline = draw(random, seed % 4 == 0 ? 40 : 7);
        double[] c = spline.coefficients();
        for (double x : Awkward.queries(random, spline.breaks(), 10)) {
            int order = random.nextInt(4);
            double[] active = spline.activeBasis(x, order);
            int first = spline.firstActive(x);
            double size = Arrays.stream(active).map(Math::abs).sum();
            double sum = 0;
            for (int i = 0; i < c.length; i++) {
                double basis = spline.basis(i, x, order);
                assertEquals(i < first || i > first + spline.degree() ? 0 : active[i - first], basis, 1e-14 * size);
                sum += c[i] * basis;
            }
            assertEquals(order == 0 ? 1 : 0, Arrays.stream(active).sum(), 1e-14 * size);
            // Powers may magnify rounding 3^8 times.
            assertEquals(sum, spline.derivative(x, order), 2e-12 * size);
        }
    }

    @Property(seed = "2")
    void calculusInsertionAndConversionKeepTheFunction(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BSpline spline = draw(random, 7);
        double[] xs = Awkward.queries(random, spline.breaks(), 20);
        double start = spline.domain().from();
        assertArrayEquals(spline.derivatives(xs, 1), spline.derivative().values(xs), 1e-11);
        assertArrayEquals(
                Convergence.map(xs, x -> spline.integral(start, x)),
                spline.antiderivative().values(xs),
                1e-12);
        if (Arrays.stream(spline.knots()).filter(knot -> knot == xs[0]).count() <= spline.degree()) {
            BSpline finer = spline.insertKnot(xs[0]);
            assertEquals(spline.coefficients().length + 1, finer.coefficients().length);
            assertArrayEquals(spline.values(xs), finer.values(xs), 1e-12);
        }
        PiecewisePolynomial pieces = PiecewisePolynomial.of(
                spline.breaks(), PiecewisePolynomial.from(spline).coefficients());
        BSpline back = BSpline.from(pieces);
        assertArrayEquals(
                spline.values(xs),
                BSpline.of(back.degree(), back.knots(), back.coefficients()).values(xs),
                1e-11);
        assertThat(back.knots().length).isLessThanOrEqualTo(spline.knots().length);
    }

    @Property(seed = "3", tries = 60)
    void aStoredSplineKeepsEveryBit(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples samples = Awkward.any(random, 9);
        for (BSpline spline : List.of(
                draw(random, 12),
                BSpline.from(Methods.parse("bspline:degree=4").fit(samples)),
                BSpline.from(Methods.pchip().fit(samples)))) {
            BSpline restored = (BSpline) StoredSplines.restore(StoredSplines.store(spline));
            double[] xs = Awkward.queries(random, spline.breaks(), 50);
            assertArrayEquals(spline.values(xs), restored.values(xs));
            assertArrayEquals(spline.knots(), restored.knots());
        }
    }

    @Example
    void aFittedSplineGetsTheFewestKnots() {
        double[] x = {0, 1, 2, 4, 5, 7};
        double[] y = {1, 3, 2, 5, 0, 1};
        assertArrayEquals(new double[] {0, 0, 0, 0, 2, 4, 7, 7, 7, 7}, knots("cubic", x, y));
        assertArrayEquals(new double[] {0, 0, 0, 0, 1, 2, 4, 5, 7, 7, 7, 7}, knots("cubic:ends=natural", x, y));
        assertArrayEquals(new double[] {-5, -3, -2, 0, 1, 2, 4, 5, 7, 8, 9, 11}, knots("cubic:ends=periodic", x, y));
        assertArrayEquals(new double[] {0, 0, 1, 2, 4, 5, 7, 7}, knots("linear", x, y));
        assertThat(knots("akima", x, y)).hasSize(16);
        assertThat(knots("polynomial", x, y)).hasSize(12);
    }

    @Example
    void manyJumpsWithinRoundingAreNotAllDropped() {
        Spline dense = Methods.cubic().fit(Convergence.sample(Math::exp, 20_000));
        BSpline sum = BSpline.from(dense);
        assertEquals(
                Math.exp(0.4321), BSpline.of(3, sum.knots(), sum.coefficients()).value(0.4321), 1e-14);
    }

    @Example
    void badKnotsAreRefusedWithTheCause() {
        double[] two = {1, 2};
        assertThatThrownBy(() -> BSpline.of(1, new double[] {0, 2, 1, 3}, two)).hasMessageContaining("knots[2] = 1.0");
        assertThatThrownBy(() -> BSpline.of(1, new double[] {0, 1, 1, 3}, two)).hasMessageContaining("both are 1.0");
        assertThatThrownBy(() -> BSpline.of(2, new double[] {0, 1, 2, 3}, two))
                .hasMessageContaining("at least 6 knots");
        double[] knots = {0, 0, 1, 1};
        assertThatThrownBy(() -> BSpline.of(1, knots, new double[] {1, 2, 3})).hasMessageContaining("make 2 B-splines");
        assertArrayEquals(two, BSpline.of(1, knots, new double[] {1, 2, 0, 0}).coefficients());
        List<Runnable> misuses = List.of(
                () -> BSpline.of(-1, knots, two),
                () -> BSpline.of(1, null, two),
                () -> BSpline.from(null),
                () -> E02BD.insertKnot(7),
                () -> E02BD.insertKnot(3).insertKnot(3),
                () -> E02BD.basis(10, 1, 0),
                () -> E02BD.activeBasis(-1, 0),
                () -> StoredSplines.restore(StoredSplines.store(E02BD).put("degree", 2)),
                () -> StoredSplines.restore(StoredSplines.store(E02BD)
                        .put("pinned-x", new double[] {2, 1})
                        .put("pinned-y", two)));
        misuses.forEach(misuse -> assertThrows(SplineException.class, misuse::run));
    }

    @Example
    void aRowOutsideTheDomainPointsToBasis() {
        BSpline line = BSpline.of(1, new double[] {0, 0, 1, 1}, new double[] {0, 1});
        assertThatThrownBy(() -> line.activeBasis(2, 0)).hasMessageContaining("call basis");
    }

    private static double[] knots(String spec, double[] x, double[] y) {
        return BSpline.from(Methods.parse(spec).fit(x, y)).knots();
    }
}
