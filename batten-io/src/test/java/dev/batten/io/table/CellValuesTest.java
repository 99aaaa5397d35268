package dev.batten.io.table;

import static dev.batten.io.table.Tables.READER;
import static dev.batten.io.table.Tables.read;
import static dev.batten.io.table.Tables.refusal;
import static dev.batten.io.table.Tables.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.data.SplineException;
import dev.batten.io.table.TableException.Setting;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellValuesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1,234,567.5",
                "-1.234.567,5",
                "-1 234 567,5",
                "\u22121\u00A0234\u00A0567,5",
                "-1\u202F234\u202F567.5",
                "-1'234'567.5",
                "-1\u2019234\u2019567.5",
                "-1,2345675E+06",
                "-.12345675e7"
            })
    void readsRegionalNumbers(String cell) {
        assertThat(read("x;y\n1;" + cell).column(2).numbers()).containsExactly(-1_234_567.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1d",
                "1f",
                "0x1p3",
                "1e999",
                "Infinity",
                "1e",
                "-.",
                "1D5",
                "1.2.3",
                "12,34.5",
                "1 23",
                "1_000",
                "5%",
                "2,5"
            })
    void refusesOtherText(String cell) {
        TableException e = refusal("x;y\n1;0.5\n2;" + cell + "\n3;1.5");
        assertThat(e.place()).isEqualTo("t.csv, line 3, column 2");
        assertThat(e.problem()).contains(cell);
    }

    @Test
    void twoReadingsOfANumberNeedTheDecimalMark() {
        for (String text : List.of("x;y\n1;1,234", "x,y\n1,\"1,234\"", "x;y\n1;1.234", "x\ty\n1\t1.234\n2\t950")) {
            assertThat(refusal(text))
                    .hasMessageContaining("1.234 or 1234")
                    .hasMessageEndingWith("Set it with TableReader.withDecimalMark.");
            double point = read(READER.withDecimalMark('.'), text).column(2).numbers()[0];
            double comma = read(READER.withDecimalMark(','), text).column(2).numbers()[0];
            assertThat(new double[] {point, comma}).containsExactlyInAnyOrder(1.234, 1234);
        }
    }

    @Test
    void evidenceAnywhereSettlesTheDecimalMark() {
        assertThat(read("1.234,2.500\n2.000,950").column(2).numbers()).containsExactly(2.5, 950);
        assertThat(read("1.234 2.500\n2.000 3.125").column(2).numbers()).containsExactly(2.5, 3.125);
        assertThat(read("x;y\n0,5;1.234").column(2).numbers()).containsExactly(1234);
        assertThat(read("1;1,234\n".repeat(1000) + "2;0,5").column(2).numbers()).startsWith(1.234);
        assertThat(read("x/y;0,5;1,250\n0;1;2\n1;3;4").headerNumbers()).containsExactly(0.5, 1.25);
    }

    @Test
    void oneColumnWithDecimalCommasIsNotTakenForTwo() {
        String text = "x\n1,5\n2,25\n";
        assertThat(refusal(text).setting()).contains(Setting.DECIMAL_MARK);
        assertThat(values(read(READER.withDecimalMark(','), text))).isDeepEqualTo(new double[][] {{1.5, 2.25}});
        assertThat(read(READER.withDecimalMark('.'), text).columns()).hasSize(2);
        assertThat(read(READER.withSeparator(','), text).columns()).hasSize(2);
        assertThat(read(text + "3\n").column("x").numbers()).containsExactly(1.5, 2.25, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020/3/14                      |            | 2020-03-14
            14/03/2020                     |            | 2020-03-14
            3/14/2020 12:05 AM             |            | 2020-03-14T00:05:00
            04.03.2020 13:05:09,25         |            | 2020-03-04T13:05:09.25
            4-Mar-2020                     |            | 2020-03-04
            Wed, March 4th, 2020 1:05 pm   |            | 2020-03-04T13:05:00
            2020年3月4日                    |            | 2020-03-04
            2020-03                        |            | 2020-03-01
            1959-03-04T24:00               |            | 1959-03-05T00:00:00
            1959-03-04 01:02:03.000004     |            | 1959-03-04T01:02:03.000004
            20200304T130509Z               |            | 2020-03-04T13:05:09Z
            2020-03-04 13:05 -0330         |            | 2020-03-04T13:05:00-03:30
            2020-03-04T13:05+01:00[Europe/Paris] |      | 2020-03-04T13:05:00+01:00
            2020-03-04T13:05Z[UTC]         |            | 2020-03-04T13:05:00Z
            2020-10-25 02:30 CEST  | yyyy-MM-dd HH:mm z | 2020-10-25T02:30:00+02:00
            2020-10-25 02:30 CET   | yyyy-MM-dd HH:mm z | 2020-10-25T02:30:00+01:00
            03/04/2020                     | dmy        | 2020-04-03
            03/04/2020                     | MM/DD/YYYY | 2020-03-04
            03/04/59 10:30                 | %d/%m/%y   | 1959-04-03T10:30:00
            20-03-04                       | ymd        | 2020-03-04
            20200304                       | yyyyMMdd   | 2020-03-04
            2020-03-04                     | dmy        | 2020-03-04
            2020-064                       | yyyy-DDD   | 2020-03-04
            """)
    void readsDates(String cell, String format, String iso) {
        Column column = read(format == null ? READER : READER.withDateFormat(format), "t;y\n" + cell + ";1")
                .column(1);
        TimeEncoding encoding = column.timeEncoding();
        assertThat(column.kind()).isEqualTo(Column.Kind.TIME);
        assertThat(encoding.format(column.times()[0])).isEqualTo(iso);
        assertThat(encoding.parse(iso)).isEqualTo(column.times()[0]);
    }

    @Test
    void refusesUnclearDates() {
        for (String cells : List.of("03/04/2020", "3/14/20", "14/03/2020\n03/14/2020")) {
            assertThat(refusal("t\n" + cells).setting()).contains(Setting.DATE_FORMAT);
        }
        assertThat(refusal("t\n2021-02-29")).hasMessageContaining("calendar");
        assertThat(refusal("t\n2021-02-02T10:00Z\n2021-02-02T11:00")).hasMessageContaining("offset");
        assertThatThrownBy(() -> READER.withDateFormat("soon")).isInstanceOf(SplineException.class);
        for (String text : List.of("03/04/2020", "2020-03-04T00:00Z", "2020-13-01", "7")) {
            assertThatThrownBy(() -> TimeEncoding.date().parse(text)).isInstanceOf(SplineException.class);
        }
    }

    @Test
    void offsetsGiveInstants() {
        Column column = read("date time y\n2020-03-29 01:30+01:00 1\n2020-03-29 03:30+02:00 2")
                .column(1);
        long first = Instant.parse("2020-03-29T00:30:00Z").getEpochSecond();
        assertThat(column.times()).containsExactly((double) first, (double) (first + 3600));
        assertThat(column.timeEncoding().offset()).contains(ZoneOffset.UTC);
        assertThat(TimeEncoding.instant(ZoneOffset.ofHours(1)).parse("2020-03-29T01:30"))
                .isEqualTo((double) first);
    }
}
