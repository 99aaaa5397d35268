package dev.batten.io.table;

import static dev.batten.io.table.Tables.READER;
import static dev.batten.io.table.Tables.filled;
import static dev.batten.io.table.Tables.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers that are not plain, and the digits of those that are. */
class SpellingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.125D+02  | 1.5d-1     | 12.5  | 0.15
            5%         | -0.25 %    | 5     | -0.25
            5,5%       | 0          | 5.5   | 0
            $1,234     | ($5.50)    | 1234  | -5.5
            -£3        | £-4        | -3    | -4
            1.234,5 €  | 2 €        | 1234.5| 2
            9.1*       | 60.5#      | 9.1   | 60.5
            5:47       | 12:00      | 347   | 720
            5:47.5     | -0:30      | 347.5 | -30
            59:30      | 1:01:10    | 3570  | 3670
            08:00      | 08:00:30   | 28800 | 28830
            1:05 PM    | 12:00 AM   | 47100 | 0
            """)
    void readsTheNumberShown(String first, String second, double one, double two) {
        assertThat(read("x;y\n1;" + first + "\n2;" + second).column("y").numbers())
                .containsExactly(one, two);
    }

    @Test
    void aColumnKeepsOneUnit() {
        for (String cells : List.of("5%\n0.05\n6%", "$5\n€6\n$7", "5:47\n6\n5:50")) {
            assertThatThrownBy(read("x;y\n0;" + cells.replace("\n", "\n0;")).column("y")::numbers)
                    .hasMessageContaining("line 3");
        }
    }

    @Test
    void newNumbersAreSpelledLikeTheOld() {
        assertThat(filled(read("x,y\n1,-5%\n2,\n3,6%"), "y", 0.5)).isEqualTo("x,y\n1,-5%\n2,0.5%\n3,6%\n");
        assertThat(filled(read("x,y\n1,$5\n2,\n3,$6"), "y", -2)).isEqualTo("x,y\n1,$5\n2,-$2\n3,$6\n");
        assertThat(filled(read("x,y\n1,5:30\n2,\n3,5:40"), "y", 335.2)).isEqualTo("x,y\n1,5:30\n2,5:35\n3,5:40\n");
    }

    @ParameterizedTest
    @CsvSource({
        "2006012, yyyyDDD, 2006-01-12",
        "200601, yyyyMM, 2006-01-01",
        "20060126, yyyyMMdd, 2006-01-26",
        "2006012613, yyyyMMddHH, 2006-01-26T13:00:00",
        "200601261330, yyyyMMddHHmm, 2006-01-26T13:30:00",
        "20060126133005, yyyyMMddHHmmss, 2006-01-26T13:30:05"
    })
    void aNoteNamesTheFormatThatReadsACompactDate(String cell, String format, String iso) {
        String text = "t,y\n" + (cell + ",1\n").repeat(4);
        Table table = read(text);
        assertThat(table.column("t").numbers()).containsOnly(Double.parseDouble(cell));
        assertThat(table.notes()).singleElement().asString().endsWith("withDateFormat(\"" + format + "\").");
        Column dated = read(READER.withDateFormat(format), text).column("t");
        assertThat(dated.timeEncoding().format(dated.times()[0])).isEqualTo(iso);
    }

    @Property(seed = "76", tries = 150)
    void everyDecimalIsCorrectlyRoundedAndKeepsItsText(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<String> cells = new ArrayList<>();
        var text = new StringBuilder("label,y\n");
        for (int row = 0; row < 150; row++) {
            var cell = new StringBuilder();
            random.ints(random.nextInt(1, 20), 0, 10).forEach(cell::append);
            cell.insert(random.nextInt(cell.length() + 1), random.nextInt(4) > 0 ? "." : "");
            cells.add((random.nextBoolean() ? "-" : "") + cell);
            text.append("é語x".repeat(1 + random.nextInt(9)))
                    .append(row)
                    .append(',')
                    .append(cells.get(row))
                    .append('\n');
        }
        Table table = read(text.toString());
        assertThat(table.column("y").numbers())
                .isEqualTo(cells.stream().mapToDouble(Double::parseDouble).toArray());
        assertThat(filled(table, "y", 0)).isEqualTo(text.toString());
    }

    @Test
    void stampsKeepEveryDigit() {
        assertThat(read("t,y\n1700000000123456789,1\nNA,2").column("t").decimals())
                .containsExactly(new BigDecimal("1700000000123456789"), null);
        Column column = read("t,y\n2023-10-01T00:00:00.000000001+02:00[Europe/Paris],1\n,2")
                .column("t");
        Instant first = Instant.parse("2023-09-30T22:00:00.000000001Z");
        assertThat(column.instants()).containsExactly(first, null);
        assertThat(column.namedZone()).contains(ZoneId.of("Europe/Paris"));
        assertThat(column.timeEncoding().parseInstant(column.timeEncoding().format(first)))
                .isEqualTo(first);
        assertThat(read("t,y\n2023-10-01T00:00+02:00[Europe/Paris],1\n2023-10-02T00:00Z,2")
                        .column("t")
                        .namedZone())
                .isEmpty();
    }
}
