package dev.batten.io.table.internal.source.workbook;

import dev.batten.io.table.TableException;
import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.RowSink;
import dev.batten.io.table.internal.reading.SampledRow;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.CellText.Look;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Opens a workbook, chooses a sheet and reads it. */
public final class Workbooks {
    static final String SAVE_AS = " Save the table as .xlsx or CSV.";

    private final Reading reading;
    private final Workbook workbook;
    private final List<Workbook.Sheet> sheets;

    private Workbooks(Reading reading, Workbook workbook) {
        this.reading = reading;
        this.workbook = workbook;
        sheets = workbook.sheets();
    }

    public static void read(Reading reading, boolean zipped, byte[] start, InputStream rest, RowSink sink)
            throws IOException {
        // Both formats keep their directory far from their start, so a stream has to be stored first.
        Path copy = Files.createTempFile("batten-", ".workbook");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                out.write(start);
                Archives.copy(reading, rest, out);
            }
            read(reading, zipped, copy, sink);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static void read(Reading reading, boolean zipped, Path file, RowSink sink) {
        try (Workbook workbook = zipped ? XlsxWorkbook.open(reading, file) : XlsWorkbook.open(reading, file)) {
            new Workbooks(reading, workbook).read(sink);
        } catch (TableException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The libraries report damage with exceptions of many types.
            throw reading.failure(0, 0, "The workbook is damaged. Save it again as .xlsx or CSV.", e);
        }
    }

    static TableException damaged(Reading reading, long line, String cause) {
        return reading.error(line, "The workbook is damaged: " + cause + ". Save or copy it again.");
    }

    private void read(RowSink sink) throws IOException {
        if (sheets.isEmpty()) {
            throw damaged(reading, 0, "it has no sheet");
        }
        String wanted = reading.options.sheet;
        int sheet = wanted != null ? find(wanted) : choose();
        sink.begin(',', true);
        var rows = new SheetRows(reading, sink::add, /* whole= */ true);
        workbook.read(sheet, rows);
        rows.note();
    }

    private int find(String wanted) {
        for (int i = 0; i < sheets.size(); i++) {
            if (CellText.trim(sheets.get(i).name()).equalsIgnoreCase(CellText.trim(wanted))) {
                return i;
            }
        }
        int number = wanted.matches("[0-9]{1,9}") ? Integer.parseInt(wanted) : 0;
        if (number < 1 || number > sheets.size()) {
            throw reading.error(
                    0, "There is no sheet " + Messages.quote(wanted) + ". Choose from " + names() + ".", Setting.SHEET);
        }
        return number - 1;
    }

    private int choose() throws IOException {
        if (sheets.size() == 1) {
            return 0;
        }
        int best = 0;
        int bestRank = -1;
        for (int i = 0; i < sheets.size() && bestRank < 2; i++) {
            int rank = sheets.get(i).hidden() ? -1 : rank(i);
            if (rank > bestRank) {
                best = i;
                bestRank = rank;
            }
        }
        reading.note("Read the sheet " + Messages.quote(sheets.get(best).name()) + ", of " + names() + ".");
        return best;
    }

    /** Returns 2 for a sheet with rows of several values, 1 for one with a column of them, and 0 for notes. */
    private int rank(int sheet) throws IOException {
        List<Integer> values = new ArrayList<>();
        workbook.read(
                sheet,
                new SheetRows(
                        reading,
                        row -> values.add(new SampledRow(row, reading).count(Look.VALUE)),
                        /* whole= */ false));
        long several = values.stream().filter(count -> count > 1).count();
        return several >= 2 ? 2 : values.stream().filter(count -> count > 0).count() >= 2 ? 1 : 0;
    }

    private String names() {
        return sheets.stream().map(sheet -> Messages.quote(sheet.name())).collect(Collectors.joining(", "));
    }
}
