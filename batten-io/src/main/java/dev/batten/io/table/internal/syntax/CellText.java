package dev.batten.io.table.internal.syntax;

import dev.batten.data.SplineException;
import dev.batten.io.table.internal.Messages;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a single cell's text looks like. */
public final class CellText {
    /** Begins a workbook's own numbers and dates, whose spelling no setting affects. XML cannot hold it. */
    public static final char NATIVE = '\uFFFF';

    /** A first look at a cell, before its column is known. */
    public enum Look {
        BLANK,
        MISSING,
        VALUE,
        TEXT
    }

    private CellText() {}

    public static Look look(String cell, @Nullable DateFormat format, MissingValues missing) {
        String text = trim(cell);
        if (text.isEmpty()) {
            return Look.BLANK;
        } else if (missing.coversText(text)) {
            return Look.MISSING;
        }
        boolean value = new NumberScanner().marks(text) != 0 || new TimeScanner(format).scan(text);
        return value ? Look.VALUE : Look.TEXT;
    }

    public static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B' || c == NATIVE));
    }

    public static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    public static boolean isNative(String cell) {
        return !cell.isEmpty() && cell.charAt(0) == NATIVE;
    }

    /** Whether this is a spreadsheet's error value, such as #DIV/0!, which begins like a comment. */
    public static boolean isErrorValue(String trimmed) {
        return trimmed.startsWith("#") && trimmed.matches("(?i:#N/A)|#NV|#[A-Z/0]{3,8}[!?]|#{5,}");
    }

    /** Whether text that is no value is more like a mistyped one (1O, 0x1p3, 4;5, inf) than like a name. */
    public static boolean resemblesValue(String trimmed) {
        if (isErrorValue(trimmed) || trimmed.toLowerCase(Locale.ROOT).matches("[-+]?inf(inity)?")) {
            return true;
        }
        int letters = 0;
        boolean digitSeen = false;
        for (int i = 0; i < trimmed.length(); i++) {
            char c = trimmed.charAt(i);
            digitSeen |= Character.isDigit(c);
            letters = Character.isLetter(c) ? letters + 1 : 0;
            if (letters > (digitSeen ? 2 : 0)) {
                return false;
            }
        }
        return digitSeen;
    }

    /** Refuses a character that cannot separate cells. */
    public static char checkedSeparator(char separator) {
        if (Character.isLetterOrDigit(separator) || "\0\"\r\n#.-+".indexOf(separator) >= 0) {
            throw new SplineException(Messages.quote(String.valueOf(separator))
                    + " cannot separate cells. Use a comma, a semicolon, a tab, a pipe or a space.");
        }
        return separator;
    }
}
