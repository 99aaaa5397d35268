package dev.batten.io.table.internal.reading;

/** Delimited text that has not been split yet, from the start of a line. */
public final class LineBuffer {
    public final char[] text = new char[1 << 16];
    public final char separator;
    public int at;
    public int end;

    /** The number of the line that begins at {@link #at}. */
    public long line = 1;

    public LineBuffer(char separator) {
        this.separator = separator;
    }

    /**
     * Finds where each cell of the next line ends, and returns where the line after it begins. Returns -1 unless the
     * line is whole, begins with a digit or a minus and a digit, has as many cells as the array, and has no quote.
     */
    public int splitPlainLine(int[] ends) {
        int first = at < end && text[at] == '-' ? at + 1 : at;
        if (first >= end || text[first] < '0' || text[first] > '9') {
            return -1;
        }
        int cell = 0;
        for (int i = first; i < end; i++) {
            char c = text[i];
            if (c == separator) {
                if (cell == ends.length - 1) {
                    return -1;
                }
                ends[cell++] = i;
            } else if (c <= '"' && (c == '\n' || c == '\r' || c == '"')) {
                int feed = c == '\r' ? i + 1 : i;
                ends[cell] = i;
                return cell == ends.length - 1 && feed < end && text[feed] == '\n' ? feed + 1 : -1;
            }
        }
        return -1;
    }
}
