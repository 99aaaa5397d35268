package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.cli.Sandbox;
import dev.batten.data.Samples;
import dev.batten.smooth.PenalisedFit;
import dev.batten.smooth.PenalisedMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys of smooth, its notes and its errors, on the command line. */
class SmoothingTest extends Sandbox {
    private static String input(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/smoothing", name + ".csv"));
    }

    /** Three days of hourly readings with a daily cycle. */
    private static String hourly(String fraction) {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder table = new StringBuilder("time,y\n");
        for (int hour = 0; hour < 72; hour++) {
            table.append(LocalDateTime.of(2026, 1, 1, 0, 0).plusHours(hour) + ":00" + fraction + ","
                    + (Math.sin(hour * Math.PI / 12) + 0.1 * random.nextGaussian()) + "\n");
        }
        return table.toString();
    }

    @Test
    void plainSmoothSaysWhenItOverrulesCrossValidation() throws IOException {
        Run run = ok("eval - -m smooth --points 500", input("close-pairs"));
        assertThat(Arrays.stream(run.numbers(1))).allMatch(y -> Math.abs(y) < 2);
        assertThat(run.err()).contains("by=reml", "by=gcv");
        assertThat(ok("eval - -m smooth:by=gcv --points 5", input("close-pairs"))
                        .err())
                .doesNotContain("reml");
        assertThat(ok("eval - -m smooth --at 30", "x,y\n0,0\n1,1\n2,2\n3,3\n4,4\n60,4\n61,3\n62,2\n")
                        .err())
                .contains("stiffened");
    }

    @Test
    void aSpikeIsPointedOutAndThenRejectedByItsLine() throws IOException {
        assertThat(ok("eval - -m smooth --at 7", input("spike")).err()).contains("line 9", "53.6", "outliers=resist");
        Run run = ok("eval - -m smooth:outliers=resist --at 7", input("spike"));
        assertEquals(13.5, run.numbers(1)[0], 0.15);
        assertThat(run.err()).contains("rejected 1 outlier of y, on line 9.");
        assertThat(ok("fit - -m smooth:outliers=resist", input("spike")).lines().get(0))
                .endsWith(",gcv,rejected");
    }

    @Test
    void rejectedSamplesAreMarkedAndAWildOneDoesNotFlattenThePlot() throws IOException {
        String near = ok("plot - -m smooth:outliers=resist", input("spike")).out();
        assertThat(near).contains("class=\"rejected\"", ">rejected<", ">50<");
        String far = ok("plot - -m smooth:outliers=resist", input("spike").replace("53.6", "-9999"))
                .out();
        assertThat(far).contains("class=\"rejected\"", "rejected, off the scale", ">14<");
        assertThat(ok("plot - -m smooth", input("spike")).out()).doesNotContain("rejected");
    }

    @Test
    void aWeightOfZeroLeavesARowOut() throws IOException {
        assertEquals(
                3,
                ok("eval - --weights w -m smooth --at 2", input("zero-weight")).numbers(1)[0],
                1e-12);
    }

    @Test
    void theSlopeIsContinuousAtTheSeam() throws IOException {
        double[] slopes = ok("eval - -m smooth:period=12,df=5 -d 1 --at 0.0000001,11.9999999", input("cycle"))
                .numbers(1);
        assertEquals(slopes[0], slopes[1], 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"by=reml", "outliers=resist", "noise=correlated", "period=21", "degree=5"})
    void weightedGroupsGiveTheValuesAndErrorsOfJavaFromATableAndFromItsModel(String options) {
        SplittableRandom random = new SplittableRandom(2);
        double[] x = IntStream.range(0, 40).asDoubleStream().toArray();
        double[] w = random.doubles(40, 0.5, 2).toArray();
        double[] y = Arrays.stream(x)
                .map(at -> Math.sin(at * 0.3) + 0.1 * random.nextGaussian())
                .toArray();
        y[30] += 5;
        StringBuilder table = new StringBuilder("site,x,y,w\n");
        for (int i = 39; i >= 0; i--) {
            table.append("a," + x[i] + "," + y[i] + "," + w[i] + "\nb," + x[i] + "," + -y[i] + "," + w[i] + "\n");
        }
        String fitting = " - --by site -y y --weights w -m smooth:" + options;
        Run direct = ok("eval" + fitting + " --at 12.5 --errors --digits 17", table.toString());
        PenalisedFit fit = ((PenalisedMethod) Methods.parse("smooth:" + options))
                .smooth(Samples.of(x, y).withWeights(w));
        double value = fit.spline().value(12.5);
        double error = fit.band().orElseThrow().standardError(12.5);

        assertEquals("site,x,y,y_se", direct.lines().get(0));
        assertArrayEquals(new double[] {value, -value}, direct.numbers(2));
        assertArrayEquals(new double[] {error, error}, direct.numbers(3));
        assertThat(direct.err().contains("on lines 20 and 21")).isEqualTo(options.contains("resist"));
        assertThat(direct.err().contains("phi=")).isEqualTo(options.contains("noise"));
        ok("fit" + fitting + " -o model.json", table.toString());
        assertEquals(
                direct.out(),
                ok("eval model.json --at 12.5 --errors --digits 17").out());
        assertThat(ok("plot model.json").out()).contains("class=\"band\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".001"})
    void overATimeThePeriodHasAUnitAndTheModelKeepsItsBandInPlace(String fraction) {
        String places = " --at 2026-01-01T06:00,2026-03-05T06:00 --errors";
        Run run = ok("eval - -m smooth:period=1d" + places, hourly(fraction));
        assertArrayEquals(new double[] {1, 1}, run.numbers(1), 0.1);
        assertEquals(run.numbers(2)[0], run.numbers(2)[1], 1e-9);
        assertEquals(
                run.out(),
                ok("eval - -m smooth:period=86400" + places, hourly(fraction)).out());
        ok("fit - -m smooth:period=24h -o model.json", hourly(fraction));
        assertEquals(run.out(), ok("eval model.json" + places).out());
    }

    @Test
    void aPeriodInTheWrongUnitIsRefused() throws IOException {
        assertThat(run("eval - -m smooth:period=24", hourly("")).refusal(2)).contains("seconds", "period=24h");
        assertThat(run("eval - -m smooth:period=1y", input("cycle")).refusal(2)).contains("x is numeric");
        assertThat(badUsage("eval examples/co2.csv -m smooth:period=1q")).contains("1q", "1y");
    }

    @Test
    void errorsFollowTheExtrapolationAndNeedASmoother() {
        String eval = "eval examples/mcycle.csv -m smooth --errors --at 57.6,70 --outside ";
        double[] clamped = ok(eval + "clamp").numbers(2);
        assertEquals(clamped[0], clamped[1]);
        assertThat(ok(eval + "linear").numbers(2)[1]).isGreaterThan(3 * clamped[0]);

        Run exact = ok("eval examples/pressure.csv -m smooth:rho=0 --errors --at 10");
        assertThat(exact.lines().get(1)).endsWith(",");
        assertThat(exact.err()).contains("errors of pressure are empty");
        assertThat(badUsage("eval examples/pressure.csv --errors")).contains("-m smooth");
        assertThat(badUsage("eval examples/mcycle.csv -m smooth --errors -d 1")).contains("derivatives");
        ok("fit examples/pressure.csv -o model.json");
        assertThat(badData("eval model.json --errors", "")).contains("no error band");
    }
}
