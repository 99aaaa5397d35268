package dev.batten.internal;

import java.util.Arrays;

/**
 * Least squares with a banded matrix, by Givens rotations, one equation at a time. Any number of right-hand sides share
 * the rotations: each equation brings a whole row of them, so the inner loops run over independent numbers.
 *
 * <p>Equations must come in the order of their first columns, which keeps the factor within the band.
 */
public final class BandedQr {
    private final int band;

    /** Row i of the triangular factor from its diagonal on, at {@code band * i}. */
    private final double[] factor;

    /** The rotated right-hand sides, a row for each unknown. */
    private final double[][] rotated;

    private final double[] work;

    /**
     * Starts with no equations.
     *
     * @param band the most columns that an equation spans
     * @param sides the number of right-hand sides, which may be 0
     */
    public BandedQr(int unknowns, int band, int sides) {
        this.band = band;
        factor = new double[Math.multiplyExact(band, unknowns)];
        rotated = new double[unknowns][sides];
        work = new double[band];
    }

    /**
     * Adds an equation.
     *
     * @param first the column of {@code entries[at]}, no less than that of any earlier equation
     * @param entries holds {@code count} entries from {@code at} on, which are multiplied by {@code weight} and only read
     * @param sides the right-hand sides, already weighted. They are replaced by the part that no solution can fit: the
     *     squares of these parts sum to the least residual sum of squares.
     */
    public void add(int first, double[] entries, int at, int count, double weight, double[] sides) {
        for (int k = 0; k < band; k++) {
            work[k] = k < count ? weight * entries[at + k] : 0;
        }
        int reach = Math.min(band, rotated.length - first);
        for (int k = 0; k < reach; k++) {
            if (work[k] == 0) {
                continue;
            }
            int origin = band * (first + k) - k;
            double length = hypot(factor[origin + k], work[k]);
            double cos = factor[origin + k] / length;
            double sin = work[k] / length;
            factor[origin + k] = length;
            for (int j = k + 1; j < reach; j++) {
                double kept = factor[origin + j];
                factor[origin + j] = cos * kept + sin * work[j];
                work[j] = cos * work[j] - sin * kept;
            }
            rotate(cos, sin, rotated[first + k], sides);
        }
    }

    /**
     * Returns the problem with more equations, whose right-hand sides are 0, and leaves this one as it is. The cost is
     * linear in the unknowns, since the new equations are dealt in among the rows of the factor.
     *
     * @param rows equation i starts at column i and spans {@code band + 1} columns
     */
    public BandedQr damped(double[][] rows, double weight) {
        double[] sides = new double[rotated[0].length];
        BandedQr damped = new BandedQr(rotated.length, band + 1, sides.length);
        for (int i = 0; i < rotated.length; i++) {
            System.arraycopy(rotated[i], 0, sides, 0, sides.length);
            damped.add(i, factor, band * i, band, 1, sides);
            if (i < rows.length) {
                Arrays.fill(sides, 0);
                damped.add(i, rows[i], 0, band + 1, weight, sides);
            }
        }
        return damped;
    }

    /** Returns an entry on the diagonal of the triangular factor. It is never negative. */
    public double diagonal(int unknown) {
        return factor[band * unknown];
    }

    /** Returns a row of the triangular factor, from its diagonal on. */
    public double[] row(int unknown) {
        return Arrays.copyOfRange(factor, band * unknown, band * (unknown + 1));
    }

    /** Returns a row for each unknown, with its value for each right-hand side. A singular matrix gives non-finite ones. */
    public double[][] solve() {
        double[][] solution = new double[rotated.length][];
        for (int i = rotated.length - 1; i >= 0; i--) {
            double[] row = rotated[i].clone();
            for (int k = 1; k < band && i + k < rotated.length; k++) {
                subtract(row, factor[band * i + k], solution[i + k]);
            }
            double pivot = diagonal(i);
            for (int j = 0; j < row.length; j++) {
                row[j] /= pivot;
            }
            solution[i] = row;
        }
        return solution;
    }

    private static void rotate(double cos, double sin, double[] kept, double[] added) {
        for (int j = 0; j < kept.length; j++) {
            double a = kept[j];
            double b = added[j];
            kept[j] = cos * a + sin * b;
            added[j] = cos * b - sin * a;
        }
    }

    private static void subtract(double[] row, double times, double[] other) {
        for (int j = 0; j < row.length; j++) {
            row[j] -= times * other[j];
        }
    }

    private static double hypot(double a, double b) {
        double square = a * a + b * b;
        return square > 0x1p-900 && square < 0x1p900 ? Math.sqrt(square) : StrictMath.hypot(a, b);
    }
}
