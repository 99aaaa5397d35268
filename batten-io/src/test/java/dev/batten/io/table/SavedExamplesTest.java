package dev.batten.io.table;

import static dev.batten.io.table.Tables.READER;
import static dev.batten.io.table.Tables.read;
import static dev.batten.io.table.Tables.values;
import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each example, saved in each promised way, gives the numbers that a plain split of the clean file gives. */
class SavedExamplesTest {
    private static final List<String> EXAMPLES = List.of("airquality", "cars", "co2", "mcycle", "pressure", "volcano");

    private static Map<String, UnaryOperator<String>> spellings() {
        Map<String, UnaryOperator<String>> ways = new LinkedHashMap<>();
        ways.put("clean", s -> s);
        ways.put("semicolons", s -> s.replace(',', ';'));
        ways.put("tabs", s -> s.replace(',', '\t'));
        ways.put("pipes", s -> s.replace(',', '|'));
        ways.put("spaces", s -> gaps(s, "NA").replace(",", "   ").replace("\n", " \n  "));
        ways.put("padded commas", s -> s.replace(",", " , "));
        ways.put("sep line", s -> "sep=;\n" + s.replace(',', ';'));
        ways.put("decimal commas", s -> s.replace(',', ';').replace('.', ','));
        ways.put("decimal commas and tabs", s -> s.replace(',', '\t').replace('.', ','));
        ways.put(
                "decimal commas and spaces",
                s -> gaps(s, "NA").replace(',', ' ').replace('.', ','));
        ways.put("quoted decimal commas", s -> s.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','));
        ways.put("typographic minus", s -> s.replace(",-", ",\u2212"));
        ways.put("CRLF", s -> s.replace("\n", "\r\n"));
        ways.put("CR", s -> s.replace('\n', '\r'));
        ways.put("no last line end", String::strip);
        ways.put("title", s -> "Measurements of 2020\n" + s);
        ways.put("export details", s -> "Exported,2024-01-01\nRows,12\n\n" + s);
        ways.put("comments", s -> "# it's \"odd, 1, 2\n".repeat(400) + s.replaceFirst("\n", "\n# 1,2\n") + "# end\n");
        ways.put("empty rows", s -> "\n" + s.replace("\n", "\n\n") + ",,\n  \n");
        ways.put("empty columns", s -> s.replaceAll("(?m)^([^,]+),", ",$1,,"));
        ways.put("trailing separators", s -> s.replace("\n", ",\n"));
        ways.put("totals", s -> s + "Total,1\n\nSource: R\n");
        for (String missing : List.of("NA", "NaN", "#N/A")) {
            ways.put(missing, s -> gaps(s, missing));
        }
        for (String date : List.of("$3.$2.$1", "$1/$2/$3", "$1-$2-$3T00:00Z", "$1-$2-$3 05:30:00+05:30")) {
            ways.put(date, s -> s.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", date));
        }
        return ways;
    }

    private static String gaps(String csv, String missing) {
        return csv.replaceAll(",(?=[,\n])", "," + missing);
    }

    @TestFactory
    List<DynamicTest> everyWayGivesTheCleanResult() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String name : EXAMPLES) {
            String clean = Tables.example(name);
            Map<String, byte[]> files = new LinkedHashMap<>();
            spellings()
                    .forEach((way, respell) ->
                            files.put(way, respell.apply(clean).getBytes(UTF_8)));
            for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
                files.put(encoding + " marked", ("\uFEFF" + clean).getBytes(Charset.forName(encoding)));
            }
            for (String encoding : List.of("UTF-16LE", "UTF-16BE", "windows-1252")) {
                files.put(encoding, ("Température €\n" + clean).getBytes(Charset.forName(encoding)));
            }
            files.put("xlsx", Workbooks.of(clean));
            files.put("xlsx 1904", Workbooks.zip(Workbooks.parts(true, clean)));
            files.put("xlsx offset", Workbooks.of("Notes\nNone", "Title\n\n" + clean.replaceAll("(?m)^", ",")));
            files.forEach((way, bytes) -> tests.add(DynamicTest.dynamicTest(name + ", " + way, () -> {
                Table table = read(READER, bytes);
                assertThat(Arrays.deepToString(values(table)))
                        .as(name + ", " + way)
                        .isEqualTo(expected(clean));
                assertThat(table.columns().stream().map(Column::name).collect(Collectors.joining(",")))
                        .as(name + ", " + way)
                        .isEqualTo(clean.substring(0, clean.indexOf('\n')));
            })));
        }
        return tests;
    }

    @Test
    void theHeaderIsOptional() throws IOException {
        for (String name : EXAMPLES) {
            String clean = Tables.example(name);
            Table table = read(clean.substring(clean.indexOf('\n') + 1));
            assertThat(table.hasHeader()).isFalse();
            assertThat(Arrays.deepToString(values(table))).isEqualTo(expected(clean));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x/y,", ",", "height,"})
    void volcanoIsAMatrixWithAnyCorner(String corner) throws IOException {
        String csv = Tables.example("volcano").replace("x/y,", corner);
        for (String text : List.of(csv, csv.replace(',', ' '))) {
            Table table = read(text);
            assertThat(table.isMatrix()).isTrue();
            assertThat(table.headerNumbers()).hasSize(61).startsWith(0, 10).endsWith(600);
            assertThat(table.rowCount()).isEqualTo(87);
        }
    }

    private static String expected(String clean) {
        List<String[]> rows =
                clean.lines().skip(1).map(line -> line.split(",", -1)).toList();
        double[][] columns = new double[rows.get(0).length][rows.size()];
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < columns.length; c++) {
                String cell = rows.get(r)[c];
                columns[c][r] = cell.isEmpty()
                        ? NaN
                        : cell.lastIndexOf('-') > 0
                                ? 86_400.0 * (double) LocalDate.parse(cell).toEpochDay()
                                : Double.parseDouble(cell);
            }
        }
        return Arrays.deepToString(columns);
    }
}
