package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.cli.Sandbox;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The integrate, solve and extrema commands. */
class CalculusTest extends Sandbox {
    /** The cubic spline through these is y = x³ - 3x itself. */
    private static final String CUBIC = "x,y\n-3,-18\n-2,-2\n0,0\n2,2\n3,18\n";

    @Test
    void integratesBetweenLimitsInEitherOrder() {
        assertThat(ok("integrate - -m cubic --from 0 --to 2 --digits 12", CUBIC).lines())
                .containsExactly("y", "-2");
        assertThat(ok("integrate - -m cubic --from 2 --to 0 --digits 12", CUBIC).lines())
                .endsWith("2");
        assertThat(badData("integrate - --to 4", CUBIC)).contains("x = 4", "--outside");
    }

    @Test
    void integratesOverDatesInTheChosenUnit() {
        String power = "t,kw\n2020-01-01T00:00,2\n2020-01-01T03:00,2\n";
        assertThat(ok("integrate - --time-unit h", power).lines()).endsWith("6");
        assertThat(ok("integrate - --from 2020-01-01T02:00", power).lines()).endsWith("7200");
    }

    @Test
    void saysWhenColumnsCoverDifferentRanges() {
        Run run = ok("integrate - -m linear", "x,a,b\n0,1,\n1,1,1\n2,1,1\n");
        assertThat(run.lines()).containsExactly("a,b", "2,1");
        assertThat(run.err()).contains("b (1 to 2)");
    }

    @Test
    void findsTheBoilingPointOfMercury() {
        // The handbook's value at 760 mm is 356.7 °C.
        assertThat(ok("solve examples/pressure.csv --value 760 -m monotone").numbers(0))
                .containsExactly(new double[] {356.7}, within(0.3));
    }

    @Test
    void solvesBeyondTheSamplesWhenAsked() {
        String standards = "c,a\n1,0.1\n2,0.2\n4,0.4\n";
        assertThat(ok("solve - -m linear --value 0.5 --outside linear --digits 9", standards)
                        .lines())
                .containsExactly("c,a", "5,0.5");
        assertThat(ok("solve - --value 0.5", standards).lines()).containsExactly("c,a");
        assertThat(ok("solve - -m cubic --value 100 --outside extend --digits 9", "0.1,0.01\n1,1\n2.3,5.29\n3,9\n")
                        .column(0))
                .containsExactly("-10", "10");
        assertThat(ok("solve - -m pchip --value 2 --outside linear", "0,0\n1,2\n2,2\n")
                        .column(0))
                .containsExactly("1");
    }

    @Test
    void manyValuesGiveTheRowsThatEachGivesAlone() {
        String table = "x,y\n0,0\n1,1\n2,3\n3,3\n4,3\n5,3\n6,3\n7,4\n8,9\n9,10\n";
        List<String> alone = new ArrayList<>(List.of("x,y"));
        for (String value : "9.5 0 3 0.3 4 11 10".split(" ", -1)) {
            ok("solve - --value " + value, table).lines().stream().skip(1).forEach(alone::add);
        }
        Run together = ok("solve - --value 9.5,0,3 --value 0.3,4,11,10", table);
        assertThat(together.lines()).hasSize(8).isEqualTo(alone);
        assertThat(together.err()).contains("never equals 11");
    }

    @Test
    void aColumnOfReadingsKeepsItsRows() throws IOException {
        String standards = "c,a\n0,0\n2,1\n4,2\n";
        write("named.csv", "sample,a\n1,1.5\n2,\n3,7\n4,0.25\n");
        Run run = ok("solve - --value-file named.csv", standards);
        assertThat(run.lines()).containsExactly("c,a", "3,1.5", ",", ",7", "0.5,0.25");
        assertThat(run.err()).contains("never equals 7");
        write("single.csv", "reading\n1\n");
        assertThat(ok("solve - --value-file single.csv", standards).lines()).endsWith("2,1");
        write("unnamed.csv", "sample,reading\n1,1.5\n");
        assertThat(badData("solve - --value-file unnamed.csv", standards)).contains("no column \"a\"");
        assertThat(badUsage("solve examples/airquality.csv --value-file single.csv"))
                .contains("-y");
        assertThat(ok("solve - --value-file single.csv", "c,a\n0,0\n1,2\n2,0\n").err())
                .contains("several places");
    }

    @Test
    void integratesUpToEachPlace() {
        String line = "x,y\n0,0\n4,8\n";
        assertThat(ok("integrate - --cumulative --step 2", line).lines())
                .containsExactly("x,y_integral", "0,0", "2,4", "4,16");
        assertThat(ok("integrate - --cumulative --from 1 --at 3,0", line).column(1))
                .containsExactly("8", "-1");
        assertThat(ok("integrate - --cumulative --at 5 --outside linear", line).column(1))
                .containsExactly("25");
        assertThat(badData("integrate - --cumulative --at 5", line)).contains("--outside");
        assertThat(badUsage("integrate a.csv --at 1")).contains("without --cumulative");
        String power = "t,kw\n2020-01-01T00:00,2\n2020-01-01T03:00,2\n";
        assertThat(ok("integrate - --cumulative --step 90m --time-unit h", power)
                        .column(1))
                .containsExactly("0", "3", "6");
        assertThat(ok("integrate - --cumulative --from 0 --at 2 -m linear", "x,a,b\n0,1,\n1,1,1\n2,1,1\n")
                        .lines())
                .endsWith("2,2,");
    }

    @Test
    void solvesForEveryCrossingOrSaysThereIsNone() {
        assertThat(ok("solve - -m cubic --value 0", CUBIC).numbers(0))
                .containsExactly(new double[] {-Math.sqrt(3), 0, Math.sqrt(3)}, within(1e-12));
        Run none = ok("solve - --value -99", CUBIC);
        assertThat(none.lines()).containsExactly("x,y");
        assertThat(none.err()).contains("never equals -99", "-18 and 18");
        assertThat(ok("solve - --value 1", "x,a,b\n0,0,0\n4,2,4\n").lines())
                .containsExactly("x,value,column", "2,1,a", "1,1,b");
        assertThat(badUsage("solve examples/pressure.csv")).contains("--value is required");
    }

    @Test
    void listsExtremaWithFlatTopsAndDates() {
        assertThat(ok("extrema - -m cubic --digits 9", CUBIC).lines())
                .containsExactly("x,y,kind,flat_until", "-1,2,maximum,", "1,-2,minimum,");
        assertThat(ok("extrema - -m pchip", "0,0\n1,5\n2,5\n3,0\n").lines()).endsWith("1,5,maximum,2");
        assertThat(ok("extrema examples/co2.csv -m pchip").lines()).contains("1959-05-01,318.13,maximum,");
    }
}
