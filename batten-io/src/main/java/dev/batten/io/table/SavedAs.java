package dev.batten.io.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;

/** How text was saved, beyond its cells. It is found while reading, and serves to write the table again. */
final class SavedAs {
    /** False for a sheet, whose rows are not lines. */
    boolean isText;

    Charset encoding = StandardCharsets.UTF_8;
    boolean hasByteOrderMark;

    /** False if no single encoding gives the file's bytes back. */
    boolean isReversible = true;

    /** The first line end, or empty if there is none. */
    String lineEnd = "";

    /** Whether the first line is Excel's "sep=;". */
    boolean declaresSeparator;

    long lastEmptyLine;
    private final BitSet separatedLines = new BitSet();

    void addEmptyRow(long line, boolean hasSeparators) {
        lastEmptyLine = line;
        if (hasSeparators && line < Integer.MAX_VALUE) {
            separatedLines.set((int) line);
        }
    }

    /** Whether an empty row was written as empty cells. */
    boolean hasSeparators(long line) {
        return line < Integer.MAX_VALUE && separatedLines.get((int) line);
    }
}
