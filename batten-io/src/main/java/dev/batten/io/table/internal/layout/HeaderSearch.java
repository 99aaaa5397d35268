package dev.batten.io.table.internal.layout;

import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.reading.NumberBlock;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.SampledRow;
import dev.batten.io.table.internal.syntax.CellText.Look;
import dev.batten.io.table.internal.syntax.NumberScanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header and the first data row. It starts at the first row that is plainly data and works upwards, keeping
 * whatever could be damaged data, so that such a row is reported and never skipped as a title.
 */
final class HeaderSearch {
    final List<Integer> valueColumns = new ArrayList<>();
    final ColumnSpans spans;
    final boolean spaced;

    @Nullable
    SampledRow header;

    /** Other rows of names: units below the header, or groups above it. */
    final List<SampledRow> aliases = new ArrayList<>();

    private final Reading reading;
    private final List<SampledRow> rows;
    private final int usualSize;

    /** Whether there is a header, if the user has said. */
    private final @Nullable Boolean wanted;

    private int first;

    HeaderSearch(Reading reading, List<SampledRow> head, ColumnSpans spans, boolean spaced) {
        this.reading = reading;
        this.spans = spans;
        this.spaced = spaced;
        wanted = reading.options.transposed ? Boolean.TRUE : reading.options.header;
        List<SampledRow> uncommented = head.stream().filter(row -> !row.hashed).toList();
        if (uncommented.isEmpty()) {
            throw reading.error(0, "There is no table: the input is empty, or holds comments alone.");
        }
        rows = new NumberBlock(uncommented).withoutSurroundings();
        usualSize = SampledRow.usualSize(rows);
        findValueColumns();
        if (valueColumns.isEmpty()) {
            first = Boolean.FALSE.equals(wanted) ? 0 : 1;
            header = first == 0 ? null : rows.get(0);
        } else {
            findFirstPlainRow();
            findHeader(head);
            first += header == null && countsRows(first) ? 1 : 0;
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

    int count(SampledRow row, Look look) {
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

    /** Whether a row that stands apart holds the numbers of rows in the blocks below it, as in files of airfoils. */
    private boolean countsRows(int index) {
        if (index + 3 >= rows.size() || touchesNext(index)) {
            return false;
        }
        List<Double> blocks = new ArrayList<>();
        for (int from = index + 1, to = from; to < rows.size(); to++) {
            if (to + 1 == rows.size() || !touchesNext(to)) {
                blocks.add(to + 1.0 - from);
                from = to + 1;
            }
        }
        return blocks.size() > 1
                && blocks.equals(rows.get(index).texts().stream()
                        .map(new NumberScanner()::parseEither)
                        .toList());
    }

    private int lastValueColumn() {
        return valueColumns.get(valueColumns.size() - 1);
    }

    private boolean couldBeData(SampledRow row) {
        if (spaced && row.size() != usualSize && row.isWord(0)) {
            return false; // a sentence, whose numbers fall into columns by chance
        } else if (HeaderWords.isRule(row) || isNumberedTitle(row)) {
            return false;
        } else if (count(row, Look.VALUE) > 0) {
            return count(row, Look.VALUE) > count(row, Look.TEXT) || !Units.fillRow(row, null);
        }
        for (int c : valueColumns) {
            if (row.isWord(c)) {
                return false;
            }
        }
        return count(row, Look.TEXT) + count(row, Look.MISSING) > 0 || (row.look(0) == Look.TEXT && isUnderNames(row));
    }

    /** Whether this is a title such as "NACA 2412", whose whole numbers stand above columns of decimals. */
    private boolean isNumberedTitle(SampledRow row) {
        if (!spaced
                || Boolean.TRUE.equals(wanted)
                || !holdsValues(0)
                || !row.text(0).matches("\\p{L}{2,}")) {
            return false;
        }
        SampledRow last = rows.get(rows.size() - 1);
        return row.look(0) == Look.TEXT
                && count(row, Look.VALUE) > 0
                && valueColumns.stream()
                        .filter(c -> row.look(c) == Look.VALUE)
                        .allMatch(
                                c -> row.text(c).matches("\\d+") && last.text(c).matches(".*\\.\\d{3,}"));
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
            return SpacedNames.fit(row, usualSize).size() == usualSize;
        }
        return row.nonBlank() > 1 || names == valueColumns.size() || row.look(valueColumns.get(0)) == Look.BLANK;
    }

    private void findHeader(List<SampledRow> head) {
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
        names = names >= 0 && headsData(names) ? names : -1;
        boolean sure = names >= 0
                && rows.get(names).filled() > lastValueColumn()
                && rows.get(names).line + 1 == rows.get(names + 1).line;
        // Values such as years may be names, in the lowest row that has text where values belong.
        int mixed = first;
        for (int i = first; i < plain; i++) {
            mixed = count(rows.get(i), Look.TEXT) > 0 ? i : mixed;
        }
        if (!sure && mixed + 1 < rows.size() && AxisLabels.head(rows.get(mixed), rows.get(mixed + 1))) {
            takeHeader(mixed);
        } else if (!sure && isNumericHeader(mixed)) {
            takeHeader(mixed);
            if (wanted == null && !rows.get(mixed).text(0).contains("/")) {
                reading.note("Took line " + rows.get(mixed).line + ", whose numbers are in order, as the header.");
            }
        } else if (names >= 0 && (rows.get(names).filled() > lastValueColumn() || touchesNext(names))) {
            takeNames(names);
        } else {
            findLooseHeader(head, mixed);
        }
    }

    private void findLooseHeader(List<SampledRow> head, int mixed) {
        var loose = new LooseHeaders(reading, spans, spaced, usualSize, this::isNames);
        if (!hasWord(rows.get(mixed)) && take(loose.aligned(rows.subList(0, first)))) {
            return;
        }
        if (spaced && first > 0 && touchesNext(first - 1) && !hasWord(rows.get(mixed))) {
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
            take(loose.commented(head.subList(0, Math.max(0, head.indexOf(rows.get(first))))));
        }
    }

    /** Whether a row of names belongs to the data, and is not a sentence somewhere in the text above them. */
    private boolean headsData(int names) {
        SampledRow row = rows.get(names);
        return first - names <= 2
                || rows.subList(names + 1, first).stream().noneMatch(this::isProse)
                || (spaced ? spans.align(row) != null : row.nonBlank() > 2);
    }

    /** Whether a row between the header and the data is neither a part of the header nor a row of missing values. */
    private boolean isProse(SampledRow row) {
        return !isOrnament(row) && (count(row, Look.TEXT) > 0 || row.size() <= lastValueColumn());
    }

    private static boolean isOrnament(SampledRow row) {
        return HeaderWords.isRule(row) || HeaderWords.isBanner(row) || Units.fillRow(row, null);
    }

    private boolean isNumericHeader(int index) {
        if (index + 1 == rows.size()) {
            return false;
        }
        SampledRow row = rows.get(index);
        SampledRow next = rows.get(index + 1);
        int corner = valueColumns.get(0);
        if (spaced && row.size() == usualSize - 1 && row.size() > 2) {
            return HeaderWords.isAxis(SpacedNames.withCorner(row), next, 0);
        }
        return HeaderWords.isAxis(row, next, corner)
                || (corner > 0 && HeaderWords.areYears(row, corner) && !HeaderWords.areYears(next, corner));
    }

    /** Words that do not match the columns are a title, unless they lack just the corner, as R writes them. */
    private void takeUnevenNames(boolean wanted) {
        SampledRow words = rows.get(first - 1);
        boolean lacksCorner = words.size() == usualSize - 1 && words.size() > 1 && !isOrnament(words);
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
            if (row.isWord(c)) {
                return true;
            }
        }
        return false;
    }

    private SampledRow fitted(SampledRow row) {
        return spaced ? SpacedNames.fit(row, usualSize) : row;
    }

    private void takeHeader(int index) {
        SampledRow row = fitted(rows.get(index));
        header = spaced && row.size() == usualSize - 1 ? SpacedNames.withCorner(row) : row;
        first = index + 1;
    }

    /** Climbs from the lowest row of names past those that only qualify the row above them. */
    private void takeNames(int lowest) {
        int data = first;
        int names = lowest;
        while (names > 0 && touchesNext(names - 1) && isNames(rows.get(names - 1))) {
            SampledRow lower = fitted(rows.get(names));
            SampledRow upper = fitted(rows.get(names - 1));
            boolean qualifies = (names == lowest && isSparser(lower, upper))
                    || HeaderWords.qualifies(lower, upper)
                    || continuesNames(names);
            aliases.add(qualifies ? lower : upper);
            if (!qualifies) {
                break;
            }
            names--;
        }
        takeHeader(names);
        first = lowest + 1;
        // One short line right within the table may be a damaged row, which is for the user to judge.
        boolean damaged = data == lowest + 2
                && touchesNext(lowest)
                && touchesNext(lowest + 1)
                && rows.get(first).size() < usualSize;
        while (first < data && (isOrnament(rows.get(first)) || (isProse(rows.get(first)) && !damaged))) {
            first++;
        }
    }

    private static boolean isSparser(SampledRow lower, SampledRow upper) {
        return upper.filled() >= lower.filled() && upper.nonBlank() > lower.nonBlank();
    }

    /** Whether a row, and those between, leave out the first column below a fuller row that names it. */
    private boolean continuesNames(int index) {
        int top = index;
        while (top > 0 && rows.get(top).look(0) == Look.BLANK && touchesNext(top - 1) && isNames(rows.get(top - 1))) {
            top--;
        }
        return rows.get(top).look(0) != Look.BLANK && isSparser(rows.get(index), rows.get(top));
    }

    /** Takes the first of some rows of names as the header, and tells whether there were any. */
    private boolean take(List<SampledRow> names) {
        if (!names.isEmpty()) {
            header = names.get(0);
            aliases.addAll(names.subList(1, names.size()));
        }
        return !names.isEmpty();
    }
}
