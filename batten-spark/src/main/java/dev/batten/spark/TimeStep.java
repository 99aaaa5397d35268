package dev.batten.spark;

import dev.batten.data.SplineException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.function.LongUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A distance between times: a count of microseconds, or of calendar months in a zone. */
record TimeStep(long count, boolean inMonths, ZoneId zone) implements Step {
    private static final Pattern AMOUNT_AND_UNIT = Pattern.compile("(\\d{1,20}(?:\\.\\d{1,20})?) *([A-Za-z]+)");
    private static final long MOST_YEARS = 10_000;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ISO_DATE_TIME.withResolverStyle(ResolverStyle.STRICT);

    static TimeStep parse(String text, String role, ZoneId zone) {
        Matcher parts = AMOUNT_AND_UNIT.matcher(text);
        // A lone M is minutes to some and months to others.
        String unit = parts.matches() && !parts.group(2).equals("M") ? parts.group(2) : "";
        TimeStep one = switch (unit.toLowerCase(Locale.ROOT)) {
            case "us", "microsecond", "microseconds" -> new TimeStep(1, false, zone);
            case "ms", "millisecond", "milliseconds" -> new TimeStep(1000, false, zone);
            case "s", "sec", "second", "seconds" -> new TimeStep(Axis.SECOND, false, zone);
            case "m", "min", "minute", "minutes" -> new TimeStep(60 * Axis.SECOND, false, zone);
            case "h", "hour", "hours" -> new TimeStep(3600 * Axis.SECOND, false, zone);
            case "d", "day", "days" -> new TimeStep(Axis.DAY, false, zone);
            case "w", "week", "weeks" -> new TimeStep(7 * Axis.DAY, false, zone);
            case "mo", "month", "months" -> new TimeStep(1, true, zone);
            case "y", "yr", "year", "years" -> new TimeStep(12, true, zone);
            default ->
                throw new SplineException("The " + role + " \"" + text + "\" is not a length of time, and x is a time."
                        + " Give a positive amount and one of us, ms, s, m, h, d, w, mo and y, such as \"15m\".");
        };
        BigDecimal count = new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(one.count));
        long most = MOST_YEARS * (one.inMonths ? 12 : 366 * Axis.DAY);
        if (count.signum() == 0
                || count.stripTrailingZeros().scale() > 0
                || count.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new SplineException("The " + role + " \"" + text + "\" cannot be used. Give a whole number of "
                    + (one.inMonths ? "months" : "microseconds") + ", above 0 and up to " + MOST_YEARS + " years.");
        }
        return new TimeStep(count.longValueExact(), one.inMonths, zone);
    }

    boolean isWholeDays() {
        return inMonths || count % Axis.DAY == 0;
    }

    @Override
    public long parseOrigin(String text) {
        String refusal = "The origin \"" + text + "\" is not a time, and x is one. Write it as 2026-01-31,"
                + " 2026-01-31 12:00:00 or 2026-01-31T12:00:00Z.";
        String iso = text.replace(' ', 'T');
        if (!iso.matches("\\d{4}-.*")) {
            throw new SplineException(refusal);
        }
        try {
            TemporalAccessor time =
                    TIME.parseBest(iso.contains("T") ? iso : iso + "T00:00", OffsetDateTime::from, LocalDateTime::from);
            return Axis.position(
                    time instanceof OffsetDateTime fixed
                            ? fixed.toInstant()
                            : ((LocalDateTime) time).atZone(zone).toInstant());
        } catch (DateTimeException e) {
            throw new SplineException(refusal, e);
        }
    }

    @Override
    public boolean covers(long from, long to) {
        if (!inMonths) {
            return to - from <= count;
        }
        ZonedDateTime start = zoned(from);
        ZonedDateTime end = start.plusMonths(count);
        // From one month's last day to the next month's last day is a month, too.
        if (start.getDayOfMonth() == start.toLocalDate().lengthOfMonth()) {
            end = end.withDayOfMonth(end.toLocalDate().lengthOfMonth());
        }
        return to <= Axis.position(end.toInstant());
    }

    @Override
    public LongUnaryOperator grid(long origin, long first, long last) {
        if (!inMonths) {
            long start = first - Math.floorMod(first - origin, count);
            return index -> start + index * count;
        }
        ZonedDateTime through = zoned(origin);
        long before = Math.floorDiv(ChronoUnit.MONTHS.between(through, zoned(first)) - 1, count);
        return index ->
                Axis.position(through.plusMonths((before + index) * count).toInstant());
    }

    private ZonedDateTime zoned(long position) {
        return Axis.instantAt(position).atZone(zone);
    }
}
