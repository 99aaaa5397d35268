package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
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
}
