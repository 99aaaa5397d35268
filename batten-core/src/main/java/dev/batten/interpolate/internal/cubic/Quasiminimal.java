package dev.batten.interpolate.internal.cubic;

import static dev.batten.interpolate.internal.cubic.EndEquation.DECAY;

import dev.batten.data.internal.SampleArrays;

/**
 * László's (2005) end condition: the sum of {@code d[j] DECAY^j c[j]} over the uniform B-spline coefficients c is zero.
 * The factors d are 1 but for four at each end, which are chosen so that the sum vanishes for every cubic.
 */
final class Quasiminimal {
    private static final int FACTORS = 4;

    /** Further in than this, the powers of the decay are below 1e-73 and the other end plays no part. */
    private static final int REACH = 128;

    private Quasiminimal() {}

    static EndEquation equation(SampleArrays samples, boolean atLeft, boolean inTheLimit) {
        int gaps = Math.min(samples.size() - 1, REACH);
        double[] factors = inTheLimit ? limits() : factors(gaps);
        double[] row = new double[gaps + 3];
        for (int j = 0; j < row.length; j++) {
            int fromEnd = Math.min(j, gaps + 2 - j);
            row[j] = StrictMath.pow(DECAY, j) * (fromEnd < FACTORS ? factors[fromEnd] : 1);
        }
        // Sample i has the coefficient y - h² M / 6; an outer coefficient is h² M + twice the next - the one after.
        double first = row[0];
        double last = row[gaps + 2];
        row[1] += 2 * first;
        row[2] -= first;
        row[gaps + 1] += 2 * last;
        row[gaps] -= last;
        double[] y = samples.y;
        int end = y.length - 1;
        // Where the row annuls constants, taking one away first spares the digits of data far from zero.
        double level = inTheLimit && gaps < REACH ? 0 : y[atLeft ? 0 : end];
        double[] weights = new double[gaps + 1];
        double constant = 0;
        for (int i = gaps; i >= 0; i--) {
            weights[i] = -row[i + 1] / 6;
            constant += row[i + 1] * (y[atLeft ? i : end - i] - level);
        }
        weights[0] += first;
        weights[gaps] += last;
        double gap = (samples.x[end] - samples.x[0]) / end;
        return new EndEquation(constant / gap / gap, weights);
    }

    static double[] limits() {
        double root = Math.sqrt(3);
        return new double[] {(7 - 4 * root) / 36, (15 - 8 * root) / 36, (21 - 8 * root) / 36, (29 - 4 * root) / 36};
    }

    /** Makes the sum vanish for the four Lagrange cubics on 0 to 3, which gives a nearly diagonal system. */
    static double[] factors(int gaps) {
        double[][] system = new double[FACTORS][FACTORS + 1];
        for (int cubic = 0; cubic < FACTORS; cubic++) {
            for (int j = gaps + 2; j >= 0; j--) {
                double term = StrictMath.pow(DECAY, j);
                for (int node = 0; node < FACTORS; node++) {
                    term *= node == cubic ? 1 : (double) (j - node) / (cubic - node);
                }
                system[cubic][Math.min(Math.min(j, gaps + 2 - j), FACTORS)] += term;
            }
        }
        for (int pivot = 0; pivot < FACTORS; pivot++) {
            for (int row = 0; row < FACTORS; row++) {
                double multiplier = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
                for (int column = 0; column <= FACTORS; column++) {
                    system[row][column] -= multiplier * system[pivot][column];
                }
            }
        }
        double[] factors = new double[FACTORS];
        for (int i = 0; i < FACTORS; i++) {
            factors[i] = -system[i][FACTORS] / system[i][i];
        }
        return factors;
    }
}
