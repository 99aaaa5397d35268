package dev.batten.io.table.internal.layout;

import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.SampledRow;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.CellText.Look;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header and the first data row. It starts at the first row that is plainly data and works upwards, keeping
 * whatever could be damaged data, so that such a row is reported and never skipped as a title.
 */
final class HeaderSearch {
    private final Reading reading;
    private final List<SampledRow> rows = new ArrayList<>();
    private final List<Integer> valueColumns = new ArrayList<>();
    private final boolean spaced;
    private final int usualSize;
    private int first;

    @Nullable
    SampledRow header;

    /** A second row of names: units below the header, or groups above it. */
    @Nullable
    SampledRow aliases;

    HeaderSearch(Reading reading, List<SampledRow> head, boolean spaced) {
        this.reading = reading;
        this.spaced = spaced;
        for (SampledRow row : head) {
            if (!row.hashed) {
                rows.add(row);
            }
        }
        usualSize = SampledRow.usualSize(rows);
        if (rows.isEmpty()) {
            throw reading.error(0, "There is no table: the input is empty, or holds comments alone.");
        }
        findValueColumns();
        if (valueColumns.isEmpty()) {
            first = Boolean.FALSE.equals(reading.options.header) ? 0 : 1;
            header = first == 0 ? null : rows.get(0);
        } else {
            findFirstPlainRow();
            findHeader(head);
        }
    }

    /** The line at which data may begin. */
    long firstLine() {
        return first < rows.size() ? rows.get(first).line : rows.get(first - 1).line + 1;
    }

    int width() {
        return header != null
                ? header.size()
                : usualSize > 0 ? usualSize : rows.get(0).size();
    }

    boolean holdsValues(int column) {
        return valueColumns.contains(column);
    }

    /** Judges columns by the later rows, which are the least likely to be export details. */
    private void findValueColumns() {
        List<SampledRow> body = new ArrayList<>();
        int widest = 0;
        for (SampledRow row : rows) {
            if (row.count(Look.VALUE) > 0) {
                body.add(row);
                widest = Math.max(widest, row.size());
            }
        }
        int[] lead = new int[widest];
        boolean[] seen = new boolean[widest];
        for (SampledRow row : body.subList(body.size() / 3, body.size())) {
            for (int c = 0; c < row.size(); c++) {
                seen[c] |= row.look(c) == Look.VALUE;
                lead[c] += row.look(c) == Look.VALUE ? 1 : row.look(c) == Look.TEXT ? -1 : 0;
            }
        }
        for (int c = 0; c < usualSize; c++) {
            if (seen[c] && lead[c] >= 0) {
                valueColumns.add(c);
            }
        }
    }

    private int count(SampledRow row, Look look) {
        int count = 0;
        for (int c : valueColumns) {
            count += row.look(c) == look ? 1 : 0;
        }
        return count;
    }

    /** Starts below the first sure header, or else at the first row with values and no text where values belong. */
    private void findFirstPlainRow() {
        int fallback = -1;
        for (int i = 0; i < rows.size(); i++) {
            SampledRow row = rows.get(i);
            int values = count(row, Look.VALUE);
            boolean underNames =
                    i > 0 && isNames(rows.get(i - 1)) && rows.get(i - 1).filled() >= usualSize;
            boolean wide = values >= Math.min(2, valueColumns.size()) && row.size() > lastValueColumn();
            if (values > 0 && count(row, Look.TEXT) == 0 && (wide || underNames) && !isDetail(i)) {
                first = i;
                return;
            }
            fallback = fallback < 0 && values > 0 ? i : fallback;
        }
        first = fallback;
    }

    /** Whether this is a pair such as "Samples,100" above the header of a table whose first column is labels. */
    private boolean isDetail(int index) {
        if (rows.get(index).nonBlank() > 2 || rows.get(index).look(0) != Look.TEXT) {
            return false;
        }
        for (int i = index + 1; i + 1 < rows.size(); i++) {
            SampledRow row = rows.get(i);
            if (row.line > rows.get(i - 1).line + 1) {
                boolean early = i <= rows.size() / 2 && !row.cells.equals(rows.get(0).cells);
                return isNames(row) && (early || rows.get(i + 1).look(0) == Look.VALUE);
            }
        }
        return false;
    }

    private int lastValueColumn() {
        return valueColumns.get(valueColumns.size() - 1);
    }

    private boolean couldBeData(SampledRow row) {
        if (spaced && row.size() != usualSize && row.look(0) == Look.TEXT && !CellText.resemblesValue(row.text(0))) {
            return false; // a sentence, whose numbers fall into columns by chance
        } else if (count(row, Look.VALUE) > 0) {
            return true;
        }
        for (int c : valueColumns) {
            if (row.look(c) == Look.TEXT && !CellText.resemblesValue(row.text(c))) {
                return false;
            }
        }
        return count(row, Look.TEXT) + count(row, Look.MISSING) > 0 || (row.look(0) == Look.TEXT && isUnderNames(row));
    }

    private boolean isUnderNames(SampledRow row) {
        int index = rows.indexOf(row);
        return index > 0 && rows.get(index - 1).line == row.line - 1 && count(rows.get(index - 1), Look.TEXT) > 0;
    }

