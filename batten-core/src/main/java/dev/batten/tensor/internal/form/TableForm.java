package dev.batten.tensor.internal.form;

import dev.batten.surface.internal.axis.AxisExtrapolation;
import dev.batten.surface.internal.evaluation.NodeCorrections;
import org.jspecify.annotations.Nullable;

/**
 * A tensor product of B-splines that interpolates a table. Every path sums along the last axis first, as surfaces do,
 * which makes their bits agree.
 */
public final class TableForm {
    public final TableAxis[] axes;

    /** Laid out as the nodes are, with the last axis running fastest. */
    public final double[] coefficients;

    /** The values at the nodes, unless the corrections give them. */
    private final double[] data;

    /** Its rows are those of {@code GridSums}. */
    private final @Nullable NodeCorrections nodes;

    /** Keeps the arrays without a copy. They are the same if the axes are {@linkplain #isLocal local}. */
    public TableForm(TableAxis[] axes, double[] coefficients, double[] data) {
        this(axes, coefficients, data, null);
    }

    private TableForm(TableAxis[] axes, double[] coefficients, double[] data, @Nullable NodeCorrections nodes) {
        this.axes = axes;
        this.coefficients = coefficients;
        this.data = data;
        this.nodes = nodes;
    }

    /** Returns this form with complete corrections in place of its data. */
    public TableForm correctedBy(NodeCorrections corrections) {
        return new TableForm(axes, coefficients, new double[0], corrections);
    }

    /** Tells whether axes need no equations solved, so that the coefficients are the data. */
    public static boolean isLocal(TableAxis[] axes) {
        for (TableAxis axis : axes) {
            if (axis.degree > 1) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a point lies in the domain. */
    public boolean covers(double[] point) {
        for (int a = 0; a < axes.length; a++) {
            if (!AxisExtrapolation.covers(axes[a].breaks, point[a])) {
                return false;
            }
        }
        return true;
    }

    /** Returns the lines of every axis. Never write to them. */
    public double[][] lines() {
        double[][] lines = new double[axes.length][];
        for (int a = 0; a < axes.length; a++) {
            lines[a] = axes[a].lines;
        }
        return lines;
    }

    /**
     * Returns the value for a sum of the coefficients: the datum at a node, and elsewhere the sum. Adding zero clears the
     * sign of -0.0, in which alone the paths can differ.
     *
     * @param node the index of the node at which the sum was taken, or -1
     */
    public double value(double sum, int node) {
        if (node < 0) {
            return sum + 0.0;
        } else if (nodes == null) {
            return data[node];
        }
        int columns = axes.length == 1 ? coefficients.length : axes[0].stride;
        return nodes.datum(node / columns, node % columns, sum + 0.0);
    }

    /** Adds one axis's line to the index of a node. The result is -1 if either is. */
    public static int node(int earlier, TableAxis axis, int line) {
        return earlier < 0 || line < 0 ? -1 : earlier + line * axis.stride;
    }
}
