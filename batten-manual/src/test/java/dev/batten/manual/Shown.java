package dev.batten.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Compares a result with what the manual shows after an arrow. */
public final class Shown {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE]-?\\d+)?");

    private Shown() {}

    /** The words must be the same, and each number right to the digits shown. */
    public static void check(Object result, String shown) {
        String nested = Arrays.deepToString(new Object[] {result});
        String actual = nested.substring(1, nested.length() - 1);
        assertEquals(words(shown), words(actual), () -> "the manual shows " + shown + " for " + actual);
        List<BigDecimal> expected = numbers(shown);
        List<BigDecimal> found = numbers(actual);
        for (int i = 0; i < expected.size(); i++) {
            BigDecimal number = expected.get(i);
            assertEquals(
                    number.doubleValue(),
                    found.get(i).doubleValue(),
                    number.ulp().doubleValue() / 2,
                    actual);
        }
    }

    private static String words(String text) {
        return NUMBER.matcher(text).replaceAll("#").replaceAll("[\"\\s]", "");
    }

    private static List<BigDecimal> numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(BigDecimal::new)
                .toList();
    }
}
