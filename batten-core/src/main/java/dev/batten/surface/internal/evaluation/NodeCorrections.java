package dev.batten.surface.internal.evaluation;

import dev.batten.data.SplineException;
import dev.batten.data.internal.GridArrays;
import dev.batten.internal.Parallel;
import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Turns the rounded sum at a node back into its datum, in two bytes a node where a copy of the data would take eight.
 *
 * <p>A node's code is the number of doubles from the sum to the datum. Zeros have codes of their own. A datum so much
 * smaller than its neighbours that the count does not fit is listed in full, unless such data would take the surface
 * past 12 bytes a node: then they are all left to rounding.
 */
public final class NodeCorrections {
    private static final short ZERO = Short.MIN_VALUE;
    private static final short NEGATIVE_ZERO = Short.MIN_VALUE + 1;
    private static final short LISTED = Short.MIN_VALUE + 2;
    private static final int NODES_PER_LISTED = 8;
    private static final int ALWAYS_LISTED = 1 << 16;

    private final short[][] codes;
    private final int[][] listedColumns;
    private final double[][] listedData;
    private final AtomicLong room;

    /** Starts the corrections of so many rows of nodes. {@link #record} each row, and use them only if {@link #isComplete}. */
    public NodeCorrections(int rows, int columns) {
        codes = new short[rows][];
        listedColumns = new int[rows][];
        listedData = new double[rows][];
        room = new AtomicLong(Math.max(ALWAYS_LISTED, (long) rows * columns / NODES_PER_LISTED));
    }

    /** Compares a form without nodes, whose lines are the grid's, with the data. It refuses a form that overflowed. */
    public NodeCorrections(TensorForm form, GridArrays grid, @Nullable Executor executor) {
        this(grid.x.length, grid.y.length);
        Parallel.splitWithScratch(executor, codes.length, SurfaceForm.grain(grid.y.length), () -> {
            LineEvaluator sweep = new LineEvaluator(form, grid.y, 0, 0);
            int[] far = new int[grid.y.length];
            return (from, to) -> {
                for (int i = from; i < to; i++) {
                    if (!record(i, grid.rows[i], 0, sweep.at(grid.x[i]), far)) {
                        throw overflow();
                    }
                }
            };
        });
        if (!isComplete()) {
            Arrays.fill(listedColumns, null);
            Arrays.fill(listedData, null);
        }
    }

    /**
     * Compares the sums of row i with the data from {@code data[from]} on, and tells whether they are all finite.
     *
     * @param far scratch space, as long as the sums
     */
    public boolean record(int i, double[] data, int from, double[] sums, int[] far) {
        codes[i] = new short[sums.length];
        int farCount = encode(data, from, sums, codes[i], far);
        int count = 0;
        for (int k = 0; k < farCount; k++) {
            int j = far[k];
            if (!Double.isFinite(sums[j])) {
                return false;
            } else if (data[from + j] == 0) {
                codes[i][j] = Double.doubleToRawLongBits(data[from + j]) == 0 ? ZERO : NEGATIVE_ZERO;
            } else {
                codes[i][j] = LISTED;
                far[count++] = j;
            }
        }
        if (count > 0 && room.addAndGet(-count) >= 0) {
            listedColumns[i] = Arrays.copyOf(far, count);
            listedData[i] = new double[count];
            Arrays.setAll(listedData[i], k -> data[from + far[k]]);
        }
        return true;
    }

    /** Tells whether the list holds every row's part, so that all nodes are exact. */
    public boolean isComplete() {
        return room.get() >= 0;
    }

    /** Fills the codes that are counts, notes the other columns, and returns how many those are. */
    private static int encode(double[] data, int from, double[] sums, short[] codes, int[] far) {
        int count = 0;
        for (int j = 0; j < codes.length; j++) {
            long steps = Double.doubleToRawLongBits(data[from + j]) - Double.doubleToRawLongBits(sums[j]);
            codes[j] = (short) steps;
            if (steps <= LISTED || steps > Short.MAX_VALUE) {
                far[count++] = j;
            }
        }
        return count;
    }

    public static SplineException overflow() {
        return new SplineException("The coefficients of the surface overflow the range of doubles. Choose a unit that"
                + " brings z nearer to 1, and remove lines that lie much closer together than the rest.");
    }

    /** Returns the datum in row i and column j, given the sum there. */
    public double datum(int i, int j, double sum) {
        short code = codes[i][j];
        if (code > LISTED) {
            return Double.longBitsToDouble(Double.doubleToRawLongBits(sum) + code);
        } else if (code != LISTED) {
            return code == ZERO ? 0.0 : -0.0;
        }
        return listedColumns[i] == null ? sum : listedData[i][Arrays.binarySearch(listedColumns[i], j)];
    }
}
