package dev.batten.io.model;

import dev.batten.data.SplineException;
import dev.batten.io.table.TimeEncoding;
import dev.batten.io.table.internal.Messages;
import java.time.DateTimeException;
import java.time.ZoneOffset;

/** How model files spell a time encoding. */
final class TimeSpelling {
    private static final String DATE = "date";
    private static final String LOCAL = "local-date-time";
    private static final String INSTANT = "instant:";

    private TimeSpelling() {}

    static String of(TimeEncoding time) {
        return time.offset()
                .map(offset -> INSTANT + offset.getId())
                .orElse(time.equals(TimeEncoding.date()) ? DATE : LOCAL);
    }

    static TimeEncoding read(String text) {
        String problem = Messages.quote(text)
                + " is not a time encoding. Use date, local-date-time, or instant: and an offset such as Z or +01:00.";
        if (text.equals(DATE) || text.equals(LOCAL)) {
            return text.equals(DATE) ? TimeEncoding.date() : TimeEncoding.localDateTime();
        } else if (!text.startsWith(INSTANT)) {
            throw new SplineException(problem);
        }
        try {
            return TimeEncoding.instant(ZoneOffset.of(text.substring(INSTANT.length())));
        } catch (DateTimeException e) {
            throw new SplineException(problem, e);
        }
    }
}
