package dev.batten.data.internal.filling;

import java.util.stream.IntStream;

/** The missing nodes of a grid, numbered along the direction with fewer lines first, which keeps equations narrow. */
final class Holes {
    static final int KNOWN = -1;

    /** Tells whether a node is missing. */
    interface Mask {
        boolean isMissing(int i, int j);
    }

    final double[] x;
    final double[] y;

    /** Each node's number among the missing, or {@link #KNOWN}. */
    final int[][] numbers;

    /** The missing nodes, as {@code i * y.length + j}. */
    final int[] nodes;

    Holes(double[] x, double[] y, Mask mask) {
        this.x = x;
        this.y = y;
        numbers = new int[x.length][y.length];
        IntStream.Builder missing = IntStream.builder();
        boolean isAlongY = y.length <= x.length;
        int count = 0;
        for (int k = 0; k < x.length * y.length; k++) {
            int i = isAlongY ? k / y.length : k % x.length;
            int j = isAlongY ? k % y.length : k / x.length;
            numbers[i][j] = mask.isMissing(i, j) ? count++ : KNOWN;
            if (numbers[i][j] != KNOWN) {
                missing.add(i * y.length + j);
            }
        }
        nodes = missing.build().toArray();
    }

    /** Returns the missing nodes on every other line, and on the last. */
    Holes coarser() {
        return new Holes(thinned(x), thinned(y), (i, j) -> numbers[finer(i, x)][finer(j, y)] != KNOWN);
    }

    private static double[] thinned(double[] lines) {
        return IntStream.rangeClosed(0, lines.length / 2)
                .mapToDouble(k -> lines[finer(k, lines)])
                .toArray();
    }

    private static int finer(int coarseLine, double[] lines) {
        return Math.min(2 * coarseLine, lines.length - 1);
    }

    /** Returns the matrix that interpolates bilinearly from the coarser holes, taking known nodes as zero. */
    SparseMatrix interpolationFrom(Holes coarse) {
        SparseMatrix matrix = new SparseMatrix(nodes.length, coarse.nodes.length);
        for (int node : nodes) {
            int i = node / y.length;
            int j = node % y.length;
            for (int a = i / 2; a <= (i + 1) / 2; a++) {
                for (int b = j / 2; b <= (j + 1) / 2; b++) {
                    double weight = weight(x, i, coarse.x, a) * weight(y, j, coarse.y, b);
                    if (weight != 0 && coarse.numbers[a][b] != KNOWN) {
                        matrix.add(coarse.numbers[a][b], weight);
                    }
                }
            }
            matrix.endRow();
        }
        return matrix;
    }

    private static double weight(double[] lines, int line, double[] coarse, int coarseLine) {
        double other = coarse[line - coarseLine];
        return line % 2 == 0 ? 1 : (lines[line] - other) / (coarse[coarseLine] - other);
    }
}
