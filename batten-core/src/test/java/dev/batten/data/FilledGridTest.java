package dev.batten.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class FilledGridTest {
    private static final double NAN = Double.NaN;

    private static double largestError(
            double[] x, double[] y, DoubleBinaryOperator f, BiPredicate<Double, Double> hole) {
        double[] z = new double[x.length * y.length];
        Arrays.setAll(
                z,
                k -> hole.test(x[k / y.length], y[k % y.length])
                        ? NAN
                        : f.applyAsDouble(x[k / y.length], y[k % y.length]));
        double[] filled = Grid.filled(x, y, z).z();
        Arrays.setAll(z, k -> Math.abs(filled[k] - f.applyAsDouble(x[k / y.length], y[k % y.length])));
        return Arrays.stream(z).max().orElseThrow();
    }

    /** The sum of fxx² + 2 fxy² + fyy² on a unit lattice, by the trapezoidal rule. */
    private static double bending(double[] z, int rows, int columns) {
        double sum = 0;
        for (int k = 0; k < z.length; k++) {
            boolean innerI = k / columns > 0 && k / columns < rows - 1;
            boolean innerJ = k % columns > 0 && k % columns < columns - 1;
            sum += innerI ? (innerJ ? 1 : 0.5) * Math.pow(z[k - columns] - 2 * z[k] + z[k + columns], 2) : 0;
            sum += innerJ ? (innerI ? 1 : 0.5) * Math.pow(z[k - 1] - 2 * z[k] + z[k + 1], 2) : 0;
            boolean hasCell = k >= columns && k % columns > 0;
            sum += hasCell ? 2 * Math.pow(z[k] - z[k - 1] - z[k - columns] + z[k - columns - 1], 2) : 0;
        }
        return sum;
    }

    @Property(seed = "1", tries = 50, shrinking = ShrinkingMode.OFF)
    void knownCellsAreKeptAndNoChangeToAFilledOneBendsLess(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = random.nextInt(2, 10);
        int columns = random.nextInt(2, 10);
        double[] z = new double[rows * columns];
        Arrays.setAll(z, k -> k > 1 && k != columns && random.nextBoolean() ? NAN : random.nextGaussian());
        double[] filled = Grid.filled(Awkward.evenly(0, 1e-9, rows), Awkward.evenly(0, 7, columns), z)
                .z();
        for (int k = 0; k < z.length; k++) {
            double[] up = filled.clone();
            double[] down = filled.clone();
            up[k] += 1;
            down[k] -= 1;
            if (Double.isNaN(z[k])) {
                assertEquals(bending(down, rows, columns), bending(up, rows, columns), 1e-9);
            } else {
                assertEquals(z[k], filled[k]);
            }
        }
    }

    @Example
    void planesAreContinuedOnAnyLinesAndQuadraticsAcrossInnerHoles() {
        double[] uneven = {0, 1, 3, 4, 7, 8, 9, 12, 13};
        double[] logarithmic = {1e-3, 1e-2, 0.1, 1, 10, 100, 1e3, 1e4};
        assertThat(largestError(uneven, logarithmic, (x, y) -> 1e6 + x - y / 1000, (x, y) -> x > 3 || y < 1))
                .isLessThan(1e-6);
        assertThat(largestError(
                        uneven,
                        uneven,
                        (x, y) -> x * x - x * y + 2 * y * y,
                        (x, y) -> x > 2 && x < 10 && y > 2 && y < 10))
                .isLessThan(1e-11);
    }

    @Example
    void descendingLinesAndRowsOfValuesServeToo() {
        Grid grid =
                Grid.filled(new double[] {2, 1, 0}, new double[] {0, 1}, new double[][] {{NAN, 5}, {2, NAN}, {0, 1}});
        assertArrayEquals(new double[] {0, 1, 2, 3, 4, 5}, grid.z(), 1e-14);
    }

    /** These holes are too wide for a factorisation. */
    @Example
    void wideHolesAreFilledAsClosely() {
        double[] lines = Awkward.evenly(0, 1, 260);
        assertThat(largestError(
                        lines,
                        lines,
                        (x, y) -> x * x * x - x * y,
                        (x, y) -> Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) < 0.45))
                .isLessThan(1e-8);
        assertThat(largestError(lines, lines, (x, y) -> x - 2 * y, (x, y) -> x + y > 0.5))
                .isLessThan(1e-7);
    }

    @Example
    void theErrorInAHoleFallsWithTheFourthPowerOfItsSize() {
        double order = Convergence.order(
                cells -> {
                    double[] lines = Awkward.evenly(-4.0 / cells, 4.0 / cells, 9);
                    return largestError(
                            lines, lines, (x, y) -> Math.exp(x + y), (x, y) -> Math.hypot(x, y) < 1.9 / cells);
                },
                16);
        assertEquals(4, order, 0.1);
    }

    @Example
    void tooLittleToFillFromIsRefused() {
        double[] lines = {0, 1, 2};
        assertThatThrownBy(() ->
                        Grid.filled(lines, lines, new double[][] {{1, NAN, NAN}, {NAN, 2, NAN}, {NAN, NAN, 4}}))
                .hasMessageContaining("collinear");
        assertThatThrownBy(() -> Grid.filled(lines, new double[] {0, 1}, new double[] {NAN, NAN, NAN, NAN, NAN, NAN}))
                .hasMessageContaining("the grid has 0");
        assertThatThrownBy(() -> Grid.filled(lines, new double[] {0, 1}, new double[] {0, 1, 2, NAN, 4, 1 / 0.0}))
                .hasMessageContaining("x[2] = 2.0, y[1] = 1.0 is Infinity");
    }
}
