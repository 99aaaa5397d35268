package dev.batten.io.table.internal.source;

import dev.batten.io.table.TableException;
import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.RowBuffer;
import dev.batten.io.table.internal.reading.RowSink;
import dev.batten.io.table.internal.reading.SampledRow;
import dev.batten.io.table.internal.reading.TableLimits;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.CellText.Look;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads one sheet of an .xlsx workbook. Text files never load this class, nor the libraries behind it. */
final class XlsxWorkbook {
    private final Reading reading;
    private final ReadableWorkbook workbook;
    private final SheetCells cells;

    private XlsxWorkbook(Reading reading, ReadableWorkbook workbook) {
        this.reading = reading;
        this.workbook = workbook;
        cells = new SheetCells(workbook.isDate1904());
    }

    static void read(Reading reading, byte[] start, InputStream rest, RowSink sink) throws IOException {
        // A zip file's directory is at its end, so a stream has to be stored first.
        Path copy = Files.createTempFile("batten-", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                out.write(start);
                Archives.copy(reading, rest, out);
            }
            read(reading, copy, sink);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static void read(Reading reading, Path file, RowSink sink) {
        try {
            Archives.check(reading, file);
            try (var workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles(file), true))) {
                new XlsxWorkbook(reading, workbook).read(sink);
            }
        } catch (TableException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The zip and XML libraries report damage with exceptions of many types.
            throw reading.failure(
                    0,
                    0,
                    "The workbook is damaged, or in a dialect such as Strict Open XML. Save it again as an ordinary .xlsx file or CSV.",
                    e);
        }
    }

    /** Styles are optional, and small exporters leave them out, but the library fails if asked for absent ones. */
    private static boolean hasStyles(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.stream()
                    .anyMatch(entry -> entry.getName().toLowerCase(Locale.ROOT).contains("style"));
        }
    }

    private void read(RowSink sink) throws IOException {
        List<Sheet> sheets = workbook.getSheets().toList();
        String wanted = reading.options.sheet;
        Sheet sheet = wanted != null ? find(sheets, wanted) : choose(sheets);
        sink.begin(',', true);
        var buffer = new RowBuffer(reading);
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
                cells.copy(rows.next(), buffer);
                sink.add(buffer);
            }
        }
    }

    private Sheet find(List<Sheet> sheets, String wanted) {
        for (Sheet sheet : sheets) {
            if (CellText.trim(sheet.getName()).equalsIgnoreCase(CellText.trim(wanted))) {
                return sheet;
            }
        }
        int number = wanted.matches("[0-9]{1,9}") ? Integer.parseInt(wanted) : 0;
        if (number < 1 || number > sheets.size()) {
            throw reading.error(
                    0,
                    "There is no sheet " + Messages.quote(wanted) + ". Choose from " + names(sheets) + ".",
                    Setting.SHEET);
        }
        return sheets.get(number - 1);
    }

    private Sheet choose(List<Sheet> sheets) throws IOException {
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        Sheet best = sheets.get(0);
        int bestRank = -1;
        for (Sheet sheet : sheets) {
            boolean hidden = sheet.getVisibility() == SheetVisibility.HIDDEN
                    || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
            int rank = hidden ? -1 : rank(sheet);
            if (rank > bestRank) {
                best = sheet;
                bestRank = rank;
            }
        }
        reading.note("Read the sheet " + Messages.quote(best.getName()) + ", of " + names(sheets) + ".");
        return best;
    }

    /** Returns 2 for a sheet with rows of several values, 1 for one with a column of them, and 0 for notes. */
    private int rank(Sheet sheet) throws IOException {
        int single = 0;
        int several = 0;
        var buffer = new RowBuffer(reading);
        try (Stream<Row> stream = sheet.openStream()) {
            Iterator<Row> rows = stream.iterator();
            for (int i = 0; i < TableLimits.HEAD_ROWS && several < 2 && rows.hasNext(); i++) {
                cells.copy(rows.next(), buffer);
                int values = new SampledRow(buffer, reading.options.dateFormat).count(Look.VALUE);
                single += values > 0 ? 1 : 0;
                several += values > 1 ? 1 : 0;
            }
        }
        return several >= 2 ? 2 : single >= 2 ? 1 : 0;
    }

    private static String names(List<Sheet> sheets) {
        var names = new StringJoiner(", ");
        for (Sheet sheet : sheets) {
            names.add(Messages.quote(sheet.getName()));
        }
        return names.toString();
    }
}
