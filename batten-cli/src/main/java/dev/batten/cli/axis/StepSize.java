package dev.batten.cli.axis;

import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Words;
import dev.batten.io.table.TimeEncoding;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.NumberText;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A distance along x as the user wrote it: an exact decimal, or a number of calendar months. */
public final class StepSize {
    private static final int YEAR = 31_557_600; // 365.25 days
    private static final int MONTH = YEAR / 12;
    private static final int MOST_MONTHS = 1_200_000;

    /** The length in units of x; for months, their mean length. */
    final BigDecimal length;

    final int months;
    private final ZoneOffset offset;

    private StepSize(BigDecimal length, int months, ZoneOffset offset) {
        this.length = length;
        this.months = months;
        this.offset = offset;
    }

    /** Reads a distance that is a plain number. */
    public static StepSize parsePlain(FlagValue given) {
        FlagValue value = given.part(given.text().strip());
        if (!FlagValue.isNumber(value.text()) || !(value.number() > 0)) {
            throw value.invalid("a positive number without a unit, such as 10 or 0.5");
        }
        return new StepSize(new BigDecimal(value.text()), 0, ZoneOffset.UTC);
    }

    public static StepSize parse(FlagValue given, DataAxis axis) {
        TimeEncoding time = axis.time();
        if (time == null) {
            return parsePlain(given);
        }
        FlagValue value = given.part(given.text().strip());
        Matcher parts =
                Pattern.compile("(" + FlagValue.NUMBER + ") ?([a-zA-Z]+)").matcher(value.text());
        double unit = parts.matches() ? unitOrZero(parts.group(2)) : 0;
        if (unit == 0 || !(value.part(parts.group(1)).number() > 0)) {
            throw value.invalid("a length of time such as 30s, 15m, 1h, 1d, 1w, 1mo or 1y, since "
                    + Messages.quote(axis.name()) + " holds dates");
        }
        BigDecimal length = new BigDecimal(parts.group(1)).multiply(decimal(unit));
        double months = unit < MONTH ? 0 : length.doubleValue() / MONTH;
        if (months != Math.rint(months) || months > MOST_MONTHS) {
            throw value.invalid("a whole number of months, or a number of days such as 45d");
        }
        return new StepSize(length, (int) months, time.offset().orElse(ZoneOffset.UTC));
    }

    public double size() {
        return length.doubleValue();
    }

    static double secondsIn(FlagValue unit) {
        double seconds = unitOrZero(unit.text().strip().replaceFirst("^1", ""));
        if (seconds == 0) {
            throw unit.invalid(Words.choice(unit.flag().choices()));
        }
        return seconds;
    }

    private static double unitOrZero(String unit) {
        if (unit.equals("M")) {
            return 0; // minutes to some, months to others
        }
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "us", "microsecond", "microseconds" -> 1e-6;
            case "ms", "millisecond", "milliseconds" -> 0.001;
            case "s", "sec", "second", "seconds" -> 1;
            case "m", "min", "minute", "minutes" -> 60;
            case "h", "hour", "hours" -> 3600;
            case "d", "day", "days" -> DataAxis.DAY;
            case "w", "week", "weeks" -> 7 * DataAxis.DAY;
            case "mo", "month", "months" -> MONTH;
            case "y", "yr", "year", "years" -> YEAR;
            default -> 0;
        };
    }

    /** Returns the decimal that a number is printed as, which is what its user wrote. */
    static BigDecimal decimal(double value) {
        return new BigDecimal(NumberText.shortest(value));
    }

    /** Returns the place some steps on, rounded once. Months count from the start, so a 31st comes back. */
    double after(double start, long steps) {
        if (months == 0) {
            return decimal(start)
                    .add(length.multiply(BigDecimal.valueOf(steps)))
                    .doubleValue();
        }
        double whole = Math.floor(start);
        LocalDateTime time = LocalDateTime.ofEpochSecond((long) whole, 0, offset);
        return (double) time.plusMonths(steps * months).toEpochSecond(offset) + (start - whole);
    }

    /** Tells whether two places are at most this far apart, as decimals: 0.1 and 0.4 are 0.3 apart. */
    public boolean spans(double from, double to) {
        // From the end of April, a month reaches the end of May.
        return to <= after(from, 1) || (months > 0 && to + DataAxis.DAY <= after(from + DataAxis.DAY, 1));
    }
}
