package dev.batten.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Methods;
import dev.batten.data.Grid;
import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class MonotoneSurfaceTest {
    private static final SurfaceMethod MONOTONE = Methods.bicubicMonotone();
    private static final int SAMPLES = 9;

    /** Tables that rise in steps of very different sizes, tables with plateaus, and arbitrary ones. */
    private static Grid table(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = lines(random);
        double[] y = lines(random);
        double[][] z = new double[x.length][y.length];
        int kind = random.nextInt(4);
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < y.length; j++) {
                double step = random.nextInt(4) == 0 ? 0 : Math.exp(random.nextDouble(-3, 3));
                double below = i == 0 ? 0 : z[i - 1][j];
                z[i][j] = switch (kind) {
                    case 0 -> Math.max(below, j == 0 ? 0 : z[i][j - 1]) + step;
                    case 1 -> below - step;
                    case 2 -> 0.1 * random.nextInt(3);
                    default -> random.nextGaussian();
                };
            }
        }
        return Grid.of(x, y, z);
    }

    private static double[] lines(SplittableRandom random) {
        double[] lines = new double[random.nextInt(2, 8)];
        Arrays.setAll(lines, k -> k == 0 ? 0 : lines[k - 1] + Math.exp(random.nextDouble(-2, 2)));
        return lines;
    }

    private static void assertPromises(Grid grid) {
        Surface surface = MONOTONE.fit(grid);
        double[] x = grid.x();
        double[] y = grid.y();
        double[] z = grid.z();
        double rounding = 1e-14 * Terrain.largest(z);
        for (int i = 0; i + 1 < x.length; i++) {
            for (int j = 0; j + 1 < y.length; j++) {
                double[] corners = {
                    z[i * y.length + j],
                    z[i * y.length + j + 1],
                    z[(i + 1) * y.length + j],
                    z[(i + 1) * y.length + j + 1]
                };
                double[] xs = across(x, i);
                double[] ys = across(y, j);
                double[] values = surface.gridValues(xs, ys);
                double least = Arrays.stream(corners).min().orElseThrow();
                double greatest = Arrays.stream(corners).max().orElseThrow();
                // The promise holds to the bit, and the unconfined sums show that no clipping brings it about.
                BSplineSurface tensor = BSplineSurface.from(surface);
                double[] sums = BSplineSurface.of(3, tensor.knotsX(), 3, tensor.knotsY(), tensor.coefficients())
                        .gridValues(xs, ys);
                for (int k = 0; k < values.length; k++) {
                    assertTrue(least <= values[k] && values[k] <= greatest);
                    assertEquals(sums[k], values[k], rounding);
                    for (int sign = -1; sign <= 1; sign += 2) {
                        if (k >= SAMPLES
                                && sign * (corners[2] - corners[0]) >= 0
                                && sign * (corners[3] - corners[1]) >= 0) {
                            assertTrue(sign * (values[k] - values[k - SAMPLES]) >= -rounding);
                        }
                        if (k % SAMPLES > 0
                                && sign * (corners[1] - corners[0]) >= 0
                                && sign * (corners[3] - corners[2]) >= 0) {
                            assertTrue(sign * (values[k] - values[k - 1]) >= -rounding);
                        }
                    }
                }
            }
        }
    }

    /** Samples that crowd at the ends of a cell, where a wrong twist first shows. */
    private static double[] across(double[] lines, int cell) {
        return Convergence.map(
                new double[] {0, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 1},
                part -> part == 1 ? lines[cell + 1] : lines[cell] + part * (lines[cell + 1] - lines[cell]));
    }

    @Property(seed = "1")
    void eachCellKeepsToItsCornersAndToTheirDirections(@ForAll long seed) {
        assertPromises(table(seed));
    }

    /** SciPy's nested pchip falls from 7.15 to 6.25 here, at y = 1.7 as x goes from 0 to 1. */
    @Example
    void aTableOnWhichNestedPchipRunsBackwardsRises() {
        double[] lines = {0, 1, 2, 3};
        assertPromises(Grid.of(
                lines, lines, new double[][] {{0, 4, 8, 9}, {4, 4, 8, 20}, {5, 6, 20, 21}, {6, 7, 21, 22}}));
    }

    @Property(seed = "2", tries = 50)
    void slopesAreContinuousAndTransposingChangesNothing(@ForAll long seed) {
        Grid grid = table(seed);
        double[] x = grid.x();
        double[] y = grid.y();
        Surface surface = MONOTONE.fit(grid);
        Surface turned = MONOTONE.fit(Terrain.grid(y, x, (u, v) -> surface.value(v, u)));
        double size = Terrain.largest(grid.z());
        assertThat(Terrain.largestError(
                        turned, Awkward.dense(y, 4), Awkward.dense(x, 4), (u, v) -> surface.value(v, u)))
                .isLessThanOrEqualTo(1e-11 * size);
        for (int i = 1; i + 1 < x.length; i++) {
            for (double at : Awkward.dense(y, 4)) {
                assertEquals(
                        surface.derivative(x[i], at, 1, 0),
                        surface.derivative(Math.nextDown(x[i]), at, 1, 0),
                        1e-10 * size);
            }
        }
    }

    @Example
    void bilinearDataAreReproduced() {
        DoubleBinaryOperator saddle = (x, y) -> 1 + (x - 0.3) * (y - 2);
        double[] lines = {-2, -0.5, 0, 1, 2, 5};
        double[] dense = Awkward.dense(lines, 7);
        assertThat(Terrain.largestError(MONOTONE.fit(Terrain.grid(lines, lines, saddle)), dense, dense, saddle))
                .isLessThan(1e-13);
    }

    @Example
    void strictlyMonotoneDataConvergeAtTheFourthOrderAndPeaksAtTheSecond() {
        assertEquals(4, order((x, y) -> Math.exp(x + x * y + 2 * y)), 0.2);
        assertEquals(2, order((x, y) -> Math.cos(3 * x - 1) * Math.cos(3 * y - 1)), 0.3);
    }

    private static double order(DoubleBinaryOperator f) {
        return Convergence.order(
                cells -> {
                    double[] lines = Awkward.evenly(0, 1, cells + 1);
                    double[] dense = Awkward.dense(lines, 6);
                    return Terrain.largestError(MONOTONE.fit(Terrain.grid(lines, lines, f)), dense, dense, f);
                },
                32);
    }
}
