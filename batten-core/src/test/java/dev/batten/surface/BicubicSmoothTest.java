package dev.batten.surface;

import static dev.batten.surface.Terrain.grid;
import static dev.batten.testing.Awkward.evenly;
import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Methods;
import dev.batten.data.ConvergenceException;
import dev.batten.data.Grid;
import dev.batten.data.SpecException;
import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The target, the limits and the warm start of bicubic-smooth. */
class BicubicSmoothTest {
    private static final BicubicSmoothMethod SMOOTH = new BicubicSmoothMethod();
    private static final double[] X = evenly(0, 39, 40);
    private static final double[] Y = evenly(0, 29, 30);
    private static final Grid NOISY = noisy(X, Y, 0.1, 1);

    private static double hills(double x, double y) {
        return Math.sin(x / 4) * Math.cos(y / 3);
    }

    private static Grid noisy(double[] x, double[] y, double deviation, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return grid(x, y, (u, v) -> hills(u - x[0], v - y[0]) + deviation * random.nextGaussian());
    }

    private static double residualSum(Surface surface, Grid grid) {
        double[] z = grid.z();
        double[] fitted = surface.gridValues(grid.x(), grid.y());
        return IntStream.range(0, z.length)
                .mapToDouble(k -> (z[k] - fitted[k]) * (z[k] - fitted[k]))
                .sum();
    }

