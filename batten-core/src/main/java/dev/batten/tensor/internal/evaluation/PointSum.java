package dev.batten.tensor.internal.evaluation;

import static dev.batten.tensor.internal.form.TableAxis.MOST_ACTIVE;

import dev.batten.tensor.internal.form.TableAxis;
import dev.batten.tensor.internal.form.TableForm;
import java.util.Arrays;

/**
 * Sums the active coefficients at one point after another, for one thread. Beyond the domain it continues the formula of
 * the nearest cell.
 */
public final class PointSum {
    private final TableForm form;
    private final TableAxis[] axes;

    // For each axis: the first active B-spline, the weights of them all, and the sums over the later axes.
    private final int[] firsts;
    private final double[] weights;
    private final double[] columns;

    public PointSum(TableForm form) {
        this.form = form;
        axes = form.axes;
        firsts = new int[axes.length];
        weights = new double[MOST_ACTIVE * axes.length];
        columns = new double[weights.length];
    }

    /** Returns a value or derivative. */
    public double at(double[] point, int[] orders) {
        int node = weigh(point, orders, weights);
        double sum = sum(0, 0, orders);
        return form.value(sum, node);
    }

    /** Finds the active B-splines and their weights. Returns the node whose datum is the answer, or -1. */
    private int weigh(double[] point, int[] orders, double[] into) {
        int node = 0;
        for (int a = 0; a < axes.length; a++) {
            TableAxis axis = axes[a];
            int piece = axis.basis.lineBefore(point[a]);
            firsts[a] = axis.basis.firsts[piece];
            axis.basis.weights(firsts[a], point[a], orders[a], columns);
            for (int k = 0; k < MOST_ACTIVE; k++) {
                into[MOST_ACTIVE * a + k] = columns[k];
            }
            node = orders[a] > 0 ? -1 : TableForm.node(node, axis, axis.lineAt(piece, point[a]));
        }
        return node;
    }

    private double sum(int a, int start, int[] orders) {
        TableAxis axis = axes[a];
        int at = MOST_ACTIVE * a;
        boolean isLast = a == axes.length - 1;
        if (isLast && !axis.wraps) {
            return axis.basis.blend(orders[a], weights, at, form.coefficients, start + firsts[a]);
        }
        for (int k = 0; k <= axis.degree; k++) {
            int next = start + axis.offsets[firsts[a] + k];
            columns[at + k] = isLast ? form.coefficients[next] : sum(a + 1, next, orders);
        }
        return axis.basis.blend(orders[a], weights, at, columns, at);
    }

    /** Returns the value and writes the gradient, reading each coefficient once. */
    public double withGradient(double[] point, double[] gradient) {
        int dimension = axes.length;
        int[] orders = new int[dimension];
        int node = weigh(point, orders, weights);
        double[] slopes = new double[weights.length];
        Arrays.fill(orders, 1);
        weigh(point, orders, slopes);
        int size = MOST_ACTIVE * (dimension + 1);
        double[] parts = new double[size * (dimension + 1)];
        sumWithGradient(0, 0, slopes, parts, 0);
        for (int a = 0; a < dimension; a++) {
            gradient[a] = form.value(parts[MOST_ACTIVE * a], -1);
        }
        return form.value(parts[MOST_ACTIVE * dimension], node);
    }

    /**
     * Sums over the axes from a on. The parts have a stretch for each axis, with a column for the derivative along each
     * later axis and a last column for the value; the results go to the place {@code to} in the columns before.
     */
    private void sumWithGradient(int a, int start, double[] slopes, double[] parts, int to) {
        TableAxis axis = axes[a];
        int value = MOST_ACTIVE * axes.length;
        int own = (a + 1) * (value + MOST_ACTIVE);
        for (int k = 0; k <= axis.degree; k++) {
            int next = start + axis.offsets[firsts[a] + k];
            if (a == axes.length - 1) {
                parts[own + value + k] = form.coefficients[next];
            } else {
                sumWithGradient(a + 1, next, slopes, parts, own + k);
            }
        }
        int at = MOST_ACTIVE * a;
        parts[to + at] = axis.basis.blend(1, slopes, at, parts, own + value);
        for (int column = at + MOST_ACTIVE; column <= value; column += MOST_ACTIVE) {
            parts[to + column] = axis.basis.blend(0, weights, at, parts, own + column);
        }
    }
}
