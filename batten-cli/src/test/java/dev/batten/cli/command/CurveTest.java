package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.cli.Sandbox;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CurveTest extends Sandbox {
    /** Unevenly spaced points on the unit circle. */
    private static final String CIRCLE = IntStream.range(0, 40)
            .mapToDouble(i -> (i + 0.3 * Math.sin(i)) * Math.PI / 20)
            .mapToObj(angle -> Math.cos(angle) + "," + Math.sin(angle) + "\n")
            .collect(Collectors.joining("", "x,y\n", ""));

    @Test
    void spacesPointsEvenlyRoundAClosedCurve() {
        Run run = ok("curve - --closed --points 5", CIRCLE);
        // The spline's error at this spacing is about h⁴ / 384 = 4e-6.
        assertThat(run.numbers(0)).containsExactly(new double[] {1, 0, -1, 0, 1}, within(2e-5));
        assertThat(run.numbers(1)).containsExactly(new double[] {0, 1, 0, -1, 0}, within(2e-5));
        assertThat(run.err()).contains("length is 6.283");
    }

    @Test
    void stepsAlongEachGroupInTheOrderOfItsRows() {
        String table = "g,x,y,z\na,3,4,0\nb,0,0,0\na,0,0,0\nb,,1,1\nb,0,0,5\n";
        Run run = ok("curve - --by g --step 2.5 --digits 9", table);
        assertThat(run.lines())
                .hasSize(7)
                .startsWith("g,x,y,z", "a,3,4,0", "a,1.5,2,0")
                .contains("b,0,0,2.5");
        assertThat(run.err()).contains("Skipped 1 row");
    }

    @Test
    void theParameterChangesThePath() {
        String corner = "0,0\n10,0\n14,3\n14,13\n";
        assertThat(ok("curve - --parameter centripetal", corner).out())
                .isNotEqualTo(ok("curve -", corner).out());
        assertThat(ok("curve - --parameter chord", corner).out())
                .isEqualTo(ok("curve -", corner).out());
    }

    @Test
    void theDefaultDoesNotBalloonOnALongLeg() {
        String road = "x,y\n0,0\n10,0\n20,0\n28,6\n328,6\n";
        Run run = ok("curve -", road);
        assertThat(run.err()).contains("Took --parameter centripetal", "1212 long", "length is 33");
        assertThat(run.out())
                .isEqualTo(ok("curve - --parameter centripetal", road).out());
        assertThat(ok("curve - -m cubic", road).err()).contains("length is 121").doesNotContain("Took");
        assertThat(ok("curve - --parameter chord", road).err()).contains("length is 121");
        assertThat(ok("curve - --closed", "0,0\n2,0\n1,1.7\n").err()).doesNotContain("Took");
    }

    @Test
    void aLongTrackDoesNotHideOneLegThatBalloons() {
        String road = IntStream.range(0, 900)
                .mapToObj(i -> 10 * i + ",0\n")
                .collect(Collectors.joining("", "x,y\n", "8998,6\n9298,6\n"));
        assertThat(Arrays.stream(ok("curve - --points 2000", road).numbers(1))
                        .max()
                        .orElseThrow())
                .isBetween(6.0, 40.0);
    }

    @Test
    void aSavedCurveGivesTheSamePoints() {
        Run fitted = ok("curve - --closed --save loop.json", CIRCLE);
        assertThat(ok("curve loop.json").out()).isEqualTo(fitted.out());
        assertThat(ok("plot loop.json").out()).contains("<path");
        assertThat(badUsage("curve loop.json --closed")).contains("does not apply");
    }

    @Test
    void refusesWhatHasNoPath() {
        assertThat(badData("curve -", "x,y\n1,1\n1,1\n")).contains("distinct");
        assertThat(badData("curve examples/co2.csv", "")).contains("two or more columns");
        assertThat(badData("curve - -m hyman", "x,y\n0,0\n1,1\n2,0\n")).contains("line 4");
    }
}
