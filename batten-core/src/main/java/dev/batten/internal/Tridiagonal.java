package dev.batten.internal;

/** A diagonally dominant tridiagonal system, which needs no pivoting. Fill the rows, then solve for any right side. */
public final class Tridiagonal {
    private final double[] lower;
    private final double[] diagonal;
    private final double[] upper;
    private final double[] ratios;

    public Tridiagonal(int size) {
        lower = new double[size];
        diagonal = new double[size];
        upper = new double[size];
        ratios = new double[size];
    }

    /** Sets a row. The first row's left entry and the last row's right entry are the corners of a cyclic system. */
    public void setRow(int row, double left, double middle, double right) {
        lower[row] = left;
        diagonal[row] = middle;
        upper[row] = right;
    }

    /** Replaces the right side by the solution, ignoring the corners. */
    public void solve(double[] right) {
        solveLeading(right, diagonal.length);
    }

    /** Replaces the right side by the solution of the cyclic system. */
    public void solveCyclic(double[] right) {
        int last = diagonal.length - 1;
        if (last == 0) {
            right[0] /= lower[0] + diagonal[0] + upper[0];
            return;
        }
        // The other unknowns are linear in the last one, which the last row then fixes.
        double[] response = new double[last];
        response[0] -= lower[0];
        response[last - 1] -= upper[last - 1];
        solveLeading(response, last);
        solveLeading(right, last);
        right[last] = (right[last] - upper[last] * right[0] - lower[last] * right[last - 1])
                / (diagonal[last] + upper[last] * response[0] + lower[last] * response[last - 1]);
        for (int i = 0; i < last; i++) {
            right[i] += response[i] * right[last];
        }
    }

    private void solveLeading(double[] right, int size) {
        ratios[0] = upper[0] / diagonal[0];
        right[0] /= diagonal[0];
        for (int i = 1; i < size; i++) {
            double pivot = diagonal[i] - lower[i] * ratios[i - 1];
            ratios[i] = upper[i] / pivot;
            right[i] = (right[i] - lower[i] * right[i - 1]) / pivot;
        }
        for (int i = size - 2; i >= 0; i--) {
            right[i] -= ratios[i] * right[i + 1];
        }
    }
}
