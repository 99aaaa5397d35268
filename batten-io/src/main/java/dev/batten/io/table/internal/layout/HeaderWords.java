package dev.batten.io.table.internal.layout;

import dev.batten.io.table.internal.reading.SampledRow;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.CellText.Look;
import dev.batten.io.table.internal.syntax.NumberScanner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What the rows around the data tend to say. */
final class HeaderWords {
    private static final String UNITS = " - % unit units s ms us ns sec min h hr m mm cm km nm um g mg kg k pa kpa mpa"
            + " hpa bar psi mmhg ppm ppb mph ft hz khz mv ma kw kwh deg degc degf rad ml mol usd eur ";
    private static final String SUMMARIES = "|total|totals|grand total|sum|mean|average|avg|median|count|min|max"
            + "|summe|gesamt|mittelwert|somme|moyenne|totale|totaal|suma|итого|合計|合计|";

    private HeaderWords() {}

    static boolean areUnits(SampledRow row) {
        for (int c = 0; c < row.size(); c++) {
            String text = row.text(c).toLowerCase(Locale.ROOT);
            boolean unit = text.isEmpty()
                    || "([°µ".indexOf(text.charAt(0)) >= 0
                    || text.contains("/")
                    || text.startsWith("yyyy")
                    || UNITS.contains(" " + text + " ");
            if (!unit && !isRule(row)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the row is a line drawn under the header. */
    static boolean isRule(SampledRow row) {
        String all = String.join("", row.cells);
        return (all.contains("--") || all.contains("==")) && all.matches("[-=:+ ]*");
    }

    static boolean isSummary(String label) {
        return SUMMARIES.contains("|" + label.toLowerCase(Locale.ROOT).replace(":", "") + "|");
    }

    /**
     * Whether a row is a corner followed by ordered numbers, as the axis of a matrix is. A damaged row of data may be in
     * order too, but then the next row tends to be.
     */
    static boolean isAxis(SampledRow row, SampledRow next, int corner) {
        String label = row.text(corner);
        double[] axis = numbers(row, corner + 1);
        boolean free =
                row.look(corner) == Look.BLANK || (row.look(corner) == Look.TEXT && !CellText.resemblesValue(label));
        if (!free || axis.length < 2 || !isOrdered(axis)) {
            return false;
        }
        return label.matches("(?i)[xyzt]?|.*[/\\\\].*")
                || areYears(row, corner + 1)
                || (axis.length > 2 && (isEven(axis) || !isOrdered(numbers(next, corner + 1))));
    }

    /** Whether the cells from a column on are two or more years in order. */
    static boolean areYears(SampledRow row, int from) {
        for (int c = from; c < row.filled(); c++) {
            if (!row.text(c).matches("(18|19|20|21)[0-9][0-9]")) {
                return false;
            }
        }
        return row.filled() - from >= 2 && isOrdered(numbers(row, from));
    }

    /** The row's numbers under the decimal mark that explains them all, which is good enough to judge their order. */
    private static double[] numbers(SampledRow row, int from) {
        var scanner = new NumberScanner();
        char mark = '.';
        for (int c = from; c < row.filled(); c++) {
            mark = scanner.marks(row.text(c)) == NumberScanner.COMMA ? ',' : mark;
        }
        double[] values = new double[row.size()];
        int count = 0;
        for (int c = from; c < row.size(); c++) {
            if (row.look(c) != Look.BLANK) {
                values[count++] = scanner.parse(row.text(c), mark);
            }
        }
        return Arrays.copyOf(values, count);
    }

    private static boolean isOrdered(double[] values) {
        boolean rises = true;
        boolean falls = true;
        for (int i = 1; i < values.length; i++) {
            rises &= values[i] > values[i - 1];
            falls &= values[i] < values[i - 1];
        }
        return rises || falls;
    }

    private static boolean isEven(double[] values) {
        double step = values[1] - values[0];
        for (int i = 2; i < values.length; i++) {
            if (Math.abs(values[i] - values[i - 1] - step) > Math.abs(step) / 100) {
                return false;
            }
        }
        return true;
    }

    /** Rejoins "time (s)" and "date time", which spaces as separators split in two, if there are too many words. */
    static SampledRow regroup(SampledRow row, int width) {
        if (row.size() <= width) {
            return row;
        }
        List<String> names = new ArrayList<>();
        boolean open = false;
        String previous = "(";
        for (String word : row.cells) {
            boolean opens = word.startsWith("(") || word.startsWith("[");
            boolean unit = opens && !previous.startsWith("(") && !previous.startsWith("[");
            if (open || unit || (word.equalsIgnoreCase("time") && previous.equalsIgnoreCase("date"))) {
                names.set(names.size() - 1, names.get(names.size() - 1) + " " + word);
            } else {
                names.add(word);
            }
            open = (open || opens) && !word.endsWith(")") && !word.endsWith("]");
            previous = word;
        }
        return new SampledRow(row.line, names, false, null);
    }

    /** Restores the empty corner that spaces as separators swallow. */
    static SampledRow withCorner(SampledRow row) {
        List<String> names = new ArrayList<>(row.cells);
        names.add(0, "");
        return new SampledRow(row.line, names, false, null);
    }

    static SampledRow uncomment(SampledRow row, int width) {
        List<String> names = new ArrayList<>(row.cells);
        String first = CellText.trim(row.text(0).substring(1));
        if (!first.isEmpty()) {
            names.set(0, first);
        } else if (names.size() > width) {
            names.remove(0);
        }
        return new SampledRow(row.line, names, false, null);
    }
}
