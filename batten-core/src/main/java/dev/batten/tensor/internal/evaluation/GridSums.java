package dev.batten.tensor.internal.evaluation;

import dev.batten.data.internal.GridArrays;
import dev.batten.surface.internal.axis.BasisAxis;
import dev.batten.tensor.internal.form.TableAxis;
import dev.batten.tensor.internal.form.TableForm;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sums a table's coefficients at all crossings of some lines, over one axis and those after it. The sums over the later
 * axes are taken once for each coefficient of this one, and kept while neighbouring lines need them; a line of this axis
 * is then a vectorised blend of a few such slabs.
 */
public final class GridSums {
    private final double[] coefficients;
    private final TableAxis axis;
    private final int active;
    private final int[] firsts;

    /** The weights on each line, one line after the other. */
    private final double[] weights;

    private final double[] lineWeights;

    /** Null for the last axis. */
    private final @Nullable GridSums later;

    /** The slabs of sums over the later axes, and where the coefficients of each start. */
    private final double[][] kept;

    private final int[] keptStarts;
    private final double[][] window;

    /** For the last axis, its row of coefficients; else one line's sums. */
    private final double[] scratch;

    /** Takes lines without NaN, at least one for each axis. Beyond the domain they continue the nearest cell. */
    public GridSums(TableForm form, double[][] lines) {
        this(form, lines, 0);
    }

    private GridSums(TableForm form, double[][] lines, int a) {
        coefficients = form.coefficients;
        axis = form.axes[a];
        BasisAxis basis = axis.basis;
        active = axis.degree + 1;
        firsts = new int[lines[a].length];
        weights = GridArrays.allocate(firsts.length, active);
        lineWeights = new double[active];
        for (int i = 0; i < firsts.length; i++) {
            firsts[i] = basis.firsts[basis.lineBefore(lines[a][i])];
            basis.weights(firsts[i], lines[a][i], 0, lineWeights);
            System.arraycopy(lineWeights, 0, weights, i * active, active);
        }
        later = a + 1 < lines.length ? new GridSums(form, lines, a + 1) : null;
        kept = later == null ? new double[0][] : new double[active][later.size()];
        keptStarts = new int[kept.length];
        Arrays.fill(keptStarts, -1);
        window = kept.clone();
        scratch = later == null ? new double[basis.size()] : active == 1 ? kept[0] : new double[later.size()];
    }

    private int size() {
        return later == null ? firsts.length : firsts.length * scratch.length;
    }

    /** Returns the number of rows: one for each line of the first axis, or one in all if there is no other axis. */
    public int rows() {
        return later == null ? 1 : firsts.length;
    }

    /** Returns the sums in a row, with no -0.0 among them, in an array that the next call may overwrite. */
    public double[] row(int i) {
        double[] row = later == null ? fill(0, new double[size()]) : slab(later, 0, i);
        for (int k = 0; k < row.length; k++) {
            row[k] += 0.0;
        }
        return row;
    }

    /** Writes all the sums for the coefficients from the given one on. */
    private double[] fill(int start, double[] out) {
        if (later != null) {
            for (int i = 0; i < firsts.length; i++) {
                System.arraycopy(slab(later, start, i), 0, out, i * scratch.length, scratch.length);
            }
            return out;
        }
        if (axis.wraps) {
            Arrays.setAll(scratch, j -> coefficients[start + axis.offsets[j]]);
        } else {
            System.arraycopy(coefficients, start, scratch, 0, scratch.length);
        }
        axis.basis.blendAlong(0, weights, firsts, scratch, out);
        return out;
    }

    private double[] slab(GridSums inner, int start, int line) {
        for (int k = 0; k < active; k++) {
            int spline = firsts[line] + k;
            int slot = spline % active;
            if (keptStarts[slot] != start + axis.offsets[spline]) {
                keptStarts[slot] = start + axis.offsets[spline];
                inner.fill(keptStarts[slot], kept[slot]);
            }
            window[k] = kept[slot];
            lineWeights[k] = weights[line * active + k];
        }
        if (active > 1) {
            axis.basis.blendAcross(0, lineWeights, window, scratch);
        }
        return scratch;
    }
}
