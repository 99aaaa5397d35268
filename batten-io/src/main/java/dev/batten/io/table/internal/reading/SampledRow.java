package dev.batten.io.table.internal.reading;

import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.CellText.Look;
import dev.batten.io.table.internal.syntax.DateFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the few rows that detection studies, with a first look at each cell. */
public final class SampledRow {
    public final long line;
    public final List<String> cells;
    public final boolean hashed;
    private final Look[] looks;
    private final int[] counts = new int[4];

    public SampledRow(RowBuffer row, @Nullable DateFormat format) {
        this(row.line, row.cells(), row.hashed, format);
    }

    public SampledRow(long line, List<String> cells, boolean hashed, @Nullable DateFormat format) {
        this.line = line;
        this.cells = cells;
        this.hashed = hashed && !cells.isEmpty() && !CellText.isErrorValue(CellText.trim(cells.get(0)));
        looks = new Look[cells.size()];
        for (int i = 0; i < looks.length; i++) {
            looks[i] = CellText.look(cells.get(i), format);
            counts[slot(looks[i])]++;
        }
    }

    private static int slot(Look look) {
        return switch (look) {
            case BLANK -> 0;
            case MISSING -> 1;
            case VALUE -> 2;
            case TEXT -> 3;
        };
    }

    public int size() {
        return looks.length;
    }

    public Look look(int column) {
        return column < looks.length ? looks[column] : Look.BLANK;
    }

    public String text(int column) {
        return column < looks.length ? CellText.trim(cells.get(column)) : "";
    }

    public int count(Look look) {
        return counts[slot(look)];
    }

    public int nonBlank() {
        return size() - count(Look.BLANK);
    }

    /** The number of cells up to the last one that is not blank. */
    public int filled() {
        int filled = size();
        while (filled > 0 && looks[filled - 1] == Look.BLANK) {
            filled--;
        }
        return filled;
    }

    /** The first cell that is not blank. */
    public String label() {
        for (int i = 0; i < size(); i++) {
            if (looks[i] != Look.BLANK) {
                return text(i);
            }
        }
        return "";
    }

    /** The commonest size among the rows that hold values, the larger in a tie, or 0 if there are none. */
    public static int usualSize(List<SampledRow> rows) {
        int widest = 0;
        for (SampledRow row : rows) {
            widest = Math.max(widest, row.size());
        }
        int[] votes = new int[widest + 1];
        int best = 0;
        for (SampledRow row : rows) {
            int size = row.size();
            if (!row.hashed && row.count(Look.VALUE) > 0) {
                votes[size]++;
                best = votes[size] > votes[best] || (votes[size] == votes[best] && size > best) ? size : best;
            }
        }
        return best;
    }
}
