package dev.batten.nag;

import static dev.batten.nag.Examples.assertIfail;
import static dev.batten.nag.Examples.evenly;
import static dev.batten.nag.Examples.numbers;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.data.SplineException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The worked examples and error exits of chapter E01. Tolerances are half a unit in the last printed place. */
class E01Test {
    private static final double[] X = numbers("7.99 8.09 8.19 8.7 9.2 10 12 15 20");
    private static final double[] F = numbers("0 2.7643e-5 0.04375 0.16918 0.46943 0.94374 0.99864 0.99992 0.99999");
    private static final double[] D = numbers("0 5.5251e-4 0.33587 0.34944 0.59696 6.0326e-2 8.98335e-4 2.93954e-5 0");
    private static final double[] PF = numbers("0 0.4640 0.9645 0.9965 0.9992 0.9998 0.9999 1 1 1 1");
    private static final double[] ONE = {1};
    private static final double[] FOUR = {0, 1, 2, 3};
    private static final double[] TIED = {0, 1, 1, 3};

    @Test
    void e01baGivesItsExample() {
        double[] x = {0, 0.2, 0.4, 0.6, 0.75, 0.9, 1};
        E01baResult spline = E01.e01ba(x, Arrays.stream(x).map(Math::exp).toArray());
        assertArrayEquals(numbers("0 0 0 0 0.4 0.6 0.75 1 1 1 1"), spline.lamda);
        assertArrayEquals(numbers("1 1.1336 1.3726 1.7827 2.1744 2.4918 2.7183"), spline.c, 5e-5);
        double[] between = Arrays.stream(numbers("0.1 0.3 0.5 0.675 0.825 0.95"))
                .map(at -> E02.e02bb(spline.lamda, spline.c, at))
                .toArray();
        assertArrayEquals(numbers("1.1052 1.3498 1.6487 1.9640 2.2819 2.5857"), between, 5e-5);
    }

    @Test
    void e01baKeepsEveryKnotWhenTheDataLieOnALine() {
        assertArrayEquals(numbers("0 0 0 0 2 3 5 5 5 5"), E01.e01ba(evenly(0, 5, 6), evenly(1, 6, 6)).lamda);
    }

    @Test
    void e01beGivesItsExample() {
        double[] d = E01.e01be(X, F);
        E01bfResult result = E01.e01bf(X, F, d, evenly(7.99, 20, 11));
        assertArrayEquals(PF, result.pf, 5e-5);
        assertEquals(0, result.ifail);
        assertEquals(0.0, d[8]);
        // The parabola through three points of x² has their slopes at the ends.
        assertArrayEquals(new double[] {2, 3.75, 6}, E01.e01be(numbers("1 2 3"), numbers("1 4 9")), 1e-15);
        assertArrayEquals(new double[] {3, 3}, E01.e01be(numbers("1 2"), numbers("1 4")));
    }

    @Test
    void e01bgGivesItsExample() {
        double[] f = F.clone();
        f[2] = 0.043749;
        E01bgResult result = E01.e01bg(X, f, D, evenly(7.99, 20, 11));
        assertArrayEquals(PF, result.pf, 5e-5);
        double[] printed = numbers("0 .6060 4.569e-2 9.917e-3 6.249e-4 2.708e-4 2.809e-5 2.034e-5 1.308e-5 6.297e-6 0");
        for (int i = 0; i < printed.length; i++) {
            double unit = printed[i] == 0 ? 1e-19 : Math.pow(10, Math.floor(Math.log10(printed[i])) - 3);
            assertEquals(printed[i], result.pd[i], unit / 2);
        }
        assertEquals(0, result.ifail);
    }

    @Test
    void pointsOutsideAreExtrapolatedWithAWarning() {
        double[] cubes = {0, 1, 8, 27};
        double[] slopes = {0, 3, 12, 27};
        E01bgResult result = E01.e01bg(FOUR, cubes, slopes, numbers("-1 1.5 4"));
        assertEquals(4, result.ifail);
        assertArrayEquals(numbers("-1 3.375 64"), result.pf, 1e-13);
        assertArrayEquals(numbers("3 6.75 48"), result.pd, 1e-13);
        assertEquals(4, E01.e01bf(FOUR, cubes, slopes, numbers("3.01")).ifail);

        E01bhResult inside = E01.e01bh(FOUR, cubes, slopes, 3, 1);
        assertEquals(-20, inside.pint, 1e-13);
        assertEquals(0, inside.ifail);
        E01bhResult beyond = E01.e01bh(FOUR, cubes, slopes, 0, 4);
        assertEquals(64, beyond.pint, 1e-13);
        assertEquals(3, beyond.ifail);
    }

