package dev.batten.io.table;

import dev.batten.io.table.TableException.Setting;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Turns a column into seconds since the epoch, settling the order of day and month from the whole column. */
final class TimeColumns {
    private TimeColumns() {}

    /** Checks every cell and returns the column's encoding, storing the times if there is somewhere to put them. */
    static TimeEncoding read(Body body, int position, double @Nullable [] seconds) {
        DateFormat format = body.source.settings.dateFormat;
        var written = new TimeScanner(format);
        var iso = new TimeScanner(null);
        boolean dayFirst = format != null ? format.dayFirst : isDayFirst(body, position);
        boolean hasTime = false;
        int firstRow = -1;
        int offset = TimeScanner.NO_OFFSET;
        PackedText.Cursor cursor = body.cells.get(position).cursor();
        for (int row = 0; row < body.rows; row++) {
            String cell = cursor.next();
            String text = Cells.trim(cell);
            double value = Double.NaN;
            if (!Cells.isMissing(text)) {
                TimeScanner time = Cells.isNative(cell) && text.contains("-") ? iso : written;
                value = parse(body, row, position, time, text, dayFirst);
                if (firstRow < 0) {
                    firstRow = row;
                    offset = time.offset;
                } else if ((offset == TimeScanner.NO_OFFSET) != (time.offset == TimeScanner.NO_OFFSET)) {
                    String predicate = "and the time on line " + body.lines.line(firstRow)
                            + " cannot be compared, since just one has an offset from UTC. Give all an offset, or none.";
                    throw body.error(row, position, predicate, null);
                }
                offset = offset == time.offset ? offset : 0;
                hasTime |= time.hasTime;
            }
            if (seconds != null) {
                seconds[row] = value;
            }
        }
        if (offset != TimeScanner.NO_OFFSET) {
            return TimeEncoding.instant(ZoneOffset.ofTotalSeconds(offset));
        }
        return hasTime ? TimeEncoding.localDateTime() : TimeEncoding.date();
    }

    private static double parse(Body body, int row, int position, TimeScanner time, String text, boolean dayFirst) {
        if (!time.scan(text)) {
            String predicate = "is not a date or timestamp. Correct it, unless the column has a special date format.";
            throw body.error(row, position, predicate, Setting.DATE_FORMAT);
        } else if (time.shortYear && body.source.settings.dateFormat == null) {
            String predicate = "has a two-digit year, so its date format (dmy, mdy or ymd) is unclear.";
            throw body.error(row, position, predicate, Setting.DATE_FORMAT);
        }
        double seconds = time.seconds(dayFirst);
        if (Double.isNaN(seconds) && time.openOrder) {
            String predicate = "is no date with the " + (dayFirst ? "day" : "month")
                    + " first. Correct it, unless the column has another date format.";
            throw body.error(row, position, predicate, Setting.DATE_FORMAT);
        } else if (Double.isNaN(seconds)) {
            throw body.error(row, position, "is not a day of the calendar. Correct it.", null);
        }
        return seconds;
    }

    private static boolean isDayFirst(Body body, int position) {
        Census own = body.census(position);
        if (own.dayFirst + own.monthFirst > 0 || own.firstOpenDate < 0) {
            return own.dayFirst > own.monthFirst;
        }
        boolean dayFirst = false;
        boolean monthFirst = false;
        for (int other = 0; other < body.cells.size(); other++) {
            Census census = body.census(other);
            dayFirst |= census.kind() == Column.Kind.TIME && census.dayFirst > 0;
            monthFirst |= census.kind() == Column.Kind.TIME && census.monthFirst > 0;
        }
        if (dayFirst == monthFirst) {
            String predicate = "may have the day or the month first, and no day over 12 shows whether the date format"
                    + " is dmy or mdy.";
            throw body.error(own.firstOpenDate, position, predicate, Setting.DATE_FORMAT);
        }
        return dayFirst;
    }
}
