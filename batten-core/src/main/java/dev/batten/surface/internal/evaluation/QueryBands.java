package dev.batten.surface.internal.evaluation;

import dev.batten.internal.search.Breaks;
import java.util.Arrays;

/**
 * Sorts one thread's scattered points into bands of x, a block at a time, and puts their values back in order. On a large
 * form the time goes into reaching the coefficients, and those of one band share pages of memory.
 *
 * <p>The sort is stable, and points that no cell holds form the last band, so the first that is refused stays the first.
 */
final class QueryBands {
    /** The fewest points that repay sorting. */
    static final int FEWEST = 1024;

    private static final int BLOCK = 8192;
    private static final int COUNT = 128;

    /** The sorted block. */
    final double[] x;

    final double[] y;

    private final Breaks linesX;
    private final Breaks linesY;

    /** For each point of the block, its band and later its place in the sorted block. */
    private final int[] places;

    private final int[] starts = new int[COUNT + 2];

    QueryBands(SurfaceForm form, int points) {
        linesX = form.linesX;
        linesY = form.linesY;
        x = new double[Math.min(BLOCK, points)];
        y = new double[x.length];
        places = new int[x.length];
    }

    /** Sorts a block from the given point on, and returns its size. */
    int sort(double[] xs, double[] ys, int from, int to) {
        int count = Math.min(x.length, to - from);
        linesX.bands(xs, from, count, COUNT, places);
        Arrays.fill(starts, 0);
        tally(ys, from, count);
        for (int band = 1; band < starts.length; band++) {
            starts[band] += starts[band - 1];
        }
        deal(xs, ys, from, count);
        return count;
    }

    private void tally(double[] ys, int from, int count) {
        for (int k = 0; k < count; k++) {
            if (!linesY.holds(ys[from + k])) {
                places[k] = COUNT;
            }
            starts[places[k] + 1]++;
        }
    }

    private void deal(double[] xs, double[] ys, int from, int count) {
        for (int k = 0; k < count; k++) {
            int place = starts[places[k]]++;
            places[k] = place;
            x[place] = xs[from + k];
            y[place] = ys[from + k];
        }
    }

    /** Writes the values of the sorted block in the order that its points had. */
    void unsort(double[] values, double[] out, int from, int count) {
        for (int k = 0; k < count; k++) {
            out[from + k] = values[places[k]];
        }
    }
}
