package dev.batten.surface.internal.evaluation;

import dev.batten.surface.internal.axis.CubicAxis;
import org.jspecify.annotations.Nullable;

/** The commonest tensor form, with its values written out. They have the bits of the general sums. */
final class BicubicForm extends TensorForm {
    private final CubicAxis cubicX;
    private final CubicAxis cubicY;

    BicubicForm(
            CubicAxis axisX,
            CubicAxis axisY,
            double[][] rows,
            @Nullable NodeCorrections nodes,
            @Nullable CellRanges ranges) {
        super(axisX, axisY, rows, nodes, ranges);
        this.cubicX = axisX;
        this.cubicY = axisY;
    }

    /** Returns the value at a point that a cell holds. */
    double value(double x, double y) {
        int lineX = linesX.find(x);
        int lineY = linesY.find(y);
        double[] w = new double[8];
        cubicX.values(cubicX.firsts[lineX], x, w, 0);
        cubicY.values(cubicY.firsts[lineY], y, w, 4);
        return corrected(sum(w, 0, cubicX.firsts[lineX], w, 4, cubicY.firsts[lineY]), lineX, x, lineY, y);
    }

    @Override
    PointEvaluator.Kernel kernel(int capacity) {
        double[] weightsX = new double[4 * capacity];
        double[] weightsY = new double[4 * capacity];
        return (firstsX, firstsY, xs, ys, from, count, sums) -> {
            cubicX.values(firstsX, xs, from, count, weightsX);
            cubicY.values(firstsY, ys, from, count, weightsY);
            for (int k = 0; k < count; k++) {
                sums[k] = sum(weightsX, 4 * k, firstsX[k], weightsY, 4 * k, firstsY[k]);
            }
        };
    }

    private double sum(double[] weightsX, int atX, int firstX, double[] weightsY, int atY, int firstY) {
        return weightsX[atX] * CubicAxis.dot(weightsY, atY, rows[firstX], firstY)
                + weightsX[atX + 1] * CubicAxis.dot(weightsY, atY, rows[firstX + 1], firstY)
                + weightsX[atX + 2] * CubicAxis.dot(weightsY, atY, rows[firstX + 2], firstY)
                + weightsX[atX + 3] * CubicAxis.dot(weightsY, atY, rows[firstX + 3], firstY);
    }
}
