package dev.batten.io.table;

import static dev.batten.io.table.Tables.READER;
import static dev.batten.io.table.Tables.filled;
import static dev.batten.io.table.Tables.read;
import static dev.batten.io.table.Tables.refusal;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.io.table.TableException.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MissingValuesTest {
    private static Table column(TableReader reader, String cells) {
        return read(reader, "k;y\na;" + cells.replace(" ", "\na;"));
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "..", "null", "None", "***", "*****", "--", "-", "MM", "\u2014", "NULL"})
    void aMarkerAmongNumbersIsMissingWithANote(String marker) {
        Table table = read("x,y\n1," + marker + "\n2,4\n3,6");
        assertThat(table.column("y").numbers()).isEqualTo(new double[] {NaN, 4, 6});
        assertThat(table.notes()).containsExactly("Took \"" + marker + "\" as a missing value in \"y\".");
        assertThat(filled(table, "y", 2)).isEqualTo("x,y\n1,2\n2,4\n3,6\n");
    }

    @Test
    void markersLeaveTheKindOfAColumnAlone() {
        Table table = read("x,few,none,M\n1,5,-,1\n2,-,-,2\n3,-,-,3");
        assertThat(table.columns().stream().map(column -> column.kind().name()))
                .containsExactly("NUMBER", "MIXED", "TEXT", "NUMBER");
        assertThat(table.column("few").numbers()).isEqualTo(new double[] {5, NaN, NaN});
    }

    @Test
    void declaredStandInsMatchInAnySpelling() {
        Table table =
                column(READER.withMissing("-9999", "ice", "-3.4028235e38"), "1,5 -9999,00 Ice -9,999e3 -3,40282e38 2");
        assertThat(table.column("y").numbers()).isEqualTo(new double[] {1.5, NaN, NaN, NaN, NaN, 2});
        assertThat(table.notes()).isEmpty();
        assertThat(filled(table, "y", 0.5)).doesNotContain("999", "Ice", "e38");
        assertThat(column(READER.withMissing("99"), "99 99.0").column("y").kind())
                .isEqualTo(Column.Kind.EMPTY);
        assertThat(refusal("x,y\n1,2\n2,Ice\n3,4").setting()).contains(Setting.MISSING);
    }

    @Test
    void anAxisMayPassThroughAStandIn() {
        Table table = read(READER.withMissing("0", "999"), "x,y\n0,1\n1,0\n2,3\n3,4\n999,5");
        assertThat(table.column("x").numbers()).isEqualTo(new double[] {0, 1, 2, 3, NaN});
        assertThat(table.column("y").numbers()).isEqualTo(new double[] {1, NaN, 3, 4, 5});
    }

    @ParameterizedTest
    @CsvSource({
        "315.7 -99.99 317.5 316, -99.99",
        "0 2500 -999 80, -999",
        "10 350 999 200, 999",
        "1.2 99.00 2.5 99.00, 99",
        "65 -999.25 70 62, -999.25",
        "12 9.96921e36 14 13, 9.96921e36",
        "5 -32768 9 7, -32768",
        "4 -9999 -8888 6 5, -8888",
        "999 999 999, 999"
    })
    void aLikelyStandInIsNamedAndKept(String cells, String standIn) {
        Table table = column(READER, cells);
        assertThat(table.column("y").numbers()).contains(Double.parseDouble(standIn));
        assertThat(table.notes()).anyMatch(note -> note.endsWith("withMissing(\"" + standIn + "\")."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"95 99 97 98", "1002 999 1010 1005", "-1 0 1 2", "1 2 3 99", "3 500 4 5", "1e21 3e21 2e21"})
    void ordinaryValuesAreNot(String cells) {
        Table table = column(READER, cells);
        assertThat(table.column("y").numbers()).doesNotContain(NaN);
        assertThat(table.notes()).isEmpty();
    }
}
