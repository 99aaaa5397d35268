package dev.batten.io.table.internal.syntax;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The grammar of dates and timestamps. A scan leaves its result in the fields. Not thread-safe. */
public final class TimeScanner {
    public static final int NO_OFFSET = Integer.MIN_VALUE;
    public static final int DAY = 86_400;

    private static final String[] MONTHS =
            "january february march april may june july august september october november december".split(" ", -1);
    private static final String[] WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ", -1);

    private final @Nullable DateFormat format;
    private String text = "";
    private int at;
    private int digits;
    private int year;
    private int secondOfDay;

    /** Month and day, which are the other way round if the order is open and the day comes first. */
    public int month;

    public int day;
    public boolean openOrder;
    public boolean shortYear;
    public boolean hasTime;
    public int offset;
    public int nanos;

    /** The zone that the text names, such as Europe/Paris, or empty. */
    public String region = "";

    public TimeScanner(@Nullable DateFormat format) {
        this.format = format;
    }

    /** Whether the text is spelled like a date, though it may name a day that does not exist. */
    public boolean scan(String cell) {
        if (cell.length() > 80) {
            return false;
        }
        reset(cell);
        if (date() && (at == text.length() || time()) && at == text.length()) {
            return true;
        }
        reset(cell);
        return format != null && format.pattern != null && matches(format.pattern);
    }

    /** Whole seconds since the epoch, counting a time without an offset as UTC, or NaN if there is no such day. */
    public double wholeSeconds(boolean dayFirst) {
        int m = openOrder && dayFirst ? day : month;
        int d = openOrder && dayFirst ? month : day;
        if (m < 1 || m > 12 || !YearMonth.of(year, m).isValidDay(d)) {
            return Double.NaN;
        }
        long whole = LocalDate.of(year, m, d).toEpochDay() * DAY + secondOfDay - (offset == NO_OFFSET ? 0 : offset);
        return (double) whole;
    }

    /** Returns the number of a month's English name or its abbreviation, from 1, or 0. */
    public int monthNamed(String cell) {
        reset(cell);
        int number = name(MONTHS);
        take('.');
        return at == text.length() ? number : 0;
    }

    private void reset(String cell) {
        text = cell;
        at = 0;
        secondOfDay = 0;
        nanos = 0;
        region = "";
        openOrder = false;
        shortYear = false;
        hasTime = false;
        offset = NO_OFFSET;
    }

    private boolean date() {
        if (name(WEEKDAYS) > 0) {
            skip("., ");
        }
        month = name(MONTHS);
        if (month > 0) {
            return afterLeadingMonth();
        }
        int first = number();
        if (digits == 8 && text.startsWith("T", at)) {
            year = first / 10_000;
            month = first / 100 % 100;
            day = first % 100;
            return true;
        } else if (digits == 4 || (digits == 2 && format != null && format.yearFirst)) {
            return setYear(first) && afterLeadingYear();
        } else if (digits < 1 || digits > 2) {
            return false;
        }
        ordinal();
        char mark = peek();
        skip("-/. ");
        month = name(MONTHS);
        if (month > 0) {
            day = first;
            skip("-/., ");
            return setYear(number());
        }
        month = first;
        day = number();
        if (digits < 1 || digits > 2 || "-/.".indexOf(mark) < 0 || !take(mark)) {
            return false;
        }
        skip(" ");
        openOrder = true;
        if (mark == '.' && format == null) { // no region writes the month first with points
            month = day;
            day = first;
            openOrder = false;
        }
        return setYear(number());
    }

    private boolean afterLeadingMonth() {
        skip("-/. ");
        day = number();
        if (digits == 4) {
            year = day;
            day = 1;
            return true;
        } else if (digits == 0) {
            return false;
        }
        ordinal();
        skip("-/, ");
        return setYear(number());
    }

    private boolean afterLeadingYear() {
        char mark = peek();
        if ("-/.年".indexOf(mark) < 0) {
            return false;
        }
        at++;
        skip(" ");
        month = name(MONTHS);
        if (month == 0) {
            month = number();
            if (digits < 1 || digits > 2) {
                return false;
            }
        }
        if (at == text.length()) {
            day = 1;
            return mark == '-' && !shortYear && digits != 1 && month <= 12;
        } else if (!take(mark == '年' ? '月' : mark)) {
            return false;
        }
        skip(" ");
        day = number();
        take(mark == '年' ? '日' : '.');
        openOrder = format != null && format.yearFirst;
        return digits == 1 || digits == 2;
    }

    private boolean setYear(int value) {
        shortYear = digits == 2;
        year = shortYear ? DateFormat.fullYear(value) : value;
        return digits == 2 || digits == 4;
    }