    /** Whether the row has words, and no values, across the columns of values. */
    private boolean isNames(SampledRow row) {
        int names = count(row, Look.TEXT);
        if (names == 0 || count(row, Look.VALUE) > 0 || couldBeData(row)) {
            return false;
        } else if (spaced) {
            return HeaderWords.regroup(row, usualSize).size() == usualSize;
        }
        return row.nonBlank() > 1 || names == valueColumns.size() || row.look(valueColumns.get(0)) == Look.BLANK;
    }

    private void findHeader(List<SampledRow> head) {
        Boolean wanted = reading.options.header;
        int plain = first;
        while (first > 0 && couldBeData(rows.get(first - 1))) {
            first--;
        }
        if (Boolean.FALSE.equals(wanted)) {
            boolean touches = first > 0 && rows.get(first - 1).line + 1 == rows.get(first).line;
            first -= touches
                            && isNames(rows.get(first - 1))
                            && rows.get(first - 1).filled() == usualSize
                    ? 1
                    : 0;
            return;
        }
        int names = first - 1;
        while (names >= 0 && !isNames(rows.get(names))) {
            names--;
        }
        boolean sure = names >= 0
                && rows.get(names).filled() > lastValueColumn()
                && rows.get(names).line + 1 == rows.get(names + 1).line;
        // Values such as years may be names, in the lowest row that has text where values belong.
        int mixed = first;
        for (int i = first; i < plain; i++) {
            mixed = count(rows.get(i), Look.TEXT) > 0 ? i : mixed;
        }
        if (!sure && isNumericHeader(mixed)) {
            takeHeader(mixed);
            if (wanted == null && !rows.get(mixed).text(0).contains("/")) {
                reading.note("Took line " + rows.get(mixed).line + ", whose numbers are in order, as the header.");
            }
        } else if (names >= 0 && (rows.get(names).filled() > lastValueColumn() || touchesNext(names))) {
            takeNames(names);
        } else if (spaced && first > 0 && touchesNext(first - 1) && !hasWord(rows.get(mixed))) {
            takeUnevenNames(wanted != null);
        } else if (wanted != null) {
            takeHeader(mixed);
        } else if (hasWord(rows.get(mixed))) {
            throw reading.error(
                    rows.get(mixed).line,
                    "This row has both text and numbers, so it may be a header or damaged data. Correct it, or say"
                            + " whether there is a header.",
                    Setting.HEADER);
        } else {
            takeCommentedHeader(head);
        }
    }

    private boolean isNumericHeader(int index) {
        if (index + 1 == rows.size()) {
            return false;
        }
        SampledRow row = rows.get(index);
        SampledRow next = rows.get(index + 1);
        int corner = valueColumns.get(0);
        if (spaced && row.size() == usualSize - 1 && row.size() > 2) {
            return HeaderWords.isAxis(HeaderWords.withCorner(row), next, 0);
        }
        return HeaderWords.isAxis(row, next, corner)
                || (corner > 0 && HeaderWords.areYears(row, corner) && !HeaderWords.areYears(next, corner));
    }

    /** Words that do not match the columns are a title, unless they lack just the corner, as R writes them. */
    private void takeUnevenNames(boolean wanted) {
        SampledRow words = rows.get(first - 1);
        boolean lacksCorner = words.size() == usualSize - 1 && words.size() > 1;
        if (wanted && lacksCorner) {
            takeHeader(first - 1);
        } else if (wanted || lacksCorner) {
            throw reading.error(
                    words.line,
                    "The line has " + words.size() + " words above " + usualSize + " columns. Quote names that hold"
                            + " spaces, begin a title with #, or say whether there is a header.",
                    Setting.HEADER);
        }
    }

    private boolean touchesNext(int index) {
        return rows.get(index).line + 1 == rows.get(index + 1).line;
    }

    private boolean hasWord(SampledRow row) {
        for (int c : valueColumns) {
            if (row.look(c) == Look.TEXT && !CellText.resemblesValue(row.text(c))) {
                return true;
            }
        }
        return false;
    }

    private void takeHeader(int index) {
        SampledRow row = spaced ? HeaderWords.regroup(rows.get(index), usualSize) : rows.get(index);
        header = spaced && row.size() == usualSize - 1 ? HeaderWords.withCorner(row) : row;
        first = index + 1;
    }

    private void takeNames(int index) {
        takeHeader(index);
        SampledRow lower = rows.get(index);
        if (index > 0 && touchesNext(index - 1) && isNames(rows.get(index - 1))) {
            SampledRow upper = rows.get(index - 1);
            boolean units = upper.filled() >= lower.filled()
                    && (HeaderWords.areUnits(lower) || upper.nonBlank() > lower.nonBlank());
            header = !units ? header : spaced ? HeaderWords.regroup(upper, usualSize) : upper;
            aliases = units ? lower : upper;
        } else if (HeaderWords.isRule(rows.get(first))) {
            first++;
        }
    }

    /** NumPy and gnuplot put the header in the last comment. */
    private void takeCommentedHeader(List<SampledRow> head) {
        int index = head.indexOf(rows.get(first));
        if (index > 0 && head.get(index - 1).hashed) {
            SampledRow row = HeaderWords.uncomment(head.get(index - 1), usualSize);
            row = spaced ? HeaderWords.regroup(row, usualSize) : row;
            if (row.filled() == usualSize && isNames(row)) {
                header = row;
            }
        }
    }
}
