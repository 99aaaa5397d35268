package dev.batten.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One row on its way from a file into a table, reused so that streaming makes no object for a cell. */
final class RowBuffer {
    private final Source source;
    private char[] text = new char[256];
    private int[] ends = new int[16];
    int size;
    long line;

    /** Whether the row begins with an unquoted #. */
    boolean hashed;

    RowBuffer(Source source) {
        this.source = source;
    }

    void begin(long line) {
        this.line = line;
        size = 0;
        hashed = false;
    }

    void add(String cell) {
        add(cell.toCharArray(), 0, cell.length());
    }

    void add(char[] cell, int offset, int length) {
        int start = characters();
        if (size == Limits.COLUMNS) {
            throw source.error(line, "The row has over " + Limits.COLUMNS + " columns. Put each row on a line.");
        } else if (start + length > Limits.ROW_CHARACTERS) {
            throw source.error(
                    line, "The row has over " + Limits.ROW_CHARACTERS + " characters. Look for an unclosed quote.");
        }
        if (start + length > text.length) {
            text = Arrays.copyOf(text, 2 * (start + length));
        }
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        System.arraycopy(cell, offset, text, start, length);
        ends[size++] = start + length;
    }

    int characters() {
        return start(size);
    }

    /** The number of cells up to the last one that is not blank. */
    int filled() {
        for (int cell = size - 1; cell >= 0; cell--) {
            for (int i = start(cell); i < ends[cell]; i++) {
                if (!Cells.isPadding(text[i])) {
                    return cell + 1;
                }
            }
        }
        return 0;
    }

    /** Appends a cell to its column, as a blank if the row is too short, and returns the bytes that took. */
    int copy(int cell, PackedText column) {
        return cell < size ? column.add(text, start(cell), ends[cell]) : column.add(text, 0, 0);
    }

    List<String> cells() {
        List<String> cells = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            cells.add(cell(i));
        }
        return cells;
    }

    String cell(int index) {
        return new String(text, start(index), ends[index] - start(index));
    }

    void joinLastTwo() {
        String joined = cell(size - 2) + " " + cell(size - 1);
        size -= 2;
        add(joined);
    }

    private int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }
}
