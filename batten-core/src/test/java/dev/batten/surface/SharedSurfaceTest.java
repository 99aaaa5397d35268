package dev.batten.surface;

import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.Methods;
import dev.batten.data.Grid;
import dev.batten.data.Interval;
import dev.batten.data.OutOfDomainException;
import dev.batten.function.Extrapolation;
import dev.batten.surface.internal.store.StoredSurfaces;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The behaviour that every surface shares. */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
class SharedSurfaceTest {
    @Property(seed = "1", tries = 10)
    void singleScatteredAndGriddedCallsAgreeBitForBit(@ForAll long seed) {
        Terrain.forEach(seed, terrain -> {
            for (Extrapolation extrapolation : Extrapolation.values()) {
                boolean reaches = extrapolation != Extrapolation.ERROR
                        && (terrain.isTensor()
                                || (extrapolation != Extrapolation.LINEAR && extrapolation != Extrapolation.EXTEND));
                Surface surface = terrain.surface.withExtrapolation(extrapolation);
                double[] xs = reaches ? terrain.strays(terrain.x, 19) : terrain.queries(terrain.x, 19);
                double[] ys = reaches ? terrain.strays(terrain.y, 15) : terrain.queries(terrain.y, 15);
                double[] single = Terrain.table(xs, ys, surface);
                assertArrayEquals(single, surface.gridValues(xs, ys));
                assertArrayEquals(single, Terrain.table(xs, ys, (x, y) -> surface.derivative(x, y, 0, 0)));

                double[] allX = Terrain.table(xs, ys, (x, y) -> x);
                double[] allY = Terrain.table(xs, ys, (x, y) -> y);
                assertArrayEquals(single, surface.values(allX, allY));
                surface.values(allX, allY, allY);
                assertArrayEquals(single, allY);

                int dx = terrain.random.nextInt(5);
                int dy = terrain.isTensor() ? terrain.random.nextInt(5) : 0;
                assertArrayEquals(
                        Terrain.table(xs, ys, (x, y) -> surface.derivative(x, y, dx, dy)),
                        surface.gridDerivatives(xs, ys, dx, dy));
            }
            assertEquals(0, terrain.surface.gridValues(new double[0], terrain.y).length);
            assertEquals(0, terrain.surface.values(new double[0], new double[0]).length);
        });
    }

    @Property(seed = "2", tries = 50)
    void interpolantsGiveTheirDataExactly(@ForAll long seed) {
        Terrain.forEach(seed, terrain -> {
            if (terrain.interpolates()) {
                assertArrayEquals(terrain.grid.z(), Terrain.table(terrain.x, terrain.y, terrain.surface), 0);
                double lastY = terrain.y[terrain.y.length - 1];
                assertArrayEquals(
                        map(terrain.x, x -> terrain.surface.value(x, lastY)),
                        terrain.surface.sliceAtY(lastY).values(terrain.x),
                        0);
            }
        });
    }

    @Property(seed = "3")
    void descendingLinesGiveTheSameSurface(@ForAll long seed) {
        Terrain.forEach(seed, terrain -> {
            double[] z = terrain.grid.z();
            double[] xs = terrain.queries(terrain.x, 9);
            double[] ys = terrain.queries(terrain.y, 9);
            Grid turned = Grid.of(reversed(terrain.x), reversed(terrain.y), reversed(z));
            assertArrayEquals(
                    terrain.surface.gridValues(xs, ys),
                    terrain.method.fit(turned).gridValues(xs, ys));
        });
    }

    @Property(seed = "4")
    void scalingByPowersOfTwoOnlyScalesTheResult(@ForAll long seed) {
        Terrain.forEach(seed, terrain -> {
            double a = Math.scalb(1.0, terrain.random.nextBoolean() ? 60 : -60);
            double b = Math.scalb(1.0, terrain.random.nextBoolean() ? 60 : -60);
            double c = Math.scalb(1.0, terrain.random.nextBoolean() ? 600 : -600);
            Surface scaled = terrain.method.fit(
                    Grid.of(map(terrain.x, x -> a * x), map(terrain.y, y -> b * y), map(terrain.grid.z(), z -> c * z)));
            double[] xs = Awkward.dense(terrain.x, 3);
            double[] ys = Awkward.dense(terrain.y, 3);
            double[] expected = terrain.surface.gridValues(xs, ys);
            assertArrayEquals(
                    expected,
                    map(scaled.gridValues(map(xs, x -> a * x), map(ys, y -> b * y)), z -> z / c),
                    0x1p-50 * Terrain.largest(expected));
        });
    }

