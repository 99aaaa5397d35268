package dev.batten.io.table.internal.source;

import dev.batten.io.table.TableException;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.TableLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Checks that a zip file is a whole workbook of bearable size, before the workbook library trusts it. */
final class Archives {
    private Archives() {}

    static void check(Reading reading, Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("content.xml") != null) {
                throw reading.error(0, "This is an OpenDocument file (.ods)." + Signatures.SAVE_AS);
            } else if (zip.getEntry("xl/workbook.bin") != null) {
                throw reading.error(0, "This is a binary workbook (.xlsb)." + Signatures.SAVE_AS);
            } else if (zip.getEntry("[Content_Types].xml") == null) {
                throw reading.error(0, "This is a zip archive, not an .xlsx workbook. Unpack it first.");
            }
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            long room = TableLimits.WORKBOOK_BYTES;
            for (ZipEntry entry : entries) {
                room -= entry.getSize();
                if (room < 0 || entry.getSize() < 0) {
                    throw tooLarge(reading);
                }
                // Sheets are streamed, but shared strings and styles are held in memory.
                boolean held =
                        entry.getName().endsWith(".xml") && !entry.getName().contains("worksheets/");
                if (held && entry.getSize() > TableLimits.heapBytes() / 4) {
                    throw reading.error(0, "The workbook's text " + TableLimits.heapRemedy());
                }
            }
            for (ZipEntry entry : entries) {
                verify(reading, zip, entry);
            }
        }
    }

    /** Neither zip library checks sizes or checksums, and a flipped bit could change a digit unseen. */
    private static void verify(Reading reading, ZipFile zip, ZipEntry entry) throws IOException {
        var checksum = new CRC32();
        var addresses = new AddressGuard();
        boolean sheet =
                entry.getName().contains("worksheets/") && entry.getName().endsWith(".xml");
        byte[] buffer = new byte[1 << 13];
        long left = entry.getSize();
        try (InputStream in = zip.getInputStream(entry)) {
            for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
                left -= count;
                checksum.update(buffer, 0, count);
                for (int i = 0; sheet && i < count; i++) {
                    if (!addresses.accepts(buffer[i])) {
                        throw reading.error(0, "The workbook is damaged: a cell's address is wrong. Save it again.");
                    }
                }
            }
        }
        if (left != 0 || checksum.getValue() != entry.getCrc()) {
            throw reading.error(0, "The workbook is damaged: a checksum is wrong. Save or copy it again.");
        }
    }

    static void copy(Reading reading, InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            if (total > TableLimits.WORKBOOK_BYTES) {
                throw tooLarge(reading);
            }
            out.write(buffer, 0, count);
        }
    }

    private static TableException tooLarge(Reading reading) {
        return reading.error(
                0,
                "The workbook unpacks to over " + (TableLimits.WORKBOOK_BYTES >> 30) + " GB. Save the sheet as CSV.");
    }

    /**
     * Watches a sheet's XML for cell addresses with more than three letters. The library makes a list as long as the
     * column is far, so one damaged address could fill the heap.
     */
    private static final class AddressGuard {
        private boolean inTag;
        private int matched; // how much of: a space, r, =, a quote
        private int letters;

        boolean accepts(byte b) {
            if (matched == 4) {
                if (b >= 'A' && b <= 'Z') {
                    return ++letters <= 3;
                } else if (b != '"' && b != '\'') {
                    return b == '$' || (b >= '0' && b <= '9');
                }
                matched = 0;
            } else if (b == '<' || b == '>') {
                inTag = b == '<';
                matched = 0;
            } else if (b >= 0 && b <= ' ') {
                matched = inTag ? Math.max(matched, 1) : 0;
            } else {
                boolean next = (matched == 1 && b == 'r')
                        || (matched == 2 && b == '=')
                        || (matched == 3 && (b == '"' || b == '\''));
                matched = next ? matched + 1 : 0;
                letters = 0;
            }
            return true;
        }
    }
}