    @Test
    void e01daGivesItsExample() {
        double[] x = numbers("1 1.1 1.3 1.5 1.6 1.8 2");
        double[] y = numbers("0 0.1 0.4 0.7 0.9 1");
        E01daResult spline = E01.e01da(x, y, squarePlus(x, y));
        assertArrayEquals(numbers("1 1 1 1 1.3 1.5 1.6 2 2 2 2"), spline.lamda);
        assertArrayEquals(numbers("0 0 0 0 0.4 0.7 1 1 1 1"), spline.mu);
        assertArrayEquals(Examples.E01DA_C, spline.c, 5e-5);
        double[] tx = evenly(1, 2, 6);
        double[] ty = evenly(0, 1, 6);
        assertArrayEquals(squarePlus(tx, ty), E02.e02df(tx, ty, spline.lamda, spline.mu, spline.c), 1e-14);
        assertArrayEquals(
                numbers("2.4 2.4 3.8 3.8"),
                E02.e02dh(numbers("1.2 1.9"), numbers("0 0.5"), spline.lamda, spline.mu, spline.c, 1, 0),
                1e-13);
    }

    @Test
    void errorsCarryTheirNumbers() {
        assertIfail(1, () -> E01.e01ba(numbers("0 1 2"), numbers("0 1 2")));
        assertIfail(2, () -> E01.e01ba(TIED, FOUR));
        assertIfail(1, () -> E01.e01be(ONE, ONE));
        assertIfail(2, () -> E01.e01be(TIED, FOUR));
        assertIfail(1, () -> E01.e01bf(ONE, ONE, ONE, ONE));
        assertIfail(2, () -> E01.e01bf(TIED, FOUR, FOUR, ONE));
        assertIfail(3, () -> E01.e01bf(FOUR, FOUR, FOUR, new double[0]));
        assertIfail(1, () -> E01.e01bg(ONE, ONE, ONE, ONE));
        assertIfail(2, () -> E01.e01bg(TIED, FOUR, FOUR, ONE));
        assertIfail(3, () -> E01.e01bg(FOUR, FOUR, FOUR, new double[0]));
        assertIfail(1, () -> E01.e01bh(ONE, ONE, ONE, 0, 1));
        assertIfail(2, () -> E01.e01bh(TIED, FOUR, FOUR, 0, 1));
        assertIfail(1, () -> E01.e01da(numbers("0 1 2"), FOUR, new double[12]));
        assertIfail(1, () -> E01.e01da(FOUR, numbers("0 1 2"), new double[12]));
        assertIfail(2, () -> E01.e01da(numbers("3 2 1 0"), FOUR, new double[16]));
        assertIfail(2, () -> E01.e01da(FOUR, TIED, new double[16]));
        assertIfail(3, () -> E01.e01da(numbers("0 1e-200 2e-200 1"), FOUR, evenly(0, 1, 16)));
    }

    @Test
    @SuppressWarnings("NullAway")
    void faultsWithoutANumberAreStillTheLibrarys() {
        assertThatThrownBy(() -> E01.e01be(null, FOUR)).isExactlyInstanceOf(SplineException.class);
        assertThatThrownBy(() -> E01.e01be(FOUR, ONE)).isExactlyInstanceOf(SplineException.class);
        assertThatThrownBy(() -> E01.e01da(FOUR, FOUR, FOUR)).isExactlyInstanceOf(SplineException.class);
        assertThatThrownBy(() -> E01.e01be(TIED, FOUR)).hasMessageContainingAll("e01be", "ifail = 2", "x[2] = 1.0");
    }

    private static double[] squarePlus(double[] x, double[] y) {
        double[] f = new double[x.length * y.length];
        Arrays.setAll(f, k -> x[k / y.length] * x[k / y.length] + y[k % y.length]);
        return f;
    }
}
