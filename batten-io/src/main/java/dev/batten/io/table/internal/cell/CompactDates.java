package dev.batten.io.table.internal.cell;

import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.NumberText;
import dev.batten.io.table.internal.layout.TextTable;
import java.time.Year;
import java.time.YearMonth;

/** Dates that are written as one number, such as 20060126. They stay numbers until the user names their format. */
final class CompactDates {
    private static final String FIELDS = "yyyyMMddHHmmss";
    private static final String ORDINAL = "yyyyDDD";

    private CompactDates() {}

    static void note(TextTable table, int position, double[] values) {
        String pattern = "";
        String example = "";
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                String own = patternOf(value);
                if (own.isEmpty() || (count > 0 && !own.equals(pattern))) {
                    return;
                }
                example = count++ == 0 ? NumberText.shortest(value) : example;
                pattern = own;
            }
        }
        // Many ordinary numbers pass for a month or a day of the year.
        if (count >= (pattern.length() < 8 ? 4 : 1)) {
            table.reading()
                    .note(Messages.capitalised(table.title(position)) + " was read as numbers. If " + example
                            + " is a date, use withDateFormat(\"" + pattern + "\").");
        }
    }

    /** Returns the pattern that makes a date of a number, or an empty one. */
    static String patternOf(double value) {
        if (value < 1e5 || value >= 1e14 || value != Math.rint(value)) {
            return "";
        }
        String digits = Long.toString((long) value);
        int length = digits.length();
        int year = field(digits, 0, 4);
        if (year < 1600 || year > 2200) {
            return "";
        } else if (length == ORDINAL.length()) {
            return field(digits, 4, 7) >= 1
                            && field(digits, 4, 7) <= Year.of(year).length()
                    ? ORDINAL
                    : "";
        }
        int month = field(digits, 4, 6);
        boolean valid = length % 2 == 0
                && month >= 1
                && month <= 12
                && (length < 8 || YearMonth.of(year, month).isValidDay(field(digits, 6, 8)))
                && field(digits, 8, 10) < 24
                && field(digits, 10, 12) < 60
                && field(digits, 12, 14) < 60;
        return valid ? FIELDS.substring(0, length) : "";
    }

    private static int field(String digits, int from, int to) {
        return to > digits.length() ? 0 : Integer.parseInt(digits, from, to, 10);
    }
}
