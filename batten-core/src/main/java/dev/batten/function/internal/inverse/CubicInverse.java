package dev.batten.function.internal.inverse;

import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.form.Outline;
import org.jspecify.annotations.Nullable;

/**
 * Inverts pieces of degree 3 or less, with the bits of {@link PieceInverse}. In a block each stage is a loop of its
 * own, so that Halley's iteration becomes vector instructions.
 */
final class CubicInverse {
    private static final int HALLEY_STEPS = 4;

    // A row of the table. The three coefficients are those of the height.
    private static final int BASE = 3;
    private static final int WIDTH_PER_HEIGHT = 4;
    private static final int WIDTH = 5;
    private static final int ORIGIN = 6;
    private static final int LEVEL = 7;
    private static final int STRIDE = 8;

    private static final int MOST_STEPS = Integer.MAX_VALUE / STRIDE - 1;

    private final double[] table;
    private final PieceInverse general;

    private CubicInverse(double[] table, PieceInverse general) {
        this.table = table;
        this.general = general;
    }

    /** Returns null for any other form. */
    static @Nullable CubicInverse of(Form form, Levels levels, PieceInverse general) {
        if (form.cubicTerms(0) == null || levels.pieces.length > MOST_STEPS) {
            return null;
        }
        double[] table = new double[STRIDE * levels.pieces.length];
        for (int step = 0; step < levels.pieces.length; step++) {
            int at = STRIDE * step;
            int piece = Math.max(levels.pieces[step], 0);
            double[] terms = form.cubicTerms(piece);
            for (int k = 0; terms != null && k < terms.length; k++) {
                table[at + k] = levels.sign * terms[k];
            }
            table[at + BASE] = general.base(piece);
            table[at + WIDTH_PER_HEIGHT] = general.widthPerHeight[step];
            table[at + WIDTH] = form.breaks.width(piece);
            table[at + ORIGIN] = form.breaks.x[piece];
            table[at + LEVEL] = levels.levels.x[step];
        }
        return new CubicInverse(table, general);
    }

    /** One thread's scratch space, for blocks of up to so many levels. */
    final class Block {
        private final double[] c1;
        private final double[] c2;
        private final double[] c3;
        private final double[] heights;
        private final double[] offsets;

        Block(int capacity) {
            c1 = new double[capacity];
            c2 = new double[capacity];
            c3 = new double[capacity];
            heights = new double[capacity];
            offsets = new double[capacity];
        }

        /** Replaces levels by their positions: {@code steps[k]} holds {@code levels[from + k]}. */
        void invert(int[] steps, double[] levels, int from, int count) {
            gather(steps, levels, from, count);
            for (int step = 0; step < HALLEY_STEPS; step++) {
                improve(c1, c2, c3, heights, offsets, count);
            }
            for (int k = 0; k < count; k++) {
                levels[from + k] = settle(steps[k], levels[from + k], offsets[k]);
            }
        }

        private void gather(int[] steps, double[] levels, int from, int count) {
            for (int k = 0; k < count; k++) {
                int at = STRIDE * steps[k];
                c1[k] = table[at];
                c2[k] = table[at + 1];
                c3[k] = table[at + 2];
                heights[k] = levels[from + k] - table[at + BASE];
                offsets[k] = heights[k] * table[at + WIDTH_PER_HEIGHT];
            }
        }
    }

    /** Returns the position of a level that lies in a step. */
    double position(int step, double level) {
        int at = STRIDE * step;
        double height = level - table[at + BASE];
        double offset = height * table[at + WIDTH_PER_HEIGHT];
        for (int k = 0; k < HALLEY_STEPS; k++) {
            offset = halley(table[at], table[at + 1], table[at + 2], height, offset);
        }
        return settle(step, level, offset);
    }

    private static void improve(double[] c1, double[] c2, double[] c3, double[] heights, double[] offsets, int count) {
        for (int k = 0; k < count; k++) {
            offsets[k] = halley(c1[k], c2[k], c3[k], heights[k], offsets[k]);
        }
    }

    private static double halley(double c1, double c2, double c3, double height, double t) {
        double top = c3 * t;
        double inner = top + c2;
        double mean = inner * t + c1;
        double slope = (inner + top) * t + mean;
        double excess = mean * t - height;
        return t - excess * slope / (slope * slope - excess * (inner + top + top));
    }

    /** Takes the cell of an offset if that surely holds the level, and otherwise starts again. */
    private double settle(int step, double level, double offset) {
        int at = STRIDE * step;
        double height = level - table[at + BASE];
        long cell = OffsetGrid.cell(offset);
        double start = OffsetGrid.start(cell);
        double end = OffsetGrid.start(cell + 1);
        double c1 = table[at];
        double c2 = table[at + 1];
        double c3 = table[at + 2];
        double atStart = ((c3 * start + c2) * start + c1) * start;
        double atEnd = ((c3 * end + c2) * end + c1) * end;
        double size = ((Math.abs(c3) * end + Math.abs(c2)) * end + Math.abs(c1)) * end;
        boolean found = cell > 0
                && end < table[at + WIDTH]
                && level > table[at + LEVEL]
                && OffsetGrid.surelyHolds(height, atStart, atEnd, Outline.ROUNDING * size);
        // An offset below the width cannot round to a place beyond the piece's end.
        return found
                ? table[at + ORIGIN] + OffsetGrid.within(height, start, atStart, end, atEnd)
                : general.position(step, level);
    }
}
