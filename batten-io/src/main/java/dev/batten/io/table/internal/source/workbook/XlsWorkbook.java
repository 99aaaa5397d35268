package dev.batten.io.table.internal.source.workbook;

import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.TableLimits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;

/** An Excel 97–2003 workbook, which Apache POI holds in memory. No other class uses that library. */
final class XlsWorkbook implements Workbook {
    /** About the bytes of heap that POI takes for each byte of a file that is dense with cells. */
    private static final int GROWTH = 40;

    private static final String PASSWORD = "The workbook has a password. Save it without one, as .xlsx or CSV.";

    private final HSSFWorkbook workbook;
    private final Map<Short, SheetCells.Style> styles = new HashMap<>();

    private XlsWorkbook(HSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    static Workbook open(Reading reading, Path file) throws IOException {
        if (Files.size(file) > TableLimits.heapBytes() / GROWTH) {
            throw reading.error(0, "The workbook " + TableLimits.heapRemedy());
        }
        try (var container = new POIFSFileSystem(file.toFile(), /* readOnly= */ true)) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw reading.error(0, PASSWORD);
            } else if (!root.hasEntryCaseInsensitive("Workbook") && !root.hasEntryCaseInsensitive("Book")) {
                throw reading.error(0, "This is an old Office document, but not a workbook." + Workbooks.SAVE_AS);
            }
            return new XlsWorkbook(new HSSFWorkbook(root, /* preserveNodes= */ false));
        } catch (EncryptedDocumentException e) {
            throw reading.failure(0, 0, PASSWORD, e);
        } catch (OldExcelFormatException e) {
            throw reading.failure(0, 0, "This is a workbook of Excel 95 or earlier." + Workbooks.SAVE_AS, e);
        }
    }

    @Override
    public List<Sheet> sheets() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(i ->
                        new Sheet(workbook.getSheetName(i), workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i)))
                .toList();
    }

    @Override
    public void read(int index, SheetRows rows) {
        HSSFSheet sheet = workbook.getSheetAt(index);
        for (CellRangeAddress range : sheet.getMergedRegions()) {
            rows.merge(range.getFirstColumn(), range.getFirstRow() + 1L, range.getLastRow() + 1L);
        }
        for (Iterator<Row> all = sheet.rowIterator(); all.hasNext() && rows.wantsMore(); ) {
            Row row = all.next();
            row.forEach(cell -> rows.put(cell.getColumnIndex(), text(cell)));
            rows.endRow(row.getRowNum() + 1L, row.getZeroHeight());
        }
    }

    private String text(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                SheetCells.spell(
                        cell.getNumericCellValue(),
                        style(cell.getCellStyle()),
                        workbook.getInternalWorkbook().isUsing1904DateWindowing());
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }

    private SheetCells.Style style(CellStyle style) {
        return styles.computeIfAbsent(style.getDataFormat(), id -> {
            String format = style.getDataFormatString();
            // POI has this placeholder for the built-in formats of East Asia.
            return SheetCells.styleOf(id, format == null || format.startsWith("reserved-") ? null : format);
        });
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
