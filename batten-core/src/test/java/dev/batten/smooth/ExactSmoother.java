package dev.batten.smooth;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.batten.data.Samples;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * The smoothing spline by Reinsch's (1967) equations, with leverages by the recurrence of Hutchinson and de Hoog (1985),
 * in enough digits to outlast their instability.
 */
final class ExactSmoother {
    private static final MathContext DIGITS = new MathContext(100);

    final double[] values;
    final double[] curvatures;
    final double[] leverages;
    final double[] residuals;

    ExactSmoother(Samples samples, double givenRho) {
        int n = samples.size();
        BigDecimal[] x = exact(samples.x());
        BigDecimal[] y = exact(samples.y());
        BigDecimal[] give = exact(samples.weights());
        Arrays.setAll(give, i -> over(new BigDecimal(givenRho), give[i]));
        // Row j of each table belongs to sample j. Rows 0 and n - 1, and two spare ones, stay zero.
        BigDecimal[][] differences = zeros(n + 2, 3);
        BigDecimal[][] band = zeros(n + 2, 3);
        BigDecimal[] right = zeros(1, n + 2)[0];
        for (int j = 1; j < n - 1; j++) {
            BigDecimal before = over(ONE, x[j].subtract(x[j - 1]));
            BigDecimal after = over(ONE, x[j + 1].subtract(x[j]));
            differences[j] = new BigDecimal[] {before, before.add(after).negate(), after};
            band[j][0] = over(x[j + 1].subtract(x[j - 1]), new BigDecimal(3));
            band[j][1] = j < n - 2 ? over(x[j + 1].subtract(x[j]), new BigDecimal(6)) : ZERO;
        }
        for (int j = 1; j < n - 1; j++) {
            for (int k = 0; k < 3; k++) {
                right[j] = right[j].add(times(differences[j][k], y[j - 1 + k]));
                for (int d = 0; d <= k; d++) {
                    band[j][d] =
                            band[j][d].add(times(times(differences[j][k], differences[j + d][k - d]), give[j - 1 + k]));
                }
            }
        }
        BigDecimal[][] inverse = solve(band, right, n);
        values = new double[n];
        curvatures = new double[n];
        leverages = new double[n];
        residuals = new double[n];
        for (int i = 0; i < n; i++) {
            BigDecimal force = ZERO;
            BigDecimal form = ZERO;
            for (int j = Math.max(i - 1, 1); j <= i + 1; j++) {
                force = force.add(times(differences[j][i - j + 1], right[j]));
                for (int k = Math.max(i - 1, 1); k <= i + 1; k++) {
                    BigDecimal both = times(differences[j][i - j + 1], differences[k][i - k + 1]);
                    form = form.add(times(both, inverse[Math.min(j, k)][Math.abs(j - k)]));
                }
            }
            residuals[i] = times(give[i], force).doubleValue();
            values[i] = y[i].subtract(times(give[i], force)).doubleValue();
            curvatures[i] = right[i].doubleValue();
            leverages[i] = ONE.subtract(times(give[i], form)).doubleValue();
        }
    }

    /** Solves the symmetric five-band system in place, and returns the band of its inverse. */
    private static BigDecimal[][] solve(BigDecimal[][] band, BigDecimal[] right, int n) {
        for (int j = 1; j < n - 1; j++) {
            for (int d = 1; d <= 2; d++) {
                BigDecimal multiple = over(band[j][d], band[j][0]);
                right[j + d] = right[j + d].subtract(times(multiple, right[j]), DIGITS);
                for (int e = d; e <= 2; e++) {
                    band[j + d][e - d] = band[j + d][e - d].subtract(times(multiple, band[j][e]), DIGITS);
                }
            }
        }
        BigDecimal[][] inverse = zeros(n + 2, 3);
        for (int j = n - 2; j >= 1; j--) {
            BigDecimal[] row = band[j];
            right[j] = backwards(right[j], row, right[j + 1], right[j + 2]);
            inverse[j][2] = backwards(ZERO, row, inverse[j + 1][1], inverse[j + 2][0]);
            inverse[j][1] = backwards(ZERO, row, inverse[j + 1][0], inverse[j + 1][1]);
            inverse[j][0] = backwards(ONE, row, inverse[j][1], inverse[j][2]);
        }
        return inverse;
    }

    private static BigDecimal backwards(BigDecimal side, BigDecimal[] row, BigDecimal next, BigDecimal afterNext) {
        return over(side.subtract(times(row[1], next)).subtract(times(row[2], afterNext)), row[0]);
    }

    private static BigDecimal times(BigDecimal a, BigDecimal b) {
        return a.signum() == 0 || b.signum() == 0 ? ZERO : a.multiply(b, DIGITS);
    }

    private static BigDecimal over(BigDecimal a, BigDecimal b) {
        return a.divide(b, DIGITS);
    }

    private static BigDecimal[] exact(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
    }

    private static BigDecimal[][] zeros(int rows, int columns) {
        BigDecimal[][] table = new BigDecimal[rows][columns];
        for (BigDecimal[] row : table) {
            Arrays.fill(row, ZERO);
        }
        return table;
    }
}
