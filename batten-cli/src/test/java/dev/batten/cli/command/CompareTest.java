package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.cli.Sandbox;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CompareTest extends Sandbox {
    @Test
    void givesEveryMethodARankOrAReason() {
        Run run = ok("compare examples/pressure.csv");
        assertThat(run.column(0))
                .containsExactlyInAnyOrderElementsOf(
                        Methods.catalogue().stream().map(MethodInfo::name).toList());
        assertThat(run.column(2).stream()
                        .filter(cell -> !cell.isEmpty())
                        .map(Double::valueOf)
                        .toList())
                .isSorted();
        assertThat(run.lines()).anyMatch(line -> line.matches("hermite,,,,,,,.*does not apply.*--slopes.*"));
        assertThat(run.err()).contains("increasing, convex and never negative");
    }

    @Test
    void errorsComeFromSamplesThatTheFitDidNotSee() {
        // A chord across a gap of 2 misses the parabola by 1, and a cubic reproduces it.
        Run run = ok("compare - -m linear -m cubic", table(12));
        assertThat(run.column(0)).containsExactly("cubic", "linear");
        assertThat(run.numbers(2)[0]).isLessThan(1e-12);
        assertThat(run.lines()).endsWith("linear,2,1,1,0,yes,C0,");
    }

    @Test
    void showsOvershootAndLostShape() {
        String step = "0,0\n1,0\n2,0\n3,1\n4,1\n5,1\n";
        double lowest = ok("extrema - -m cubic --digits 6", step).column(1).stream()
                .mapToDouble(Double::parseDouble)
                .min()
                .orElseThrow();
        Run cubic = ok("compare - -m cubic", step);
        assertThat(cubic.numbers(4)).containsExactly(-lowest);
        assertThat(cubic.lines().get(1)).contains(",no,C2,loses increasing and never negative");
        assertThat(ok("compare - -m monotone", step).lines().get(1)).contains(",0,yes,C1,");
    }

    @Test
    void repeatedXLeavesTheSmoothers() {
        Run run = ok("compare examples/mcycle.csv -m cubic -m smooth");
        assertThat(run.lines().get(1)).startsWith("smooth,1,");
        assertThat(run.lines().get(2)).startsWith("cubic,,").contains("--ties mean");
    }

    @Test
    void skipsTheMethodsThatAreNotLinearOnLargeData() {
        assertThat(ok("compare -", table(5001)).lines())
                .filteredOn(line -> line.contains("grows faster"))
                .map(line -> line.split(",", 2)[0])
                .containsExactly("polynomial", "auto-knots");
    }

    @Test
    void smoothnessIsThatOfTheFit() {
        String corner = "0,2\n1,1\n2,0\n3,1\n4,2\n";
        assertThat(ok("compare - -m auto", corner).column(6)).containsExactly("C0");
        assertThat(ok("compare - -m rational-quadratic-c2", corner).column(6)).containsExactly("C1");
        assertThat(ok("compare - -m rational-quadratic-c2", table(6)).column(6)).containsExactly("C2");
    }

    @Test
    void needsAnInteriorSample() {
        assertThat(badData("compare -", table(2))).contains("at least 3");
    }

    private static String table(int rows) {
        return IntStream.range(0, rows).mapToObj(i -> i + "," + i * i + "\n").collect(Collectors.joining());
    }

    @Test
    void aConstantIsCalledSo() {
        String flat = "0,5\n1,5\n2,5\n";
        assertThat(ok("compare - -m linear", flat).err()).contains("are constant and never negative");
        assertThat(ok("extrema -", flat).err()).contains("constant at 5");
    }
}
