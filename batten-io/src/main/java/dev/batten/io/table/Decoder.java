package dev.batten.io.table;

import dev.batten.io.table.TableException.Setting;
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

    private final Source source;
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

    Decoder(Source source, byte[] start, InputStream in) {
        this.source = source;
        this.in = in;
        Charset known = Signatures.marked(start);
        known = known != null ? known : source.settings.encoding;
        known = known != null ? known : Signatures.unmarkedUtf16(start);
        Charset encoding = known != null ? known : StandardCharsets.UTF_8;
        Signatures.refuseOtherFormats(source, start, encoding);
        fallsBack = source.settings.encoding == null && encoding.equals(StandardCharsets.UTF_8);
        decoder = encoding.newDecoder();
        source.saved.encoding = encoding;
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
            source.saved.isReversible = false;
        }
        if (result.isError() && !fallsBack) {
            throw source.error(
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
            source.saved.encoding = Charset.forName("windows-1252");
            windows1252 = new String(all, source.saved.encoding).toCharArray();
            source.note("Text that is not UTF-8 was read as Windows-1252.");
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
                    source.saved.lineEnd += c;
                }
                line += c == '\n' && previous == '\r' ? 0 : 1;
                lineLength = 0;
            } else if (++lineLength > Limits.ROW_CHARACTERS) {
                throw source.error(
                        line,
                        "The line is over " + Limits.ROW_CHARACTERS + " characters long. Put each row on a line.");
            }
            previous = c;
        }
    }

    @Override
    public void close() {
        // The stream is the caller's.
    }
}
