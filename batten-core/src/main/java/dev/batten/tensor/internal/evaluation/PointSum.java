package dev.batten.tensor.internal.evaluation;

import static dev.batten.tensor.internal.form.TableAxis.MOST_ACTIVE;

import dev.batten.surface.internal.axis.BasisAxis;
import dev.batten.surface.internal.axis.CubicAxis;
import dev.batten.surface.internal.axis.LinearAxis;
import dev.batten.tensor.internal.form.TableAxis;
import dev.batten.tensor.internal.form.TableForm;
import org.jspecify.annotations.Nullable;

/**
 * Sums the active coefficients at one point after another, for one thread: it copies them out, and then blends them along
 * each axis in turn. Beyond the domain it continues the formula of the nearest cell.
 */
public final class PointSum {
    private final TableForm form;
    private final TableAxis[] axes;

    /** The first active B-spline of each axis. */
    private final int[] firsts;

    /** Where each run of active coefficients along the last axis starts. */
    private final int[] runs;

    private final double[] terms;
    private final double[] weights = new double[MOST_ACTIVE];

    public PointSum(TableForm form) {
        this.form = form;
        axes = form.axes;
        firsts = new int[axes.length];
        int count = 1;
        for (int a = 0; a < axes.length - 1; a++) {
            count *= axes[a].degree + 1;
        }
        runs = new int[count];
        terms = new double[count * (axes[axes.length - 1].degree + 1)];
    }

    /** Returns a derivative or, without orders, the value. */
    public double at(double[] point, int @Nullable [] orders) {
        int node = gather(point);
        for (int a = axes.length - 1, count = terms.length; a >= 0; a--) {
            int order = orders == null ? 0 : orders[a];
            axes[a].basis.weights(firsts[a], point[a], order, weights);
            count = blend(axes[a].basis, order, terms, count, terms);
            node = order > 0 ? -1 : node;
        }
        return form.value(terms[0], node);
    }

    /** Returns the value and writes the gradient, which may take the place of the point. */
    public double withGradient(double[] point, double[] gradient) {
        int node = gather(point);
        double[][] slopes = new double[axes.length][];
        for (int a = axes.length - 1, count = terms.length; a >= 0; a--) {
            BasisAxis basis = axes[a].basis;
            slopes[a] = new double[count / (basis.degree + 1)];
            basis.weights(firsts[a], point[a], 1, weights);
            blend(basis, 1, terms, count, slopes[a]);
            basis.weights(firsts[a], point[a], 0, weights);
            for (int later = a + 1; later < axes.length; later++) {
                blend(basis, 0, slopes[later], count, slopes[later]);
            }
            count = blend(basis, 0, terms, count, terms);
        }
        for (int a = 0; a < axes.length; a++) {
            gradient[a] = form.value(slopes[a][0], -1);
        }
        return form.value(terms[0], node);
    }

    /** Copies out the active coefficients, the last axis running fastest. Returns the node at the point, or -1. */
    private int gather(double[] point) {
        int node = 0;
        for (int a = 0; a < axes.length; a++) {
            int piece = axes[a].basis.lineBefore(point[a]);
            firsts[a] = axes[a].basis.firsts[piece];
            node = TableForm.node(node, axes[a], axes[a].lineAt(piece, point[a]));
        }
        int last = axes.length - 1;
        runs[0] = 0;
        for (int a = last - 1, count = 1; a >= 0; count *= axes[a].degree + 1, a--) {
            // Backwards, so that the runs found so far are moved last.
            for (int k = axes[a].degree; k >= 0; k--) {
                int offset = axes[a].offsets[firsts[a] + k];
                for (int j = 0; j < count; j++) {
                    runs[k * count + j] = runs[j] + offset;
                }
            }
        }
        int active = axes[last].degree + 1;
        for (int k = 0; k < active; k++) {
            int offset = axes[last].offsets[firsts[last] + k];
            for (int j = 0; j < runs.length; j++) {
                terms[j * active + k] = form.coefficients[runs[j] + offset];
            }
        }
        return node;
    }

    /** Blends each run of neighbours among so many numbers with the current weights, and returns the number of sums. */
    private int blend(BasisAxis basis, int order, double[] numbers, int count, double[] sums) {
        int next = 0;
        if (order == 0 && basis.degree == 1) {
            for (int i = 0; i < count; i += 2) {
                sums[next++] = LinearAxis.between(numbers[i], numbers[i + 1], weights[1]);
            }
        } else if (order == 0 && basis.degree == 3) {
            for (int i = 0; i < count; i += 4) {
                sums[next++] = CubicAxis.dot(weights, 0, numbers, i);
            }
        } else {
            for (int i = 0; i < count; i += basis.degree + 1) {
                sums[next++] = basis.blend(order, weights, 0, numbers, i);
            }
        }
        return next;
    }
}