    @Test
    void everyTargetIsMetOnEveryKindOfMeshUnlessInterpolationSwingsThere() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 150; trial++) {
            int most = trial % 10 == 0 ? 70 : 20;
            double[] x = lines(random, random.nextInt(2, most));
            double[] y = lines(random, random.nextInt(5, most));
            Grid grid = noisy(x, y, 0.3, trial);
            double s = SMOOTH.withResidualSum(1e9).smooth(grid).rss() * Math.pow(10, random.nextDouble(-6, -0.01));
            SurfaceFit fit;
            try {
                fit = SMOOTH.withResidualSum(s).smooth(grid);
            } catch (ConvergenceException refused) {
                assertThat(refused).hasMessageContaining("swinging");
                double[] through =
                        SMOOTH.withResidualSum(0).fit(grid).gridValues(Awkward.dense(x, 4), Awkward.dense(y, 4));
                assertThat(width(through)).as("trial " + trial).isGreaterThan(1.5 * width(grid.z()));
                continue;
            }
            assertEquals(s, fit.rss(), s / 1000, "trial " + trial);
            assertEquals(s, residualSum(fit.surface(), grid), s / 1000, "trial " + trial);
            assertFalse(fit.isLimitedByKnots());
        }
    }

    private static double width(double[] values) {
        return Arrays.stream(values).max().orElseThrow()
                - Arrays.stream(values).min().orElseThrow();
    }

    private static double[] lines(SplittableRandom random, int count) {
        return random.nextBoolean() ? Awkward.abscissas(random, count) : Awkward.evenAbscissas(random, count);
    }

    @Test
    void knotsOnNearlyEveryLineDoNotMakeTheSurfaceSwing() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 40; trial++) {
            double[] x = Awkward.mildAbscissas(random, random.nextInt(20, 45));
            double[] y = Awkward.mildAbscissas(random, random.nextInt(20, 45));
            double s = x.length * y.length * random.nextDouble(1e-4, 3e-3);
            BSplineSurface surface = SMOOTH.withResidualSum(s).fit(noisy(x, y, 0.1, trial));
            assertThat(Terrain.largest(surface.coefficients())).isLessThan(300);
        }
    }

    @Test
    void theDefaultTargetFindsTheNoise() {
        SurfaceFit fit = SMOOTH.smooth(NOISY);
        // The estimate's standard error is about 8% here.
        assertEquals(12, fit.target(), 2);
        assertThat(Math.sqrt(residualSum(fit.surface(), grid(X, Y, BicubicSmoothTest::hills)) / 1200))
                .isLessThan(0.06);
    }

    @Test
    void withoutNoiseTheErrorFallsAtOrderFourOrBetter() {
        double[] probes = evenly(0, 12, 97);
        double order = Convergence.order(
                n -> Terrain.largestError(
                        SMOOTH.fit(grid(evenly(0, 12, n + 1), evenly(0, 12, n + 1), BicubicSmoothTest::hills)),
                        probes,
                        probes,
                        BicubicSmoothTest::hills),
                24);
        assertThat(order).isGreaterThan(3.5);
    }

    @Test
    void theSimplestFitsAreFoundAtTheExtremes() {
        BSplineSurface polynomial = SMOOTH.withResidualSum(1e300).fit(NOISY);
        assertEquals(16, polynomial.coefficients().length);
        assertEquals(0.1, SMOOTH.fit(grid(X, Y, (x, y) -> 0.1)).coefficients()[5]);
        assertEquals(
                8,
                SMOOTH.withResidualSum(1e-40)
                        .fit(grid(X, Y, (x, y) -> x * y / 7))
                        .knotsX()
                        .length);
        for (double s : new double[] {0, 1e-40}) {
            SurfaceFit fit = SMOOTH.withResidualSum(s).smooth(NOISY);
            assertEquals(0, fit.rss());
            assertArrayEquals(NOISY.z(), fit.surface().gridValues(X, Y));
        }
    }

    @Test
    void anOffsetCostsOnlyItsOwnRounding() {
        double[] raised = map(NOISY.z(), z -> z + 1e9);
        assertArrayEquals(
                SMOOTH.withResidualSum(12).fit(NOISY).gridValues(X, Y),
                map(SMOOTH.withResidualSum(12).fit(Grid.of(X, Y, raised)).gridValues(X, Y), z -> z - 1e9),
                2e-6);
    }

    @Test
    void limitsHoldAndSaySoWhenTheyBind() {
        SurfaceFit limited = SMOOTH.withResidualSum(12).withMaxKnotsX(8).smooth(NOISY);
        assertTrue(limited.isLimitedByKnots());
        assertEquals(8, limited.surface().knotsX().length);
        assertEquals(34, limited.surface().knotsY().length);
        assertEquals(residualSum(limited.surface(), NOISY), limited.rss(), 1e-9);
        assertThat(limited.rss()).isGreaterThan(12);

        SurfaceFit loose = SMOOTH.withResidualSum(14).withMaxKnotsY(13).smooth(NOISY);
        assertFalse(loose.isLimitedByKnots());
        assertEquals(13, loose.surface().knotsY().length);

        assertThatThrownBy(() -> SMOOTH.withResidualSum(0).withMaxKnotsY(33).fit(NOISY))
                .hasMessageContainingAll("34 knots", "max-knots-y is 33");
    }

    @Test
    void aWarmStartGoesOnFromTheEarlierKnots() {
        SurfaceFit first = SMOOTH.withResidualSum(30).smooth(NOISY);
        SurfaceFit second = SMOOTH.withResidualSum(11).smoothFrom(NOISY, first);
        assertEquals(11, second.rss(), 0.011);
        assertThat(second.surface().knotsX()).contains(first.surface().knotsX());
        assertThat(second.surface().knotsY()).contains(first.surface().knotsY());
        assertArrayEquals(
                second.surface().coefficients(),
                SMOOTH.withResidualSum(11).smoothFrom(NOISY, first).surface().coefficients());

        SurfaceFit back = SMOOTH.withResidualSum(30).smoothFrom(noisy(X, Y, 0.1, 2), second);
        assertEquals(30, back.rss(), 0.03);
        assertArrayEquals(second.surface().knotsX(), back.surface().knotsX());
        assertEquals(
                8,
                SMOOTH.withResidualSum(1e9).smoothFrom(NOISY, second).surface().knotsX().length);
        assertEquals(
                9,
                SMOOTH.withResidualSum(11)
                        .withMaxKnotsX(9)
                        .smoothFrom(NOISY, second)
                        .surface()
                        .knotsX()
                        .length);
        assertThatThrownBy(() -> SMOOTH.smoothFrom(grid(X, X, BicubicSmoothTest::hills), first))
                .hasMessageContaining("y lines");
    }

    @Test
    void aTargetThatRoundingHidesIsReported() {
        double[] x = {0, 1e-9, 2e-9, 1, 2, 3};
        Grid grid = Grid.of(x, x, new SplittableRandom(1).doubles(36).toArray());
        assertThrows(
                ConvergenceException.class, () -> SMOOTH.withResidualSum(1e-15).fit(grid));
    }

    @Test
    void optionsAreCheckedAndWrittenBack() {
        assertEquals(
                SMOOTH.withMaxKnotsY(9).withMaxKnotsX(20).withResidualSum(0.5),
                Methods.parseSurface("bicubic-smooth:s=0.5,max-knots-x=20,max-knots-y=9"));
        for (String option : List.of("s=-1", "max-knots-x=7", "max-knots-y=8.5", "degree=3")) {
            assertThrows(SpecException.class, () -> Methods.parseSurface("bicubic-smooth:" + option));
        }
        assertThrows(SpecException.class, () -> SMOOTH.withResidualSum(Double.NaN));
    }
}
