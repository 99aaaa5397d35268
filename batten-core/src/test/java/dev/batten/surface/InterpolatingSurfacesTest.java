package dev.batten.surface;

import static dev.batten.surface.Terrain.grid;
import static dev.batten.testing.Awkward.evenly;
import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Methods;
import dev.batten.data.Grid;
import dev.batten.function.Extrapolation;
import dev.batten.function.Method;
import dev.batten.surface.internal.store.StoredSurfaces;
import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The accuracy and the promises of bilinear, bicubic and adaptive-rational. */
class InterpolatingSurfacesTest {
    private static double order(String spec, DoubleBinaryOperator f) {
        double[] probes = evenly(0, 1, 513);
        return Convergence.order(
                n -> {
                    Surface surface = Methods.parseSurface(spec).fit(grid(evenly(0, 1, n + 1), evenly(0, 1, n + 1), f));
                    double[] errors = surface.gridValues(probes, probes);
                    double[] truth = Terrain.table(probes, probes, f);
                    Arrays.setAll(errors, k -> errors[k] - truth[k]);
                    return Terrain.largest(errors);
                },
                64);
    }

    @Test
    void theOrdersAreThoseInTheCatalogue() {
        DoubleBinaryOperator wave = (x, y) -> Math.sin(3 * x + y) * Math.exp(y);
        assertEquals(2, order("bilinear", wave), 0.1);
        assertEquals(4, order("bicubic", wave), 0.15);
        assertEquals(3, order("adaptive-rational", (x, y) -> Math.exp(x + y)), 0.15);
    }

    @Test
    void bicubicPolynomialsAreReproducedAtEverySpacing() {
        SplittableRandom random = new SplittableRandom(1);
        double[] graded = new double[42];
        for (int i = 1; i < graded.length; i++) {
            graded[i] = graded[i - 1] + 1e-6 * Math.pow(2, i - 1);
        }
        for (int a = -6; a <= 6; a += 3) {
            double[] x = spaced(random, Math.pow(10, a));
            for (int b = -6; b <= 6; b += 3) {
                assertReproduced(random, x, spaced(random, Math.pow(10, b)));
            }
            assertReproduced(random, x, graded);
        }
        assertReproduced(random, graded, graded);
        assertReproduced(random, map(spaced(random, 60), x -> x + 1_767_225_600), spaced(random, 1));
    }

    private static double[] spaced(SplittableRandom random, double gap) {
        return map(Awkward.mildAbscissas(random, random.nextInt(4, 12)), x -> x * gap);
    }

    private static void assertReproduced(SplittableRandom random, double[] x, double[] y) {
        double[] c = random.doubles(16, -1, 1).toArray();
        double width = x[x.length - 1] - x[0];
        double height = y[y.length - 1] - y[0];
        DoubleBinaryOperator polynomial = (u, v) -> IntStream.range(0, 16)
                .mapToDouble(k -> c[k] * Math.pow((u - x[0]) / width, k >> 2) * Math.pow((v - y[0]) / height, k % 4))
                .sum();
        Surface surface = Methods.bicubic().fit(grid(x, y, polynomial));
        // The data are rounded to 10⁻¹⁶, and widening gaps magnify that in each direction.
        assertThat(Terrain.largestError(surface, Awkward.dense(x, 2), Awkward.dense(y, 2), polynomial))
                .isLessThan(1e-13);
        double mean = IntStream.range(0, 16)
                .mapToDouble(k -> c[k] / ((k >> 2) + 1) / (k % 4 + 1))
                .sum();
        assertEquals(mean, surface.integral(x[0], x[x.length - 1], y[0], y[y.length - 1]) / width / height, 1e-13);
    }

