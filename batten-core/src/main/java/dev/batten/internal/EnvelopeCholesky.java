package dev.batten.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A symmetric positive definite matrix and, in its place, its Cholesky factor. Each row is stored from its first entry
 * to the diagonal, so this serves full, banded and ragged matrices.
 *
 * <p>Four rows are interleaved in a panel and eliminated together, which keeps the sums in registers.
 */
public final class EnvelopeCholesky {
    /** A pivot that is a smaller part of its diagonal entry than this is mostly rounding. */
    private static final double LEAST_PIVOT = 0x1p-46;

    private final int size;

    /** Entry (i, j) is {@code panels[i / 4][4 * (j - starts[i / 4]) + i % 4]}. */
    private final double[][] panels;

    private final int[] starts;
    private final double[] inversePivots;

    /** Creates a matrix of zeros, given the first column that each row may use. */
    public EnvelopeCholesky(int size, IntUnaryOperator firstColumn) {
        this.size = size;
        panels = new double[(size + 3) / 4][];
        starts = new int[panels.length];
        inversePivots = new double[4 * panels.length];
        for (int p = 0; p < panels.length; p++) {
            int first = 4 * p;
            for (int row = 4 * p; row < Math.min(4 * p + 4, size); row++) {
                first = Math.min(first, Math.max(firstColumn.applyAsInt(row), 0));
            }
            starts[p] = first & ~3;
            panels[p] = new double[4 * (4 * p + 4 - starts[p])];
        }
    }

    public void clear() {
        for (double[] panel : panels) {
            Arrays.fill(panel, 0);
        }
    }

    /** Adds to an entry on or below the diagonal. */
    public void add(int row, int column, double value) {
        panels[row >> 2][4 * (column - starts[row >> 2]) + (row & 3)] += value;
    }

    /** Replaces the matrix by its factor. Returns false, leaving rubbish, if it is not definite beyond rounding. */
    public boolean factor() {
        for (int row = size; row < inversePivots.length; row++) {
            add(row, row, 1);
        }
        double[] floors = new double[4];
        for (int p = 0; p < panels.length; p++) {
            double[] panel = panels[p];
            for (int r = 0; r < 4; r++) {
                floors[r] = LEAST_PIVOT * panel[panel.length - 16 + 5 * r];
            }
            for (int q = starts[p] / 4; q <= p; q++) {
                int shared = Math.max(starts[p], starts[q]);
                int from = 4 * (shared - starts[p]);
                int block = 4 * (4 * q - starts[p]);
                int shift = 4 * (starts[p] - starts[q]);
                subtractProducts(panel, from, block, panels[q], shift, block);
                subtractProducts(panel, from, block, panels[q], shift + 2, block + 8);
                if (q < p) {
                    divide(panel, block, q);
                }
            }
            if (!factorDiagonal(p, floors)) {
                return false;
            }
        }
        return true;
    }

    /** Takes the inner products of four rows with two rows of another panel from two columns of a block. */
    private static void subtractProducts(double[] panel, int from, int to, double[] other, int shift, int target) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double t0 = 0;
        double t1 = 0;
        double t2 = 0;
        double t3 = 0;
        for (int k = from; k < to; k += 4) {
            double s = other[k + shift];
            double t = other[k + shift + 1];
            s0 += panel[k] * s;
            t0 += panel[k] * t;
            s1 += panel[k + 1] * s;
            t1 += panel[k + 1] * t;
            s2 += panel[k + 2] * s;
            t2 += panel[k + 2] * t;
            s3 += panel[k + 3] * s;
            t3 += panel[k + 3] * t;
        }
        panel[target] -= s0;
        panel[target + 1] -= s1;
        panel[target + 2] -= s2;
        panel[target + 3] -= s3;
        panel[target + 4] -= t0;
        panel[target + 5] -= t1;
        panel[target + 6] -= t2;
        panel[target + 7] -= t3;
    }

    /** Divides a block by the triangle on the diagonal of panel q. */
    private void divide(double[] panel, int block, int q) {
        double[] l = panels[q];
        int d = l.length - 16;
        for (int k = block; k < block + 4; k++) {
            double a = panel[k] * inversePivots[4 * q];
            double b = (panel[k + 4] - a * l[d + 1]) * inversePivots[4 * q + 1];
            double c = (panel[k + 8] - a * l[d + 2] - b * l[d + 6]) * inversePivots[4 * q + 2];
            panel[k + 12] = (panel[k + 12] - a * l[d + 3] - b * l[d + 7] - c * l[d + 11]) * inversePivots[4 * q + 3];
            panel[k] = a;
            panel[k + 4] = b;
            panel[k + 8] = c;
        }
    }

    private boolean factorDiagonal(int p, double[] floors) {
        double[] l = panels[p];
        int d = l.length - 16;
        for (int c = 0; c < 4; c++) {
            for (int r = c; r < 4; r++) {
                for (int k = 0; k < c; k++) {
                    l[d + 4 * c + r] -= l[d + 4 * k + r] * l[d + 4 * k + c];
                }
            }
            double pivot = l[d + 5 * c];
            if (!(pivot > floors[c] && pivot < Double.POSITIVE_INFINITY)) {
                return false;
            }
            inversePivots[4 * p + c] = 1 / Math.sqrt(pivot);
            for (int r = 0; r < 4; r++) {
                // With zeros on and above the diagonal, the solution needs no special case for this block.
                l[d + 4 * c + r] = r > c ? l[d + 4 * c + r] * inversePivots[4 * p + c] : 0;
            }
        }
        return true;
    }

    /** Returns the logarithm of the determinant of the matrix that was factored. */
    public double logDeterminant() {
        double sum = 0;
        for (int row = 0; row < size; row++) {
            sum -= 2 * StrictMath.log(inversePivots[row]);
        }
        return sum;
    }

    /** Returns the solution for a right-hand side, which is left as it is. */
    public double[] solve(double[] rightSide) {
        double[] x = Arrays.copyOf(rightSide, inversePivots.length);
        for (int p = 0; p < panels.length; p++) {
            forward(p, x);
        }
        for (int p = panels.length - 1; p >= 0; p--) {
            backward(p, x);
        }
        return Arrays.copyOf(x, size);
    }

    private void forward(int p, double[] x) {
        double[] l = panels[p];
        int row = 4 * p;
        double a = x[row];
        double b = x[row + 1];
        double c = x[row + 2];
        double d = x[row + 3];
        int k = 0;
        for (int column = starts[p]; column < row; column++, k += 4) {
            a -= l[k] * x[column];
            b -= l[k + 1] * x[column];
            c -= l[k + 2] * x[column];
            d -= l[k + 3] * x[column];
        }
        x[row] = a * inversePivots[row];
        x[row + 1] = (b - l[k + 1] * x[row]) * inversePivots[row + 1];
        x[row + 2] = (c - l[k + 2] * x[row] - l[k + 6] * x[row + 1]) * inversePivots[row + 2];
        x[row + 3] = (d - l[k + 3] * x[row] - l[k + 7] * x[row + 1] - l[k + 11] * x[row + 2]) * inversePivots[row + 3];
    }

    private void backward(int p, double[] x) {
        double[] l = panels[p];
        int row = 4 * p;
        for (int column = row + 3, k = l.length - 4; k >= 0; column--, k -= 4) {
            x[column] -= l[k] * x[row] + l[k + 1] * x[row + 1] + l[k + 2] * x[row + 2] + l[k + 3] * x[row + 3];
            if (column >= row) {
                x[column] *= inversePivots[column];
            }
        }
    }
}
