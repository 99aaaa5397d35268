package dev.batten.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class EnvelopeCholeskyTest {
    @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
    void undoesTheProductOfARaggedTriangleWithItsTranspose(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(1, 30);
        int[] firsts = new int[size];
        Arrays.setAll(firsts, row -> random.nextInt(row + 1));
        double[] x = random.doubles(size).toArray();
        double[][] l = new double[size][size];
        double[] b = new double[size];
        double logDeterminant = 0;
        EnvelopeCholesky matrix = new EnvelopeCholesky(size, row -> firsts[row]);
        for (int i = 0; i < size; i++) {
            for (int j = firsts[i]; j <= i; j++) {
                l[i][j] = random.nextDouble(-1, 1) + (i == j ? 4 : 0);
                double entry = 0;
                for (int k = 0; k <= j; k++) {
                    entry += l[i][k] * l[j][k];
                }
                matrix.add(i, j, entry);
                b[i] += entry * x[j];
                b[j] += i == j ? 0 : entry * x[i];
            }
            logDeterminant += 2 * Math.log(l[i][i]);
        }
        assertTrue(matrix.factor());
        assertArrayEquals(x, matrix.solve(b), 1e-13);
        assertEquals(logDeterminant, matrix.logDeterminant(), 1e-12);
    }

    @Example
    void aPivotOfMereRoundingIsNoticed() {
        EnvelopeCholesky matrix = new EnvelopeCholesky(2, row -> 0);
        matrix.add(0, 0, 1);
        matrix.add(1, 0, 1);
        matrix.add(1, 1, 1 + 1e-15);
        assertFalse(matrix.factor());
    }
}
