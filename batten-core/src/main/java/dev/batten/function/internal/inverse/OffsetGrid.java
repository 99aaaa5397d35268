package dev.batten.function.internal.inverse;

/**
 * The grid on which a piece is inverted: the offsets from its start whose low 26 bits are zero. Across one cell a piece is
 * straight to rounding, so the inverse is the cell that holds the value, and a proportion within it.
 *
 * <p>The cell is defined by bisection. That can never run backwards, however rounding disturbs the piece's values: two
 * searches part at a node that lies between their values. Faster searches are trusted only where they must find the same cell.
 */
final class OffsetGrid {
    private static final int SPARE_BITS = 26;

    /** A cell that climbs by this many rounding errors is the only one that holds its values. */
    private static final double CLEAR_CLIMB = 8;

    private OffsetGrid() {}

    /** Returns the cell that holds an offset. */
    static long cell(double offset) {
        return Double.doubleToRawLongBits(offset) >> SPARE_BITS;
    }

    static double start(long cell) {
        return Double.longBitsToDouble(cell << SPARE_BITS);
    }

    /** Tells whether a cell, with these heights at its ends, is the one that bisection would find for a height. */
    static boolean surelyHolds(double height, double atStart, double atEnd, double rounding) {
        return atStart <= height && height < atEnd && atEnd - atStart > CLEAR_CLIMB * rounding;
    }

    /** Returns the offset of a height in its cell. Every step keeps the order of heights. */
    static double within(double height, double start, double atStart, double end, double atEnd) {
        return start + (end - start) * ((height - atStart) / (atEnd - atStart));
    }
}
