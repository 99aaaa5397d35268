package dev.batten.io.table;

import static dev.batten.io.table.Tables.READER;
import static dev.batten.io.table.Tables.filled;
import static dev.batten.io.table.Tables.names;
import static dev.batten.io.table.Tables.read;
import static dev.batten.io.table.Tables.refusal;
import static dev.batten.io.table.Tables.resource;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbooksTest {
    @ParameterizedTest
    @ValueSource(strings = {"openpyxl.xlsx", "openpyxl-iso.xlsx", "libreoffice.xlsx", "libreoffice.xls"})
    void everyWriterGivesTheSameTable(String file) throws IOException {
        Table table = read(READER, resource("workbooks/" + file));
        assertThat(filled(table, "level", NaN).lines().skip(3).limit(2))
                .containsExactly(
                        "north,2020-01-03T12:30:00,2020-02-03,08:20:00,24:00:00,3.5,0.1",
                        "south,2020-01-04T12:30:00,2020-02-04,08:30:00,25:00:00,4.5,0.15");
        assertThat(String.join(" ", table.notes()))
                .contains("sheet \"SENSOR1\"", "merged", "1 row that the sheet hides", "row 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"libreoffice.xlsx", "libreoffice.xls"})
    void formulasCountByTheirResults(String file) throws IOException {
        Table table = read(READER.withSheet("Formulas"), resource("workbooks/" + file));
        // The files keep 15 digits.
        assertThat(table.column("angle").numbers()[0]).isCloseTo(Math.PI / 4, within(1e-14));
        assertThat(table.column("copy").numbers()).containsExactly(1.5, 2.5, 3.5, 4.5, 5.5, 6.5);
        assertThat(table.column("gappy").numbers()).isEqualTo(new double[] {2, 4, NaN, 8, 10, 12});
        assertThat(table.column("array").numbers()).containsExactly(2, 6, 12, 20, 30, 42);
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNoGap() throws IOException {
        Table table = read(READER.withSheet("Formulas"), resource("workbooks/openpyxl.xlsx"));
        assertThatThrownBy(table.column("angle")::numbers).hasMessageContaining("=ATAN2");
    }

    @Test
    void sharedFormulasEmptyResultsAndIsoDatesAreValid() throws IOException {
        assertThat(read(READER, resource("workbooks/shared-formula.xlsx"))
                        .column(2)
                        .numbers()[1])
                .isEqualTo(4);
        assertThat(read(READER, resource("workbooks/formula-gives-empty-text.xlsx"))
                        .column(2)
                        .numbers())
                .contains(NaN);
        assertThat(read(READER, resource("workbooks/date-cells.xlsx")).column(1).text(1))
                .isEqualTo("2020-01-02");
        assertThat(read(READER, resource("workbooks/merged-labels.xlsx"))
                        .column(1)
                        .text(5))
                .isEqualTo("b");
        assertThat(refusal(READER, resource("workbooks/bad-string-index.xlsx"))).hasMessageContaining("damaged");
    }

    @Test
    void anArrayFormulaMayStandInEveryRow() throws IOException {
        String rows = IntStream.rangeClosed(1, 20_000)
                .mapToObj(r -> r + ",><f t='array' ref='B" + r + "'>A" + r + "</f><v>" + r + "</v>")
                .collect(Collectors.joining("\n"));
        assertThat(read(READER, Workbooks.of(rows)).column(2).numbers())
                .hasSize(20_000)
                .endsWith(20_000);
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 22, 27, 34, 35, 36, 50, 58, 71, 77, 81})
    void builtInDateFormatsAreDates(int id) throws IOException {
        Map<String, String> parts = Workbooks.parts(false, "t,y\n2020-03-04,1");
        parts.replaceAll((name, xml) -> xml.replace("numFmtId='14'", "numFmtId='" + id + "'"));
        assertThat(read(READER, Workbooks.zip(parts)).column(1).text(0)).isEqualTo("2020-03-04");
    }

    @Test
    void aNameMayBeMergedOverItsRowOfUnits() throws IOException {
        Map<String, String> parts = Workbooks.parts(false, "day,level\n,m\n1,2\n3,4");
        parts.replaceAll((name, xml) ->
                xml.replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref='A1:A2'/></mergeCells>"));
        assertThat(names(read(READER, Workbooks.zip(parts)))).isEqualTo("day;level");
    }

    @Test
    void richTextIsJoinedWithoutItsPhoneticGuide() throws IOException {
        String cell = "t='inlineStr'><is><r><t>a_x0020_</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is>";
        assertThat(names(read(READER, Workbooks.of(cell + ",y\n1,2")))).isEqualTo("a b;y");
    }
}
