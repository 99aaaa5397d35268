package dev.batten.tensor.internal.evaluation;

import dev.batten.function.Extrapolation;
import dev.batten.tensor.internal.form.TableAxis;
import dev.batten.tensor.internal.form.TableForm;
import java.util.Arrays;

/**
 * Evaluates one thread's scattered points, a block at a time. Every point has the same pattern of active coefficients, so
 * the pattern is walked once for the block, and each step is a short loop over its points: the cache misses overlap and
 * the blends vectorise, for any number of axes and any mix of rules.
 */
public final class BlockEvaluator {
    /** The fewest points that repay the scratch space. */
    private static final int FEWEST = 8;

    /** Few enough points that all the scratch space stays in the nearest cache. */
    private static final int BLOCK = 128;

    private final TableForm form;
    private final AxisStage[] stages;

    /** The stages that blend coefficients. The others only choose among them. */
    private final AxisStage[] blending;

    /** For each blending stage, the sums over the later ones. */
    private final double[][][] rows;

    /** The index of each point's first active coefficient: as the search leaves it, and after each stage that wraps. */
    private final int[][] starts;

    // For each point: whether the stages cannot serve it, its sum, and its node or -1.
    private final boolean[] apart;
    private final double[] sums;
    private final int[] nodes;
    private int count;

    private BlockEvaluator(TableForm form, Extrapolation[] extrapolations, int capacity) {
        this.form = form;
        stages = new AxisStage[form.axes.length];
        AxisStage[] found = new AxisStage[stages.length];
        rows = new double[stages.length][][];
        starts = new int[stages.length + 1][];
        int levels = 0;
        for (int a = 0; a < stages.length; a++) {
            TableAxis axis = form.axes[a];
            stages[a] = new AxisStage(axis, extrapolations[a], capacity);
            if (axis.degree > 0) {
                rows[levels] = new double[axis.degree + 1][capacity];
                found[levels++] = stages[a];
                starts[levels] = new int[axis.wraps ? capacity : 0];
            }
        }
        blending = Arrays.copyOf(found, levels);
        starts[0] = new int[capacity];
        apart = new boolean[capacity];
        sums = new double[capacity];
        nodes = new int[capacity];
    }

    /** Takes the {@linkplain TableAxis#effective effective} extrapolations. {@code out} may be a row of coordinates. */
    public static void evaluate(
            TableForm form, Extrapolation[] extrapolations, double[][] coordinates, double[] out, int from, int to) {
        TableExtrapolation single = new TableExtrapolation(form, extrapolations);
        double[] point = new double[coordinates.length];
        if (to - from < FEWEST) {
            for (int k = from; k < to; k++) {
                out[k] = single.value(point(coordinates, k, point));
            }
            return;
        }
        BlockEvaluator block = new BlockEvaluator(form, extrapolations, Math.min(BLOCK, to - from));
        for (int next = from; next < to; next += block.count) {
            block.sumFrom(coordinates, next, Math.min(BLOCK, to - next));
            block.finish(coordinates, next, single, point, out);
        }
    }

    private static double[] point(double[][] coordinates, int k, double[] point) {
        for (int a = 0; a < point.length; a++) {
            point[a] = coordinates[a][k];
        }
        return point;
    }

    private void sumFrom(double[][] coordinates, int from, int points) {
        count = points;
        Arrays.fill(starts[0], 0);
        Arrays.fill(apart, false);
        for (int a = 0; a < stages.length; a++) {
            stages[a].locate(coordinates[a], from, count, starts[0], apart);
        }
        sum(0, starts[0], 0, sums);
    }

    /** Sums over the blending stages from the given one on, for the coefficients so far after each point's start. */
    private void sum(int level, int[] start, int offset, double[] into) {
        if (level == blending.length) {
            gather(form.coefficients, start, offset, into);
            return;
        }
        AxisStage stage = blending[level];
        TableAxis axis = stage.axis;
        if (stage.readsInOneLoop()) {
            stage.sumCoefficients(form.coefficients, start, offset, count, into);
            return;
        }
        for (int active = 0; active <= axis.degree; active++) {
            if (axis.wraps) {
                sum(level + 1, wrapped(stage, active, start, starts[level + 1]), offset, rows[level][active]);
            } else {
                sum(level + 1, start, offset + active * axis.stride, rows[level][active]);
            }
        }
        stage.blend(rows[level], count, into);
    }

    private void gather(double[] c, int[] start, int offset, double[] into) {
        for (int k = 0; k < count; k++) {
            into[k] = c[start[k] + offset];
        }
    }

    private int[] wrapped(AxisStage stage, int active, int[] start, int[] moved) {
        int[] offsets = stage.axis.offsets;
        for (int k = 0; k < count; k++) {
            moved[k] = start[k] + offsets[stage.firsts[k] + active];
        }
        return moved;
    }

    /** Writes the block's values. The rare cases stay out of the loops that pass over every point. */
    private void finish(double[][] coordinates, int from, TableExtrapolation single, double[] point, double[] out) {
        Arrays.fill(nodes, -1);
        for (int k = stages[0].nextOnLine(0, count); k < count; k = stages[0].nextOnLine(k + 1, count)) {
            nodes[k] = node(k);
        }
        for (int k = writePlain(0, out, from); k < count; k = writePlain(k + 1, out, from)) {
            out[from + k] =
                    isSummed(k) ? form.value(sums[k], nodes[k]) : single.value(point(coordinates, from + k, point));
        }
    }

    /** Writes the sums from the given one on, up to the first that is not the value, and returns where it stopped. */
    private int writePlain(int first, double[] out, int from) {
        for (int k = first; k < count; k++) {
            if (!isSummed(k) || nodes[k] >= 0) {
                return k;
            }
            out[from + k] = form.value(sums[k], -1);
        }
        return count;
    }

    /** The plain formula of a linear axis can overflow where the value does not. */
    private boolean isSummed(int k) {
        return !apart[k] && Double.isFinite(sums[k]);
    }

    private int node(int k) {
        int node = 0;
        for (int a = 0; a < stages.length && node >= 0; a++) {
            node = TableForm.node(node, stages[a].axis, stages[a].lineAt(k));
        }
        return node;
    }
}
