package dev.batten.nag;

import static dev.batten.nag.Examples.assertIfail;
import static dev.batten.nag.Examples.evenly;
import static dev.batten.nag.Examples.numbers;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.data.SplineException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The worked examples, accuracy and error exits of the curve routines of chapter E02. */
class E02CurveTest {
    private static final double[] LAMDA = numbers("1 1 1 1 3 6 8 9 9 9 9");
    private static final double[] C = numbers("1 2 4 7 6 4 3");
    private static final double[] SEVEN = numbers("0 0 0 0 1 1 1");
    private static final double[] X = evenly(0, 9, 10);
    private static final double[] ONES = evenly(1, 1, 10);

    /** Exact for every purpose here: the bound is 10⁸⁰ times its rounding. */
    private static final MathContext EXACT = new MathContext(100);

    @Test
    void e02bbGivesItsExample() {
        double[] padded = Arrays.copyOf(C, LAMDA.length);
        Arrays.fill(padded, C.length, padded.length, Double.NaN);
        assertArrayEquals(
                numbers("1 2.3779 3.6229 4.8327 5.8273 6.3571 6.1905 5.1667 3"),
                Arrays.stream(evenly(1, 9, 9))
                        .map(x -> E02.e02bb(LAMDA, padded, x))
                        .toArray(),
                5e-5);
    }

