package dev.batten.tensor.internal.evaluation;

import static dev.batten.surface.internal.axis.CubicAxis.dot;
import static dev.batten.surface.internal.axis.LinearAxis.between;

import dev.batten.surface.internal.axis.CubicAxis;
import dev.batten.surface.internal.axis.LinearAxis;
import dev.batten.tensor.internal.form.TableAxis;
import dev.batten.tensor.internal.form.TableForm;
import org.jspecify.annotations.Nullable;

/** Single values of the commonest tables, trilinear and tricubic, written out. They have the bits of the general sums. */
public final class ThreeAxes {
    private final TableForm form;
    private final TableAxis axisX;
    private final TableAxis axisY;
    private final TableAxis axisZ;

    private ThreeAxes(TableForm form) {
        this.form = form;
        axisX = form.axes[0];
        axisY = form.axes[1];
        axisZ = form.axes[2];
    }

    /** Returns null for any other table. */
    public static @Nullable ThreeAxes of(TableForm form) {
        int degree = form.axes[0].degree;
        boolean serves = form.axes.length == 3 && (degree == 1 || degree == 3);
        for (TableAxis axis : form.axes) {
            serves &= axis.degree == degree && !axis.wraps;
        }
        return serves ? new ThreeAxes(form) : null;
    }

    public boolean holds(double x, double y, double z) {
        return axisX.breaks.holds(x) && axisY.breaks.holds(y) && axisZ.breaks.holds(z);
    }

    /** Returns the value at a point that a cell {@linkplain #holds holds}. */
    public double value(double x, double y, double z) {
        int i = axisX.breaks.find(x);
        int j = axisY.breaks.find(y);
        int k = axisZ.breaks.find(z);
        double sum = axisX.degree == 1
                ? linear(i, x, j, y, k, z)
                : cubic(axisX.basis.firsts[i], x, axisY.basis.firsts[j], y, axisZ.basis.firsts[k], z);
        boolean isNode = x == axisX.lines[i] && y == axisY.lines[j] && z == axisZ.lines[k];
        return form.value(sum, isNode ? index(i, j, k) : -1);
    }

    private int index(int i, int j, int k) {
        return i * axisX.stride + j * axisY.stride + k;
    }

    private double linear(int i, double x, int j, double y, int k, double z) {
        double alongY = ((LinearAxis) axisY.basis).share(j, y);
        double alongZ = ((LinearAxis) axisZ.basis).share(k, z);
        int start = index(i, j, k);
        return between(
                linearFace(start, alongY, alongZ),
                linearFace(start + axisX.stride, alongY, alongZ),
                ((LinearAxis) axisX.basis).share(i, x));
    }

    private double linearFace(int start, double alongY, double alongZ) {
        double[] c = form.coefficients;
        int next = start + axisY.stride;
        return between(between(c[start], c[start + 1], alongZ), between(c[next], c[next + 1], alongZ), alongY);
    }

    private double cubic(int i, double x, int j, double y, int k, double z) {
        double[] w = new double[12];
        ((CubicAxis) axisX.basis).values(i, x, w, 0);
        ((CubicAxis) axisY.basis).values(j, y, w, 4);
        ((CubicAxis) axisZ.basis).values(k, z, w, 8);
        int start = index(i, j, k);
        int stride = axisX.stride;
        return w[0] * cubicFace(start, w)
                + w[1] * cubicFace(start + stride, w)
                + w[2] * cubicFace(start + 2 * stride, w)
                + w[3] * cubicFace(start + 3 * stride, w);
    }

    private double cubicFace(int start, double[] w) {
        double[] c = form.coefficients;
        int stride = axisY.stride;
        return w[4] * dot(w, 8, c, start)
                + w[5] * dot(w, 8, c, start + stride)
                + w[6] * dot(w, 8, c, start + 2 * stride)
                + w[7] * dot(w, 8, c, start + 3 * stride);
    }
}
