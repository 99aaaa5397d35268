package dev.batten.io.table.internal.source;

import dev.batten.io.table.internal.reading.LineBuffer;
import dev.batten.io.table.internal.reading.RowSink;
import java.io.IOException;
import java.io.Reader;

/**
 * Gives text to the tokenizer a line at a time, so that between two rows it holds none, and plain lines can go straight
 * to the table. A carriage return on its own ends a row within such a line, so from there on all goes to the tokenizer.
 */
final class LineFeed extends Reader {
    private final Reader text;
    private final LineBuffer lines;
    private boolean byLine = true;
    private char previous;

    /** The lines that the tokenizer has not seen. */
    long bypassed;

    LineFeed(Reader text, char separator) {
        this.text = text;
        lines = new LineBuffer(separator);
    }

    /** Lets the sink take the next lines. Call it only when the tokenizer has just given a row. */
    void offerTo(RowSink sink) {
        if (byLine && previous == '\n') {
            long before = lines.line;
            sink.addPlainLines(lines);
            bypassed += lines.line - before;
        }
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (lines.at == lines.end) {
            int count = text.read(lines.text);
            if (count < 0) {
                return -1;
            }
            lines.at = 0;
            lines.end = count;
        }
        int most = Math.min(length, lines.end - lines.at);
        int count = 0;
        while (count < most) {
            char c = lines.text[lines.at++];
            into[offset + count++] = c;
            byLine &= previous != '\r' || c == '\n';
            previous = c;
            if (c == '\n' && byLine) {
                lines.line++;
                break;
            }
        }
        return count;
    }

    @Override
    public void close() {
        // The stream is the caller's.
    }
}