    @Test
    void e02bbKeepsItsErrorBoundsAgainstExactArithmetic() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 3000; trial++) {
            double[] lamda = new double[8];
            lamda[0] = random.nextBoolean() ? random.nextDouble(-1, 1) : 1.7e9;
            for (int i = 1; i < 8; i++) {
                boolean repeat = i != 4 && random.nextInt(4) == 0;
                lamda[i] = lamda[i - 1] + (repeat ? 0 : Math.pow(10, random.nextDouble(-4, 4)));
            }
            boolean oneSign = trial % 2 == 0;
            double[] c = new double[4];
            Arrays.setAll(c, i -> (oneSign || random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-8, 8)));
            double x = trial % 5 == 0 ? Math.nextDown(lamda[4]) : random.nextDouble(lamda[3], lamda[4]);

            BigDecimal exact = deBoor(lamda, c, x);
            double error =
                    exact.subtract(new BigDecimal(E02.e02bb(lamda, c, x))).abs().doubleValue();
            double largest = Arrays.stream(c).map(Math::abs).max().orElseThrow();
            assertTrue(error <= 18 * largest * 0x1p-53, "trial " + trial);
            assertTrue(!oneSign || error <= 20 * exact.doubleValue() * 0x1p-53, "trial " + trial);
        }
    }

    private static BigDecimal deBoor(double[] lamda, double[] c, double x) {
        BigDecimal[] d = Arrays.stream(c).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
        for (int level = 1; level <= 3; level++) {
            for (int i = 3; i >= level; i--) {
                BigDecimal left = new BigDecimal(lamda[i]);
                BigDecimal share = new BigDecimal(x)
                        .subtract(left)
                        .divide(new BigDecimal(lamda[i + 4 - level]).subtract(left), EXACT);
                d[i] = d[i - 1].add(share.multiply(d[i].subtract(d[i - 1])));
            }
        }
        return d[3];
    }

    @Test
    void whereFourKnotsCoincideTheSideIsChosen() {
        double[] lamda = numbers("0 0 0 0 1 1 1 1 2 2 2 2");
        double[] cubeThenLine = numbers("0 0 0 1 5 6 7 8");
        assertEquals(5, E02.e02bb(lamda, cubeThenLine, 1));
        assertArrayEquals(numbers("1 3 6 6"), E02.e02bc(lamda, cubeThenLine, 1, 1), 1e-14);
        assertArrayEquals(numbers("5 3 0 0"), E02.e02bc(lamda, cubeThenLine, 1, 0), 1e-14);
        assertArrayEquals(numbers("0 0 0 6"), E02.e02bc(lamda, cubeThenLine, 0, 1), 1e-14);
        assertArrayEquals(numbers("8 3 0 0"), E02.e02bc(lamda, cubeThenLine, 2, 0), 1e-14);
    }

    @Test
    void e02bdGivesItsExample() {
        assertEquals(100, E02.e02bd(numbers("0 0 0 0 1 3 3 3 4 4 6 6 6 6"), numbers("10 12 13 15 22 26 24 18 14 12")));
    }

    @Test
    void e02baMatchesFitpackOnWeightedDataWithTies() {
        E02baResult fit = E02.e02ba(
                numbers("0 1 1 2 3 4 5 5 6 7"),
                numbers("1 2 2.5 1 0 1 3 2 4 3"),
                numbers("1 2 1 1 3 1 1 2 1 1"),
                numbers("9 9 9 9 3.5 9 9 9 9"));
        assertArrayEquals(numbers("0 0 0 0 3.5 7 7 7 7"), fit.lamda);
        // SciPy 1.10.1, LSQUnivariateSpline.
        assertArrayEquals(
                numbers("1.058853359026 4.040895172487 -5.076133243995 5.961303651326 3.040185275865"), fit.c, 1e-11);
        assertEquals(1.442276625905, fit.ss, 1e-11);
    }

    @Test
    void e02beMatchesFitpack() {
        double[] y = Arrays.stream(X).map(Math::sin).toArray();
        E02beResult fit = E02.e02be('C', X, y, evenly(1, 2, 10), 0.2, 14);
        // SciPy 1.10.1, splrep.
        assertArrayEquals(numbers("0 0 0 0 5 9 9 9 9"), fit.lamda);
        assertArrayEquals(numbers("0.0733502278 2.5013142768 -4.0381828420 2.1627873426 0.4348061489"), fit.c, 1e-9);
        assertEquals(0.2, fit.fp, 2e-4);
        assertEquals(14, E02.e02be('w', X, y, ONES, 0, 14).lamda.length);
        assertIfail(4, () -> E02.e02be('C', X, y, ONES, 0.01, 8));
    }

    @Test
    void evaluationErrorsCarryTheirNumbers() {
        assertIfail(1, () -> E02.e02bb(LAMDA, C, 9.001));
        assertIfail(1, () -> E02.e02bb(LAMDA, C, Double.NaN));
        assertIfail(2, () -> E02.e02bb(SEVEN, C, 0));
        assertIfail(1, () -> E02.e02bc(SEVEN, C, 0, 1));
        assertIfail(2, () -> E02.e02bc(LAMDA, C, 0.9, 1));
        assertIfail(2, () -> E02.e02bc(new double[8], C, 0, 1));
        assertIfail(1, () -> E02.e02bd(SEVEN, C));
        assertIfail(2, () -> E02.e02bd(numbers("1 1 1 1 6 3 8 9 9 9 9"), C));
        assertIfail(2, () -> E02.e02bd(numbers("0 1 1 1 3 6 8 9 9 9 9"), C));
        assertIfail(2, () -> E02.e02bd(numbers("1 1 1 1 3 6 8 9 9 9 10"), C));
        assertIfail(2, () -> E02.e02bd(new double[8], C));
        assertThatThrownBy(() -> E02.e02bb(LAMDA, numbers("1 2"), 2)).isExactlyInstanceOf(SplineException.class);
    }

    @Test
    void fittingErrorsCarryTheirNumbers() {
        double[] backwards = evenly(9, 0, 10);
        assertIfail(1, () -> E02.e02ba(X, X, ONES, numbers("0 0 0 0 9 0 0 0 0")));
        assertIfail(1, () -> E02.e02ba(X, X, ONES, numbers("0 0 0 0 5 4 0 0 0 0")));
        assertIfail(2, () -> E02.e02ba(X, X, X, new double[8]));
        assertIfail(3, () -> E02.e02ba(backwards, X, ONES, new double[8]));
        assertIfail(4, () -> E02.e02ba(X, X, ONES, SEVEN));
        assertIfail(4, () -> E02.e02ba(X, X, ONES, new double[15]));
        assertIfail(5, () -> E02.e02ba(X, X, ONES, numbers("0 0 0 0 4.1 4.2 4.3 4.4 4.5 0 0 0 0")));
        assertIfail(1, () -> E02.e02be('X', X, X, ONES, 1, 14));
        assertIfail(1, () -> E02.e02be('C', X, X, ONES, -1, 14));
        assertIfail(1, () -> E02.e02be('C', X, X, ONES, 0, 13));
        assertIfail(2, () -> E02.e02be('C', X, X, X, 1, 14));
        assertIfail(3, () -> E02.e02be('C', backwards, X, ONES, 1, 14));
        double[] crowded = numbers("0 1e-15 2e-15 1 2 3");
        assertIfail(5, () -> E02.e02be('C', crowded, numbers(".5 .9 .1 .7 .2 .6"), evenly(1, 1, 6), 1e-15, 10));
    }
}
