package dev.batten.io.table.internal.cell;

import dev.batten.io.table.Column;
import dev.batten.io.table.internal.layout.PackedText;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.DateFormat;
import dev.batten.io.table.internal.syntax.NumberScanner;
import dev.batten.io.table.internal.syntax.TimeScanner;
import org.jspecify.annotations.Nullable;

/** A count of what one column's cells look like: the evidence for its kind, decimal mark and date order. */
public final class CellCounts {
    private static final int SAMPLED_TEXTS = 100;

    int numbers;
    int times;
    private int texts;

    /** Among the first texts, those such as "12 kg" or "5%". */
    private int nearValues;

    /** Numbers that only a decimal point, or only a decimal comma, explains. */
    int points;

    int commas;

    /** The first row that the two marks read differently, such as 1,234, or -1. */
    int firstAmbiguous = -1;

    /** Whether there is a number such as 950, beside which 1.050 may well be a thousand and fifty. */
    boolean hundreds;

    int dayFirst;
    int monthFirst;

    /** The first row whose day and month could be swapped, or -1. */
    int firstOpenDate = -1;

    CellCounts(PackedText cells, int rows, @Nullable DateFormat format) {
        var number = new NumberScanner();
        var time = new TimeScanner(format);
        int numericDates = 0;
        PackedText.Cursor cursor = cells.cursor();
        for (int row = 0; row < rows; row++) {
            String cell = cursor.next();
            String text = CellText.trim(cell);
            if (CellText.isMissing(text)) {
                continue;
            }
            int marks = number.marks(text);
            if (marks != 0) {
                // A pattern such as yyyyMMdd makes dates of numbers, if it fits them all.
                numericDates += format != null && numericDates == numbers && time.scan(text) ? 1 : 0;
                numbers++;
                countMarks(CellText.isNative(cell) ? 0 : marks, text, row);
            } else if (time.scan(text)) {
                countTime(time, row);
            } else if (++texts <= SAMPLED_TEXTS && CellText.resemblesValue(text)) {
                nearValues++;
            }
        }
        if (numericDates == numbers) {
            times += numbers;
            numbers = 0;
        }
    }

    private void countMarks(int marks, String text, int row) {
        points += marks == NumberScanner.POINT ? 1 : 0;
        commas += marks == NumberScanner.COMMA ? 1 : 0;
        hundreds |= marks == NumberScanner.UNMARKED && text.length() == 3 && text.charAt(0) != '-';
        if (marks == (NumberScanner.POINT | NumberScanner.COMMA) && firstAmbiguous < 0) {
            firstAmbiguous = row;
        }
    }

    private void countTime(TimeScanner time, int row) {
        times++;
        if (time.openOrder) {
            dayFirst += time.month > 12 ? 1 : 0;
            monthFirst += time.day > 12 ? 1 : 0;
            firstOpenDate = firstOpenDate < 0 && time.month != time.day ? row : firstOpenDate;
        }
    }

    public Column.Kind kind() {
        if (numbers + times == 0) {
            boolean nearlyNumbers = 2 * nearValues > Math.min(texts, SAMPLED_TEXTS);
            return texts == 0 ? Column.Kind.EMPTY : nearlyNumbers ? Column.Kind.MIXED : Column.Kind.TEXT;
        } else if (texts > numbers + times) {
            return Column.Kind.MIXED;
        }
        return times > numbers ? Column.Kind.TIME : Column.Kind.NUMBER;
    }
}
