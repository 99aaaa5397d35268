package dev.batten.io.table.internal.syntax;

import dev.batten.data.SplineException;
import dev.batten.io.table.internal.Messages;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The user's date format: an order of day, month and year, and a pattern for spellings that we do not know. */
public final class DateFormat {
    private static final int FIRST_SHORT_YEAR = 1950;

    public final boolean dayFirst;
    final boolean yearFirst;
    final @Nullable DateTimeFormatter pattern;

    public DateFormat(String format) {
        // Only the order matters for the known spellings, so DD/MM/YYYY and %d/%m/%Y work too.
        String letters = format.replaceAll("'[^']*'|[Hh]+:%?[mM]+", "").toLowerCase(Locale.ROOT);
        int day = letters.indexOf('d');
        int month = letters.replace('b', 'm').indexOf('m');
        int year = letters.replace('u', 'y').indexOf('y');
        boolean order = letters.matches("dmy|mdy|ymd");
        pattern = order ? null : compile(format);
        if (year < 0 || (pattern == null && (day < 0 || month < 0))) {
            throw new SplineException(Messages.quote(format)
                    + " is not a date format. Use dmy, mdy, ymd, or a pattern such as dd/MM/yyyy or yyyyMMdd.");
        }
        dayFirst = day >= 0 && day < month;
        yearFirst = year < month;
    }

    public static int fullYear(int twoDigits) {
        return FIRST_SHORT_YEAR + Math.floorMod(twoDigits - FIRST_SHORT_YEAR, 100);
    }

    /** Returns a cell's offset in seconds. In the hour that autumn repeats, its CET or CEST tells which is meant. */
    static int offsetOf(
            String cell, DateTimeFormatter pattern, TemporalAccessor parsed, LocalDateTime local, ZoneId zone) {
        if (parsed.isSupported(ChronoField.OFFSET_SECONDS)) {
            return parsed.get(ChronoField.OFFSET_SECONDS);
        }
        ZonedDateTime time = local.atZone(zone);
        ZonedDateTime later = time.withLaterOffsetAtOverlap();
        boolean isLater = !later.equals(time)
                && pattern.format(later).equalsIgnoreCase(cell)
                && !pattern.format(time).equalsIgnoreCase(cell);
        return (isLater ? later.getOffset() : zone.getRules().getOffset(local)).getTotalSeconds();
    }

    private static @Nullable DateTimeFormatter compile(String format) {
        // Java's Y and D are the week-based year and the day of the year, which nobody means by YYYYMMDD.
        String text = format.replace('Y', 'y').replaceAll("(?<!D)DD(?!D)", "dd");
        if (!text.contains("M") && !text.contains("D")) {
            text = text.replaceFirst("(?<![Hh:m])m(m?)", "M$1").replace("Mm", "MM");
        }
        try {
            var builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
            String[] parts = text.replace('y', 'u').split("(?<!u)uu(?!u)", -1);
            builder.appendPattern(parts[0]);
            for (int i = 1; i < parts.length; i++) {
                builder.appendValueReduced(ChronoField.YEAR, 2, 2, FIRST_SHORT_YEAR)
                        .appendPattern(parts[i]);
            }
            if (!text.contains("d") && !text.contains("D")) {
                builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
                if (!text.contains("M")) {
                    builder.parseDefaulting(ChronoField.MONTH_OF_YEAR, 1);
                }
            }
            if (text.contains("H") && !text.contains("m")) {
                builder.parseDefaulting(ChronoField.MINUTE_OF_HOUR, 0);
            }
            return builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
        } catch (IllegalArgumentException notAPattern) {
            return null;
        }
    }
}
