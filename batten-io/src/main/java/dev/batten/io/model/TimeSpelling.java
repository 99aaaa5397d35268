package dev.batten.io.model;

import dev.batten.data.SplineException;
import dev.batten.io.table.TimeEncoding;
import dev.batten.io.table.internal.Messages;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.Map;

/** How model files spell a time encoding. */
final class TimeSpelling {
    private static final Map<String, TimeEncoding> NAMED = Map.of(
            "date", TimeEncoding.date(),
            "local-date-time", TimeEncoding.localDateTime(),
            "time-of-day", TimeEncoding.timeOfDay(),
            "minutes-seconds", TimeEncoding.minutesAndSeconds());
    private static final String INSTANT = "instant:";

    private TimeSpelling() {}

    static String of(TimeEncoding time) {
        return time.offset()
                .map(offset -> INSTANT + offset.getId())
                .orElseGet(() -> NAMED.entrySet().stream()
                        .filter(named -> time.equals(named.getValue()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElseThrow());
    }

    static TimeEncoding read(String text) {
        String problem = Messages.quote(text)
                + " is not a time encoding. Use date, local-date-time, time-of-day, minutes-seconds, or instant:"
                + " and an offset such as Z or +01:00.";
        TimeEncoding named = NAMED.get(text);
        if (named != null) {
            return named;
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
