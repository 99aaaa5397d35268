package dev.batten.io.table.internal.reading;

import dev.batten.io.table.internal.syntax.DateFormat;
import dev.batten.io.table.internal.syntax.MissingValues;
import java.nio.charset.Charset;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A reader's overrides, with 0 or null for "detect it". Changed only on a fresh copy, before it is shared. */
public final class ReaderOptions {
    public char separator;
    public char decimalMark;

    @Nullable
    public Charset encoding;

    @Nullable
    public DateFormat dateFormat;

    @Nullable
    public String sheet;

    @Nullable
    public Boolean header;

    @Nullable
    public LongConsumer progress;

    public MissingValues missing = MissingValues.NONE;
    public boolean transposed;

    public ReaderOptions copy() {
        var copy = new ReaderOptions();
        copy.separator = separator;
        copy.decimalMark = decimalMark;
        copy.encoding = encoding;
        copy.dateFormat = dateFormat;
        copy.sheet = sheet;
        copy.header = header;
        copy.progress = progress;
        copy.missing = missing;
        copy.transposed = transposed;
        return copy;
    }
}
