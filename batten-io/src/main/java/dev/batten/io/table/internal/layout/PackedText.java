package dev.batten.io.table.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cells of one column, at half a byte for each character of a number. A full-precision number thus keeps its exact
 * spelling in about ten bytes, with no object of its own.
 */
public final class PackedText {
    private static final String COMMON = "0123456789.-, ";
    private static final int ESCAPE = 14; // then two half-bytes of ASCII, or WIDE and four more
    private static final int END = 15;
    private static final int WIDE = 8;
    private static final int BLOCK = 64;
    private static final byte[] CODES = new byte[128];
    private static final char[] LETTERS = COMMON.toCharArray();

    static {
        Arrays.fill(CODES, (byte) ESCAPE);
        for (int i = 0; i < COMMON.length(); i++) {
            CODES[COMMON.charAt(i)] = (byte) i;
        }
    }

    // Small blocks need no copying to grow and no contiguous heap, and bound the cost of finding one cell.
    private final List<byte[]> blocks = new ArrayList<>();
    private byte[] open = new byte[16];
    private int halves;
    private int size;

    /** Appends a cell and returns roughly how many bytes it took. */
    public int add(char[] text, int from, int to) {
        int needed = halves / 2 + 3 * (to - from) + 2;
        if (needed > open.length) {
            open = Arrays.copyOf(open, Math.max(needed, open.length + open.length / 2));
        }
        int before = halves;
        for (int i = from; i < to; i++) {
            char c = text[i];
            int code = code(c);
            int next = i + 1 < to ? code(text[i + 1]) : ESCAPE;
            if ((halves & 1) == 0 && code != ESCAPE && next != ESCAPE) {
                open[halves >> 1] = (byte) ((code << 4) | next);
                halves += 2;
                i++;
                continue;
            }
            put(code);
            if (code == ESCAPE) {
                if (c >= 128) {
                    put(WIDE);
                    put(c >> 12);
                    put((c >> 8) & 15);
                }
                put((c >> 4) & 15);
                put(c & 15);
            }
        }
        put(END);
        int bytes = (halves - before) / 2 + 1;
        if (++size % BLOCK == 0) {
            blocks.add(Arrays.copyOf(open, (halves + 1) / 2));
            halves = 0;
        }
        return bytes;
    }

    private static int code(char c) {
        return c < 128 ? CODES[c] : ESCAPE;
    }

    private void put(int half) {
        int i = halves >> 1;
        open[i] = (byte) ((halves++ & 1) == 0 ? half << 4 : open[i] | half);
    }

    public String get(int row) {
        Cursor cursor = new Cursor(row - row % BLOCK);
        for (int i = row % BLOCK; i > 0; i--) {
            cursor.unpack();
        }
        return cursor.next();
    }

    public Cursor cursor() {
        return new Cursor(0);
    }

    /** Reads cells in order. */
    public final class Cursor {
        private char[] text = new char[32];
        private byte[] block = open;
        private int row;
        private int at;

        private Cursor(int row) {
            this.row = row;
        }

        public String next() {
            int length = unpack();
            return new String(text, 0, length);
        }

        private int unpack() {
            if (row % BLOCK == 0) {
                block = row / BLOCK < blocks.size() ? blocks.get(row / BLOCK) : open;
                at = 0;
            }
            row++;
            int length = 0;
            while (true) {
                length = unpackPairs(length);
                int code = half();
                if (code == END) {
                    return length;
                } else if (length == text.length) {
                    text = Arrays.copyOf(text, 2 * length);
                }
                text[length++] = code == ESCAPE ? escaped() : LETTERS[code];
            }
        }

        /** Takes whole bytes while both halves are plain, which is most of a number. */
        private int unpackPairs(int from) {
            if ((at & 1) != 0) {
                return from;
            }
            byte[] bytes = block;
            char[] into = text;
            int length = from;
            for (int i = at >> 1; length + 1 < into.length; i++) {
                int high = (bytes[i] >> 4) & 15;
                int low = bytes[i] & 15;
                if (high >= ESCAPE || low >= ESCAPE) {
                    break;
                }
                into[length++] = LETTERS[high];
                into[length++] = LETTERS[low];
            }
            at += length - from;
            return length;
        }

        private char escaped() {
            int high = half();
            if (high == WIDE) {
                high = (half() << 8) | (half() << 4) | half();
            }
            return (char) ((high << 4) | half());
        }

        private int half() {
            int half = (block[at >> 1] >> ((~at & 1) << 2)) & 15;
            at++;
            return half;
        }
    }
}
