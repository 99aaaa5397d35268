package dev.batten.data.internal.filling;

import dev.batten.data.SplineException;
import dev.batten.internal.Sizes;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Gives a grid's missing nodes the values that minimise the sum of fxx² + 2 fxy² + fyy² in differences (Briggs, 1974). */
public final class GridFiller {
    /** Known nodes are on one line if none is further from it than this part of the grid. */
    private static final double HAIRLINE = 1e-9;

    private GridFiller() {}

    /** Replaces each NaN in the rows, of which there is one for each x line. The other values are finite. */
    public static void fill(double[] x, double[] y, double[][] rows) {
        Holes holes = new Holes(x, y, (i, j) -> Double.isNaN(rows[i][j]));
        if (holes.nodes.length == 0) {
            return;
        }
        requireKnownPlane(holes);
        DoubleSummaryStatistics known = Arrays.stream(rows)
                .flatMapToDouble(Arrays::stream)
                .filter(z -> !Double.isNaN(z))
                .summaryStatistics();
        double offset = known.getMin() / 2 + known.getMax() / 2;
        double unit = Math.scalb(1.0, Math.getExponent(known.getMax() - offset));
        LineBending alongX = new LineBending(x);
        LineBending alongY = new LineBending(y);
        SparseMatrix matrix = new SparseMatrix(holes.nodes.length, holes.nodes.length);
        double[] rightSide = new double[matrix.rows];
        for (int hole = 0; hole < matrix.rows; hole++) {
            int i = holes.nodes[hole] / y.length;
            int j = holes.nodes[hole] % y.length;
            for (int di = -2; di <= 2; di++) {
                for (int dj = Math.abs(di) - 2; dj <= 2 - Math.abs(di); dj++) {
                    double coupling = alongX.at(2, i, di) * alongY.at(0, j, dj)
                            + 2 * alongX.at(1, i, di) * alongY.at(1, j, dj)
                            + alongX.at(0, i, di) * alongY.at(2, j, dj);
                    if (coupling != 0 && holes.numbers[i + di][j + dj] == Holes.KNOWN) {
                        rightSide[hole] -= coupling * ((rows[i + di][j + dj] - offset) / unit);
                    } else if (coupling != 0) {
                        matrix.add(holes.numbers[i + di][j + dj], coupling);
                    }
                }
            }
            matrix.endRow();
        }
        double[] filled = Multigrid.solve(matrix, holes, rightSide);
        if (!Double.isFinite(Math.abs(offset) + unit * Sizes.largest(filled))) {
            throw new SplineException(
                    "The filled values overflow the range of doubles. Choose a unit that brings z nearer to 1.");
        }
        for (int hole = 0; hole < filled.length; hole++) {
            rows[holes.nodes[hole] / y.length][holes.nodes[hole] % y.length] = offset + unit * filled[hole];
        }
    }

    /** Bending does not see a plane, so the known nodes must fix one. */
    private static void requireKnownPlane(Holes holes) {
        double[] x = holes.x;
        double[] y = holes.y;
        double[] u = new double[3];
        double[] v = new double[3];
        int count = 0;
        for (int node = 0; node < x.length * y.length; node++) {
            if (holes.numbers[node / y.length][node % y.length] == Holes.KNOWN) {
                u[Math.min(count, 2)] = (x[node / y.length] - x[0]) / (x[x.length - 1] - x[0]);
                v[Math.min(count, 2)] = (y[node % y.length] - y[0]) / (y[y.length - 1] - y[0]);
                double area = (u[1] - u[0]) * (v[2] - v[0]) - (v[1] - v[0]) * (u[2] - u[0]);
                if (++count > 2 && Math.abs(area) > HAIRLINE * (Math.abs(u[1] - u[0]) + Math.abs(v[1] - v[0]))) {
                    return;
                }
            }
        }
        throw new SplineException("Missing cells can be filled from 3 or more known ones that are not on one line, but"
                + (count < 3 ? " the grid has " + count : " the " + count + " of this grid are collinear")
                + ". Give more values.");
    }
}
