package dev.batten.internal;

/**
 * The banded LU factors of the matrix of B-spline values at as many sites, which turn values into coefficients. The
 * matrix is totally positive, so it needs no pivoting (de Boor and Pinkus, 1977) and no row grows. Once made, the
 * factors are only read, so threads may share them.
 */
public final class Collocation {
    private final int width;

    /** Each row's entries from its first column on: multipliers left of the diagonal, the upper factor from it. */
    private final double[] rows;

    private final int[] firstColumn;
    private final int singularRow;

    /** Sees each row of the matrix before it is factored. */
    public interface Rows {
        /** The row's entries start at {@code entries[at]}, which is in column {@code first}. */
        void see(int row, int first, double[] entries, int at);
    }

    /** Factors the matrix for ascending sites in the domain, {@code knots.length - degree - 1} of them. */
    public Collocation(double[] knots, int degree, double[] sites, Rows watcher) {
        width = degree + 1;
        rows = new double[Math.multiplyExact(width, sites.length)];
        firstColumn = new int[sites.length];
        BasisBlock block = new BasisBlock(knots, degree, sites.length);
        int row = 0;
        for (int end = 0; row == end && end < sites.length; ) {
            end += block.load(sites, row, sites.length);
            for (int k = 1; k <= degree; k++) {
                block.raise(k);
            }
            row = factor(block, row, end, watcher);
        }
        singularRow = row < sites.length ? row : -1;
    }

    /** Returns the end of the block, or its first singular row. */
    private int factor(BasisBlock block, int from, int to, Rows watcher) {
        for (int j = 0; j < width; j++) {
            double[] column = block.values[j];
            for (int row = from; row < to; row++) {
                rows[width * row + j] = column[row - from];
            }
        }
        for (int row = from; row < to; row++) {
            int span = block.spans[row - from];
            firstColumn[row] = span - width + 1;
            watcher.see(row, firstColumn[row], rows, width * row);
            if (row < firstColumn[row] || row > span || !eliminate(row)) {
                return row;
            }
        }
        return to;
    }

    /**
     * Returns the not-a-knot sequence for more than {@code degree} sites: between the repeated ends, the inner sites for
     * an odd degree and their midpoints for an even one.
     */
    public static double[] knotsFor(double[] sites, int degree) {
        int count = sites.length;
        double[] knots = new double[count + degree + 1];
        for (int i = 0; i <= degree; i++) {
            knots[i] = sites[0];
            knots[count + i] = sites[count - 1];
        }
        for (int i = degree + 1; i < count; i++) {
            int site = i - degree / 2 - 1;
            knots[i] = degree % 2 == 1 ? sites[site] : sites[site] + (sites[site + 1] - sites[site]) / 2;
        }
        return knots;
    }

    /** Returns the first site at which the matrix is singular, to rounding, or -1. Solve only if there is none. */
    public int singularRow() {
        return singularRow;
    }

    /** Replaces the values at the sites by the coefficients. */
    public void solve(double[] values) {
        for (int row = 0; row < firstColumn.length; row++) {
            int origin = origin(row);
            double sum = values[row];
            for (int column = firstColumn[row]; column < row; column++) {
                sum -= rows[origin + column] * values[column];
            }
            values[row] = sum;
        }
        for (int row = firstColumn.length - 1; row >= 0; row--) {
            int origin = origin(row);
            double sum = values[row];
            for (int column = row + 1; column < firstColumn[row] + width; column++) {
                sum -= rows[origin + column] * values[column];
            }
            values[row] = sum / rows[origin + row];
        }
    }

    private boolean eliminate(int row) {
        int origin = origin(row);
        for (int above = firstColumn[row]; above < row; above++) {
            double multiplier = rows[origin + above] / rows[origin(above) + above];
            rows[origin + above] = multiplier;
            int count = firstColumn[above] + width - above - 1;
            subtract(rows, origin + above + 1, multiplier, origin(above) + above + 1, count);
        }
        return rows[origin + row] > 0;
    }

    /** Returns the index that the row's column 0 would have. */
    private int origin(int row) {
        return width * row - firstColumn[row];
    }

    private static void subtract(double[] array, int at, double factor, int from, int count) {
        for (int j = 0; j < count; j++) {
            array[at + j] -= factor * array[from + j];
        }
    }
}
