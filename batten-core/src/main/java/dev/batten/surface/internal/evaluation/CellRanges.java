package dev.batten.surface.internal.evaluation;

/**
 * Holds the rounded sums of a surface within the data at the corners of each cell. On a line that means the two nodes
 * beside the point, and at a node its datum.
 */
final class CellRanges {
    /** One row for each x line. */
    final double[][] z;

    private final double[] x;
    private final double[] y;

    CellRanges(double[] x, double[] y, double[][] z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Takes the lines at or before the point. A sum outside the domain is left as it is. */
    double confine(double sum, int i, double atX, int j, double atY) {
        int k = atX == x[i] ? i : i + 1;
        int l = atY == y[j] ? j : j + 1;
        if (atX < x[0] || atY < y[0] || k == x.length || l == y.length) {
            return sum;
        }
        double least = Math.min(Math.min(z[i][j], z[i][l]), Math.min(z[k][j], z[k][l]));
        double greatest = Math.max(Math.max(z[i][j], z[i][l]), Math.max(z[k][j], z[k][l]));
        return Math.min(Math.max(sum, least), greatest);
    }
}
