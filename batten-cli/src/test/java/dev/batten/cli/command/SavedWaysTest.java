package dev.batten.cli.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.cli.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However an example is saved, a command gives what it gives on the clean file. */
class SavedWaysTest extends Sandbox {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";

    @ParameterizedTest
    @CsvSource({
        "pressure, eval %s -m pchip --step 10",
        "mcycle, eval %s -m smooth",
        "airquality, eval %s -m pchip --step 1w",
        "co2, extrema %s -m pchip",
        "volcano, surface %s --points 20"
    })
    void givesTheCleanFilesResult(String example, String command) throws IOException {
        String clean = read("examples/" + example + ".csv");
        String expected = ok(command.formatted("examples/" + example + ".csv")).out();
        for (Map.Entry<String, byte[]> way : ways(clean).entrySet()) {
            Files.write(folder.resolve("saved"), way.getValue());
            assertThat(ok(command.formatted("saved")).out()).as(way.getKey()).isEqualTo(expected);
        }
    }

    @Test
    void aWorkbookIsNotFilledInPlace() throws IOException {
        Files.write(folder.resolve("book"), workbook("x,y\n0,0\n1,\n2,2\n"));
        assertThat(ok("fill book --sheet data").out()).isEqualTo("x,y\n0,0\n1,1\n2,2\n");
        assertThat(badUsage("fill book -o book")).contains("would replace the input");
    }

    private static Map<String, byte[]> ways(String clean) throws IOException {
        Map<String, byte[]> ways = new LinkedHashMap<>();
        ways.put("Windows", ("\uFEFF" + clean.replace("\n", "\r\n")).getBytes(UTF_8));
        ways.put("UTF-16 with tabs", clean.replace(',', '\t').getBytes(UTF_16));
        ways.put("decimal commas", clean.replace(',', ';').replace('.', ',').getBytes(UTF_8));
        ways.put("pipes", clean.replace(',', '|').getBytes(UTF_8));
        ways.put("a title", ("Messgrößen\n# remark\n\n" + clean + "\n\n").getBytes(Charset.forName("windows-1252")));
        ways.put("a workbook", workbook(clean));
        if (!clean.startsWith("times")) { // merging repeats in another order changes the last bits
            List<String> lines = new ArrayList<>(clean.lines().toList());
            Collections.reverse(lines.subList(1, lines.size()));
            ways.put("reversed", String.join("\n", lines).getBytes(UTF_8));
        }
        return ways;
    }

    private static byte[] workbook(String csv) throws IOException {
        String main = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
        String relationships = "<Relationships xmlns='" + SCHEMAS + "package/2006/relationships'>"
                + "<Relationship Id='r' Type='" + RELATIONS + "/%s' Target='%s'/></Relationships>";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types xmlns='" + SCHEMAS + "package/2006/content-types'><Override PartName='/xl/workbook.xml'"
                        + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "_rels/.rels",
                relationships.formatted("officeDocument", "xl/workbook.xml"),
                "xl/_rels/workbook.xml.rels",
                relationships.formatted("worksheet", "worksheets/sheet1.xml"),
                "xl/workbook.xml",
                "<workbook" + main + " xmlns:r='" + RELATIONS
                        + "'><sheets><sheet name='Data' sheetId='1' r:id='r'/></sheets></workbook>",
                "xl/worksheets/sheet1.xml",
                "<worksheet" + main + "><sheetData>" + rows(csv) + "</sheetData></worksheet>");
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String rows(String csv) {
        var xml = new StringBuilder();
        int row = 0;
        for (String line : csv.lines().toList()) {
            xml.append("<row r='").append(++row).append("'>");
            String[] cells = line.split(",", -1);
            for (int c = 0; c < cells.length; c++) {
                String column = (c < 26 ? "" : Character.toString('A' + c / 26 - 1)) + Character.toString('A' + c % 26);
                String cell = cells[c].matches("-?[0-9.]+")
                        ? "<c r='%s%s'><v>%s</v></c>"
                        : "<c r='%s%s' t='inlineStr'><is><t>%s</t></is></c>";
                xml.append(cell.formatted(column, row, cells[c]));
            }
            xml.append("</row>");
        }
        return xml.toString();
    }
}
