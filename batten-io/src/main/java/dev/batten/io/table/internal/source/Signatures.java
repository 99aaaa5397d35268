package dev.batten.io.table.internal.source;

import dev.batten.io.table.internal.reading.Reading;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file say about it. */
final class Signatures {
    static final int LENGTH = 4096;
    static final String SAVE_AS = " Save the table as .xlsx or CSV.";

    private Signatures() {}

    static boolean isZip(byte[] start) {
        return begins(start, 'P', 'K', 3, 4) || begins(start, 'P', 'K', 5, 6);
    }

    /** The encoding that a byte-order mark declares. */
    static @Nullable Charset marked(byte[] start) {
        if (begins(start, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        } else if (begins(start, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (begins(start, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        } else if (begins(start, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return begins(start, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
    }

    /** UTF-16 without a mark: digits and separators leave a zero in every other byte. */
    static @Nullable Charset unmarkedUtf16(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i & 1] += start[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= start.length / 5 + 4 * Math.min(zeros[0], zeros[1])) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    static void refuseOtherFormats(Reading reading, byte[] start, Charset encoding) {
        if (begins(start, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw reading.error(0, "This is an old .xls workbook, or one with a password." + SAVE_AS);
        } else if (begins(start, 0x1F, 0x8B)) {
            throw reading.error(0, "This file is compressed with gzip. Unpack it first.");
        }
        String text = new String(start, encoding).replace("\uFEFF", "").stripLeading();
        if (text.startsWith("%PDF-")) {
            throw reading.error(0, "This is a PDF document, not a table." + SAVE_AS);
        }
        for (String markup : new String[] {"<?xml", "<!doctype", "<html", "<table>"}) {
            if (text.regionMatches(true, 0, markup, 0, markup.length())) {
                throw reading.error(0, "This is XML or HTML, not a table." + SAVE_AS);
            }
        }
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            controls += text.charAt(i) < ' ' && !Character.isWhitespace(text.charAt(i)) ? 1 : 0;
        }
        if (controls > 2 + text.length() / 20) {
            throw reading.error(0, "This is binary data, not a table." + SAVE_AS);
        }
    }

    private static boolean begins(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
