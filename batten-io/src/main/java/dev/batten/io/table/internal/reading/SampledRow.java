package dev.batten.io.table.internal.reading;

import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.CellText.Look;
import dev.batten.io.table.internal.syntax.ClockScanner;
import dev.batten.io.table.internal.syntax.MissingValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One of the few rows that detection studies, with a first look at each cell. */
public final class SampledRow {
    public final long line;
    public final List<String> cells;
    public final boolean hashed;
    private final Reading reading;
    private final int[] offsets;
    private final Look[] looks;
    private final int[] counts = new int[4];

    public SampledRow(RowBuffer row, Reading reading) {
        this(row.line, row.cells(), row.offsets(), row.hashed, reading);
    }

    public SampledRow(long line, List<String> cells, boolean hashed, Reading reading) {
        this(line, cells, new int[0], hashed, reading);
    }

    private SampledRow(long line, List<String> cells, int[] offsets, boolean hashed, Reading reading) {
        this.line = line;
        this.cells = cells;
        this.offsets = offsets;
        this.hashed = hashed && !cells.isEmpty() && !CellText.isErrorValue(CellText.trim(cells.get(0)));
        this.reading = reading;
        looks = new Look[cells.size()];
        Arrays.setAll(looks, i -> CellText.look(cells.get(i), reading.options.dateFormat, reading.missing));
        // A time of day may name a column, but never the first.
        if (look(0) == Look.TEXT
                && text(0).indexOf(':') > 0
                && !text(0).contains(",")
                && new ClockScanner().scan(text(0))) {
            looks[0] = Look.VALUE;
        }
        // Beside a value or a label, a marker is a missing cell. A row of markers alone is a line under a header.
        boolean hasValue = Arrays.asList(looks).contains(Look.VALUE);
        boolean labelled = look(0) == Look.TEXT && !MissingValues.isMarker(text(0));
        for (int i = 0; i < looks.length; i++) {
            if (i > 0 && looks[i] == Look.TEXT && MissingValues.isMarker(text(i))) {
                boolean mayBeName = text(i).matches("[A-Z]+");
                looks[i] = hasValue || (labelled && !mayBeName) ? Look.MISSING : Look.TEXT;
            }
            counts[slot(looks[i])]++;
        }
    }

    /** Returns other cells for the same line, which are no comment and have no offsets. */
    public SampledRow withCells(List<String> others) {
        return new SampledRow(line, others, false, reading);
    }

    /** Returns the row without a comment mark, and without the first cell if the mark was all of it. */
    public SampledRow withoutMark() {
        String first = CellText.trim(text(0).replaceFirst("^[#%!]+", ""));
        int from = first.isEmpty() ? 1 : 0;
        List<String> rest = new ArrayList<>(cells.subList(from, size()));
        int[] moved = hasOffsets() ? Arrays.copyOfRange(offsets, from, size()) : offsets;
        if (from == 0) {
            rest.set(0, first);
            if (hasOffsets()) {
                moved[0] += cells.get(0).length() - first.length();
            }
        }
        return new SampledRow(line, rest, moved, false, reading);
    }

    /** Whether the places of the cells in their line are known. */
    public boolean hasOffsets() {
        return offsets.length > 0;
    }

    public int start(int column) {
        return offsets[column];
    }

    public int end(int column) {
        return offsets[column] + cells.get(column).length();
    }

    /** Whether the cell is text that is not even a mistyped value. */
    public boolean isWord(int column) {
        return look(column) == Look.TEXT && !CellText.resemblesValue(text(column));
    }

    /** The cells up to the last one that is not blank, without their padding. */
    public List<String> texts() {
        return IntStream.range(0, filled()).mapToObj(this::text).toList();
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
