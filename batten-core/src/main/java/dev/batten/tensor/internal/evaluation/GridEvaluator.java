package dev.batten.tensor.internal.evaluation;

import dev.batten.data.internal.TableSize;
import dev.batten.function.Extrapolation;
import dev.batten.surface.internal.axis.AxisExtrapolation;
import dev.batten.tensor.internal.form.TableAxis;
import dev.batten.tensor.internal.form.TableForm;

/**
 * A table's values at all crossings of some lines. It sums the whole grid with stand-ins for the lines that the sums cannot
 * serve, and then visits the crossings on those, and the ones that are nodes.
 */
public final class GridEvaluator {
    /** Marks a line of the query that has a stand-in. */
    private static final int APART = -2;

    private final TableForm form;
    private final double[][] lines;
    private final double[][] near;

    /** For each line of the query: the table's line whose values it has, or -1, or {@link #APART}. */
    private final int[][] tableLines;

    private final TableExtrapolation single;
    private final double[] point;
    private final double[] out;
    private int lastAxisApart = -1;

    private GridEvaluator(TableForm form, Extrapolation[] extrapolations, double[][] lines, double[] out) {
        this.form = form;
        this.lines = lines;
        this.out = out;
        single = new TableExtrapolation(form, extrapolations);
        point = new double[lines.length];
        near = new double[lines.length][];
        tableLines = new int[lines.length][];
        for (int a = 0; a < lines.length; a++) {
            place(a, form.axes[a], extrapolations[a]);
        }
    }

    /** Takes the {@linkplain TableAxis#effective effective} extrapolation of each axis. */
    public static double[] values(TableForm form, Extrapolation[] extrapolations, double[][] lines) {
        TableSize size = TableSize.of(lines, "lines");
        return size.nodes == 0
                ? new double[0]
                : size.holding(
                        Double.BYTES,
                        () -> new GridEvaluator(form, extrapolations, lines, new double[size.nodes]).evaluate());
    }

    private void place(int a, TableAxis axis, Extrapolation extrapolation) {
        near[a] = new double[lines[a].length];
        tableLines[a] = new int[lines[a].length];
        for (int i = 0; i < lines[a].length; i++) {
            double source = AxisExtrapolation.substitute(axis.breaks, extrapolation, lines[a][i], 0);
            if (Double.isNaN(source)) {
                near[a][i] = axis.breaks.first;
                tableLines[a][i] = APART;
                lastAxisApart = a;
            } else {
                near[a][i] = source;
                tableLines[a][i] = axis.lineAt(axis.basis.lineBefore(source), source);
            }
        }
    }

    private double[] evaluate() {
        GridSums sums = new GridSums(form, near);
        for (int i = 0; i < sums.rows(); i++) {
            double[] row = sums.row(i);
            System.arraycopy(row, 0, out, i * row.length, row.length);
        }
        visit(0, 0, 0, false);
        return out;
    }

    /** Visits the crossings that share their lines on the axes before a. */
    private void visit(int a, int index, int node, boolean isApart) {
        if (a == lines.length) {
            out[index] = isApart ? single.value(point) : form.value(out[index], node);
            return;
        }
        for (int i = 0; i < lines[a].length; i++) {
            int nextNode = TableForm.node(node, form.axes[a], tableLines[a][i]);
            boolean nextApart = isApart || tableLines[a][i] == APART;
            if (nextNode >= 0 || nextApart || a < lastAxisApart) {
                point[a] = lines[a][i];
                visit(a + 1, index * lines[a].length + i, nextNode, nextApart);
            }
        }
    }
}
