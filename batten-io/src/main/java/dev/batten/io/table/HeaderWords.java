package dev.batten.io.table;

import dev.batten.io.table.Cells.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the rows around the data tend to say. */
final class HeaderWords {
    private static final String UNITS = " - % unit units s ms us ns sec min h hr m mm cm km nm um g mg kg k pa kpa mpa"
            + " hpa bar psi mmhg ppm ppb mph ft hz khz mv ma kw kwh deg degc degf rad ml mol usd eur ";
    private static final String SUMMARIES = "|total|totals|grand total|sum|mean|average|avg|median|count|min|max"
            + "|summe|gesamt|mittelwert|somme|moyenne|totale|totaal|suma|итого|合計|合计|";

    private HeaderWords() {}

    static boolean areUnits(HeadRow row) {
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
    static boolean isRule(HeadRow row) {
        String all = String.join("", row.cells);
        return (all.contains("--") || all.contains("==")) && all.matches("[-=:+ ]*");
    }

    static boolean isSummary(String label) {
        return SUMMARIES.contains("|" + label.toLowerCase(Locale.ROOT).replace(":", "") + "|");
    }

    /** Whether a row is a corner followed by ordered numbers: the axis of a matrix, or a run of years. */
    static boolean isAxis(HeadRow row, List<Integer> valueColumns) {
        int corner = valueColumns.get(0);
        String label = row.text(corner);
        if (row.look(corner) == Look.VALUE || Cells.resemblesValue(label)) {
            return false;
        }
        int count = row.filled() - corner - 1;
        var scanner = new NumberScanner();
        int rises = 0;
        int falls = 0;
        boolean years = true;
        double previous = Double.NaN;
        for (int c = corner + 1; c < row.filled(); c++) {
            String text = row.text(c);
            double value = scanner.parse(text, scanner.marks(text) == NumberScanner.COMMA ? ',' : '.');
            value = scanner.marks(text) == (NumberScanner.POINT | NumberScanner.COMMA)
                    ? scanner.parse(text.replace(',', '.'), '.')
                    : value;
            rises += value > previous ? 1 : 0;
            falls += value < previous ? 1 : 0;
            years &= text.length() == 4 && value >= 1800 && value <= 2200;
            previous = value;
        }
        if (count < 2 || Math.max(rises, falls) != count - 1 || row.look(corner) == Look.MISSING) {
            return false;
        }
        return count > 2 || years || label.length() <= 1 || label.contains("/") || label.contains("\\");
    }

    /** Rejoins "time (s)", which spaces as separators split in two. */
    static HeadRow regroup(HeadRow row) {
        List<String> names = new ArrayList<>();
        boolean open = false;
        for (String word : row.cells) {
            boolean opens = word.startsWith("(") || word.startsWith("[");
            int last = names.size() - 1;
            if (last >= 0 && (open || (opens && "([".indexOf(names.get(last).charAt(0)) < 0))) {
                names.set(last, names.get(last) + " " + word);
            } else {
                names.add(word.isEmpty() ? " " : word);
            }
            open = (open || opens) && !word.endsWith(")") && !word.endsWith("]");
        }
        return new HeadRow(row.line, names, false, null);
    }

    static HeadRow uncomment(HeadRow row, int width) {
        List<String> names = new ArrayList<>(row.cells);
        String first = Cells.trim(row.text(0).substring(1));
        if (!first.isEmpty()) {
            names.set(0, first);
        } else if (names.size() > width) {
            names.remove(0);
        }
        return new HeadRow(row.line, names, false, null);
    }
}
