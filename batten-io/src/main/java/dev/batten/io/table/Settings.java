package dev.batten.io.table;

import java.nio.charset.Charset;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A reader's overrides, with 0 or null for "detect it". Changed only on a fresh copy, before it is shared. */
final class Settings {
    char separator;
    char decimalMark;

    @Nullable
    Charset encoding;

    @Nullable
    DateFormat dateFormat;

    @Nullable
    String sheet;

    @Nullable
    Boolean header;

    @Nullable
    LongConsumer progress;

    Settings copy() {
        var copy = new Settings();
        copy.separator = separator;
        copy.decimalMark = decimalMark;
        copy.encoding = encoding;
        copy.dateFormat = dateFormat;
        copy.sheet = sheet;
        copy.header = header;
        copy.progress = progress;
        return copy;
    }
}
