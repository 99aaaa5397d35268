package dev.batten.surface.internal;

import dev.batten.function.Extrapolation;
import org.jspecify.annotations.Nullable;

/** The commonest tensor form, with its values written out. They have the bits of the general sums. */
final class BicubicForm extends TensorForm {
    private final CubicAxis cubicX;
    private final CubicAxis cubicY;

    BicubicForm(CubicAxis axisX, CubicAxis axisY, double[][] rows, @Nullable Nodes nodes) {
        super(axisX, axisY, rows, nodes);
        this.cubicX = axisX;
        this.cubicY = axisY;
    }

    /** Returns the value at a point that a cell holds. */
    double value(double x, double y) {
        int lineX = linesX.find(x);
        int lineY = linesY.find(y);
        double sum = sum(cubicX.firsts[lineX], x, cubicY.firsts[lineY], y, new double[8]);
        return corrected(sum, lineX, x, lineY, y);
    }

    @Override
    void scatter(Extrapolation extrapolation, double[] xs, double[] ys, double[] out, int from, int to) {
        Evaluator evaluator = evaluator();
        double[] w = new double[8];
        Itinerary itinerary = new Itinerary(this, xs, ys, from, to);
        while (itinerary.nextStage()) {
            for (int visit = 0; visit < itinerary.stageSize(); visit++) {
                int k = itinerary.point(visit);
                out[k] = itinerary.firstX(k) != Itinerary.APART
                        ? sum(itinerary.firstX(k), xs[k], itinerary.firstY(k), ys[k], w)
                        : Margins.evaluate(this, evaluator, extrapolation, xs[k], ys[k], 0, 0);
            }
        }
    }

    private double sum(int firstX, double x, int firstY, double y, double[] w) {
        cubicX.values(firstX, x, w, 0);
        cubicY.values(firstY, y, w, 4);
        return w[0] * CubicAxis.dot(w, 4, rows[firstX], firstY)
                + w[1] * CubicAxis.dot(w, 4, rows[firstX + 1], firstY)
                + w[2] * CubicAxis.dot(w, 4, rows[firstX + 2], firstY)
                + w[3] * CubicAxis.dot(w, 4, rows[firstX + 3], firstY);
    }
}
