package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.cli.Sandbox;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** With no options, no command leaves the range of awkward but ordinary data by more than that range's width. */
class DefaultsTest extends Sandbox {
    @Test
    void aGapInHumidityIsFilledBetweenItsNeighbours() {
        String table = "hour,humidity\n0,88\n1,90\n2,89\n3,91\n4,96\n10,\n16,95\n17,90\n18,91\n19,89\n20,90\n";
        assertThat(ok("fill -", table).numbers(1)[5]).isBetween(95.0, 96.0);
    }

    @Test
    void aSurfaceDoesNotRingBesideACliff() {
        String cliff =
                "x,0,1,2\n0,293,293,293\n1,293,293,293\n2,293,293,293\n2.1,333,333,333\n3,333,333,333\n4,333,333,333\n";
        Run run = ok("surface -", cliff);
        assertThat(Arrays.stream(run.numbers(2))).allMatch(z -> z >= 293 && z <= 333);
        assertThat(run.err()).contains("bicubic-monotone");
        assertThat(ok("surface - -m bicubic", cliff).err()).doesNotContain("bicubic-monotone");
        Run even = ok(
                "surface -",
                cliff.replace("2.1,", "2.9,").replace("\n3,", "\n3.9,").replace("\n4,", "\n5,"));
        assertThat(even.err()).contains("-m bicubic-monotone stays");
        assertThat(ok("surface examples/volcano.csv --points 3").err()).doesNotContain("bicubic-monotone");
    }

    @Test
    void seededTablesStayNearTheirData() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 60; trial++) {
            double[] x = places(random);
            double[] y = places(random);
            double[] z = random.ints((long) x.length * y.length, 0, 3)
                    .mapToDouble(level -> 293 + 20 * level)
                    .toArray();
            z[0] = 293;
            z[1] = 333;
            StringBuilder grid = new StringBuilder("x,y,z\n");
            StringBuilder series = new StringBuilder("y,z\n");
            for (int k = 0; k < z.length; k++) {
                grid.append(x[k / y.length] + "," + y[k % y.length] + "," + z[k] + "\n");
                series.append(k < y.length ? y[k] + "," + z[k] + "\n" : "");
            }
            assertThat(Arrays.stream(
                            ok("surface - --points 40", grid.toString()).numbers(2)))
                    .allMatch(v -> v >= 253 && v <= 373);
            assertThat(Arrays.stream(ok("eval -", series.toString()).numbers(1)))
                    .allMatch(v -> v >= 253 && v <= 373);
            // A path has one scale for all its coordinates.
            double size = Math.max(40, y[y.length - 1]);
            assertThat(Arrays.stream(ok("curve -", series.toString()).numbers(1)))
                    .allMatch(v -> v >= 293 - size && v <= 333 + size);
        }
    }

    /** Unit gaps, with some long ones and some close pairs. */
    private static double[] places(SplittableRandom random) {
        double[] x = new double[random.nextInt(3, 10)];
        for (int i = 1; i < x.length; i++) {
            x[i] = x[i - 1] + new double[] {0.01, 12, 1, 1, 1, 1}[random.nextInt(6)];
        }
        return x;
    }
}
