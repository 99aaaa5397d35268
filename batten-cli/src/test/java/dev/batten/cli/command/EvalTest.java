package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.Methods;
import dev.batten.cli.Sandbox;
import dev.batten.function.Spline;
import dev.batten.io.table.Table;
import dev.batten.io.table.TableReader;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class EvalTest extends Sandbox {
    private static final String LINE = "x,y\n0,0\n1,2\n";
    private static final String RAGGED = "x,a,b\n0,0,\n1,1,10\n2,2,20\n3,3,\n";
    private static final String DAYS = "day,y\n2020-01-31,0\n2020-05-31,121\n";

    @Test
    void resamplesPressureWithTheLibrarysBits() {
        Run run = ok("eval examples/pressure.csv -m pchip --step 10");
        Table table = TableReader.detecting().read(folder.resolve("examples/pressure.csv"));
        Spline spline =
                Methods.pchip().fit(table.column(1).numbers(), table.column(2).numbers());
        assertThat(run.lines())
                .hasSize(38)
                .startsWith("temperature,pressure", "0,0.0002")
                .endsWith("360,806");
        assertThat(run.numbers(1)).containsExactly(spline.values(run.numbers(0)));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void autoSaysWhatItChoseAndKeepsPressureRising() {
        Run run = ok("eval examples/pressure.csv");
        assertThat(run.numbers(1)).hasSize(101).isSorted();
        assertThat(run.err()).matches("batten: auto chose \\S+ for pressure.\\R");
    }

    @Test
    void stepsCo2ByDays() {
        Run run = ok("eval examples/co2.csv --step 1d");
        assertThat(run.lines()).hasSize(14_216).contains("1959-02-01,316.31");
        assertThat(run.column(0)).startsWith("1959-01-01", "1959-01-02").endsWith("1997-12-01");
    }

    @Test
    void smoothsMcycleThoughItsTimesRepeat() {
        Run run = ok("eval examples/mcycle.csv -m smooth --at 21");
        // The trough of Silverman's (1985) figure lies near -115 g.
        assertThat(run.numbers(1)[0]).isCloseTo(-115, within(8.0));
        assertThat(run.err()).contains("smooth chose df=");
    }

    @Test
    void placesAreTheDecimalsThatAPersonWouldWrite() {
        assertThat(ok("eval - --step 0.1", LINE).column(0))
                .hasSize(11)
                .contains("0.3", "0.7")
                .endsWith("1");
        assertThat(ok("eval - --step 0.3", LINE).column(0)).containsExactly("0", "0.3", "0.6", "0.9");
        assertThat(ok("eval - --step 0.1", "0.1,1\n0.3,2\n").column(0)).containsExactly("0.1", "0.2", "0.3");
        assertThat(ok("eval - --points 4", "0.1,1\n0.7,2\n").column(0)).containsExactly("0.1", "0.3", "0.5", "0.7");
        assertThat(ok("eval - --step 1e-30", "0,1\n3e-30,2\n").column(0))
                .containsExactly("0", "1e-30", "2e-30", "3e-30");
        assertThat(ok("eval - --step 5", LINE).column(0)).containsExactly("0");
        assertThat(ok("eval - --from 0.2 --to 0.6 --points 3", LINE).column(0)).containsExactly("0.2", "0.4", "0.6");
    }

    @Test
    void digitsNeverRunThePlacesTogether() {
        Run run = ok("eval - --points 3 --digits 2", "1700000000,0\n1700000002,0.6666\n");
        assertThat(run.lines()).endsWith("1700000001,0.33", "1700000002,0.67");
    }

    @Test
    void monthsFollowTheCalendar() {
        assertThat(ok("eval - --step 1mo", DAYS).column(0))
                .containsExactly("2020-01-31", "2020-02-29", "2020-03-31", "2020-04-30", "2020-05-31");
        assertThat(ok("eval - --step 12h", DAYS).column(0)).startsWith("2020-01-31T00:00:00", "2020-01-31T12:00:00");
        assertThat(run("eval - --step 1", DAYS).refusal(2)).contains("1d", "holds dates");
    }

    @Test
    void ratesArePerSecondUnlessAUnitIsGiven() {
        Run perSecond = ok("eval - --at 2020-03-01 -d 1", DAYS);
        assertThat(perSecond.numbers(1)[0]).isCloseTo(1 / 86_400.0, within(1e-18));
        assertThat(perSecond.err()).contains("per second");
        assertThat(ok("eval - --at 2020-03-01 -d 1 --time-unit d --digits 12", DAYS)
                        .lines())
                .containsExactly("day,y_d1", "2020-03-01,1");
        String slopes = "day,y,s\n2020-01-01,0,3\n2020-01-05,1,0\n";
        assertThat(ok("eval - -m hermite --slopes s --time-unit d -d 1 --at 2020-01-01 --digits 12", slopes)
                        .column(1))
                .containsExactly("3");
        assertThat(run("eval - --time-unit d", LINE).refusal(2)).contains("does not hold dates");
    }

    @Test
    void knotsMayBeDates() {
        assertThat(ok("eval examples/co2.csv -m least-squares:knots=1970-01-02;1970-01-03T12:00")
                        .out())
                .isEqualTo(ok("eval examples/co2.csv -m least-squares:knots=86400;216000")
                        .out());
        assertThat(badUsage("eval examples/pressure.csv -m least-squares:knots=1970-01-02"))
                .contains("not hold dates");
    }

    @Test
    void negativeNumbersAreValues() {
        assertThat(ok("eval - --at -1,2 --at -.5 --outside linear", LINE).lines())
                .endsWith("-1,-2", "2,4", "-0.5,-1");
    }

    @Test
    void aQueryOutsideIsRefusedBeforeAnyRow() throws IOException {
        assertThat(badData("eval - --at 0.5,7", LINE)).contains("x = 7", "0 to 1", "--outside");
        assertThat(badData("eval - --at 2021-01-01", DAYS)).contains("2021-01-01", "2020-01-31 to 2020-05-31");
        write("at.csv", "x\n" + "0.5\n".repeat(50_000) + "9\n");
        assertThat(badData("eval - --at-file at.csv", LINE)).contains("at.csv, line 50002", "x = 9");
        assertThat(ok("eval - --at 7 --outside nan", LINE).lines()).endsWith("7,NaN");
    }

    @Test
    void aQueryFileIsMatchedByNameAndKeepsItsOrder() throws IOException {
        write("at.csv", "id,X\n7,1\n8,\n9,0.25\n");
        assertThat(ok("eval - --at-file at.csv", LINE).lines()).containsExactly("x,y", "1,2", ",", "0.25,0.5");
        write("local.csv", "t\n2020-01-01T01:00\n");
        String instants = "t,y\n2020-01-01T00:00+02:00,0\n2020-01-01T02:00+02:00,2\n";
        assertThat(ok("eval - --at-file local.csv --digits 9", instants).lines())
                .endsWith("2020-01-01T01:00:00+02:00,1");
    }

    @Test
    void aColumnThatEndsEarlyLeavesEmptyCells() {
        Run run = ok("eval - --step 1 -m linear", RAGGED);
        assertThat(run.out()).isEqualTo(RAGGED);
        assertThat(run.err()).contains("2 rows with no b", "empty beyond the samples of b (1 to 2)");
        assertThat(ok("eval - --at 3 --outside linear", RAGGED).lines()).endsWith("3,3,30");
        assertThat(badData("eval - --at 3 --outside error", RAGGED)).contains("b: x = 3");
        assertThat(badData("eval - --at 4", RAGGED)).contains("x = 4");
    }

    @Test
    void groupsHaveTheirOwnSplinesAndDomains() {
        String table = "site,x,y\nB,4,8\nA,0,0\nB,2,4\nA,1,1\nC,5,5\n";
        Run run = ok("eval - --by SITE --points 2", table);
        assertThat(run.lines()).containsExactly("site,x,y", "B,2,4", "B,4,8", "A,0,0", "A,1,1");
        assertThat(run.err()).contains("Left out", "y for site \"C\"");
        assertThat(badData("eval - --by site --at 3", table)).contains("site \"A\"");
        assertThat(badData("eval -", table)).contains("--by");
    }

    @Test
    void repeatedXNamesBothLinesUnlessTheValuesAgree() {
        String table = "x,y\n1,1\n0,0\n\n1,3\n";
        assertThat(badData("eval -", table)).contains("lines 2 and 5", "--ties mean", "-m smooth");
        assertThat(ok("eval - --ties mean --at 1", table).lines()).endsWith("1,2");
        assertThat(ok("eval - --at 1", "x,y\n1,1\n0,0\n1,1\n").lines()).endsWith("1,1");
        assertThat(ok("eval - --ties mean --weights w --at 1", "x,y,w\n1,1,3\n0,0,1\n1,5,1\n")
                        .lines())
                .containsExactly("x,y", "1,2");
    }

    @Test
    void linesAreTracedThroughSortingGroupsAndGaps() {
        String table = "x,y,g\n5,1,b\n,9,a\n\n2,,a\n3,1,a\n# remark\n1,0,b\n0,0,a\n3,2,a\n";
        assertThat(badData("eval - --by g", table)).contains("lines 6 and 10");
        assertThat(ok("fill - --by g --ties mean -m linear", table).lines()).contains(",9,a", "2,1,a");
    }

    @Test
    void aMethodsRefusalNamesTheLineAndDate() {
        String table = "day,y\n2020-01-03,1\n2020-01-01,0\n2020-01-02,2\n";
        assertThat(badData("eval - -m hyman", table))
                .contains("line 2 (day = 2020-01-03)", "day = 2020-01-02")
                .doesNotContain("E9");
        assertThat(badData("eval - -m hermite", table)).contains("--slopes");
    }

    @Test
    void badCellsAreNamed() {
        assertThat(badData("eval -", "x,y\n0,1\n1,1d\n2,3\n")).contains("line 3, column 2", "1d");
        assertThat(badData("eval - -m smooth --weights w", "x,y,w\n0,1,1\n1,2,-1\n"))
                .contains("line 3", "is negative");
        assertThat(badData("eval -", "x,y\n0,1\n")).contains("at least 2");
        assertThat(badData("eval - -y z", LINE)).contains("-y", "\"z\"", "\"y\"");
    }

    @Test
    void anAmbiguousTableNamesTheOptionThatSettlesIt() {
        String dates = "d,y\n03/04/2020,1\n05/04/2020,2\n";
        assertThat(badData("eval -", dates)).contains("--date-format");
        assertThat(ok("eval - --date-format dmy --step 1d", dates).column(0)).contains("2020-04-04");
        String marks = "x;y\n1;1,234\n2;2,345\n";
        assertThat(badData("eval -", marks)).contains("--decimal");
        assertThat(ok("eval - --decimal comma --at 1", marks).lines()).endsWith("1,1.234");
        assertThat(ok("eval - --decimal point --separator semicolon --at 1", marks)
                        .lines())
                .endsWith("1,1234");
    }

    @Test
    void namesStayText() {
        assertThat(ok("eval - --by g --points 2", "<script>,=1+1,g\n0,0,@a\n1,1,@a\n")
                        .lines())
                .startsWith("g,<script>,'=1+1", "'@a,0,0");
        assertThat(ok("eval - -y 'a, b' --at 0", "x,\"a, b\",c\n0,5,6\n1,1,1\n").lines())
                .endsWith("0,5");
    }

    @Test
    void stepsMayBeMicroseconds() {
        assertThat(ok("eval - --step 500us", "t,y\n2020-01-01 00:00:00,0\n2020-01-01 00:00:00.001,2\n")
                        .column(0))
                .containsExactly("2020-01-01T00:00:00", "2020-01-01T00:00:00.0005", "2020-01-01T00:00:00.001");
    }
}
