package dev.batten.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BandedQrTest {
    @Property(seed = "1", tries = 50)
    void eachSideSolvesTheNormalEquationsWithOrWithoutDamping(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int band = random.nextInt(1, 6);
        int unknowns = band + random.nextInt(1, 10);
        int sides = random.nextInt(1, 5);
        double[][] rows = table(random, 8 * (unknowns - band + 1), band);
        double[][] right = table(random, rows.length, sides);
        double[][] damping = table(random, unknowns - band, band + 1);
        BandedQr qr = new BandedQr(unknowns, band, sides);
        for (int i = 0; i < rows.length; i++) {
            qr.add(i / 8, rows[i], 0, band, 1, right[i].clone());
        }
        for (double weight : new double[] {3, 0}) {
            double[][] solution = (weight == 0 ? qr : qr.damped(damping, weight)).solve();
            for (int side = 0; side < sides; side++) {
                double[] gradient = new double[unknowns];
                for (int i = 0; i < rows.length; i++) {
                    addGradient(gradient, 1, rows[i], i / 8, right[i][side], solution, side);
                }
                for (int i = 0; i < damping.length; i++) {
                    addGradient(gradient, weight * weight, damping[i], i, 0, solution, side);
                }
                for (double entry : gradient) {
                    assertEquals(0, entry, 1e-12);
                }
            }
        }
    }

    private static void addGradient(
            double[] gradient, double weight, double[] row, int first, double target, double[][] solution, int side) {
        double residual = -target;
        for (int k = 0; k < row.length; k++) {
            residual += row[k] * solution[first + k][side];
        }
        for (int k = 0; k < row.length; k++) {
            gradient[first + k] += weight * residual * row[k];
        }
    }

    private static double[][] table(SplittableRandom random, int rows, int columns) {
        double[][] table = new double[rows][];
        for (int i = 0; i < rows; i++) {
            table[i] = random.doubles(columns, -1, 1).toArray();
        }
        return table;
    }
}
