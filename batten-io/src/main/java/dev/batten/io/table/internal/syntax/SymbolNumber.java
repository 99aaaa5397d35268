package dev.batten.io.table.internal.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number with a percent sign, a currency sign or a footnote mark.
 *
 * @param number the text without the symbol, with a minus for an accountant's brackets
 * @param leads whether the symbol comes before the digits
 */
public record SymbolNumber(String number, String symbol, boolean leads) {
    private static final int LONGEST = 48;
    private static final Pattern LEADING = Pattern.compile("([-+\u2212]?)([A-Z]{0,2}\\p{Sc})\\h*(.+)");
    private static final Pattern TRAILING = Pattern.compile("(.+?)\\h*(%|\\p{Sc}|[*#†‡]{1,3})");

    /** Takes the symbol off a cell, or returns null if it has none. The rest may yet be no number. */
    public static @Nullable SymbolNumber split(String trimmed) {
        if (trimmed.length() > LONGEST || !hasSymbol(trimmed)) {
            return null;
        }
        boolean owed = trimmed.endsWith(")") && trimmed.indexOf('(') >= 0;
        String text = owed ? trimmed.substring(0, trimmed.length() - 1).replaceFirst("\\(", "") : trimmed;
        String minus = owed ? "-" : "";
        Matcher leading = LEADING.matcher(text);
        if (leading.matches()) {
            return new SymbolNumber(minus + leading.group(1) + leading.group(3), leading.group(2), true);
        }
        Matcher trailing = TRAILING.matcher(text);
        return trailing.matches() ? new SymbolNumber(minus + trailing.group(1), trailing.group(2), false) : null;
    }

    private static boolean hasSymbol(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("%*#†‡".indexOf(c) >= 0 || Character.getType(c) == Character.CURRENCY_SYMBOL) {
                return true;
            }
        }
        return false;
    }

    public boolean isPercent() {
        return symbol.equals("%");
    }

    public boolean isFootnote() {
        return "*#†‡".indexOf(symbol.charAt(0)) >= 0;
    }

    /** Whether this is a currency whose users write a decimal point, so that $1,234 has one reading. */
    public boolean impliesPoint() {
        return leads && "$£¥₹".contains(symbol);
    }

    /** Returns another number with this symbol. */
    public String around(String other) {
        if (!leads) {
            return other + symbol;
        }
        return other.startsWith("-") ? "-" + symbol + other.substring(1) : symbol + other;
    }
}
