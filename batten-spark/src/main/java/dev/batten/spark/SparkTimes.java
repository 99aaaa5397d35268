package dev.batten.spark;

import dev.batten.data.SplineException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;

/** Reads times and zones as Spark means them. */
final class SparkTimes {
    private static final long MILLIS_AT_1900 = -2_208_988_800_000L;

    private SparkTimes() {}

    /** Returns the zone that a session names. Spark also takes PST, and offsets with a single digit. */
    static ZoneId zone(String name) {
        return ZoneId.of(name.replaceFirst("([+-])(\\d):", "$10$2:").replaceFirst(":(\\d)$", ":0$1"), ZoneId.SHORT_IDS);
    }

    /**
     * Returns a java.sql value as java.time, and anything else as it is. Before 1900 the two differ in calendar and
     * offsets, and Spark keeps the fields of the date and the clock.
     */
    @SuppressWarnings("JavaUtilDate")
    static Object modern(Object value) {
        if (value instanceof java.sql.Timestamp stamp && stamp.getTime() >= MILLIS_AT_1900) {
            return stamp.toInstant();
        } else if (value instanceof Date old) {
            Calendar fields = new GregorianCalendar();
            fields.setTime(old);
            int year = fields.get(Calendar.YEAR);
            LocalDate day = LocalDate.of(
                            fields.get(Calendar.ERA) == GregorianCalendar.BC ? 1 - year : year,
                            fields.get(Calendar.MONTH) + 1,
                            1)
                    .plusDays(fields.get(Calendar.DAY_OF_MONTH) - 1L);
            return old instanceof java.sql.Timestamp stamp
                    ? day.atTime(
                                    fields.get(Calendar.HOUR_OF_DAY),
                                    fields.get(Calendar.MINUTE),
                                    fields.get(Calendar.SECOND),
                                    stamp.getNanos())
                            .atZone(ZoneId.systemDefault())
                            .toInstant()
                    : day;
        }
        return value;
    }

    /** Reads the origin of a grid, which is in a zone unless it has an offset, to Spark's whole microseconds. */
    static Instant origin(String text, ZoneId zone) {
        String refusal = "The origin \"" + text + "\" is not a time, and x is one. Write it as 2026-01-31,"
                + " 2026-01-31 12:00:00 or 2026-01-31T12:00:00Z.";
        String iso = text.replace(' ', 'T');
        if (!iso.matches("\\d{4}-.*")) {
            throw new SplineException(refusal);
        }
        try {
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    iso.contains("T") ? iso : iso + "T00:00", OffsetDateTime::from, LocalDateTime::from);
            return (time instanceof OffsetDateTime fixed
                            ? fixed.toInstant()
                            : ((LocalDateTime) time).atZone(zone).toInstant())
                    .truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeException e) {
            throw new SplineException(refusal, e);
        }
    }
}
