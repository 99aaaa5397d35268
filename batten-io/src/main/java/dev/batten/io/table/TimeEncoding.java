package dev.batten.io.table;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.ClockScanner;
import dev.batten.io.table.internal.syntax.TimeScanner;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How numbers stand for dates or timestamps: as seconds since 1970-01-01T00:00Z, counting dates and local times as if
 * they were in UTC. The machine's time zone plays no part. Instances are immutable.
 */
public final class TimeEncoding {
    private static final TimeEncoding DATE = new TimeEncoding("dates", null);
    private static final TimeEncoding LOCAL = new TimeEncoding("local times", null);
    private static final TimeEncoding TIME_OF_DAY = new TimeEncoding("times of day", null);
    private static final TimeEncoding MINUTES = new TimeEncoding("minutes and seconds", null);

    private static final long LAST_SECOND = 30_000_000_000_000_000L;

    private final String description;
    private final @Nullable ZoneOffset offset;
    private final @Nullable ZoneId region;

    private TimeEncoding(String description, @Nullable ZoneOffset offset) {
        this(description, offset, null);
    }

    private TimeEncoding(String description, @Nullable ZoneOffset offset, @Nullable ZoneId region) {
        this.region = region;
        this.description = description;
        this.offset = offset;
    }

    /** {@return the encoding of calendar dates, such as 2020-03-04} */
    public static TimeEncoding date() {
        return DATE;
    }

    /** {@return the encoding of timestamps without an offset, such as 2020-03-04T12:30:00} */
    public static TimeEncoding localDateTime() {
        return LOCAL;
    }

    /** {@return the encoding of times without a date, such as 08:15 or 36:00:00, as seconds since midnight} */
    public static TimeEncoding timeOfDay() {
        return TIME_OF_DAY;
    }

    /** {@return the encoding of durations in which 5:47 stands for 347 seconds} */
    public static TimeEncoding minutesAndSeconds() {
        return MINUTES;
    }

    /**
     * {@return the encoding of instants, such as 2020-03-04T12:30:00+01:00}
     *
     * @param offset the offset at which instants are printed
     */
    public static TimeEncoding instant(ZoneOffset offset) {
        return new TimeEncoding(
                "instants at " + Require.present(offset, "offset").getId(), offset);
    }

    /**
     * {@return the encoding of instants that are printed as a zone's clocks show them} Text without an offset is read
     * in that zone too: as the earlier of two instants, or as much later as the clocks skipped. A zone whose offset
     * never changes gives what {@link #instant(ZoneOffset)} gives.
     *
     * @param zone the zone
     */
    public static TimeEncoding instant(ZoneId zone) {
        return Require.present(zone, "zone").normalized() instanceof ZoneOffset fixed
                ? instant(fixed)
                : new TimeEncoding("instants in " + zone, ZoneOffset.UTC, zone);
    }

    /** {@return the zone or offset in which times are printed, which is UTC for those that have none} */
    public ZoneId zone() {
        return region != null ? region : offset().orElse(ZoneOffset.UTC);
    }

    /** {@return whether the times have a date, which times of day and durations have not} */
    public boolean hasDate() {
        return !equals(TIME_OF_DAY) && !equals(MINUTES);
    }

    /**
     * {@return the fixed offset of instants, or nothing for times that are not instants} For a zone whose offset changes
     * it is UTC, although they print at the zone's own offsets. {@link #zone()} tells where any instant is printed.
     */
    public Optional<ZoneOffset> offset() {
        return Optional.ofNullable(offset);
    }

    /**
     * {@return the seconds that a date or timestamp stands for}
     *
     * @param text a date or timestamp in ISO form, or in another spelling that has one reading; without an offset it is
     *     taken at this encoding's
     * @throws SplineException if the text is no such date, or has an offset while this encoding has none
     */
    public double parse(String text) {
        Instant time = parseInstant(text);
        return (double) time.getEpochSecond() + time.getNano() / 1e9;
    }

    /**
     * {@return what {@link #parse} gives, to the nanosecond}
     *
     * @param text a date or timestamp, as for {@link #parse}
     * @throws SplineException if {@link #parse} would
     */
    public Instant parseInstant(String text) {
        String trimmed = CellText.trim(Require.present(text, "text"));
        if (!hasDate()) {
            var clock = new ClockScanner();
            if (!clock.scan(trimmed)) {
                String example = equals(MINUTES) ? "5:47 or 1:05:47" : "08:15 or 08:15:30";
                throw new SplineException(Messages.quote(text) + " is not a time. Write it like " + example + ".");
            }
            return clock.sinceZero(equals(TIME_OF_DAY));
        }
        var scanner = new TimeScanner(null);
        boolean clear = scanner.scan(trimmed)
                && !scanner.shortYear
                && !(scanner.openOrder && scanner.month != scanner.day && Math.max(scanner.month, scanner.day) <= 12);
        double seconds = clear ? scanner.wholeSeconds(scanner.month > 12) : Double.NaN;
        if (Double.isNaN(seconds)) {
            throw new SplineException(Messages.quote(text)
                    + " is not a clear, valid date. Write it like 2020-03-04 or 2020-03-04T12:30.");
        } else if (scanner.offset == TimeScanner.NO_OFFSET) {
            seconds -= zone().getRules()
                    .getOffset(LocalDateTime.ofEpochSecond((long) seconds, 0, ZoneOffset.UTC))
                    .getTotalSeconds();
        } else if (offset == null) {
            throw new SplineException(
                    Messages.quote(text) + " has an offset from UTC, but the data's times have none. Leave it out.");
        }
        return Instant.ofEpochSecond((long) seconds, scanner.nanos);
    }

    /**
     * {@return the ISO form of a time, to the microsecond} A date gains a time of day when it is not at midnight.
     *
     * @param seconds the seconds since the epoch
     * @throws SplineException if the time is not finite, or is beyond the calendar
     */
    public String format(double seconds) {
        if (!(Math.abs(seconds) < (double) LAST_SECOND)) {
            throw new SplineException(seconds + " seconds from 1970 is beyond the calendar. Check the value.");
        }
        if (!hasDate()) {
            return ClockScanner.format(seconds, equals(TIME_OF_DAY));
        }
        double whole = Math.floor(seconds);
        // Centuries from 1970 a double no longer resolves microseconds, and their digits would be noise.
        long step = Math.ulp(seconds) < 1e-6 ? 1_000 : 1_000_000;
        return format(Instant.ofEpochSecond((long) whole, Math.round((seconds - whole) * 1e9 / (double) step) * step));
    }

    /**
     * {@return what {@link #format(double)} gives, to the nanosecond} Times without a date keep to the microsecond.
     *
     * @param instant the time, with dates and local times counted as UTC
     * @throws SplineException if it is beyond the calendar
     */
    public String format(Instant instant) {
        long seconds = Require.present(instant, "instant").getEpochSecond();
        if (!hasDate() || Math.abs(seconds) > LAST_SECOND) {
            return format((double) instant.getEpochSecond() + instant.getNano() / 1e9);
        }
        ZoneOffset shown = zone().getRules().getOffset(instant);
        LocalDateTime time = LocalDateTime.ofInstant(instant, shown);
        if (equals(DATE) && time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return time.toLocalDate().toString();
        }
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time) + (offset == null ? "" : shown.getId());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TimeEncoding that && description.equals(that.description);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(description);
    }

    @Override
    public String toString() {
        return description;
    }
}
