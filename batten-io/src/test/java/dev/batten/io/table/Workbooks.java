package dev.batten.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small .xlsx files part by part, so that tests can also damage the parts. */
final class Workbooks {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    /** The rows of a comma-separated text, with numbers and dates in cells of their own types. */
    static String rows(String csv, boolean date1904) {
        var xml = new StringBuilder();
        int row = 0;
        for (String line : csv.split("\n", -1)) {
            xml.append("<row r='").append(++row).append("'>");
            int column = 0;
            for (String cell : line.split(",", -1)) {
                String letters = (column < 26 ? "" : "" + (char) ('@' + column / 26)) + (char) ('A' + column % 26);
                column++;
                xml.append(cell.isEmpty() ? "" : "<c r='" + letters + row + "' " + content(cell, date1904) + "</c>");
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    /** A cell that holds a ">" is taken as its own attributes and content. */
    private static String content(String cell, boolean date1904) {
        if (cell.contains(">")) {
            return cell;
        } else if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
            LocalDate zero = date1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            return "s='1'><v>" + (LocalDate.parse(cell).toEpochDay() - zero.toEpochDay()) + "</v>";
        }
        return cell.matches("-?[\\d.]+") ? "><v>" + cell + "</v>" : "t='inlineStr'><is><t>" + cell + "</t></is>";
    }

    /** Sheets are named S1, S2 and so on. Styles 1 to 4 are a date, a timestamp, a number with a unit, and a clock. */
    static Map<String, String> parts(boolean date1904, String... csvs) {
        Map<String, String> parts = new LinkedHashMap<>();
        var sheets = new StringBuilder();
        var links = new StringBuilder();
        for (int i = 1; i <= csvs.length; i++) {
            sheets.append("<sheet name='S%d' sheetId='%d' r:id='r%d'/>".formatted(i, i, i));
            links.append("<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/sheet%d.xml'/>"
                    .formatted(i, RELATIONS, i));
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet><sheetData>" + rows(csvs[i - 1], date1904) + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPES + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPES + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + RELATIONS + "'><workbookPr date1904='" + (date1904 ? 1 : 0) + "'/><sheets>"
                        + sheets + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='yyyy\\-mm\\-dd hh:mm'/>"
                        + "<numFmt numFmtId='165' formatCode='[Red]0.0 \"days\"'/></numFmts><cellXfs><xf numFmtId='0'/>"
                        + "<xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='21'/></cellXfs></styleSheet>");
        return parts;
    }

    static byte[] of(String... csvs) throws IOException {
        return zip(parts(false, csvs));
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                var entry = new ZipEntry(part.getKey());
                entry.setTime(1_600_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
