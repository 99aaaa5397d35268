package dev.batten.io.table.internal.source.workbook;

import dev.batten.io.table.TableException;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.TableLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Checks that a zip file is a whole workbook of bearable size, before any of it is trusted. */
final class Archives {
    private Archives() {}

    static void check(Reading reading, ZipFile zip) throws IOException {
        if (zip.getEntry("content.xml") != null) {
            throw reading.error(0, "This is an OpenDocument file (.ods)." + Workbooks.SAVE_AS);
        } else if (zip.getEntry("xl/workbook.bin") != null) {
            throw reading.error(0, "This is a binary workbook (.xlsb)." + Workbooks.SAVE_AS);
        } else if (zip.getEntry("word/document.xml") != null || zip.getEntry("ppt/presentation.xml") != null) {
            throw reading.error(0, "This is a Word or PowerPoint document." + Workbooks.SAVE_AS);
        } else if (zip.getEntry("Index/Document.iwa") != null) {
            throw reading.error(0, "This is an Apple Numbers document." + Workbooks.SAVE_AS);
        } else if (zip.getEntry("[Content_Types].xml") == null) {
            throw reading.error(0, "This is a zip archive, not an .xlsx workbook. Unpack it first.");
        }
        List<? extends ZipEntry> entries = Collections.list(zip.entries());
        long room = TableLimits.UNPACKED_BYTES;
        for (ZipEntry entry : entries) {
            room -= entry.getSize();
            if (room < 0 || entry.getSize() < 0) {
                throw tooLarge(reading);
            }
        }
        for (ZipEntry entry : entries) {
            verify(reading, zip, entry);
        }
    }

    /** ZipFile checks neither sizes nor checksums, and a flipped bit could change a digit unseen. */
    private static void verify(Reading reading, ZipFile zip, ZipEntry entry) throws IOException {
        var checksum = new CRC32();
        byte[] buffer = new byte[1 << 13];
        long left = entry.getSize();
        try (InputStream in = zip.getInputStream(entry)) {
            for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
                left -= count;
                checksum.update(buffer, 0, count);
            }
        }
        if (left != 0 || checksum.getValue() != entry.getCrc()) {
            throw Workbooks.damaged(reading, 0, "a checksum is wrong");
        }
    }

    static void copy(Reading reading, InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            if (total > TableLimits.UNPACKED_BYTES) {
                throw tooLarge(reading);
            }
            out.write(buffer, 0, count);
        }
    }

    private static TableException tooLarge(Reading reading) {
        return reading.error(
                0,
                "The workbook unpacks to over " + (TableLimits.UNPACKED_BYTES >> 30) + " GB. Save the sheet as CSV.");
    }
}