    @Property(seed = "5")
    void outsideIsRefusedAndNaNGivesNaN(@ForAll long seed) {
        Terrain.forEach(seed, terrain -> {
            Surface surface = terrain.surface;
            double x = terrain.x[0];
            double y = terrain.y[0];
            assertEquals(new Interval(y, terrain.y[terrain.y.length - 1]), surface.domainY());
            assertEquals(new Interval(x, terrain.x[terrain.x.length - 1]), surface.domainX());
            assertThatThrownBy(() -> surface.value(Math.nextDown(x), y))
                    .isInstanceOf(OutOfDomainException.class)
                    .hasMessageStartingWith("x = " + Math.nextDown(x));
            assertThatThrownBy(() -> surface.gridValues(terrain.x, new double[] {y - 1}))
                    .isInstanceOf(OutOfDomainException.class)
                    .hasMessageStartingWith("y = " + (y - 1));
            assertThrows(OutOfDomainException.class, () -> surface.values(new double[] {x}, new double[] {y - 1}));
            assertThrows(OutOfDomainException.class, () -> surface.integral(x, x, y - 1, y));
            assertThrows(OutOfDomainException.class, () -> surface.sliceAtY(y - 1));
            assertEquals(Double.NaN, surface.value(Double.NaN, y));
            assertEquals(Double.NaN, surface.derivative(x, Double.NaN, 4, 0));
            assertEquals(Double.NaN, surface.integral(x, x, y, Double.NaN));
        });
    }

    @Property(seed = "6")
    void minusZeroIsZero(@ForAll long seed) {
        Terrain.forEach(seed, terrain -> {
            double[] lines = {-2, -1, terrain.random.nextBoolean() ? 0.0 : -0.0, 1, 3, 4};
            Surface surface = terrain.method.fit(Grid.of(lines, lines, Awkward.ordinates(terrain.random, 36)));
            for (int dx = 0; dx <= 3; dx++) {
                assertEquals(surface.derivative(0.0, 0.0, dx, 0), surface.derivative(-0.0, -0.0, dx, 0), 0);
            }
            assertEquals(surface.value(0.0, 0.0), surface.value(-0.0, -0.0), 0);
        });
    }

    @Property(seed = "7")
    void storedSurfacesComeBackBitForBit(@ForAll long seed) {
        Terrain.forEach(seed, terrain -> {
            Surface restored = StoredSurfaces.restore(StoredSurfaces.store(terrain.surface));
            double[] xs = terrain.queries(terrain.x, 20);
            double[] ys = terrain.queries(terrain.y, 20);
            assertArrayEquals(terrain.surface.gridValues(xs, ys), restored.gridValues(xs, ys));
            assertArrayEquals(terrain.surface.gridDerivatives(xs, ys, 1, 0), restored.gridDerivatives(xs, ys, 1, 0));
        });
    }

    @Property(seed = "8")
    void slicesFollowTheSurface(@ForAll long seed) {
        Terrain.forEach(seed, terrain -> {
            double[] xs = terrain.queries(terrain.x, 30);
            double[] ys = terrain.queries(terrain.y, 30);
            double rounding = terrain.surface instanceof BSplineSurface tensor
                    ? 1e-13 * Terrain.largest(tensor.coefficients())
                    : 0;
            assertArrayEquals(
                    map(xs, x -> terrain.surface.value(x, ys[0])),
                    terrain.surface.sliceAtY(ys[0]).values(xs),
                    rounding);
            if (terrain.isTensor()) {
                assertArrayEquals(
                        map(ys, y -> terrain.surface.value(xs[0], y)),
                        terrain.surface.sliceAtX(xs[0]).values(ys),
                        rounding);
            }
        });
    }

    @Property(seed = "9", tries = 3)
    void specsParseBackAndNothingIsAliased(@ForAll long seed) {
        Terrain.forEach(seed, terrain -> {
            assertEquals(terrain.method, Methods.parseSurface(terrain.method.spec()));
            double[] xs = terrain.queries(terrain.x, 9);
            double[] ys = terrain.queries(terrain.y, 9);
            double[] before = terrain.surface.gridValues(xs, ys);
            for (double[] array : List.of(terrain.x, terrain.y, terrain.grid.x(), terrain.grid.y(), terrain.grid.z())) {
                Arrays.fill(array, Double.NaN);
            }
            if (terrain.surface instanceof BSplineSurface tensor) {
                List.of(tensor.knotsX(), tensor.knotsY(), tensor.coefficients())
                        .forEach(array -> Arrays.fill(array, 7));
            }
            assertArrayEquals(before, terrain.surface.gridValues(xs, ys));
            assertArrayEquals(before, terrain.method.fit(terrain.grid).gridValues(xs, ys));
        });
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }
}
