package dev.batten.nag;

import static dev.batten.nag.Examples.assertIfail;
import static dev.batten.nag.Examples.evenly;
import static dev.batten.nag.Examples.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The worked examples, warnings and error exits of the surface routines of chapter E02. */
class E02SurfaceTest {
    private static final double[] X = evenly(0, 5, 11);
    private static final double[] Y = evenly(0, 4, 9);
    private static final double[] F = Examples.E02DC_F;
    private static final double[] LAMDA = numbers("1 1 1 1 1.3 1.5 1.6 2 2 2 2");
    private static final double[] MU = numbers("0 0 0 0 0.4 0.7 1 1 1 1");
    private static final double[] C = Examples.E01DA_C;
    private static final double[] ONE = {1};

    @Test
    void e02dcGivesItsKnotsCoefficientsAndValues() {
        E02dcResult fit = E02.e02dc('C', X, Y, F, 0.1, 15, 13, null);
        assertEquals(0, fit.ifail);
        assertArrayEquals(numbers("0 0 0 0 1.5 2.5 5 5 5 5"), fit.lamda);
        assertArrayEquals(numbers("0 0 0 0 1 2 2.5 3 3.5 4 4 4 4"), fit.mu);
        assertEquals(54, fit.c.length);
        for (int k = 0; k < 54; k++) {
            assertEquals(Examples.E02DC_C[k % 9 * 6 + k / 9], fit.c[k], 5e-5, "coefficient " + k);
        }
        assertEquals(0.10004, fit.fp, 5e-6);
        double[] printed = numbers("""
                0.99 0.54 -0.42 -0.98 -0.65   2.04 1.09 -0.83 -1.97 -1.36   3.03 1.61 -1.24 -2.91 -1.99
                4.01 2.14 -1.66 -3.91 -2.61   5.02 2.71 -2.08 -4.97 -3.25   6.00 3.24 -2.48 -5.92 -3.93
                """);
        assertArrayEquals(printed, E02.e02df(evenly(0, 5, 6), evenly(0, 4, 5), fit.lamda, fit.mu, fit.c), 5e-3);
    }

    @Test
    void e02dcWarnsOfTooFewKnotsAndGoesOnWhenGivenMore() {
        E02dcResult cramped = E02.e02dc('C', X, Y, F, 0.1, 8, 9, null);
        assertEquals(4, cramped.ifail);
        assertEquals(4 * 5, cramped.c.length);
        assertThat(cramped.fp).isGreaterThan(0.2);

        E02dcResult resumed = E02.e02dc('W', X, Y, F, 0.1, 15, 13, cramped);
        assertEquals(0, resumed.ifail);
        assertEquals(0.1, resumed.fp, 1e-4);
        // A warm start keeps knots that a cold one would not place.
        assertArrayEquals(resumed.mu, E02.e02dc('w', X, Y, F, 0.5, 15, 13, resumed).mu);
        assertEquals(9, E02.e02dc('c', X, Y, F, 0.5, 15, 13, resumed).mu.length);
    }

    @Test
    void e02dcWarnsWhenRoundingSwampsATinyS() {
        double[] x = numbers("0 1e-9 2e-9 1 2 3");
        double[] f = new SplittableRandom(1).doubles(36).toArray();
        E02dcResult fit = E02.e02dc('C', x, x, f, 1e-15, 10, 10, null);
        assertEquals(5, fit.ifail);
        assertThat(fit.fp).isGreaterThan(1.001e-15);
        assertEquals(36, Arrays.stream(fit.c).filter(Double::isFinite).count());
    }

    @Test
    void e02dcInterpolatesBelowMachinePrecision() {
        E02dcResult fit = E02.e02dc('C', X, Y, F, 1e-17, 15, 13, null);
        assertEquals(0, fit.fp);
        assertArrayEquals(E01.e01da(X, Y, F).c, fit.c);
    }

    @Test
    void e02dcErrorsCarryTheirNumbers() {
        double[] three = {0, 1, 2};
        assertIfail(1, () -> E02.e02dc('X', X, Y, F, 0.1, 15, 13, null));
        assertIfail(1, () -> E02.e02dc('W', X, Y, F, 0.1, 15, 13, null));
        assertIfail(1, () -> E02.e02dc('C', three, Y, new double[27], 0.1, 15, 13, null));
        assertIfail(1, () -> E02.e02dc('C', X, three, new double[33], 0.1, 15, 13, null));
        assertIfail(1, () -> E02.e02dc('C', X, Y, F, -0.1, 15, 13, null));
        assertIfail(1, () -> E02.e02dc('C', X, Y, F, 0, 14, 13, null));
        assertIfail(1, () -> E02.e02dc('C', X, Y, F, 0, 15, 12, null));
        assertIfail(1, () -> E02.e02dc('C', X, Y, F, 0.1, 7, 13, null));
        assertIfail(1, () -> E02.e02dc('C', X, Y, F, 0.1, 15, 7, null));
        assertIfail(2, () -> E02.e02dc('C', evenly(5, 0, 11), Y, F, 0.1, 15, 13, null));
        assertIfail(3, () -> E02.e02dc('C', X, new double[9], F, 0.1, 15, 13, null));
    }

    @Test
    void e02deGivesItsExample() {
        assertArrayEquals(
                numbers("1 1.31 2.95 2.96 3.91 4.41 5"),
                E02.e02de(numbers("1 1.1 1.5 1.6 1.9 1.9 2"), numbers("0 0.1 0.7 0.4 0.3 0.8 1"), LAMDA, MU, C),
                5e-4);
    }

    @Test
    void evaluationErrorsCarryTheirNumbers() {
        double[] none = {};
        double[] far = {2.5};
        assertIfail(1, () -> E02.e02de(none, none, LAMDA, MU, C));
        assertIfail(1, () -> E02.e02de(ONE, ONE, Arrays.copyOf(LAMDA, 7), MU, C));
        assertIfail(1, () -> E02.e02de(ONE, ONE, LAMDA, Arrays.copyOf(MU, 7), C));
        assertIfail(2, () -> E02.e02de(ONE, ONE, numbers("1 1 1 1 1.5 1.3 1.6 2 2 2 2"), MU, C));
        assertIfail(2, () -> E02.e02de(ONE, ONE, LAMDA, new double[10], C));
        assertIfail(3, () -> E02.e02de(far, ONE, LAMDA, MU, C));
        assertIfail(3, () -> E02.e02de(ONE, far, LAMDA, MU, C));
        assertIfail(1, () -> E02.e02df(ONE, none, LAMDA, MU, C));
        assertIfail(2, () -> E02.e02df(ONE, ONE, LAMDA, new double[10], C));
        assertIfail(3, () -> E02.e02df(far, ONE, LAMDA, MU, C));
        assertIfail(1, () -> E02.e02dh(ONE, ONE, LAMDA, MU, C, -1, 0));
        assertIfail(1, () -> E02.e02dh(ONE, ONE, LAMDA, MU, C, 0, -1));
    }
}
