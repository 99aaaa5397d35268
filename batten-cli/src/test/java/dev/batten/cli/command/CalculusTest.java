package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.cli.Sandbox;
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
