package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.cli.Sandbox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FillTest extends Sandbox {
    @Test
    void fillsTheShortGapsOfAirqualityAndChangesNothingElse() throws IOException {
        Run filled = ok("fill examples/airquality.csv --max-gap 3d");
        var original = new Run(0, read("examples/airquality.csv"), "");
        for (int c = 0; c < 5; c++) {
            List<String> before = original.column(c);
            List<String> after = filled.column(c);
            for (int row = 0; row < before.size(); row++) {
                if (!before.get(row).isEmpty()) {
                    assertThat(after.get(row)).isEqualTo(before.get(row));
                } else if (gapAround(before, row) > 3) {
                    assertThat(after.get(row)).isEmpty();
                } else {
                    assertThat(Double.parseDouble(after.get(row))).isNotNegative();
                }
            }
        }
        assertThat(filled.err()).contains("of ozone; left", "wider than --max-gap");
    }

    /** The rows are consecutive days. */
    private static int gapAround(List<String> cells, int row) {
        int before = row;
        int after = row;
        while (cells.get(before).isEmpty()) {
            before--;
        }
        while (cells.get(after).isEmpty()) {
            after++;
        }
        return after - before;
    }

    @Test
    void keepsTheOrderSpellingAndSeparatorOfTheTable() {
        assertThat(ok("fill -", "x;y;remark\n2;3,50;b\n0;1,50;a\n1;NA;c\n").out())
                .isEqualTo("x;y;remark\n2;3,50;b\n0;1,50;a\n1;2,5;c\n");
    }

    @Test
    void aGapIsMeasuredInDecimals() {
        String table = "x,y\n0.1,1\n0.2,\n0.4,1\n";
        assertThat(ok("fill - --max-gap 0.3", table).lines()).contains("0.2,1");
        assertThat(ok("fill - --max-gap 0.29", table).lines()).contains("0.2,");
        assertThat(ok("fill - --max-gap 2mo", "d,y\n2021-02-28,1\n2021-03-31,\n2021-04-30,1\n")
                        .lines())
                .contains("2021-03-31,1");
    }

    @Test
    void theEndsAreLeftUnlessExtrapolationIsAskedFor() {
        String table = "x,y\n0,\n1,1\n2,2\n9,\n";
        assertThat(ok("fill -", table).out()).isEqualTo(table);
        assertThat(ok("fill - --outside clamp", table).column(1)).containsExactly("1", "1", "2", "2");
        assertThat(ok("fill - --outside linear --max-gap 2", table).column(1)).containsExactly("0", "1", "2", "");
    }

    @Test
    void fillsEachGroupFromItsOwnRowsInPlace() throws IOException {
        write("t.csv", "x,y,g\n0,0,a\n0,10,b\n1,,a\n1,,b\n2,2,a\n2,30,b\n");
        ok("fill t.csv --by g -o t.csv");
        assertThat(read("t.csv")).contains("1,1,a\n1,20,b\n");
    }

    @Test
    void aFileKeepsItsEncodingAndOnlyFormulasChange() throws IOException {
        String table = "x;Höhe;n\r\n0;1;+44 20\r\n\r\n1;%s;%s=1+1\r\n2;3;%s@SUM(A1)\r\n";
        Path file = Files.writeString(folder.resolve("t.csv"), table.replace("%s", ""), StandardCharsets.ISO_8859_1);
        assertThat(ok("fill t.csv -o t.csv").err()).contains("apostrophe before 2 cells");
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                .isEqualTo(table.replaceFirst("%s", "2").replace("%s", "'"));
    }

    @Test
    void aPeriodicMethodLeavesTheEndsToo() {
        String table = "x,y\n0,0\n1,1\n2,0\n3,\n";
        assertThat(ok("fill - -m cubic:ends=periodic", table).out()).isEqualTo(table);
        assertThat(ok("fill - -m cubic:ends=periodic --outside periodic", table).lines())
                .endsWith("3,1");
    }
}
