package dev.batten.interpolate;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.store.StoredSplines;
import dev.batten.testing.Awkward;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TensionTest {
    private static final double[] X = {0, 1, 2.5, 3, 4};
    private static final double[] Y = {1, 3, -2, 0.5, 4};

    /** The expected numbers are from the closed formulas in 60-digit arithmetic (mpmath). */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1e-8, -1.490631808278867, -1.9557592254838132, -11.540359477124182, 19.409150326797384, 0.43976327905670526
            1e-3, -1.4906317311586956, -1.9557591122247535, -11.540359621595924, 19.409152457727988, 0.43976334665241257
            1.5, -1.3446756853040451, -1.7477408346355852, -11.947992294737539, 24.5859196808002, 0.564679477707809
            2.5, -1.1722550155646914, -1.520065213418343, -12.88256037434789, 34.88318505178502, 0.7031179336821369
            40, -0.38316547703027215, -0.7446209386464355, -108.27522607283832, 4331.0090429135325, 1.1364938445418973
            1e4, -0.3335222617122656, -3.1016644894832597, -2321.2446434490325, 23212446.434490327, 1.145078355014648
            """)
    void noDigitsAreLostAtAnyTension(
            double sigma, double value, double first, double second, double third, double area) {
        Spline spline = Methods.tension().withSigma(sigma).fit(X, Y);
        double nearASample = 1 + 0x1p-12;
        assertEquals(1, spline.value(2) / value, 1e-14);
        assertEquals(1, spline.derivative(nearASample, 1) / first, 1e-14);
        assertEquals(1, spline.derivative(nearASample, 2) / second, 1e-14);
        assertEquals(1, spline.derivative(nearASample, 3) / third, 1e-14);
        assertEquals(1, spline.derivative(nearASample, 4) / second / sigma / sigma, 1e-14);
        assertEquals(1, spline.integral(nearASample, 2.25) / area, 1e-14);
    }

    @Test
    void theTensionRangesFromTheCubicToStraightLines() {
        double[] xs = Awkward.dense(X, 7);
        Spline slack = Methods.tension().withSigma(1e-300).fit(X, Y);
        Spline cubic = Methods.cubic()
                .withLeft(End.slope(slack.derivative(0, 1)))
                .withRight(End.slope(slack.derivative(4, 1)))
                .fit(X, Y);
        assertArrayEquals(cubic.values(xs), slack.values(xs), 1e-14);
        Spline taut = Methods.tension().withSigma(1e200).fit(X, Y);
        assertArrayEquals(Methods.linear().fit(X, Y).values(xs), taut.values(xs), 1e-14);
        assertEquals(Methods.linear().fit(X, Y).integral(0, 4), taut.integral(0, 4), 1e-14);
    }

    @Test
    void theFormulaGoesOnUntilItOverflows() {
        for (double sigma : new double[] {1, 3}) {
            Spline spline = Methods.tension().withSigma(sigma).fit(X, Y).withExtrapolation(Extrapolation.EXTEND);
            // s'' - sigma² s is a straight line.
            double[] line = new double[3];
            for (int i = 0; i < 3; i++) {
                line[i] = spline.derivative(3.5 + 1.5 * i, 2) - sigma * sigma * spline.value(3.5 + 1.5 * i);
            }
            assertEquals(2 * line[1], line[0] + line[2], 1e-10);
            assertThatThrownBy(() -> spline.value(1e4)).hasMessageContaining("overflows");
        }
    }

    @Test
    void aStoredSplineKeepsEveryBitAndDamageIsRefused() {
        Spline spline = Methods.tension().withSigma(1.7).fit(X, Y);
        double[] xs = Awkward.dense(X, 7);
        assertArrayEquals(
                spline.values(xs),
                StoredSplines.restore(StoredSplines.store(spline)).values(xs));
        assertThatThrownBy(
                        () -> StoredSplines.restore(StoredSplines.store(spline).put("sigma", -1)))
                .hasMessageContaining("not positive");
        assertThatThrownBy(() -> Methods.parse("tension:sigma=0")).hasMessageContaining("positive");
    }
}
