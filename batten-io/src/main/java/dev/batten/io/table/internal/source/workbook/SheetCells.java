package dev.batten.io.table.internal.source.workbook;

import dev.batten.io.table.TimeEncoding;
import dev.batten.io.table.internal.NumberText;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.ClockScanner;
import dev.batten.io.table.internal.syntax.TimeScanner;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Spells a sheet's numbers as text, by their display format, so that sheets and text files share all that follows. */
final class SheetCells {
    private static final int EPOCH_1900 = 25_569;
    private static final int EPOCH_1904 = 24_107;
    private static final int LAST_SERIAL = 2_958_465; // 9999-12-31
    private static final int DAYS_IN_YEAR = 366;

    enum Style {
        NUMBER,
        DATE,
        CLOCK,
        /** Hours that run past 24. */
        ELAPSED,
        /** A built-in format that is a date in Japan and Korea, and a time of day in China. */
        DATE_OR_CLOCK
    }

    private SheetCells() {}

    static String spell(double value, Style style, boolean date1904) {
        if (style == Style.NUMBER || !(value >= 0 && value < LAST_SERIAL + 1)) {
            return CellText.NATIVE + NumberText.shortest(value);
        }
        // Spreadsheets keep times to the millisecond; the rest is the rounding of a fraction of a day.
        long millis = Math.round(value * TimeScanner.DAY * 1000);
        // A timestamp may be shown as a time of day alone.
        if (style == Style.ELAPSED
                || (style == Style.CLOCK && value < DAYS_IN_YEAR)
                || (style == Style.DATE_OR_CLOCK && value < 1)) {
            return ClockScanner.format((double) millis / 1000, /* withHours= */ true);
        }
        // The 1900 system counts a 29 February 1900 that never was.
        long epoch = date1904 ? EPOCH_1904 : value < 60 ? EPOCH_1900 - 1 : EPOCH_1900;
        return CellText.NATIVE + TimeEncoding.date().format((double) (millis - epoch * TimeScanner.DAY * 1000) / 1000);
    }

    /** Spells a date that is stored as ISO text, as a number in that style would be. */
    static String spellIso(String text) {
        return CellText.NATIVE + text.replaceFirst("^T", "").replaceFirst("T00:00:00(\\.0+)?$", "");
    }

    /** The built-in formats are those of ECMA-376, part 1, section 18.8.30. A workbook need not spell them out. */
    static Style styleOf(int id, @Nullable String format) {
        if (id == 34 || id == 35 || id == 52 || id == 53 || id == 55 || id == 56) {
            return Style.DATE_OR_CLOCK;
        } else if (within(id, 14, 17) || id == 22 || within(id, 27, 31) || within(id, 50, 58)) {
            return Style.DATE;
        } else if (format != null) {
            return styleOf(format);
        } else if (id == 36 || within(id, 71, 74) || id == 77 || id == 81) {
            return Style.DATE;
        } else if (id == 46 || id == 79) {
            return Style.ELAPSED;
        }
        boolean clock = within(id, 18, 21) || within(id, 32, 33) || within(id, 45, 47) || within(id, 75, 80);
        return clock ? Style.CLOCK : Style.NUMBER;
    }

    private static boolean within(int id, int first, int last) {
        return id >= first && id <= last;
    }

    private static Style styleOf(String format) {
        String codes =
                format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "");
        if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
            return Style.DATE;
        } else if (codes.contains("[")) {
            return Style.ELAPSED;
        }
        return codes.contains("h") || codes.contains("s") ? Style.CLOCK : Style.NUMBER;
    }
}
