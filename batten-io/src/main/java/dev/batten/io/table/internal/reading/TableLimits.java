package dev.batten.io.table.internal.reading;

/** Bounds on input, far above real use. docs/input.md lists them. */
public final class TableLimits {
    public static final int ROW_CHARACTERS = 4_000_000;
    public static final int COLUMNS = 100_000;
    public static final int ROWS = 2_000_000_000;
    public static final long UNPACKED_BYTES = 2L << 30;

    /** The deepest nesting of XML or JSON. */
    public static final int DEPTH = 64;

    /** The separator and the header are judged from this many rows, comments and empty rows aside. */
    public static final int HEAD_ROWS = 300;

    /** The head ends here whatever it holds. */
    static final int HEAD_LINES = 100_000;

    private TableLimits() {}

    /** Whether enough has been seen. A few very long rows say as much as many short ones. */
    public static boolean headIsFull(int rows, int lines, long characters) {
        return rows >= HEAD_ROWS
                || lines >= HEAD_LINES
                || (rows >= 8 && characters > 500_000)
                || characters > 4L * ROW_CHARACTERS;
    }

    /** The bytes that a table may take, which leaves a quarter of the heap to work in. */
    public static long heapBytes() {
        return Runtime.getRuntime().maxMemory() / 4 * 3;
    }

    public static String heapRemedy() {
        return "does not fit in the Java heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB. Give Java more memory with -Xmx, or split the file.";
    }
}
