package dev.batten.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.cli.Sandbox;
import dev.batten.cli.plot.Drawing;
import dev.batten.cli.plot.Drawing.Point;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plots with --log-x and --log-y, read off their own axes. */
class LogAxesTest extends Sandbox {
    private static final String SQUARES = "x,y\n0.001,1e-6\n1,1\n10,100\n1000,1e6\n";

    private static Drawing drawn(Run run) throws Exception {
        return Drawing.of(out -> out.write(run.out()));
    }

    private static List<Point> pixels(Drawing plot, String kind) {
        return Drawing.parts(plot.first(kind)).stream().flatMap(List::stream).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --from 0.002"})
    void aCurveIsTrueInItsFirstDecadeAsInItsLast(String range) throws Exception {
        // The line y = 1 + x bends on these axes, in the first millionth of its domain.
        Drawing plot = drawn(ok("plot - -m linear --log-x --log-y" + range, "x,y\n0.001,1.001\n1e6,1000001\n"));
        List<Point> corners = pixels(plot, "curve");
        assertThat(corners).hasSizeGreaterThan(8);
        for (int i = 1; i < corners.size(); i++) {
            Point middle = plot.read(new Point(
                    (corners.get(i - 1).x() + corners.get(i).x()) / 2,
                    (corners.get(i - 1).y() + corners.get(i).y()) / 2));
            // A pixel is 3.7% of y.
            assertThat(middle.y() / (1 + middle.x())).isCloseTo(1, within(0.02));
        }
    }

    @Test
    void powersOfTenAreLabelled() throws Exception {
        Drawing plot = drawn(ok("plot - -m linear --log-x --log-y", SQUARES));
        assertThat(Drawing.words(plot.first("x-axis")))
                .containsExactly("0.001", "0.01", "0.1", "1", "10", "100", "1000");
        assertThat(Drawing.words(plot.first("y-axis"))).contains("1e−6", "1", "1e6");
        assertThat(Drawing.words(plot.root())).contains("x (log scale)", "y (log scale)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"315,366", "2.1,8.4", "4,25", "0.9,1.1", "1e-9,3e-9", "1e-300,1e300", "1e307,1.7e308", "7,7"})
    void anyRangeHasTicksFromWhichItsSamplesCanBeRead(String ends) throws Exception {
        String[] y = ends.split(",", -1);
        Drawing plot = drawn(ok("plot - -m linear --log-y", "x,y\n0," + y[0] + "\n10," + y[1] + "\n"));
        assertThat(Drawing.words(plot.first("y-axis"))).hasSizeBetween(3, 19).doesNotHaveDuplicates();
        double low = Math.log10(Double.parseDouble(y[0]));
        double decades = Math.max(0.05, Math.log10(Double.parseDouble(y[1])) - low);
        double read = plot.readY(
                Drawing.number(Drawing.within(plot.first("samples"), "circle").get(0), "cy"));
        assertThat(Math.log10(read)).isCloseTo(low, within(decades / 200));
    }

    @Test
    void aCurveThatCrossesZeroRunsToTheFootAndDoesNotStretchTheAxis() throws Exception {
        Run run = ok("plot - -m linear --log-y", "x,y\n0,100\n1,-100\n2,0\n3,100\n");
        assertThat(run.err()).contains("leaves out 2 samples at or below 0");
        Drawing plot = drawn(run);
        List<List<Point>> parts = Drawing.parts(plot.first("curve"));
        assertThat(parts).hasSize(2);
        assertThat(parts.get(1).get(0).y()).isCloseTo(400, within(0.01));
        assertThat(plot.read(parts.get(1).get(0)).x()).isCloseTo(2, within(0.1));
        assertThat(plot.readY(400)).isBetween(1.0, 10.0);
    }

    @Test
    void aBandIsCutAtTheFoot() throws Exception {
        Run run = ok("plot examples/cars.csv -m smooth --log-x --log-y");
        assertThat(run.err()).contains("parts of curves or bands");
        List<Point> outline = pixels(drawn(run), "band");
        assertThat(outline.stream().mapToDouble(Point::y).max().orElseThrow()).isCloseTo(400, within(0.01));
        assertThat(outline).allMatch(point -> point.y() >= 0 && point.x() >= 0 && point.x() <= 640);
    }

    @Test
    void aDerivativeIsDrawnAndItsRoundedZeroIgnored() throws Exception {
        Drawing plot = drawn(ok("plot - -m cubic -d 1 --log-x --log-y", "x,y\n1,1\n2,4\n10,100\n1000,1e6\n"));
        assertThat(pixels(plot, "curve"))
                .map(plot::read)
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.y() / point.x()).isCloseTo(2, within(0.02)));
        String bend = "x,y\n0,0.1\n0.3,0.2\n0.7,0.9\n1.1,2.3\n";
        assertThat(drawn(ok("plot - -m cubic:ends=natural -d 2 --log-y", bend)).readY(400))
                .isGreaterThan(0.01);
    }

    @Test
    void xStartsAtTheFirstPositiveSampleOrBreak() throws Exception {
        Run run = ok("plot examples/pressure.csv -m pchip --log-x");
        assertThat(run.err()).contains("starts at 20");
        Drawing plot = drawn(run);
        assertThat(plot.read(pixels(plot, "curve").get(0)).x()).isCloseTo(20, within(0.1));
        assertThat(ok("plot - --log-x", ok("fit examples/pressure.csv -o -").out())
                        .err())
                .contains("starts at 20");
        assertThat(ok("plot examples/pressure.csv --log-x --from 1").err()).doesNotContain("starts at");
    }

    @Test
    void columnsShareALogarithmicYOverDates() throws Exception {
        Drawing plot = drawn(ok("plot examples/airquality.csv --log-y --max-gap 2d"));
        assertThat(plot.all("panel")).isEmpty();
        assertThat(Drawing.words(plot.root())).contains("Jun", "1", "10", "100");
    }

    @Test
    void refusesWhatHasNoLogarithm() {
        assertThat(badUsage("plot examples/co2.csv --log-x")).contains("--log-x", "dates");
        assertThat(badUsage("plot examples/pressure.csv --log-x --from 0")).contains("--from a value above 0");
        assertThat(badUsage("plot examples/volcano.csv --log-y")).contains("--log-y", "to a surface");
        assertThat(badUsage("plot examples/pressure.csv --closed --log-x")).contains("to a parametric curve");
        assertThat(badData("plot - --log-x", "x,y\n-2,1\n0,2\n")).contains("never positive");
        assertThat(badData("plot - --log-y", "x,y\n1,-1\n2,0\n")).contains("no value of y is positive");
        assertThat(badData("plot - --log-y -d 1", "x,y\n1,2\n2,1\n")).contains("the slope of y");
    }
}
