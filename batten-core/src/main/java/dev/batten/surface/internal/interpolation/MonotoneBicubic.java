package dev.batten.surface.internal.interpolation;

import dev.batten.data.internal.GridArrays;
import dev.batten.internal.Parallel;
import dev.batten.surface.Surface;
import dev.batten.surface.internal.axis.BasisAxis;
import dev.batten.surface.internal.evaluation.NodeCorrections;
import dev.batten.surface.internal.evaluation.SurfaceForm;
import dev.batten.surface.internal.evaluation.TensorForm;
import java.util.Arrays;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The bicubic spline's slopes and twists, shrunk until each cell keeps to its data (after Carlson and Fritsch, 1985).
 *
 * <p>A node with value z, slopes p and q and twist r has, towards each cell, the control point z + ap + bq + abr, where
 * a and b are signed thirds of the cell's sides. All sixteen of a cell are kept within the range of its corners, so the
 * surface is. Where both edges along a direction rise, or both fall, each of the four rows of control points gets end
 * slopes of at most three times its secant, which makes the rows monotone, and so their blend.
 */
public final class MonotoneBicubic extends GridMethod {
    /** Work on the node at lines i and j, for the cell whose far corner is at lines k and l. */
    private interface Corner {
        void visit(int i, int j, int k, int l);
    }

    public MonotoneBicubic() {
        super("bicubic-monotone");
    }

    @Override
    Surface through(GridArrays grid, @Nullable Executor executor) {
        double[] x = grid.x;
        double[] y = grid.y;
        Surface spline = new Bicubic().through(grid, executor);
        double[] z = grid.z();
        double[] p = spline.gridDerivatives(x, y, 1, 0);
        double[] q = spline.gridDerivatives(x, y, 0, 1);
        double[] r = spline.gridDerivatives(x, y, 1, 1);
        MonotoneLines alongX = new MonotoneLines(x, y.length, y, 1, z, p, q);
        MonotoneLines alongY = new MonotoneLines(y, 1, x, y.length, z, q, p);
        alongX.limitSlopes();
        alongY.limitSlopes();
        forEachCorner(grid, executor, (i, j, k, l) -> {
            int node = i * y.length + j;
            double step = (x[k] - x[i]) / 3 * p[node] + (y[l] - y[j]) / 3 * q[node];
            double kept = withinCell(grid.rows, i, j, k, l, step);
            if (kept != step) {
                p[node] *= kept / step;
                q[node] *= kept / step;
            }
        });
        // Each direction judges by the same slopes, so transposing the grid changes nothing.
        double[] firstP = p.clone();
        alongY.limitCrossSlopes(q, executor);
        alongX.limitCrossSlopes(firstP, executor);
        forEachCorner(grid, executor, (i, j, k, l) -> {
            int node = i * y.length + j;
            double a = (x[k] - x[i]) / 3;
            double b = (y[l] - y[j]) / 3;
            double step = a * p[node] + b * q[node];
            double twisted = step + a * (b * r[node]);
            double kept = withinCell(grid.rows, i, j, k, l, twisted);
            if (kept != twisted) {
                r[node] = MonotoneLines.shrunk(r[node], (kept - step) / a / b);
            }
            r[node] = alongY.limitedTwist(j, i, l, k, alongX.limitedTwist(i, j, k, l, r[node]));
        });
        double[][] rows = new double[2 * x.length][];
        Parallel.split(executor, rows.length, SurfaceForm.grain(y.length), (from, to) -> {
            for (int row = from; row < to; row++) {
                rows[row] = controlRow(grid, row, p, q, r);
            }
        });
        return TensorForm.confined(axis(x, "x"), axis(y, "y"), rows, grid.rows).surface();
    }

    private static void forEachCorner(GridArrays grid, @Nullable Executor executor, Corner corner) {
        Parallel.split(executor, grid.x.length, SurfaceForm.grain(grid.y.length), (from, to) -> {
            for (int i = from; i < to; i++) {
                for (int j = 0; j < grid.y.length; j++) {
                    for (int k = i == 0 ? 1 : i - 1; k <= i + 1 && k < grid.x.length; k += 2) {
                        for (int l = j == 0 ? 1 : j - 1; l <= j + 1 && l < grid.y.length; l += 2) {
                            corner.visit(i, j, k, l);
                        }
                    }
                }
            }
        });
    }

    /** Returns the step from a node's value that is nearest to the given one and stays in the range of a cell. */
    private static double withinCell(double[][] z, int i, int j, int k, int l, double step) {
        double least = Math.min(Math.min(z[i][j], z[i][l]), Math.min(z[k][j], z[k][l]));
        double greatest = Math.max(Math.max(z[i][j], z[i][l]), Math.max(z[k][j], z[k][l]));
        return Math.min(Math.max(step, least - z[i][j]), greatest - z[i][j]);
    }

    /** With double knots, the B-splines' coefficients are the control points on each side of each line. */
    private static double[] controlRow(GridArrays grid, int row, double[] p, double[] q, double[] r) {
        double a = third(grid.x, row);
        double[] controls = new double[2 * grid.y.length];
        for (int column = 0; column < controls.length; column++) {
            int node = row / 2 * grid.y.length + column / 2;
            double b = third(grid.y, column);
            controls[column] = grid.rows[row / 2][column / 2] + (a * p[node] + b * q[node] + a * (b * r[node]));
            if (!Double.isFinite(controls[column])) {
                throw NodeCorrections.overflow();
            }
        }
        return controls;
    }

    private static double third(double[] lines, int control) {
        int towards = Math.min(Math.max(control / 2 + (control % 2 == 0 ? -1 : 1), 0), lines.length - 1);
        return (lines[towards] - lines[control / 2]) / 3;
    }

    private static BasisAxis axis(double[] lines, String name) {
        double[] knots = new double[2 * lines.length + 4];
        Arrays.setAll(knots, k -> lines[Math.min(Math.max(k / 2 - 1, 0), lines.length - 1)]);
        return BasisAxis.of(3, knots, name);
    }
}
