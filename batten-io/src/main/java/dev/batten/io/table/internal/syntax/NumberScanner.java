package dev.batten.io.table.internal.syntax;

import java.math.BigDecimal;
import tools.jackson.core.io.NumberInput;

/** The grammar of numbers, which is stricter than Java's about letters and knows thousands marks. Not thread-safe. */
public final class NumberScanner {
    /** Bits for the decimal marks under which a text is a number. */
    public static final int POINT = 1;

    public static final int COMMA = 2;

    /** A number with neither a point nor a comma, which is the same under both. */
    public static final int UNMARKED = 4;

    private static final int LONGEST = 1100; // the exact decimal expansion of any double

    private char[] plain = new char[32];
    private int length;
    private boolean marked;

    /** Returns {@link #UNMARKED}, or the marks under which the text is a number: 0 if it is none. */
    public int marks(String text) {
        if (!scan(text, '.')) {
            return scan(text, ',') ? COMMA : 0;
        } else if (!marked) {
            return UNMARKED;
        }
        // Both marks can explain a number only if it ends in a mark and three digits.
        char fourthLast = text.length() > 4 ? text.charAt(text.length() - 4) : '0';
        return (fourthLast == '.' || fourthLast == ',') && scan(text, ',') ? POINT | COMMA : POINT;
    }

    /** Returns the number, which is infinite on overflow, or NaN if the text is none. */
    public double parse(String text, char decimalMark) {
        return scan(text, decimalMark) ? NumberInput.parseDouble(plain, 0, length, true) : Double.NaN;
    }

    /** Returns the number with a decimal point if that fits, and otherwise with a comma. */
    public double parseEither(String text) {
        double pointed = parse(text, '.');
        return Double.isNaN(pointed) ? parse(text, ',') : pointed;
    }

    /** Returns every digit of the number that was last parsed. */
    public BigDecimal exact() {
        return new BigDecimal(plain, 0, length);
    }

    private boolean scan(String text, char decimalMark) {
        int end = text.length();
        if (end > plain.length) {
            if (end > LONGEST) {
                return false;
            }
            plain = new char[end];
        }
        length = 0;
        marked = false;
        int first = sign(text, 0);
        int at = digits(text, first);
        int count = at - first;
        if (count >= 1 && count <= 3 && text.charAt(first) != '0') {
            at = groups(text, at, decimalMark);
        }
        boolean grouped = at > first + count;
        if (at < end && text.charAt(at) == decimalMark) {
            marked = true;
            plain[length++] = '.';
            int fraction = at + 1;
            at = digits(text, fraction);
            if (at == fraction && decimalMark == ',') {
                return false;
            }
            count += at - fraction;
        }
        if (at < end && !grouped && beginsExponent(text, at)) {
            plain[length++] = 'e';
            int exponent = sign(text, at + 1);
            at = digits(text, exponent);
            if (at == exponent) {
                return false;
            }
        }
        return count > 0 && at == end;
    }

    /** Fortran's D needs a point before it or a sign after it, since 1D5 is likelier a label. */
    private boolean beginsExponent(String text, int at) {
        char c = text.charAt(at);
        boolean signed = text.startsWith("+", at + 1) || text.startsWith("-", at + 1);
        return c == 'e' || c == 'E' || ((c == 'd' || c == 'D') && (marked || signed));
    }

    private int groups(String text, int from, char decimalMark) {
        int at = from;
        char mark = at < text.length() ? text.charAt(at) : decimalMark;
        if (mark == decimalMark || ",. '\u00A0\u202F\u2009\u2019".indexOf(mark) < 0) {
            return at;
        }
        while (at < text.length() && text.charAt(at) == mark) {
            if (digits(text, at + 1) != at + 4) {
                break; // leaves the mark unread, so the scan fails
            }
            marked |= mark == ',' || mark == '.';
            at += 4;
        }
        return at;
    }

    private int sign(String text, int at) {
        char c = at < text.length() ? text.charAt(at) : ' ';
        if (c == '-' || c == '\u2212' || c == '\u2013') {
            plain[length++] = '-';
            return at + 1;
        }
        return c == '+' ? at + 1 : at;
    }

    private int digits(String text, int from) {
        char[] into = plain;
        int shift = length - from;
        int at = from;
        for (int end = text.length(); at < end; at++) {
            char c = text.charAt(at);
            if (c < '0' || c > '9') {
                break;
            }
            into[at + shift] = c;
        }
        length = at + shift;
        return at;
    }
}
