package dev.batten.io.table.internal.source;

import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.RowSink;
import java.io.IOException;
import java.io.InputStream;

/** Picks the format of an input by its first bytes. */
public final class Formats {
    private Formats() {}

    public static void read(Reading reading, InputStream in, RowSink rows) throws IOException {
        byte[] start = in.readNBytes(Signatures.LENGTH);
        if (Signatures.isZip(start)) {
            XlsxWorkbook.read(reading, start, in, rows);
        } else {
            DelimitedText.read(reading, new Decoder(reading, start, in), rows);
        }
    }
}
