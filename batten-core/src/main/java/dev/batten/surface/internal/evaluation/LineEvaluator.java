package dev.batten.surface.internal.evaluation;

import dev.batten.data.internal.GridArrays;
import dev.batten.surface.internal.axis.BasisAxis;
import java.util.Arrays;

/**
 * Evaluates a tensor form along whole x lines, at the same y on each, for one thread. A row of coefficients is summed
 * along y once and kept while neighbouring lines need it; a line is then a vectorised blend of a few such rows.
 */
public final class LineEvaluator {
    private final TensorForm form;
    private final int dx;
    private final int dy;
    private final int[] firstsY;
    private final double[] weightsY;

    /** Pairs: the index of a y that lies on a line of nodes, and that line. */
    private final int[] onLines;

    private final double[] ys;

    /** For a confined form's values, the line at or before each y; otherwise empty. */
    private final int[] linesY;

    private final double[][] kept;
    private final int[] keptRows;
    private final double[][] window;
    private final double[] weightsX;
    private final double[] result;

    public LineEvaluator(TensorForm form, double[] ys, int dx, int dy) {
        this.form = form;
        this.dx = dx;
        this.dy = dy;
        BasisAxis axis = form.axisY;
        double[] w = new double[axis.degree + 1];
        firstsY = new int[ys.length];
        weightsY = GridArrays.allocate(ys.length, w.length);
        int[] pairs = new int[form.nodes != null && dx == 0 && dy == 0 ? 2 * ys.length : 0];
        this.ys = ys;
        linesY = new int[form.ranges != null && dx == 0 && dy == 0 ? ys.length : 0];
        Arrays.setAll(linesY, j -> axis.lineBefore(ys[j]));
        int used = 0;
        for (int j = 0; j < ys.length; j++) {
            int line = axis.lineBefore(ys[j]);
            firstsY[j] = axis.firsts[line];
            axis.weights(firstsY[j], ys[j], dy, w);
            for (int k = 0; k < w.length; k++) {
                weightsY[j * w.length + k] = w[k];
            }
            if (pairs.length > 0 && ys[j] == axis.lines.x[line]) {
                pairs[used++] = j;
                pairs[used++] = line;
            }
        }
        onLines = Arrays.copyOf(pairs, used);
        weightsX = new double[form.axisX.degree + 1];
        kept = new double[weightsX.length][ys.length];
        keptRows = new int[weightsX.length];
        Arrays.fill(keptRows, -1);
        window = kept.clone();
        result = new double[ys.length];
    }

    /** Returns the results on one x line, in an array that the next call overwrites. */
    public double[] at(double x) {
        BasisAxis axis = form.axisX;
        int line = axis.lineBefore(x);
        int first = axis.firsts[line];
        for (int i = 0; i < window.length; i++) {
            int slot = (first + i) % kept.length;
            if (keptRows[slot] != first + i) {
                keptRows[slot] = first + i;
                form.axisY.blendAlong(dy, weightsY, firstsY, form.rows[first + i], kept[slot]);
            }
            window[i] = kept[slot];
        }
        axis.weights(first, x, dx, weightsX);
        axis.blendAcross(dx, weightsX, window, result);
        if (form.nodes != null && x == axis.lines.x[line]) {
            for (int k = 0; k < onLines.length; k += 2) {
                result[onLines[k]] = form.nodes.datum(line, onLines[k + 1], result[onLines[k]]);
            }
        }
        for (int j = 0; j < linesY.length; j++) {
            result[j] = form.corrected(result[j], line, x, linesY[j], ys[j]);
        }
        return result;
    }
}
