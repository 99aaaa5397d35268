package dev.batten.io.table.internal.cell;

import dev.batten.io.table.Column;
import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.TimeEncoding;
import dev.batten.io.table.internal.layout.PackedText;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.DateFormat;
import dev.batten.io.table.internal.syntax.TimeScanner;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Turns a column into seconds since the epoch, settling the order of day and month from the whole column. */
public final class TimeColumns {
    private TimeColumns() {}

    public static double[] seconds(TableCells table, int position) {
        double[] seconds = new double[table.text.rows()];
        read(table, position, seconds);
        return seconds;
    }

    /** Checks every cell and returns the column's encoding, storing the times if there is somewhere to put them. */
    public static TimeEncoding read(TableCells table, int position, double @Nullable [] seconds) {
        DateFormat format = table.text.reading().options.dateFormat;
        var written = new TimeScanner(format);
        var iso = new TimeScanner(null);
        boolean dayFirst = format != null ? format.dayFirst : isDayFirst(table, position);
        boolean hasTime = false;
        int firstRow = -1;
        int offset = TimeScanner.NO_OFFSET;
        PackedText.Cursor cursor = table.text.cells().get(position).cursor();
        for (int row = 0; row < table.text.rows(); row++) {
            String cell = cursor.next();
            String text = CellText.trim(cell);
            double value = Double.NaN;
            if (!CellText.isMissing(text)) {
                TimeScanner time = CellText.isNative(cell) && text.contains("-") ? iso : written;
                value = parse(table, row, position, time, text, dayFirst);
                if (firstRow < 0) {
                    firstRow = row;
                    offset = time.offset;
                } else if ((offset == TimeScanner.NO_OFFSET) != (time.offset == TimeScanner.NO_OFFSET)) {
                    String predicate =
                            "and the time on line " + table.text.lines().line(firstRow)
                                    + " cannot be compared, since just one has an offset from UTC. Give all an offset, or none.";
                    throw table.text.error(row, position, predicate, null);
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

    private static double parse(
            TableCells table, int row, int position, TimeScanner time, String text, boolean dayFirst) {
        if (!time.scan(text)) {
            String predicate = "is not a date or timestamp. Correct it, unless the column has a special date format.";
            throw table.text.error(row, position, predicate, Setting.DATE_FORMAT);
        } else if (time.shortYear && table.text.reading().options.dateFormat == null) {
            String predicate = "has a two-digit year, so its date format (dmy, mdy or ymd) is unclear.";
            throw table.text.error(row, position, predicate, Setting.DATE_FORMAT);
        }
        double seconds = time.seconds(dayFirst);
        if (Double.isNaN(seconds) && time.openOrder) {
            String predicate = "is no date with the " + (dayFirst ? "day" : "month")
                    + " first. Correct it, unless the column has another date format.";
            throw table.text.error(row, position, predicate, Setting.DATE_FORMAT);
        } else if (Double.isNaN(seconds)) {
            throw table.text.error(row, position, "is not a day of the calendar. Correct it.", null);
        }
        return seconds;
    }

    private static boolean isDayFirst(TableCells table, int position) {
        CellCounts own = table.counts(position);
        if (own.dayFirst + own.monthFirst > 0 || own.firstOpenDate < 0) {
            return own.dayFirst > own.monthFirst;
        }
        boolean dayFirst = false;
        boolean monthFirst = false;
        for (int other = 0; other < table.text.cells().size(); other++) {
            CellCounts counts = table.counts(other);
            dayFirst |= counts.kind() == Column.Kind.TIME && counts.dayFirst > 0;
            monthFirst |= counts.kind() == Column.Kind.TIME && counts.monthFirst > 0;
        }
        if (dayFirst == monthFirst) {
            String predicate = "may have the day or the month first, and no day over 12 shows whether the date format"
                    + " is dmy or mdy.";
            throw table.text.error(own.firstOpenDate, position, predicate, Setting.DATE_FORMAT);
        }
        return dayFirst;
    }
}
