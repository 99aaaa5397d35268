package dev.batten.surface.internal;

import dev.batten.internal.search.Breaks;
import java.util.Arrays;

/**
 * The order in which one thread visits scattered points of a tensor form. On a large form the time goes into reaching
 * the coefficients. So a block of points is sorted by row, which lets neighbours share pages of memory, and the
 * coefficients for a stage of it are read before any is summed, so that the cache misses overlap.
 */
final class Itinerary {
    /** Marks a point that is left to the general path: a node, or one that no cell holds. */
    static final int APART = -1;

    /** Few enough points that their coefficients stay in the cache until they are summed. */
    private static final int STAGE = 128;

    private static final int LARGE_BLOCK = 2048;
    private static final int BANDS = 256;
    private static final int CACHED_COEFFICIENTS = 1 << 16;

    private final TensorForm form;
    private final double[] xs;
    private final double[] ys;
    private final int end;
    private final boolean isLarge;

    // For each point of the block: its first active B-splines. Then the points in the order of their visits.
    private final int[] firstsX;
    private final int[] firstsY;
    private final short[] order;

    private final short[] bandStarts;
    private final double[] unused;

    private int blockStart;
    private int blockSize;
    private int stageFrom;
    private int stageTo;

    Itinerary(TensorForm form, double[] xs, double[] ys, int from, int to) {
        this.form = form;
        this.xs = xs;
        this.ys = ys;
        blockStart = from;
        end = to;
        isLarge = (long) form.rows.length * form.rows[0].length > CACHED_COEFFICIENTS && to - from >= STAGE / 8;
        int block = Math.min(isLarge ? LARGE_BLOCK : STAGE, to - from);
        firstsX = new int[block];
        firstsY = new int[block];
        order = new short[block];
        bandStarts = new short[block > STAGE ? BANDS + 2 : 0];
        unused = new double[isLarge ? Math.min(STAGE, block) : 0];
    }

    /** Moves on to the next stage, and tells whether there is one. */
    boolean nextStage() {
        if (stageTo == blockSize) {
            blockStart += blockSize;
            blockSize = Math.min(order.length, end - blockStart);
            stageTo = 0;
            locate();
            if (blockSize > STAGE) {
                sortByBand();
            }
        }
        stageFrom = stageTo;
        stageTo = Math.min(stageFrom + STAGE, blockSize);
        if (isLarge) {
            fetch();
        }
        return stageFrom < stageTo;
    }

    int stageSize() {
        return stageTo - stageFrom;
    }

    /** Returns the index, in the caller's arrays, of a point of the stage. */
    int point(int visit) {
        return blockStart + order[stageFrom + visit];
    }

    int firstX(int point) {
        return firstsX[point - blockStart];
    }

    int firstY(int point) {
        return firstsY[point - blockStart];
    }

    private void locate() {
        Breaks linesX = form.linesX;
        Breaks linesY = form.linesY;
        for (int k = 0; k < blockSize; k++) {
            double x = xs[blockStart + k];
            double y = ys[blockStart + k];
            order[k] = (short) k;
            firstsX[k] = APART;
            if (linesX.holds(x) && linesY.holds(y)) {
                int lineX = linesX.find(x);
                int lineY = linesY.find(y);
                if (x != linesX.x[lineX] || y != linesY.x[lineY]) {
                    firstsX[k] = form.axisX.firsts[lineX];
                    firstsY[k] = form.axisY.firsts[lineY];
                }
            }
        }
    }

    /** A stable counting sort, so the first point that is refused is still the first in the caller's arrays. */
    private void sortByBand() {
        int shift = Integer.SIZE - Integer.numberOfLeadingZeros(form.rows.length / BANDS);
        Arrays.fill(bandStarts, (short) 0);
        for (int k = 0; k < blockSize; k++) {
            bandStarts[(firstsX[k] >> shift) + 2]++;
        }
        for (int band = 1; band < bandStarts.length; band++) {
            bandStarts[band] += bandStarts[band - 1];
        }
        for (int k = 0; k < blockSize; k++) {
            order[bandStarts[(firstsX[k] >> shift) + 1]++] = (short) k;
        }
    }

    /** Java has no prefetch, but a loop that does little else than read keeps many cache misses under way at once. */
    private void fetch() {
        double[][] rows = form.rows;
        int highest = form.axisX.degree;
        for (int visit = stageFrom; visit < stageTo; visit++) {
            int i = firstsX[order[visit]];
            int j = firstsY[order[visit]];
            if (i != APART) {
                // Of up to four rows, these are all.
                unused[visit - stageFrom] = (ends(rows[i], j) + ends(rows[i + highest / 2], j))
                        + (ends(rows[i + (highest + 1) / 2], j) + ends(rows[i + highest], j));
            }
        }
    }

    private double ends(double[] row, int first) {
        return row[first] + row[first + form.axisY.degree];
    }
}