    @Test
    void eachSurfaceIsItsSplineAlongYAndThenAlongX() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 64; trial++) {
            double[] x = Awkward.mildAbscissas(random, 2 + trial / 8);
            double[] y = Awkward.mildAbscissas(random, 2 + trial % 8);
            double[][] z = new double[x.length][];
            Arrays.setAll(z, i -> random.doubles(y.length, -1, 1).toArray());
            double[] xs = Awkward.queries(random, x, 20);
            double at = random.nextDouble(y[0], y[y.length - 1]);
            for (String name : List.of("linear", "cubic", "adaptive-rational")) {
                Method method = Methods.parse(name);
                double[] line = Arrays.stream(z)
                        .mapToDouble(row -> method.fit(y, row).value(at))
                        .toArray();
                Surface surface = Methods.parseSurface(name.startsWith("a") ? name : "bi" + name)
                        .fit(Grid.of(x, y, z));
                assertArrayEquals(
                        method.fit(x, line).values(xs), surface.gridValues(xs, new double[] {at}), 1e-13, name);
            }
        }
    }

    @Test
    void bilinearStaysWithinEachCellToTheLastBit() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 2000; trial++) {
            double[] x = Awkward.abscissas(random, 2);
            double[] y = Awkward.abscissas(random, 2);
            double size = trial % 10 == 0 ? Double.MAX_VALUE / 1000 : 1;
            double[] z = map(Awkward.ordinates(random, 4), value -> value * size);
            double[] values = Methods.bilinear()
                    .fit(Grid.of(x, y, z))
                    .gridValues(Awkward.queries(random, x, 8), Awkward.queries(random, y, 8));
            var range = Arrays.stream(z).summaryStatistics();
            assertTrue(Arrays.stream(values).allMatch(v -> v >= range.getMin() && v <= range.getMax()));
        }
    }

    @Test
    void dataFarSmallerThanTheirNeighboursAreExactUntilMemoryForbids() {
        double[] lines = evenly(0, 399, 400);
        Grid few = grid(lines, lines, (x, y) -> x % 20 == 0 ? 1e-30 * y : -Math.sin(x) * y);
        assertArrayEquals(few.z(), Methods.bicubic().fit(few).gridValues(lines, lines));
        Grid most = grid(lines, lines, (x, y) -> x % 4 != 0 ? 1e-30 * y : Math.sin(x + y));
        Surface surface = Methods.bicubic().fit(most);
        assertArrayEquals(most.z(), surface.gridValues(lines, lines), 2e-15);
        assertEquals(Math.sin(7), surface.value(4, 3));
        assertArrayEquals(
                surface.gridValues(lines, lines),
                StoredSurfaces.restore(StoredSurfaces.store(surface)).gridValues(lines, lines));
    }

    @Test
    void bicubicRefusesWhatDoublesCannotHold() {
        double[] lines = evenly(0, 5, 6);
        assertThatThrownBy(() -> Methods.bicubic().fit(grid(lines, lines, (x, y) -> (x + y) % 2 * 1e308)))
                .hasMessageContaining("overflow");
        assertThatThrownBy(() -> Methods.bicubic().fit(grid(lines, new double[] {0, 1e-200, 2e-200, 1}, Math::hypot)))
                .hasMessageContainingAll("y lines", "singular");
        assertThatThrownBy(() -> Methods.bicubic().fit(grid(map(lines, x -> x * 1e-320), lines, Math::hypot)))
                .hasMessageContaining("too small");
    }

    @Test
    void theRationalSurfaceKeepsARidgeConcaveWhereBicubicRipples() {
        DoubleBinaryOperator ridge = (x, y) -> y * y - (1 + y) * Math.hypot(x - 0.5, 0.02);
        Grid grid = grid(evenly(0, 1, 11), evenly(0, 1, 11), ridge);
        Surface rational = Methods.parseSurface("adaptive-rational").fit(grid);
        for (double y : evenly(0, 1, 41)) {
            assertTrue(rational.sliceAtY(y).shape().isConcave(), "y = " + y);
        }
        assertFalse(Methods.bicubic().fit(grid).sliceAtY(0).shape().isConcave());
    }

    @Test
    void theRationalSurfaceNamesWhatItLacks() {
        Surface surface = Methods.parseSurface("adaptive-rational")
                .fit(grid(evenly(0, 1, 5), evenly(0, 1, 5), (x, y) -> x + 1 / (1.1 - y)));
        assertThatThrownBy(() -> surface.derivative(0, 0, 0, 1)).hasMessageContainingAll("derivative by y", "bicubic");
        assertThatThrownBy(() -> surface.integral(0, 1, 0, 1)).hasMessageContaining("no integral");
        assertThatThrownBy(() -> surface.sliceAtX(0.5)).hasMessageContaining("no slice at a fixed x");
        assertThatThrownBy(() -> BSplineSurface.from(surface)).hasMessageContaining("not made of B-splines");
        Surface linear = surface.withExtrapolation(Extrapolation.LINEAR);
        assertEquals(3 + 1 / 0.6, linear.value(3, 0.5), 1e-13);
        assertThatThrownBy(() -> linear.value(0, 2)).hasMessageContaining("linear extrapolation");
        assertThatThrownBy(() -> surface.withExtrapolation(Extrapolation.EXTEND).value(0, -50))
                .hasMessageContainingAll("y = -50.0", "pole");
    }
}
