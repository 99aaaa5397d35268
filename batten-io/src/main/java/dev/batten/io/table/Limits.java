package dev.batten.io.table;

/** Bounds on input, far above real use. docs/input.md lists them. */
final class Limits {
    static final int ROW_CHARACTERS = 4_000_000;
    static final int COLUMNS = 100_000;
    static final int ROWS = 2_000_000_000;
    static final long WORKBOOK_BYTES = 2L << 30;

    /** The separator and the header are judged from this many rows, comments and empty rows aside. */
    static final int HEAD_ROWS = 300;

    /** The head ends here whatever it holds. */
    static final int HEAD_LINES = 100_000;

    private Limits() {}

    /** Whether enough has been seen. A few very long rows say as much as many short ones. */
    static boolean headIsFull(int rows, int lines, long characters) {
        return rows >= HEAD_ROWS
                || lines >= HEAD_LINES
                || (rows >= 8 && characters > 500_000)
                || characters > 4L * ROW_CHARACTERS;
    }

    /** The bytes that a table may take, which leaves a quarter of the heap to work in. */
    static long heapBytes() {
        return Runtime.getRuntime().maxMemory() / 4 * 3;
    }

    static String heapRemedy() {
        return "does not fit in the Java heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB. Give Java more memory with -Xmx, or split the file.";
    }
}
