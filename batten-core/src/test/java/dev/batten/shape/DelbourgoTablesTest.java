package dev.batten.shape;

import static dev.batten.testing.Convergence.largestError;
import static dev.batten.testing.Convergence.sample;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.interpolate.End;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/**
 * The errors that Delbourgo (1984) tabulates for exp x on [0, 1] with exact end slopes, at h = 0.2, 0.1, 0.05 and 0.025.
 * Misprinted figures are replaced by recomputed ones; docs/choosing-a-method.md lists them.
 */
class DelbourgoTablesTest {
    private static final RationalQuadraticMethod QUADRATIC =
            Methods.rationalQuadratic().withLeft(End.slope(1)).withRight(End.slope(Math.E));
    private static final Method MONOTONE_C2 =
            Methods.rationalQuadraticC2().withLeft(End.slope(1)).withRight(End.slope(Math.E));
    private static final Method CONVEX_C2 =
            Methods.rationalCubicC2().withLeft(End.slope(1)).withRight(End.slope(Math.E));

    @Test
    void table341SlopesOfOrderTwo() {
        assertRow(values(QUADRATIC.withSlopeRule(SlopeRule.ARITHMETIC)), 4.620e-4, 6.226e-5, 8.081e-6, 1.029e-6);
        assertRow(values(QUADRATIC), 1.217e-4, 1.597e-5, 2.046e-6, 2.589e-7);
        assertRow(values(QUADRATIC.withSlopeRule(SlopeRule.HARMONIC)), 2.180e-4, 3.030e-5, 3.988e-6, 5.113e-7);
        IntToDoubleFunction exactSlopes = n -> {
            Samples samples = sample(Math::exp, n);
            return largestError(Methods.rationalQuadratic().fit(samples.withSlopes(samples.y())), Math::exp);
        };
        assertRow(exactSlopes, 1.023e-5, 6.731e-7, 4.315e-8, 2.731e-9);
    }

    @Test
    void tables461And462TheMonotoneSpline() {
        assertRow(slopes(MONOTONE_C2), 1.696e-5, 1.166e-6, 7.627e-8, 4.876e-9);
        assertRow(values(MONOTONE_C2), 1.067e-5, 6.880e-7, 4.363e-8, 2.746e-9);
    }

    @Test
    void table551SlopesOfOrderFour() {
        RationalQuadraticMethod method = QUADRATIC.withOrder(4);
        assertRow(values(method.withSlopeRule(SlopeRule.ARITHMETIC)), 5.058e-5, 3.528e-6, 2.331e-7, 1.498e-8);
        assertRow(values(method), 1.036e-5, 6.774e-7, 4.329e-8, 2.735e-9);
        assertRow(values(method.withSlopeRule(SlopeRule.HARMONIC)), 9.724e-6, 6.557e-7, 4.258e-8, 2.713e-9);
    }

    @Test
    void table551WithEstimatedEndsIsWorseThanPrinted() {
        assertRow(values(Methods.parse("rational-quadratic:slopes=arithmetic,order=4")), 1.561e-4);
        assertRow(values(Methods.parse("rational-quadratic:order=4")), 1.167e-5);
        assertRow(values(Methods.parse("rational-quadratic:slopes=harmonic,order=4")), 8.443e-6);
    }

    @Test
    void section93TheConvexSplineBeyondWhereTheThesisFailed() {
        assertRow(slopes(CONVEX_C2), 2.81357e-6, 1.93785e-7, 1.26919e-8, 8.1196e-10);
        assertRow(values(CONVEX_C2), 3.490e-6, 2.269e-7, 1.446e-8, 9.128e-10);
    }

    @Test
    void figure931() {
        double[] x = {-2, -1, -0.3, -0.2};
        Spline spline = Methods.parse("rational-cubic-c2:left=slope(0.25),right=slope(250)")
                .fit(x, new double[] {0.25, 1, 100.0 / 9, 25});
        assertArrayEquals(new double[] {0.25, 2.114775, 72.742362, 250}, spline.derivatives(x, 1), 5e-7);
    }

    private static IntToDoubleFunction values(Method method) {
        return n -> largestError(method.fit(sample(Math::exp, n)), Math::exp);
    }

    private static IntToDoubleFunction slopes(Method method) {
        return n -> {
            Spline spline = method.fit(sample(Math::exp, n));
            return Arrays.stream(spline.breaks())
                    .map(x -> Math.abs(spline.derivative(x, 1) - Math.exp(x)))
                    .max()
                    .orElseThrow();
        };
    }

    private static void assertRow(IntToDoubleFunction error, double... expected) {
        for (int k = 0; k < expected.length; k++) {
            // Four figures, of a maximum found by sampling.
            assertEquals(expected[k], error.applyAsDouble(5 << k), 6e-4 * expected[k], "column " + k);
        }
    }
}
