package dev.batten.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WalkTest {
    private static final double[] AROUND_ZERO = {
        -2, Math.nextDown(-1.0), -1, -Double.MIN_VALUE, -0.0, 0.0, Double.MIN_VALUE, Math.nextDown(1.0), 1, 2
    };

    @Test
    void aRunEndsAtTheFirstQueryOutsideItsPieceAndSoonerOnlyAtZero() {
        for (double left : AROUND_ZERO) {
            for (double right : AROUND_ZERO) {
                Arrays.stream(AROUND_ZERO)
                        .filter(first -> first >= left && first < right)
                        .forEach(first -> checkSecondQueries(left, right, first));
            }
        }
    }

    private static void checkSecondQueries(double left, double right, double first) {
        double[] x = {left, right};
        for (double second : AROUND_ZERO) {
            boolean held = second >= left && second < right;
            boolean goesOn = Walk.runEnd(x, 0, new double[] {first, second}, 0, 2) == 2;
            boolean oneSide = Math.signum(first) * Math.signum(second) > 0;
            assertTrue(goesOn ? held : !(held && oneSide), first + ", " + second + " in " + Arrays.toString(x));
        }
        for (double wild : new double[] {Double.NaN, Math.copySign(Double.NaN, -1), Double.NEGATIVE_INFINITY}) {
            assertEquals(1, Walk.runEnd(x, 0, new double[] {first, wild}, 0, 2));
        }
    }

    @Test
    void onlyDenseSortedQueriesAreWalked() {
        double[] x = IntStream.range(0, 100).asDoubleStream().toArray();
        assertEquals(1, Walk.direction(x, 50, spaced(0.05), 0, 40));
        assertEquals(-1, Walk.direction(x, 50, spaced(-0.05), 0, 40));
        assertEquals(0, Walk.direction(x, 50, spaced(0.5), 0, 40));
        assertEquals(
                0,
                Walk.direction(
                        x, 50, new SplittableRandom(1).doubles(40, 50, 52).toArray(), 0, 40));
    }

    private static double[] spaced(double gap) {
        return IntStream.range(0, 40).mapToDouble(j -> 50.5 + gap * j).toArray();
    }

    @Test
    void aRunIsConfinedAsEachValueIsWithTheSignsOfZeros() {
        for (double oneEnd : AROUND_ZERO) {
            for (double otherEnd : AROUND_ZERO) {
                double[] values = AROUND_ZERO.clone();
                Range.confine(values, 0, values.length, oneEnd, otherEnd);
                assertArrayEquals(
                        Arrays.stream(AROUND_ZERO)
                                .map(value -> Range.confine(value, oneEnd, otherEnd))
                                .toArray(),
                        values);
            }
        }
    }
}
