package dev.batten.tensor.internal.evaluation;

import static dev.batten.tensor.internal.form.TableAxis.MOST_ACTIVE;

import dev.batten.surface.internal.axis.CubicAxis;
import dev.batten.surface.internal.axis.LinearAxis;
import dev.batten.tensor.internal.form.TableAxis;
import dev.batten.tensor.internal.form.TableForm;
import org.jspecify.annotations.Nullable;

/**
 * Sums the active coefficients at one point after another, for one thread. Beyond the domain it continues the formula of
 * the nearest cell.
 */
public final class PointSum {
    /** An axis's numbers in the pattern: the offset of each active coefficient, and then these three. */
    private static final int FIRST = MOST_ACTIVE;

    private static final int DEGREE = FIRST + 1;
    private static final int ORDER = FIRST + 2;
    private static final int PATTERN_SIZE = FIRST + 3;

    private final TableForm form;
    private final int last;

    // One array of each type keeps a single call cheap.
    private final int[] pattern;
    private final double[] weights;

    public PointSum(TableForm form) {
        this.form = form;
        last = form.axes.length - 1;
        pattern = new int[PATTERN_SIZE * form.axes.length];
        weights = new double[MOST_ACTIVE * form.axes.length];
    }

    /** Returns a derivative or, without orders, the value. */
    public double at(double[] point, int @Nullable [] orders) {
        int node = locate(point, orders);
        return form.value(sum(0, 0), node);
    }

    /** Finds the active B-splines and their weights. Returns the node whose datum is the answer, or -1. */
    private int locate(double[] point, int @Nullable [] orders) {
        int node = 0;
        for (int a = last; a >= 0; a--) {
            TableAxis axis = form.axes[a];
            int piece = axis.basis.lineBefore(point[a]);
            int first = axis.basis.firsts[piece];
            int order = orders == null ? 0 : orders[a];
            int at = PATTERN_SIZE * a;
            for (int k = 0; k <= axis.degree; k++) {
                pattern[at + k] = axis.offsets[first + k];
            }
            pattern[at + FIRST] = first;
            pattern[at + DEGREE] = axis.degree;
            pattern[at + ORDER] = order;
            weigh(a, point[a], order, weights);
            node = order > 0 ? -1 : TableForm.node(node, axis, axis.lineAt(piece, point[a]));
        }
        return node;
    }

    /** Writes an axis's weights. It may overwrite those of the first axis, which must therefore come last. */
    private void weigh(int a, double x, int order, double[] into) {
        int first = pattern[PATTERN_SIZE * a + FIRST];
        if (order == 0 && form.axes[a].basis instanceof LinearAxis linear) {
            into[MOST_ACTIVE * a + 1] = linear.share(first, x);
        } else if (order == 0 && form.axes[a].basis instanceof CubicAxis cubic) {
            cubic.values(first, x, into, MOST_ACTIVE * a);
        } else {
            form.axes[a].basis.weights(first, x, order, into);
            System.arraycopy(into, 0, into, MOST_ACTIVE * a, MOST_ACTIVE);
        }
    }

    /** Sums over the axes from a on. */
    private double sum(int a, int start) {
        int at = PATTERN_SIZE * a;
        int degree = pattern[at + DEGREE];
        double c0 = later(a, start + pattern[at]);
        double c1 = degree < 1 ? 0 : later(a, start + pattern[at + 1]);
        double c2 = degree < 2 ? 0 : later(a, start + pattern[at + 2]);
        double c3 = degree < 3 ? 0 : later(a, start + pattern[at + 3]);
        return pattern[at + ORDER] == 0
                ? blend(degree, weights, MOST_ACTIVE * a, c0, c1, c2, c3)
                : slope(degree, weights, MOST_ACTIVE * a, c0, c1, c2, c3);
    }

    private double later(int a, int start) {
        return a == last ? form.coefficients[start] : sum(a + 1, start);
    }

    /** The sum of {@code BasisAxis.blend} for a value, with its terms in registers. */
    private static double blend(int degree, double[] w, int at, double c0, double c1, double c2, double c3) {
        if (degree < 2) {
            return degree == 0 ? c0 : LinearAxis.between(c0, c1, w[at + 1]);
        }
        double sum = w[at] * c0 + w[at + 1] * c1 + w[at + 2] * c2;
        return degree == 2 ? sum : sum + w[at + 3] * c3;
    }

    /** The same for a derivative. */
    private static double slope(int degree, double[] w, int at, double c0, double c1, double c2, double c3) {
        double sum = degree < 1 ? 0 : w[at + 1] * (c1 - c0);
        sum += degree < 2 ? 0 : w[at + 2] * (c2 - c0);
        return degree < 3 ? sum : sum + w[at + 3] * (c3 - c0);
    }

    /** Returns the value and writes the gradient, which may take the place of the point. */
    public double withGradient(double[] point, double[] gradient) {
        int node = locate(point, null);
        double[] slopes = new double[weights.length];
        for (int a = last; a >= 0; a--) {
            weigh(a, point[a], 1, slopes);
        }
        double[] partials = new double[weights.length * (last + 1)];
        double sum = sumWithGradient(0, 0, slopes, partials, 0);
        for (int a = 0; a <= last; a++) {
            gradient[a] = form.value(partials[MOST_ACTIVE * a], -1);
        }
        return form.value(sum, node);
    }

    /**
     * Sums over the axes from a on, and writes the derivatives of that sum along them. The partials have a stretch for each
     * a, and in it a column for each axis, with a row for each of the sums that the axis before will blend.
     */
    private double sumWithGradient(int a, int start, double[] slopes, double[] partials, int row) {
        int at = PATTERN_SIZE * a;
        int degree = pattern[at + DEGREE];
        double c0 = laterWithGradient(a, start + pattern[at], slopes, partials, 0);
        double c1 = degree < 1 ? 0 : laterWithGradient(a, start + pattern[at + 1], slopes, partials, 1);
        double c2 = degree < 2 ? 0 : laterWithGradient(a, start + pattern[at + 2], slopes, partials, 2);
        double c3 = degree < 3 ? 0 : laterWithGradient(a, start + pattern[at + 3], slopes, partials, 3);
        int own = MOST_ACTIVE * a;
        int stretch = weights.length;
        partials[a * stretch + own + row] = slope(degree, slopes, own, c0, c1, c2, c3);
        for (int column = a * stretch + own + MOST_ACTIVE; column < (a + 1) * stretch; column += MOST_ACTIVE) {
            int i = column + stretch;
            partials[column + row] =
                    blend(degree, weights, own, partials[i], partials[i + 1], partials[i + 2], partials[i + 3]);
        }
        return blend(degree, weights, own, c0, c1, c2, c3);
    }

    private double laterWithGradient(int a, int start, double[] slopes, double[] partials, int row) {
        return a == last ? form.coefficients[start] : sumWithGradient(a + 1, start, slopes, partials, row);
    }
}
