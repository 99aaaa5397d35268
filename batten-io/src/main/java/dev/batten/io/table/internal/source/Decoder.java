package dev.batten.io.table.internal.source;

import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.TableLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Turns bytes into characters in one pass, and bounds the length of lines. Unless told otherwise it reads UTF-8, and
 * takes each byte that is not UTF-8 as Windows-1252, so the first such byte may come anywhere in the file.
 */
final class Decoder extends Reader {
    private static final int BUFFER = 1 << 15;

    private final Reading reading;
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final boolean fallsBack;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
    private char[] windows1252 = {};
    private boolean ended;
    private long line = 1;
    private int lineLength;
    private char previous;

    /** The characters beyond ASCII, less those that came from Windows-1252. */
    private long beyondAscii;

    Decoder(Reading reading, byte[] start, InputStream in) {
        this.reading = reading;
        this.in = in;
        Charset known = Signatures.marked(start);
        known = known != null ? known : reading.options.encoding;
        known = known != null ? known : Signatures.unmarkedUtf16(start);
        Charset encoding = known != null ? known : StandardCharsets.UTF_8;
        Signatures.refuseOtherFormats(reading, start, encoding);
        fallsBack = reading.options.encoding == null && encoding.equals(StandardCharsets.UTF_8);
        decoder = encoding.newDecoder();
        reading.saved.encoding = encoding;
        ended = start.length < Signatures.LENGTH;
        bytes.put(start).flip();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private void decode() throws IOException {
        if (!ended) {
            bytes.compact();
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
        }
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, ended);
        while (result.isError() && fallsBack && chars.hasRemaining()) {
            chars.put(fallBack(bytes.get()));
            result = decoder.decode(bytes, chars, ended);
        }
        chars.flip();
        countLines();
        if (windows1252.length > 0 && beyondAscii > 0) {
            reading.saved.isReversible = false;
        }
        if (result.isError() && !fallsBack) {
            throw reading.error(
                    line,
                    "The text is not valid " + decoder.charset() + ": the file is damaged or has another encoding.",
                    Setting.ENCODING);
        }
    }

    private char fallBack(byte b) {
        if (windows1252.length == 0) {
            byte[] all = new byte[256];
            for (int i = 0; i < all.length; i++) {
                all[i] = (byte) i;
            }
            reading.saved.encoding = Charset.forName("windows-1252");
            windows1252 = new String(all, reading.saved.encoding).toCharArray();
            reading.note("Text that is not UTF-8 was read as Windows-1252.");
        }
        char c = windows1252[b & 0xFF];
        // Five bytes have no character in Windows-1252.
        beyondAscii -= c == '\uFFFD' ? 0 : 1;
        return c;
    }

    private void countLines() {
        char[] text = chars.array();
        for (int i = 0; i < chars.limit(); i++) {
            char c = text[i];
            beyondAscii += c > 0x7F ? 1 : 0;
            if (c == '\r' || c == '\n') {
                if (line == 1 || (line == 2 && c == '\n' && previous == '\r')) {
                    reading.saved.lineEnd += c;
                }
                line += c == '\n' && previous == '\r' ? 0 : 1;
                lineLength = 0;
            } else if (++lineLength > TableLimits.ROW_CHARACTERS) {
                throw reading.error(
                        line,
                        "The line is over " + TableLimits.ROW_CHARACTERS + " characters long. Put each row on a line.");
            }
            previous = c;
        }
    }

    @Override
    public void close() {
        // The stream is the caller's.
    }
}
