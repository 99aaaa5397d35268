package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.cli.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up data in the layouts that agencies and instruments publish, and the choice of x and y in them. */
class PublishedFilesTest extends Sandbox {
    @BeforeEach
    void copyTables() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/tables"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    /** The values are those of the last column, on the straight line between two rows, to twelve digits. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sentinel-declared.txt --at 1987.292,1987.6665 | --missing -99.99 | 59.8880239521 59.0606886228
            sentinel-undeclared.txt --at 290,757.5 | --missing -9999 | 9.5 10.5525
            las-log.las --at 211,212.125 | | 2.373 2.289
            missing-dot.csv --at 2011-03-05,2011-03-08,2011-03-10 | | 3.155 3.29 3.335
            missing-word.csv -y Close --at 2011-03-04,2011-03-09 | | 829.185 803.245
            missing-symbols.csv --at 1966,1969.5 | | 0.2 0.085
            ymd-columns.txt -y TEMP --at 2014-06-30T22:50,2014-06-30T23:50 | | 13.9 14.05
            year-month-columns.csv -y count --at 1993-09-01,1993-12-16 | | 225 203.35483871
            date-time-columns.csv -y Temp --at 2017-05-23T23:15,2017-05-23T23:55 | | 6.605 6.84
            time-of-day.csv --at 08:15,09:05 | | 395.75 325.15
            duration-cells.csv --at 2016-04-11,2016-05-01 | | 336.5 357.5
            compact-date.txt -x YYYYMMDD -y TG --at 2006-01-31T12:00,2006-02-03T12:00 | --date-format yyyyMMdd | 91 79.5
            units-as-header.dat -y AirT --at 2019-08-14T04:30,2019-08-14T09:30 | | 20.745 18.825
            commented-units-as-header.txt -y GST --at 15,65 | | 7.95 8.6
            comment-header-shifted.txt -x date -y average --at 1991.1667,1991.5833 | | 51.5644417767 52.0998439376
            format-row.rdb -x datetime -y flow --at 2012-09-04T12:00,2012-09-09T12:00 | | 466.5 476.5
            prose-preamble.txt --at 400.315,403.465 | | 28.427 23.0525
            percent-comments.txt --at 1903.5,1908.5 | | 0.337 0.343
            repeated-header.txt -y Feb --at 1903.5,1907.5 | | -4 -13
            series-in-rows.csv -y Northland --at 1998,2000.5 | --transpose | 43.85 43.75
            tenors-in-header.csv -y 2013-05-16 --at 0.75,4,20 | --transpose | 2.94 2.81666666667 2.92
            fortran-d.dat --at 0.3125,0.9375 | | 17.801 18.225
            percent-currency.csv --at 2022-02-15T12:00,2022-02-20T12:00 | | 2.19 1.955
            gzip.csv.gz --at 2018-10-21T12:00,2018-10-26T12:00 | | 31.785 28.21
            json-records.json -x date -y close --at 2018-10-21T12:00,2018-10-26T12:00 | | 27.515 28.495
            gpx-track.gpx -x time -y ele --at 2015-07-04T09:03Z,2015-07-04T09:13Z | | 507.8 512.85
            date-not-first.csv --at 2020-05-03 | | 38.5
            compact-date.txt --at 2006-01-31T12:00 | --date-format yyyyMMdd | 91
            merged-labels.xlsx --by g --at 2.5 | | 2.5 5.5
            comment-header-shifted.txt -x 1,2 -y average --at 1991-02-01 | | 52.03
            date-time-columns.csv -x Date,Time --at 2017-05-24T00:05 | | 6.955
            """)
    void readsTheFileOrNamesTheOptionThatDoes(String arguments, String option, String expected) {
        String line = "eval -m linear " + arguments;
        if (option != null) {
            assertThat(run(line, "").err()).contains(option).doesNotContainPattern("with[A-Z]");
            line += " " + option;
        }
        Run run = ok(line);
        double[] values = Arrays.stream(expected.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(run.numbers(run.lines().get(0).split(",", -1).length - 1)).containsExactly(values, within(1e-8));
    }

    @Test
    void oneColumnRunsAlongItsRows() {
        assertThat(ok("fill one-column.csv -m linear").numbers(0)).containsExactly(1, 3, 5, 7, 9);
        assertThat(ok("fill - -m linear", "1\n3\n\n7\n").out()).isEqualTo("1\n3\n5\n7\n");
    }

    @Test
    void fillReplacesStandInsButNeverAFileWithAnotherFormat() throws IOException {
        ok("fill sentinel-undeclared.txt -m linear --missing -9999 --digits 4 -o sentinel-undeclared.txt");
        assertThat(read("sentinel-undeclared.txt"))
                .contains("\n290,18.94,9.50\n")
                .doesNotContain("9999");
        for (String file : new String[] {"gzip.csv.gz", "json-records.json", "gpx-track.gpx"}) {
            assertThat(badUsage("fill " + file + " -o " + file)).contains("would replace");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year,month,v/2000,6,1/2001,6,2/2002,6,4             |             | year,month,v
            year,month,v/2000,1,1/2000,2,2/2001,1,4/2001,2,4    | --ties mean | year,month,v
            year,month,v/2000,1,1/2000,2,2/2001,1,4/2001,2,4    | --by month  | month,year,v
            year,month,v/2000,1,1/2000,1,2/2001,1,4/2001,2,4    | --ties mean | date,v
            site,id,year,month,v/a,7,2000,1,1/a,7,2000,2,2      |             | date,v
            id,day,v/7,2000-01-01,1/7,2000-01-02,2              |             | day,v
            n,day,v/1,2000-01-01,1/2,2000-01-02,2               |             | n,v
            x,share,pace,v/1,5%,5:10,1/2,6%,5:20,2              |             | x,v
            x,share,pace/1,5%,5:10/2,6%,5:20                    |             | x,share,pace
            """)
    void defaultColumns(String table, String options, String header) {
        String line = "eval - --points 2 " + (options == null ? "" : options);
        assertThat(ok(line, table.replace('/', '\n')).lines().get(0)).isEqualTo(header);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y/1,0/0.5,0.1/0,0/0.5,-0.1/1,0                                | batten curve
            x,y/0,0/0.5,0.1/1,0/0,0/0.5,-0.1/1,0                            | batten curve
            n,month,year/5,1,2000/6,2,2000/5,3,2000                         | -x 3,2
            2000,1,5/2000,2,6/2001,1,7                                      | -x 1,2
            a,day,v/4,2000-01-01,1/5,2000-01-02,2/4,2000-01-03,3            | -x day.
            id,day,v/1,2000-01-01,1/1,2000-01-02,2/2,2000-01-01,3           | -x day --by id
            site,day,v/a,2000-01-01,1/a,2000-01-02,2/b,2000-01-01,3/b,2000-01-02,3 | --by site
            x,y,z/0,0,1/0,1,2/1,0,3/1,1,4                                   | batten surface
            """)
    void averagingIsNotAdvisedWhereItIsNonsense(String table, String advice) {
        assertThat(badData("eval - --points 2", table.replace('/', '\n')))
                .contains(advice)
                .doesNotContain("--ties", "smooth");
    }

    @Test
    void repeatedReadingsMayBeAveraged() {
        assertThat(badData("eval - --points 2", "x,y,rep\n1,5,1\n1,6,2\n2,7,1\n2,8,2"))
                .contains("--ties mean");
        assertThat(badData("eval - --points 2", "t,y\n2023-10-29T02:30,1\n2023-10-29T02:30,2\n2023-10-29T03:30,2"))
                .contains("--zone");
    }

    @Test
    void anOutlineWithoutRepeatsGetsANote() {
        assertThat(ok("eval - --at 1", "0 0\n1 1\n2 1\n3 0\n2.1 -1\n1.1 -1\n0.1 0")
                        .err())
                .contains("turns back at line 5", "batten curve");
    }

    @Test
    void timesOfDayKeepTheirFormInModelsAndPlots() {
        ok("fit time-of-day.csv -m linear -o model.json");
        assertThat(ok("eval model.json --at 08:15").lines()).endsWith("08:15:00,395.75");
        assertThat(ok("plot time-of-day.csv").out()).contains(">08:30<").doesNotContain("1970");
    }

    @Test
    void jsonThatBeginsWithABraceNeedNotBeAModel() {
        assertThat(ok("eval - -m linear --at 2", "{\"x\":1,\"y\":2}\n{\"x\":3,\"y\":4}")
                        .numbers(1))
                .containsExactly(3);
    }
}
