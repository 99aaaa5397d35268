package dev.batten.io.table;

import static dev.batten.io.table.Tables.read;
import static dev.batten.io.table.Tables.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.io.table.internal.TableHints;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times that are spread over columns, and times without a date. */
class TimePartsTest {
    private static String first(Column column) {
        return column.timeEncoding().format(column.times()[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year,month           | 1993,7                  | 1993-07-01
            Month,Year           | Sept,1993               | 1993-09-01
            YY,MM,DD,hh,mm       | 2014,06,30,22,20        | 2014-06-30T22:20:00
            yr,mo,dy,hr,min,sec  | 98,1,2,3,4,5.25         | 1998-01-02T03:04:05.25
            year,month,day,hour  | 2020,12,31,24           | 2021-01-01T00:00:00
            Year,DOY,HHMM        | 2020,60,930             | 2020-02-29T09:30:00
            year,quarter         | 2020,Q3                 | 2020-07-01
            Date,Time            | 05/23/2017,1:10 PM      | 2017-05-23T13:10:00
            date,time (UTC)      | 2017-05-23,01:10:00Z    | 2017-05-23T01:10:00Z
            UTC_DATE,UTC_TIME    | 20200101,0005           | 2020-01-01T00:05:00
            YYYYMMDD,HH          | 20200101,7              | 2020-01-01T07:00:00
            """)
    void plainNamesAreJoined(String header, String row, String iso) {
        Table table = read(header + ",value\n" + row + ",1");
        assertThat(TableHints.timeParts(table)).hasSize(table.columns().size() - 1);
        assertThat(first(table.joinTime(TableHints.timeParts(table)))).isEqualTo(iso);
    }

    @Test
    void otherNamesAreNot() {
        for (String header : List.of("y,m,d,s", "year,min,max,mean", "day,hour,a,b", "date,time,a,b")) {
            assertThat(TableHints.timeParts(read(header + "\n2000,1,2,3")))
                    .as(header)
                    .isEmpty();
        }
        assertThat(TableHints.timeParts(read("year,month,day,min\n2000,1,2,3"))).hasSize(3);
    }

    @Test
    void unnamedColumnsJoinInTheirOrder() {
        Table table = read("2000,2,3,4,9\n2000,2,NA,5,9");
        Column time = table.joinTime(table.columns().subList(0, 4));
        assertThat(first(time)).isEqualTo("2000-02-03T04:00:00");
        assertThat(time.times()[1]).isNaN();
    }

    @Test
    void aWrongPartIsRefusedWithItsPlace() {
        Table table = read("year,month,day\n2021,2,28\n2021,2,29");
        assertThatThrownBy(() -> table.joinTime(table.columns()))
                .hasMessageContaining("line 3, column 3: \"29\" in \"day\" is no day from 1 to 28");
        assertThatThrownBy(() -> table.joinTime(List.of(table.column(2), table.column(3))))
                .hasMessageContaining("\"month\" does not fit");
        assertThatThrownBy(() -> table.joinTime(read("1,2").columns())).hasMessageContaining("of this table");
    }

    @Test
    void twoFieldsAreHoursUnlessTheColumnSaysOtherwise() {
        assertThat(read("Time,y\n08:00,1\n08:10,2").column(1).times()).containsExactly(28_800, 29_400);
        assertThat(read("Elapsed,y\n8:00,1\n8:10,2").column(1).times()).containsExactly(480, 490);
        Column column = read("t,y\n8:00,1\n45:10,2").column(1);
        assertThat(column.timeEncoding()).isEqualTo(TimeEncoding.minutesAndSeconds());
        assertThat(column.timeEncoding().parse("45:10"))
                .isEqualTo(column.times()[1])
                .isEqualTo(2710);
        assertThat(TimeEncoding.timeOfDay().format(TimeEncoding.timeOfDay().parse("8:15")))
                .isEqualTo("08:15:00");
    }

    @Test
    void aRowThatBeginsWithATimeIsNoHeader() {
        assertThat(refusal("Time,y\n08:00,about 4\n08:10,5\n08:20,6").line()).isEqualTo(2);
    }

    @Test
    void aNightsRecordRunsPastMidnight() {
        assertThat(read("t,y\n23:00,1\n00:30,2\n01:00,3").column(1).times()).containsExactly(82_800, 88_200, 90_000);
        assertThat(read("t,y\n01:00,1\n23:00,2\n01:00,3\n23:00,4").column(1).times())
                .containsOnly(3600, 82_800);
    }
}
