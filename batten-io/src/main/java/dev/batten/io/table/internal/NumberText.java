package dev.batten.io.table.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import tools.jackson.core.io.NumberOutput;

/** Numbers as Batten prints them, whatever the locale. */
public final class NumberText {
    /** The number of significant digits that loses nothing. */
    public static final int EXACT = 17;

    /** The characters that writing a number may touch. */
    public static final int ROOM = 64;

    private static final int LOWEST_PLAIN_EXPONENT = -7;
    private static final int HIGHEST_PLAIN_EXPONENT = 20;

    private NumberText() {}

    /** Returns the shortest text that reads back as the value: 20, 0.0002, 1.5e-12. Zero has no sign. */
    public static String shortest(double value) {
        char[] text = new char[ROOM];
        return new String(text, 0, write(value, text, 0));
    }

    /** Puts the shortest text into an array that has {@link #ROOM} from an index on, and returns where it ends. */
    public static int write(double value, char[] into, int at) {
        double size = Math.abs(value);
        if (size < 1e15 && value == (double) (long) value) {
            return NumberOutput.outputLong((long) value, into, at);
        } else if (size >= 1 && size < 1e9 && Math.rint(value * 1e6) / 1e6 == value) {
            return withSixDecimals((long) Math.rint(value * 1e6), into, at);
        } else if (size >= 1e-3 && size < 1e7) {
            return NumberOutput.outputDouble(value, into, at); // Java writes these without an exponent
        }
        String text = withOwnExponent(NumberOutput.toString(value, true));
        text.getChars(0, text.length(), into, at);
        return at + text.length();
    }

    /** A decimal of at most 15 digits that reads back as a double is the shortest that does, and needs no search. */
    private static int withSixDecimals(long millionths, char[] into, int at) {
        int point = NumberOutput.outputInt((int) (millionths / 1_000_000), into, at);
        // The leading 1 keeps the fraction's zeros, and the point takes its place.
        int end = NumberOutput.outputInt(1_000_000 + (int) Math.abs(millionths % 1_000_000), into, point);
        into[point] = '.';
        while (into[end - 1] == '0') {
            end--;
        }
        return end;
    }

    private static String withOwnExponent(String text) {
        int e = text.indexOf('E');
        if (e < 0) {
            return text;
        }
        String mantissa = withoutPointZero(text.substring(0, e));
        int exponent = Integer.parseInt(text, e + 1, text.length(), 10);
        if (exponent < LOWEST_PLAIN_EXPONENT || exponent > HIGHEST_PLAIN_EXPONENT) {
            return mantissa + "e" + exponent;
        }
        return new BigDecimal(mantissa).scaleByPowerOfTen(exponent).toPlainString();
    }

    /** Returns the shortest text of the value rounded to some significant digits, at least 1. */
    public static String rounded(double value, int digits) {
        return shortest(round(value, digits));
    }

    /** Rounds to some significant digits, at least 1, unless that would overflow. */
    public static double round(double value, int digits) {
        if (digits >= EXACT || !Double.isFinite(value)) {
            return value;
        }
        double rounded = new BigDecimal(value)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .doubleValue();
        return Double.isFinite(rounded) ? rounded : value;
    }

    private static String withoutPointZero(String text) {
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
