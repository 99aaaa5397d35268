package dev.batten.io.table.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The stand-ins for a missing value that the user or the file's format has declared. It is immutable. */
public final class MissingValues {
    public static final MissingValues NONE = new MissingValues(List.of(), new double[0]);

    private final List<String> words;
    private final double[] numbers;

    private MissingValues(List<String> words, double[] numbers) {
        this.words = words;
        this.numbers = numbers;
    }

    /** Returns these and one more. A number counts however it is spelled, so -999 covers -999.00. */
    public MissingValues and(String marker) {
        String text = CellText.trim(marker);
        double number = new NumberScanner().parseEither(text);
        if (Double.isNaN(number)) {
            List<String> more = new ArrayList<>(words);
            more.add(text);
            return new MissingValues(more, numbers);
        }
        double[] more = Arrays.copyOf(numbers, numbers.length + 1);
        more[numbers.length] = number;
        return new MissingValues(words, more);
    }

    /** Whether text is declared, or is missing in every table, as NA is. */
    public boolean coversText(String trimmed) {
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).equalsIgnoreCase(trimmed)) {
                return true;
            }
        }
        return CellText.isMissing(trimmed);
    }

    public boolean hasNumbers() {
        return numbers.length > 0;
    }

    public boolean covers(double value) {
        for (double number : numbers) {
            // The stand-ins near the limits of a float, such as -3.4028235e38, are printed to any number of digits.
            if (number == value || (Math.abs(number) >= 1e20 && Math.abs(value / number - 1) < 1e-5)) {
                return true;
            }
        }
        return false;
    }
}
