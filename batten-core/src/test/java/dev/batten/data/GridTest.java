package dev.batten.data;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

/** What a grid keeps, and what it refuses. */
class GridTest {
    private static final double[] X = {1, 2};
    private static final double[] Y = {10, 20, 30};
    private static final double[] Z = {1, 2, 3, 4, 5, 6};

    private static void assertRefused(Runnable call, String... words) {
        assertThatThrownBy(call::run).isInstanceOf(SplineException.class).hasMessageContainingAll(words);
    }

    @Test
    void descendingLinesAreTurnedWithTheirValuesAndTheArgumentsKept() {
        double[] south = {30, 20, 10};
        double[][] rows = {{3, 2, 1}, {6, 5, 4}};
        Grid grid = Grid.of(X, south, rows);
        assertArrayEquals(new double[] {30, 20, 10}, south);
        assertArrayEquals(new double[] {3, 2, 1}, rows[0]);
        rows[0][0] = 99;
        assertArrayEquals(Y, grid.y());
        assertArrayEquals(Z, grid.z());
        assertArrayEquals(
                Z,
                Grid.of(new double[] {2, 1}, Y, new double[] {4, 5, 6, 1, 2, 3}).z());
    }

    @Test
    void badLinesAreRefusedWithTheirPosition() {
        assertRefused(() -> Grid.of(X, new double[] {10, 30, 20}, Z), "y[2] = 20.0 follows y[1] = 30.0");
        assertRefused(() -> Grid.of(X, new double[] {30, 10, 20}, Z), "y[2] = 20.0 follows y[1] = 10.0");
        assertRefused(() -> Grid.of(new double[] {0.0, -0.0}, Y, Z), "x[1] = -0.0 repeats x[0]");
        assertRefused(() -> Grid.of(X, new double[] {10, Double.NaN, 30}, Z), "y[1] = NaN");
        assertRefused(() -> Grid.of(new double[] {1}, Y, Y), "at least 2 x lines");
        assertRefused(() -> Grid.of(new double[] {-1e308, 1e308}, Y, Z), "too large");
    }

    @Test
    @SuppressWarnings("NullAway")
    void badValuesAreRefusedWithTheirPosition() {
        assertRefused(() -> Grid.of(X, Y, new double[5]), "need 6 values", "has 5");
        assertRefused(
                () -> Grid.of(new double[] {2, 1}, Y, new double[] {1, 2, 3, 4, 5, Double.NaN}),
                "x[1] = 1.0, y[2] = 30.0 is NaN");
        assertRefused(() -> Grid.of(X, Y, new double[3][2]), "z has 3 rows", "swap x and y");
        assertRefused(() -> Grid.of(X, Y, new double[][] {Y, X}), "z[1] has 2 values");
        assertRefused(() -> Grid.of(X, Y, new double[][] {Y, null}), "z[1] is null");
        assertRefused(() -> Grid.of(null, Y, Z), "x is null");
        assertRefused(() -> Grid.of(X, Y, (double[]) null), "z is null");
    }
}
