package dev.batten;

import static dev.batten.testing.Convergence.map;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.data.Samples;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import org.junit.jupiter.api.Test;

/** The figures that NAG's manual prints for e01ba, e01be and e01bg, to their last digit. */
class NagInterpolationExamplesTest {
    private static final double FOUR_DECIMALS = 0.5e-4;
    private static final double[] X = {7.99, 8.09, 8.19, 8.7, 9.2, 10, 12, 15, 20};
    private static final double[] AT = Awkward.evenly(7.99, 20, 11);
    private static final double[] VALUES = {0, 0.4640, 0.9645, 0.9965, 0.9992, 0.9998, 0.9999, 1, 1, 1, 1};

    @Test
    void e01baIsTheNotAKnotCubic() {
        double[] x = {0, 0.2, 0.4, 0.6, 0.75, 0.9, 1};
        assertArrayEquals(
                new double[] {1.1052, 1.3498, 1.6487, 1.9640, 2.2819, 2.5857},
                Methods.cubic().fit(x, map(x, Math::exp)).values(new double[] {0.1, 0.3, 0.5, 0.675, 0.825, 0.95}),
                FOUR_DECIMALS);
    }

    @Test
    void e01beIsPchip() {
        double[] y = {0, 2.7643e-5, 0.04375, 0.16918, 0.46943, 0.94374, 0.99864, 0.99992, 0.99999};
        assertArrayEquals(VALUES, Methods.pchip().fit(X, y).values(AT), FOUR_DECIMALS);
    }

    @Test
    void e01bgIsHermite() {
        double[] y = {0, 2.7643e-5, 0.043749, 0.16918, 0.46943, 0.94374, 0.99864, 0.99992, 0.99999};
        double[] dy = {0, 5.5251e-4, 0.33587, 0.34944, 0.59696, 6.0326e-2, 8.98335e-4, 2.93954e-5, 0};
        Spline spline = Methods.hermite().fit(Samples.of(X, y).withSlopes(dy));
        assertArrayEquals(VALUES, spline.values(AT), FOUR_DECIMALS);

        double[] slopes = {6.060e-1, 4.569e-2, 9.917e-3, 6.249e-4, 2.708e-4, 2.809e-5, 2.034e-5, 1.308e-5, 6.297e-6};
        for (int k = 0; k < slopes.length; k++) {
            double lastDigit = Math.pow(10, Math.floor(Math.log10(slopes[k])) - 3);
            assertEquals(slopes[k], spline.derivative(AT[k + 1], 1), lastDigit / 2);
        }
        assertEquals(0, spline.derivative(7.99, 1));
        assertEquals(0, spline.derivative(20, 1), 1e-19);
    }
}
