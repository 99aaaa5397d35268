package dev.batten.io.table.internal.syntax;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The grammar of times of day and durations: 08:15, 1:05 PM, 5:47.3, 36:00:00. A scan leaves its result in the fields.
 * Not thread-safe.
 */
public final class ClockScanner {
    private static final int LONGEST = 32;
    private static final Pattern CLOCK = Pattern.compile(
            "(-?)(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?(?:[.,](\\d{1,9})\\d*)?(?:\\h*([AaPp])\\.?[Mm]\\.?)?");

    private final Matcher matcher = CLOCK.matcher("");
    private boolean negative;
    private long count;
    private int nanos;

    /** The first field: hours, or the minutes of m:ss. */
    public int first;

    public boolean threeFields;
    public boolean hasFraction;
    public boolean twelveHour;

    public boolean scan(String trimmed) {
        if (trimmed.length() > LONGEST
                || trimmed.indexOf(':') < 0
                || !matcher.reset(trimmed).matches()) {
            return false;
        }
        negative = !matcher.group(1).isEmpty();
        first = Integer.parseInt(matcher.group(2));
        threeFields = matcher.group(4) != null;
        hasFraction = matcher.group(5) != null;
        twelveHour = matcher.group(6) != null;
        if (twelveHour) {
            if (negative || first < 1 || first > 12 || (hasFraction && !threeFields)) {
                return false;
            }
            first = first % 12 + (matcher.group(6).equalsIgnoreCase("p") ? 12 : 0);
        }
        count = 60L * first + Integer.parseInt(matcher.group(3));
        count = threeFields ? 60 * count + Integer.parseInt(matcher.group(4)) : count;
        nanos = hasFraction ? Integer.parseInt((matcher.group(5) + "00000000").substring(0, 9)) : 0;
        return true;
    }

    /** The time as an instant on the epoch's day. Two fields are h:mm if hours come first, and otherwise m:ss. */
    public Instant sinceZero(boolean hoursFirst) {
        long scale = (negative ? -1L : 1L) * (!threeFields && (twelveHour || (hoursFirst && !hasFraction)) ? 60 : 1);
        return Instant.ofEpochSecond(scale * count, scale * nanos);
    }

    public double seconds(boolean hoursFirst) {
        Instant time = sinceZero(hoursFirst);
        return (double) time.getEpochSecond() + time.getNano() / 1e9;
    }

    /** Spells seconds as 08:15:00, or without hours as 5:47, to the microsecond. */
    public static String format(double seconds, boolean withHours) {
        long whole = (long) Math.abs(seconds);
        long micros = Math.round((Math.abs(seconds) - (double) whole) * 1e6);
        whole += micros / 1_000_000;
        var text = new StringBuilder(seconds < 0 && whole + micros > 0 ? "-" : "");
        text.append(withHours ? twoDigits(whole / 3600) + ":" + twoDigits(whole / 60 % 60) : whole / 60);
        text.append(':').append(twoDigits(whole % 60));
        if (micros % 1_000_000 > 0) {
            text.append(BigDecimal.valueOf(micros, 6)
                    .stripTrailingZeros()
                    .toPlainString()
                    .substring(1));
        }
        return text.toString();
    }

    private static String twoDigits(long value) {
        return (value < 10 ? "0" : "") + value;
    }
}
