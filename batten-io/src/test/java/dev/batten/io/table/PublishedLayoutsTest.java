package dev.batten.io.table;

import static dev.batten.io.table.Tables.READER;
import static dev.batten.io.table.Tables.filled;
import static dev.batten.io.table.Tables.names;
import static dev.batten.io.table.Tables.read;
import static dev.batten.io.table.Tables.refusal;
import static dev.batten.io.table.Tables.resource;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.io.table.internal.TableHints;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finds the table in files that are laid out as agencies and instruments publish them. */
class PublishedLayoutsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            anomaly.txt       | 16 | Year;Month;Anomaly;Unc.;Anomaly;Unc.      | 3              | 0.114  | -0.487
            arrays.json       |  6 | time_tag;speed                            | speed          | 400    | 405
            buoy-history.txt  | 12 | YY;MM;DD;hh;mm;WDIR;WSPD                  | WDIR           | 20     | 295
            buoy-realtime.txt | 14 | YY;MM;DD;hh;mm;WDIR;WSPD                  | WVHT           | 1.8    | NaN
            campaign.ict      | 12 | Time_Start;O3;CO                          | CO             | 100    | 111
            cast.cnv          | 10 | column 1;column 2;column 3                | 2              | 15     | 14.1
            daily.txt         | 12 | STN;YYYYMMDD;HH;T;RH                      | T              | 30     | 41
            factors.csv       | 16 | column 1;Mkt-RF;SMB;RF                    | 1              | 195803 | 195906
            foil-halves.dat   | 22 | column 1;column 2                         | 1              | 0      | 1
            foil.dat          | 21 | column 1;column 2                         | 1              | 1      | 1
            forecast.csv      | 12 | time;temperature_2m (°C)                  | 2              | 3      | 5.75
            forecast.json     |  6 | time;temperature_2m                       | 2              | 3      | 4.25
            gas-monthly.txt   | 16 | column 1;column 2;decimal date;monthly    | '#days'        | -1     | 21
            gas-old.txt       | 16 | column 1;column 2;decimal date;average    | trend          | 314    | 315.05
            gas.csv           | 16 | year;month;decimal date;average           | average        | 315    | 316.5
            gauge.rdb         | 12 | agency_cd;site_no;datetime;tz_cd          | 1234_00060     | NaN    | 4210
            ice.csv           |  9 | Year;Month;Day;Extent;Missing             | Extent         | 10.231 | 10.391
            index.txt         | 17 | Year;Jan;Feb;Mar;Apr;J-D;D-N;DJF;MAM;Year | DJF            | NaN    | 135
            lines.jsonl       |  6 | t;env.temp;rh                             | rh             | NaN    | 45
            logger.dat        | 12 | TIMESTAMP;RECORD;BattV_Min;AirTC_Avg      | AirTC_Avg      | NaN    | 19.4
            observations.json |  6 | realtime_start;date;value                 | value          | 4      | 4.625
            ocean.csv         |  8 | time;depth;sst;flag                       | sst            | 15     | 16.75
            oscillation.txt   |  8 | column 1;column 2;column 3                | 1              | 1950   | 1957
            paged.json        |  5 | country.id;country.value;date;value       | value          | NaN    | 9.125
            polar.txt         | 10 | alpha;CL;CD                               | alpha          | -2     | 7
            pond.csv          |  8 | '#;Date Time, GMT-05:00;Temp'             | 3              | 20     | 20.875
            power.csv         | 12 | YEAR;MO;DY;T2M                            | DY             | 1      | 12
            prices.csv        |  8 | Date;Price;Vol.;Change %                  | Price          | 1200   | 1273.5
            reference.dat     | 14 | y;x                                       | x              | 77     | 727
            scope.csv         | 12 | column 1;column 2                         | 2              | 0.878  | 0.631
            sea-level.txt     | 10 | column 1;column 2;column 3;column 4       | 4              | -37.24 | -28.24
            solar.csv         | 12 | Year;Month;Day;Hour;Minute;GHI            | GHI            | 0      | 220
            sounding.txt      | 13 | PRES;HGHT;TEMP;DWPT;RELH;DRCT             | DRCT           | NaN    | 255
            spectrum.txt      | 12 | column 1;column 2                         | 1              | 400    | 405.5
            spots.csv         | 16 | column 1;column 2;column 3;column 4       | 4              | 60     | 172.5
            station.txt       | 16 | yyyy;mm;tmax;tmin;af;rain;sun             | sun            | NaN    | 75.5
            tides.csv         |  8 | Date Time;Water Level;Sigma               | Water Level    | 1      | 1.438
            wrapped.las       |  8 | DEPT;DT;RHOB;NPHI                         | NPHI           | 0.3    | 0.307
            """)
    void findsTheTable(String file, int rows, String header, String column, double first, double last)
            throws IOException {
        Table table = read(READER.withMissing("Ice"), resource("tables/" + file));
        assertThat(names(table)).startsWith(header);
        double[] numbers = table.column(column).numbers();
        assertThat(numbers).hasSize(rows);
        assertThat(List.of(numbers[0], numbers[rows - 1])).containsExactly(first, last);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y\n1,2\nx,y\n3,4",
                "Page 1\nx y\n1 2\n\nPage 2\nx y\n3 4\nx y",
                "x,y\n1,2\n3,4\n\nSecond run\nu,v\n5,6",
                "x y\n1 2\n3 4\n\nMultiply by 10 for 2 digits\nExample: 5",
                "\"Quoted\" is how this title begins\nx,y\n1,2\n3,4",
                "A \"title that never closes its quote\nx y\n1 2\n3 4",
                "% one\n% \"two\n% x y\n1 2\n% three\n3 4",
                "! one\n! two\n! x y\n1 2\n3 4",
                "% x y\n1 2\n3 4",
                "#x y\n#sec m/s\n1 2\n3 4",
                "t,x,y,y2,y2\n,,adjusted,,\n,,[ppm],[ppm],[ppm]\n0,1,2,0,0\n1,3,4,0,0",
                "x,y\n[Data]\n1,2\n3,4",
                "x\ty\n5n\t10n\n1\t2\n3\t4",
                "x y\n1 2 checked twice\n3 4\n5 6\n7 8"
            })
    void passesWhatIsNotData(String text) {
        Table table = read(text);
        assertThat(table.column("x").numbers()).startsWith(1, 3).hasSize(text.endsWith("7 8") ? 4 : 2);
        assertThat(table.column("y").numbers()).startsWith(2, 4);
    }

    @Test
    void saysWhatItLeftOut() throws IOException {
        assertThat(read(READER, resource("tables/factors.csv")).notes())
                .anyMatch(note -> note.matches("Skipped lines 22 to 28.* as another table.*"));
        assertThat(read(READER, resource("tables/index.txt")).notes())
                .contains("Skipped 2 lines that repeat the header or its titles.");
    }

    @Test
    void aCommentMarkIsNoName() {
        assertThat(read("# a b\n1 2 3\n4 5 6").hasHeader()).isFalse();
        assertThat(names(read("#          rate   mean  of  all\n2000   1   0.25   17.5\n2000   2   0.75   18.5")))
                .isEqualTo("column 1;column 2;rate;mean of all");
        assertThat(names(read("#,a,b\n1,2,3\n4,5,6"))).isEqualTo("#;a;b");
    }

    @Test
    void textWithinALongTableIsAFault() {
        String rows = "1 2\n".repeat(400);
        assertThat(refusal("x y\n" + rows + "\nsensor was replaced\n" + rows).line())
                .isEqualTo(403);
        assertThat(refusal("a b c\n" + "1 2 3\n".repeat(400) + "4").line()).isEqualTo(402);
    }

    @Test
    void fillingKeepsWhatWasSkipped() {
        String text = "Title\nx y\n1 %s\nx y\n3 4 checked\n5 6\n7 8\n\nThe end 2020\n";
        assertThat(filled(read(text.replace("%s", "***")), "y", 2)).isEqualTo(text.replace("%s", "2"));
    }

    @Test
    void emptyLinesAreTheGapsOfOneColumn() {
        Table table = TableHints.withEmptyRows(read("y\n1\n2\n# c\n\n4\n"));
        assertThat(table.column(1).numbers()).isEqualTo(new double[] {1, 2, NaN, 4});
        assertThat(TableHints.rowNumbers(table).numbers()).containsExactly(1, 2, 3, 4);
        assertThat(filled(table, "y", 3)).isEqualTo("y\n1\n2\n# c\n3\n4\n");
        assertThat(TableHints.withEmptyRows(read("y\n\n1\n\n2\n")).rowCount()).isEqualTo(2);
    }
}
