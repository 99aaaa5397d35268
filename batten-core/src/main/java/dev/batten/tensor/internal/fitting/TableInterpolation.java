package dev.batten.tensor.internal.fitting;

import dev.batten.data.SplineException;
import dev.batten.data.internal.NdGridArrays;
import dev.batten.function.Extrapolation;
import dev.batten.surface.internal.evaluation.NodeCorrections;
import dev.batten.tensor.AxisRule;
import dev.batten.tensor.TensorSpline;
import dev.batten.tensor.internal.evaluation.GridSums;
import dev.batten.tensor.internal.form.TableAxis;
import dev.batten.tensor.internal.form.TableForm;
import dev.batten.tensor.internal.spline.TableSpline;
import java.util.List;

/** Interpolates a table axis by axis, factorising each axis's equations once (de Boor, 1979). */
public final class TableInterpolation {
    /** The grid, the coefficients and the corrections at the nodes. */
    private static final int BYTES_WHILE_FITTING = 2 * Double.BYTES + Short.BYTES;

    private TableInterpolation() {}

    /** Takes a rule for each axis. */
    public static TensorSpline fit(NdGridArrays grid, List<AxisRule> rules) {
        TableAxis[] axes = new TableAxis[rules.size()];
        Extrapolation[] extrapolations = new Extrapolation[axes.length];
        for (int a = 0; a < axes.length; a++) {
            AxisRule rule = grid.repeats[a] && rules.get(a) == AxisRule.CUBIC ? AxisRule.PERIODIC : rules.get(a);
            if (rule == AxisRule.PERIODIC) {
                grid.requireClosed(a, "If the last line stops short of the period, close the axis with withPeriod.");
            }
            axes[a] = new TableAxis(grid.names.get(a), grid.axes[a], rule, grid.stride(a));
            boolean repeats = grid.repeats[a] || rule == AxisRule.PERIODIC;
            extrapolations[a] = repeats ? Extrapolation.PERIODIC : Extrapolation.ERROR;
        }
        TableForm form = TableForm.isLocal(axes)
                ? new TableForm(axes, grid.values, grid.values)
                : grid.size.holding(BYTES_WHILE_FITTING, () -> exact(axes, solved(axes, grid.values), grid.values));
        return new TableSpline(form, extrapolations);
    }

    private static double[] solved(TableAxis[] axes, double[] values) {
        double[] coefficients = values.clone();
        for (int a = axes.length - 1; a >= 0; a--) {
            if (axes[a].degree > 1) {
                AxisSolver.solve(axes[a], coefficients);
            }
        }
        return coefficients;
    }

    /** Returns the form of coefficients that interpolate the values. It keeps those only if corrections would be as large. */
    public static TableForm exact(TableAxis[] axes, double[] coefficients, double[] values) {
        TableForm form = new TableForm(axes, coefficients, values);
        GridSums sums = new GridSums(form, form.lines());
        int columns = values.length / sums.rows();
        NodeCorrections nodes = new NodeCorrections(sums.rows(), columns);
        int[] scratch = new int[columns];
        for (int i = 0; i < sums.rows(); i++) {
            if (!nodes.record(i, values, i * columns, sums.row(i), scratch)) {
                throw new SplineException("The coefficients of the table overflow the range of doubles. Choose a unit"
                        + " that brings the values nearer to 1, and remove lines that lie much closer together than the"
                        + " rest.");
            }
        }
        return nodes.isComplete() ? form.correctedBy(nodes) : form;
    }
}
