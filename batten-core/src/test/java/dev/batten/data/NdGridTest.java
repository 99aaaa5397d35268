package dev.batten.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.data.internal.TableSize;
import java.util.Arrays;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class NdGridTest {
    @Test
    void aGridTurnsDescendingAxesAndKeepsItsOwnArrays() {
        double[][] axes = {{2, 1}, {7}, {30, 20, 10}};
        double[] values = {1, 2, 3, 4, 5, 6};
        NdGrid grid = NdGrid.of(axes, values);
        axes[0][0] = 9;
        values[0] = 9;
        grid.lines(2)[0] = 9;
        grid.values()[0] = 9;

        assertThat(grid.dimension()).isEqualTo(3);
        assertThat(grid.lines(0)).containsExactly(1, 2);
        assertThat(grid.lines(2)).containsExactly(10, 20, 30);
        assertThat(grid.values()).containsExactly(6, 5, 4, 3, 2, 1);
    }

    @Test
    void badTablesAreRefusedWithThePlace() {
        refused(() -> NdGrid.of(new double[][] {{0, 1}, {5, 5}}, new double[4]), "axes[1][1] = 5.0 repeats");
        refused(() -> NdGrid.of(new double[][] {{0, 2, 1, 3}}, new double[4]), "axes[0][2] = 1.0 follows");
        refused(() -> NdGrid.of(new double[][] {{Double.NaN}}, new double[1]), "axes[0][0] = NaN");
        refused(() -> NdGrid.of(new double[][] {{0, 1}, {}}, new double[0]), "axes[1] has no lines");
        refused(() -> NdGrid.of(new double[0][], new double[1]), "cannot have 0 axes");
        refused(() -> NdGrid.of(new double[][] {{0, 1}, {1, 2, 3}}, new double[5]), "2 by 3 nodes needs 6 values");
        refused(
                () -> NdGrid.of(new double[][] {{1, 0}, {5, 6}}, new double[] {0, Double.NaN, 0, 0}),
                "values[1], at axes[0] = 1.0, axes[1] = 6.0, is NaN");
    }

    @Test
    void aCountThatOverflowsIsRefused() {
        double[][] axes = new double[64][];
        Arrays.fill(axes, new double[] {0, 1});

        refused(() -> NdGrid.of(axes, new double[0]), "a Java array holds at most");
    }

    @Test
    void aTableBeyondTheHeapIsRefusedBeforeTheWorkStarts() {
        TableSize size = new TableSize(1000, 1000, 1000);

        refused(() -> size.holding(1 << 20, () -> new int[-1]), "has no room for it. Give Java more with -Xmx");
    }

    @Test
    void aPeriodAddsTheClosingLine() {
        NdGrid grid = NdGrid.of(new double[][] {{0, 1}, {0, 120, 240}, {0, 1}}, sequence(12))
                .withPeriod(1, 360);

        assertThat(grid.lines(1)).containsExactly(0, 120, 240, 360);
        assertThat(grid.values()).containsExactly(0, 1, 2, 3, 4, 5, 0, 1, 6, 7, 8, 9, 10, 11, 6, 7);
        assertThat(grid.withPeriod(1, 360).values()).containsExactly(grid.values());
    }

    @Test
    void aRoundedClosingLineMovesOntoThePeriod() {
        for (double last : new double[] {6.283, 6.2832}) {
            NdGrid grid = NdGrid.of(new double[][] {{0, 2, 4, last}}, new double[] {1, 2, 3, 1});
            assertThat(grid.withPeriod(0, 2 * Math.PI).lines(0)).containsExactly(0, 2, 4, 2 * Math.PI);
        }
        NdGrid measured = NdGrid.of(new double[][] {{0, 180, 359}}, sequence(3));
        assertThat(measured.withPeriod(0, 360).lines(0)).containsExactly(0, 180, 359, 360);
    }

    @Test
    void aPeriodThatTheLinesContradictIsRefused() {
        NdGrid grid = NdGrid.of(new double[][] {{0, 180, 360}}, sequence(3));

        refused(() -> grid.withPeriod(0, 360), "0.0 at axes[0] = 0.0 and 2.0 at axes[0] = 360.0");
        refused(() -> grid.withPeriod(0, 300), "more than its period of 300.0");
        refused(() -> grid.withPeriod(0, -1), "cannot be -1.0");
        refused(() -> grid.withPeriod(1, 360), "no axis 1");
    }

    private static double[] sequence(int count) {
        double[] values = new double[count];
        Arrays.setAll(values, k -> k);
        return values;
    }

    private static void refused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(SplineException.class).hasMessageContaining(message);
    }
}
