package dev.batten.io.table.internal.source;

import dev.batten.io.table.TableException;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.TableLimits;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip, and stops at a stream that grows far faster than any table does, or without end. */
final class GzipInput extends InputStream {
    /** Tables shrink some 5 to 50 times, and a run of one line about 1000 times. */
    private static final int MOST_GROWTH = 200;

    /** Below this size, any growth does no harm. */
    private static final long FREE_BYTES = 8 << 20;

    private static final int BUFFER = 1 << 13;

    private final Reading reading;
    private final GZIPInputStream gzip;
    private long packed;
    private long unpacked;

    GzipInput(Reading reading, InputStream in) throws IOException {
        this.reading = reading;
        reading.saved.isCompressed = true;
        try {
            gzip = new GZIPInputStream(new Counted(in), BUFFER);
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count;
        try {
            count = gzip.read(into, offset, length);
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
        unpacked += Math.max(count, 0);
        if (unpacked > TableLimits.UNPACKED_BYTES) {
            throw tooLarge((TableLimits.UNPACKED_BYTES >> 30) + " GB");
        } else if (unpacked > FREE_BYTES && unpacked > MOST_GROWTH * packed) {
            throw tooLarge(MOST_GROWTH + " times its size");
        }
        return count;
    }

    private TableException tooLarge(String limit) {
        return reading.error(0, "The gzip file unpacks to over " + limit + ". If it is a table, unpack it first.");
    }

    private TableException damaged(IOException e) {
        return reading.failure(0, 0, "The gzip file is damaged or cut short. Download or copy it again.", e);
    }

    @Override
    public void close() throws IOException {
        gzip.close();
    }

    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            packed += Math.max(count, 0);
            return count;
        }

        /** Java looks for a further member only if bytes are available, and would lose those that a pipe has yet to bring. */
        @Override
        public int available() {
            return 1;
        }
    }
}