    private boolean time() {
        boolean iso = take('T');
        if (!iso && !skip(", _\u00A0")) {
            return false;
        }
        int hour = number();
        int minute;
        int second = 0;
        boolean hasSeconds = digits == 6;
        if (iso && (digits == 4 || digits == 6)) {
            int packed = hasSeconds ? hour : hour * 100;
            hour = packed / 10_000;
            minute = packed / 100 % 100;
            second = packed % 100;
        } else if (digits >= 1 && digits <= 2 && take(':')) {
            minute = number();
            hasSeconds = digits == 2 && take(':');
            second = hasSeconds ? number() : 0;
            if (digits != 2) {
                return false;
            }
        } else {
            return false;
        }
        if (hasSeconds && (take('.') || take(','))) {
            nanos = number();
            for (int place = digits; place < 9; place++) {
                nanos *= 10;
            }
            if (digits == 0) {
                return false;
            }
            skip("0123456789");
        }
        skip(" \u00A0\u202F");
        boolean afternoon = take("pm") || take("p.m.");
        if (afternoon || take("am") || take("a.m.")) {
            if (hour < 1 || hour > 12) {
                return false;
            }
            hour = hour % 12 + (afternoon ? 12 : 0);
        }
        hasTime = true;
        secondOfDay = (Math.min(hour, 25) * 60 + minute) * 60 + second;
        return minute < 60 && second < 60 && (hour < 24 || (secondOfDay == DAY && nanos == 0)) && zone();
    }

    private boolean zone() {
        skip(" ");
        if (take("Z") || take("UTC") || take("GMT")) {
            offset = 0;
        }
        boolean west = take('-') || take('\u2212');
        if (!west && !take('+')) {
            return offset == NO_OFFSET || region();
        }
        int hours = number();
        int minutes = 0;
        if (digits == 4) {
            minutes = hours % 100;
            hours /= 100;
        } else if (digits == 0 || digits > 2) {
            return false;
        } else if (take(':')) {
            minutes = number();
            if (digits != 2) {
                return false;
            }
        }
        offset = (west ? -60 : 60) * (hours * 60 + minutes);
        return minutes < 60 && Math.abs(offset) <= 18 * 3600 && region();
    }

    /** Takes a name such as [Europe/Paris]. */
    private boolean region() {
        if (!take('[')) {
            return true;
        }
        int end = text.indexOf(']', at);
        region = text.substring(at, Math.max(at, end));
        at = Math.max(at, end + 1);
        return end >= 0;
    }

    private boolean matches(DateTimeFormatter pattern) {
        try {
            // Most cells of other columns fail here, without the cost of an exception.
            if (pattern.parseUnresolved(text, new ParsePosition(0)) == null) {
                return false;
            }
            TemporalAccessor parsed = pattern.parse(text);
            LocalDate date = LocalDate.from(parsed);
            LocalTime time = parsed.query(TemporalQueries.localTime());
            ZoneId zone = parsed.query(TemporalQueries.zone());
            year = date.getYear();
            month = date.getMonthValue();
            day = date.getDayOfMonth();
            if (time != null) {
                hasTime = true;
                secondOfDay = time.toSecondOfDay();
                nanos = (int) (time.toNanoOfDay() % 1_000_000_000);
                region = zone == null || zone instanceof ZoneOffset ? "" : zone.getId();
                offset = zone == null ? NO_OFFSET : DateFormat.offsetOf(text, pattern, parsed, date.atTime(time), zone);
            }
            return true;
        } catch (DateTimeException noMatch) {
            return false;
        }
    }

    /** Takes a word that is three or more letters of one of the names, and returns its number from 1, or 0. */
    private int name(String[] names) {
        int end = at;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        for (int i = 0; end - at >= 3 && i < names.length; i++) {
            if (names[i].startsWith(text.substring(at, end).toLowerCase(Locale.ROOT))) {
                at = end;
                return i + 1;
            }
        }
        return 0;
    }

    private int number() {
        int value = 0;
        for (digits = 0; digits < 9 && peek() >= '0' && peek() <= '9'; digits++) {
            value = 10 * value + text.charAt(at++) - '0';
        }
        return value;
    }

    private boolean ordinal() {
        return take("st") || take("nd") || take("rd") || take("th");
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private boolean take(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    private boolean take(String word) {
        boolean found = text.regionMatches(true, at, word, 0, word.length());
        at += found ? word.length() : 0;
        return found;
    }

    private boolean skip(String any) {
        int from = at;
        while (any.indexOf(peek()) >= 0) {
            at++;
        }
        return at > from;
    }
}
