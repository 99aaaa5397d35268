package dev.batten.function;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Arrays as SciPy lays them out, for the line through (0, 1), (1, 3) and (3, 2). */
class SciPyArraysTest {
    @Test
    void anAntiderivativeIsPaddedWithItsLastCoefficient() {
        BSpline area = BSpline.of(2, new double[] {0, 0, 0, 1, 3, 3, 3}, new double[] {0, 0.5, 5, 7, 7, 7, 7});
        assertArrayEquals(new double[] {0, 0.5, 5, 7}, area.coefficients());
        assertEquals(2, area.value(1), 1e-15);
        assertEquals(7, area.value(3));
    }

    @Test
    void piecesOfNoWidthAreLeftOut() {
        double[][] rows = {{1, 2}, {1, 2}, {3, -0.5}, {2, -0.5}};
        PiecewisePolynomial line = PiecewisePolynomial.of(new double[] {0, 0, 1, 3, 3}, rows);
        assertArrayEquals(new double[] {0, 1, 3}, line.breaks());
        assertArrayEquals(new double[] {1, 2, 3, 2.5, 2}, line.values(new double[] {0, 0.5, 1, 2, 3}));
    }

    @Test
    void breaksOutOfOrderAreStillRefusedByTheirIndex() {
        assertThatThrownBy(() -> PiecewisePolynomial.of(new double[] {0, 0, 2, 1}, new double[3][1]))
                .hasMessageContaining("breaks[3] = 1.0 follows 2.0");
        assertThatThrownBy(() -> PiecewisePolynomial.of(new double[] {1, 1}, new double[1][1]))
                .hasMessageContaining("breaks");
    }
}
