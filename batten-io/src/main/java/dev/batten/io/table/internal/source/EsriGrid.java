package dev.batten.io.table.internal.source;

import dev.batten.io.table.TableException;
import dev.batten.io.table.internal.NumberText;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.RowBuffer;
import dev.batten.io.table.internal.reading.RowSink;
import dev.batten.io.table.internal.reading.TableLimits;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.MissingValues;
import dev.batten.io.table.internal.syntax.NumberScanner;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads an ESRI ASCII grid as rows of x, y and z at the centres of its cells. Its NODATA_value is missing. */
final class EsriGrid {
    private static final String KEYS =
            "(?i)(ncols|nrows|[xy]ll(?:corner|center)|cellsize|d[xy]|nodata_value|byteorder)";

    private final Reading reading;
    private final Map<String, String> header = new HashMap<>();
    private long line;

    private EsriGrid(Reading reading) {
        this.reading = reading;
    }

    static boolean recognises(String opening) {
        return opening.regionMatches(true, 0, "n", 0, 1)
                && Pattern.compile("(?i)n(cols|rows)[ \t]+\\d+\\s+" + KEYS + "[ \t]")
                        .matcher(opening)
                        .lookingAt();
    }

    static void read(Reading reading, Reader text, RowSink sink) throws IOException {
        new EsriGrid(reading).read(new BufferedReader(text), sink);
    }

    private void read(BufferedReader lines, RowSink sink) throws IOException {
        String text = readHeader(lines);
        int columns = count("ncols", TableLimits.COLUMNS);
        int rows = count("nrows", TableLimits.ROWS);
        MissingValues noData = MissingValues.NONE.and(header.getOrDefault("nodata_value", ""));
        List<String> xs =
                IntStream.range(0, columns).mapToObj(c -> centre("x", c)).toList();
        sink.begin(',', true);
        sink.declareNames(List.of("x", "y", "z"));
        var row = new RowBuffer(reading);
        var numbers = new NumberScanner();
        long cells = (long) rows * columns;
        long cell = 0;
        String y = "";
        for (; text != null; text = lines.readLine(), line++) {
            for (var values = new StringTokenizer(text, " \t\u001a"); values.hasMoreTokens(); cell++) {
                if (cell == cells) {
                    throw miscount("more than the " + cells);
                }
                String z = values.nextToken();
                y = cell % columns == 0 ? centre("y", rows - 1 - cell / columns) : y; // the north comes first
                row.begin(line);
                row.add(xs.get((int) (cell % columns)));
                row.add(y);
                row.add(noData.coversText(z) || noData.covers(numbers.parseEither(z)) ? "" : z);
                sink.add(row);
            }
        }
        if (cell < cells) {
            line--;
            throw miscount(cell + " of the " + cells);
        }
    }

    /** Returns the first line of values. */
    private @Nullable String readHeader(BufferedReader lines) throws IOException {
        Pattern item = Pattern.compile("\\s*" + KEYS + "\\s+(\\S+)\\s*");
        while (true) {
            String text = lines.readLine();
            line++;
            Matcher matcher = item.matcher(text == null ? "" : text);
            if (matcher.matches()) {
                header.put(matcher.group(1).toLowerCase(Locale.ROOT), matcher.group(2));
            } else if (text == null || !text.isBlank()) {
                return text;
            }
        }
    }

    private TableException miscount(String count) {
        return reading.error(line, "The grid has " + count + " values that ncols and nrows call for. Export it again.");
    }

    /** Decimal arithmetic keeps a place such as 0.35 as it would be written. */
    private String centre(String axis, long index) {
        String sizeKey = header.containsKey("d" + axis) ? "d" + axis : "cellsize";
        BigDecimal size = BigDecimal.valueOf(number(sizeKey));
        if (size.signum() <= 0) {
            throw reading.error(0, "The grid's " + sizeKey + " is not positive. Correct it.");
        }
        boolean centred = header.containsKey(axis + "llcenter");
        BigDecimal first = BigDecimal.valueOf(number(axis + (centred ? "llcenter" : "llcorner")));
        BigDecimal steps = BigDecimal.valueOf(10 * index + (centred ? 0 : 5), 1);
        return CellText.NATIVE
                + NumberText.shortest(first.add(size.multiply(steps)).doubleValue());
    }

    private int count(String key, int most) {
        double count = number(key);
        if (count < 1 || count > most || count != Math.rint(count)) {
            throw reading.error(0, "The grid's " + key + " is not a whole number from 1 to " + most + ". Correct it.");
        }
        return (int) count;
    }

    private double number(String key) {
        double value =
                new NumberScanner().parseEither(header.getOrDefault(key, "").replace(',', '.'));
        if (!Double.isFinite(value)) {
            throw reading.error(0, "The grid's header has no number for " + key + ". Add one.");
        }
        return value;
    }
}
