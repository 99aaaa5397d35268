package dev.batten.cli.plot.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import dev.batten.Methods;
import dev.batten.cli.plot.Drawing;
import dev.batten.cli.plot.Drawing.Point;
import dev.batten.cli.plot.frame.Labels;
import dev.batten.cli.plot.frame.LogAxes;
import dev.batten.cli.plot.frame.Polyline;
import dev.batten.cli.plot.svg.TextMetrics;
import dev.batten.data.Interval;
import dev.batten.data.SplineException;
import dev.batten.function.PiecewisePolynomial;
import dev.batten.function.Spline;
import dev.batten.io.table.TimeEncoding;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.TimeZone;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class LinePlotTest {
    private static final double[] X = {0, 1, 2, 4};
    private static final double[] Y = {1, 3, 2, 5};
    private static final int SMALL_FILE = 200_000;

    private final LinePlot plot = new LinePlot(new Labels("", "x", "y"));

    private static double[] array(int length, IntToDoubleFunction values) {
        return IntStream.range(0, length).mapToDouble(values).toArray();
    }

    /** Allows a quarter of a pixel on axes that span about 4 units. */
    private static void assertAt(List<Point> points, double... coordinates) {
        assertThat(points.stream()
                        .flatMap(p -> List.of(p.x(), p.y()).stream())
                        .mapToDouble(v -> v)
                        .toArray())
                .containsExactly(coordinates, within(0.003));
    }

    @Test
    void samplesStandWhereTheAxesSay() throws Exception {
        Drawing drawing = Drawing.of(plot.samples("samples", X, Y)::write);
        List<Point> centres = Drawing.within(drawing.first("samples"), "circle").stream()
                .map(circle -> drawing.read(new Point(Drawing.number(circle, "cx"), Drawing.number(circle, "cy"))))
                .toList();
        assertAt(centres, 0, 1, 1, 3, 2, 2, 4, 5);
    }

    @Test
    void stepsAreUprightAndReachTheirEndValues() throws Exception {
        plot.curve("previous", Methods.previous().fit(X, Y), 0)
                .curve("next", Methods.next().fit(X, Y), 0)
                .curve("slope", Methods.linear().fit(X, Y), 1);
        Drawing drawing = Drawing.of(plot::write);
        List<Element> curves = drawing.all("curve");

        assertAt(
                drawing.corners(curves.get(0)).stream()
                        .filter(p -> isBreak(p.x()))
                        .toList(),
                0,
                1,
                1,
                1,
                1,
                3,
                2,
                3,
                2,
                2,
                4,
                2,
                4,
                5);
        assertAt(
                drawing.corners(curves.get(1)).stream()
                        .filter(p -> isBreak(p.x()))
                        .toList(),
                0,
                1,
                0,
                3,
                1,
                3,
                1,
                2,
                2,
                2,
                2,
                5,
                4,
                5);
        assertAt(
                drawing.corners(curves.get(2)).stream()
                        .filter(p -> isBreak(p.x()))
                        .toList(),
                0,
                2,
                1,
                2,
                1,
                -1,
                2,
                -1,
                2,
                1.5,
                4,
                1.5);
    }

    /** Long lines keep a few corners along their straight stretches. */
    private static boolean isBreak(double x) {
        return Math.abs(x - Math.rint(x)) < 0.003 && Math.rint(x) != 3;
    }

    @Test
    void aPeakInsideANarrowPieceIsDrawnToItsHeight() throws Exception {
        double width = Math.scalb(1.0, -30);
        Spline spike = PiecewisePolynomial.of(new double[] {0, 1, 1 + width, 4}, new double[][] {
            {0}, {0, 16 / width, -16 / width / width}, {0}
        });
        Drawing drawing = Drawing.of(plot.curve("", spike, 0)::write);

        Point peak = drawing.corners(drawing.first("curve")).stream()
                .max(Comparator.comparing(Point::y))
                .orElseThrow();
        assertAt(List.of(peak), 1, 4);
    }

    @Test
    void aSmoothCurveIsFollowedWithinAQuarterOfAPixel() throws Exception {
        Drawing drawing = Drawing.of(plot.curve("", x -> 2 * Math.sin(x), new Interval(0, 6))::write);
        List<Point> corners = drawing.corners(drawing.first("curve"));

        assertThat(corners).hasSizeBetween(20, 200);
        for (int i = 1; i < corners.size(); i++) {
            Point a = corners.get(i - 1);
            Point b = corners.get(i);
            assertThat((a.y() + b.y()) / 2).isCloseTo(2 * Math.sin((a.x() + b.x()) / 2), within(0.005));
        }
    }

    @Test
    void everyFormIsTracedOnItsOwnValues() {
        double[] x = {0, 0.5, 2, 3, 3.5, 6};
        double[] y = {1, 3, 2, -1, 0, 4};
        for (String spec :
                List.of("monotone", "bspline:degree=5", "tension", "polynomial", "rational-quadratic", "manni")) {
            Spline spline = Methods.parse(spec).fit(x, y);
            for (int order = 0; order <= 2; order++) {
                Polyline line = FunctionTrace.of(spline, order, LogAxes.NEITHER);
                assertThat(line.size).isGreaterThan(1000);
                for (int i = 0; i < line.size; i++) {
                    double fromRight = Math.abs(line.y[i] - spline.derivative(line.x[i], order));
                    double fromLeft = Math.abs(line.y[i] - spline.derivativeFromLeft(line.x[i], order));
                    if (Math.min(fromLeft, fromRight) != 0 || (i > 0 && line.x[i] < line.x[i - 1])) {
                        fail(spec + ", order " + order + ", at " + line.x[i]);
                    }
                }
            }
        }
    }

    @Test
    void whatIsNotFiniteLeavesAGap() throws Exception {
        double[] x = array(7, i -> i);
        double[] y = {1, 2, Double.NaN, 3, Double.POSITIVE_INFINITY, 2, 1};
        plot.curve("f", at -> at > 2 && at < 3 ? Double.NaN : at, new Interval(0, 6))
                .path("p", x, y)
                .band("p", "", x, y, array(7, i -> 4));
        Drawing drawing = Drawing.of(plot::write);

        assertThat(Drawing.parts(drawing.all("curve").get(0))).hasSize(2);
        assertThat(Drawing.parts(drawing.all("curve").get(1))).hasSize(3);
        assertThat(Drawing.parts(drawing.first("band"))).hasSize(3);
    }

    @Test
    void aBandLiesBetweenItsEdgesInItsCurvesColour() throws Exception {
        plot.path("other", X, Y).path("fit", X, Y).band("fit", "errors", X, array(4, i -> Y[i] - 0.5), Y);
        Drawing drawing = Drawing.of(plot::write);

        assertAt(drawing.corners(drawing.first("band")), 0, 1, 1, 3, 2, 2, 4, 5, 4, 4.5, 2, 1.5, 1, 2.5, 0, 0.5);
        assertThat(drawing.first("band").getAttribute("fill"))
                .isEqualTo(drawing.all("curve").get(1).getAttribute("stroke"));
        assertThat(Drawing.words(drawing.first("legend"))).containsExactly("other", "fit", "errors");
    }

    @Test
    void aMillionSamplesMakeASmallFileThatKeepsAnOutlier() throws Exception {
        var random = new SplittableRandom(1);
        double[] x = array(1_000_000, i -> i / 1e6);
        double[] y = array(x.length, i -> i == 300_000 ? 9 : i == 700_000 ? 20 : random.nextGaussian());
        plot.samples("samples", x, y)
                .curve("linear", Methods.linear().fit(x, y), 0)
                .band("linear", "", x, y, y);
        Drawing drawing = Drawing.of(plot::write);

        assertThat(drawing.text().length()).isLessThan(SMALL_FILE);
        for (String kind : List.of("samples", "curve", "band")) {
            assertThat(drawing.corners(drawing.first(kind)))
                    .as(kind)
                    .anyMatch(p -> Math.abs(p.x() - 0.3) < 0.003 && Math.abs(p.y() - 9) < 0.1);
        }
    }

    @Test
    void manyScatteredSeriesStillMakeASmallFile() throws Exception {
        var random = new SplittableRandom(2);
        for (int series = 0; series < 20; series++) {
            double[] x = array(5000, i -> random.nextDouble());
            double[] y = array(5000, i -> random.nextDouble());
            plot.samples("s" + series, x, y);
        }
        plot.path("scribble", array(20_000, i -> random.nextDouble()), array(20_000, i -> random.nextDouble()));
        assertThat(Drawing.of(plot::write).text().length()).isLessThan(300_000);
    }

    @Test
    void aConstantsRoundingIsNotMagnified() throws Exception {
        Drawing drawing = Drawing.of(plot.path("", X, array(4, i -> 7 + 20 * i * Math.ulp(7.0)))::write);
        assertThat(Drawing.words(drawing.first("y-axis"))).contains("6.4", "7.0", "7.6");
    }

    @Test
    void equalScalesKeepACircleRound() throws Exception {
        plot.path("", array(200, i -> 5 + Math.cos(i / 30.0)), array(200, i -> Math.sin(i / 30.0)))
                .equalScales();
        assertThat(Drawing.parts(Drawing.of(plot::write).first("curve")).get(0))
                .allSatisfy(
                        p -> assertThat(Math.hypot(p.x() - 320, p.y() - 200)).isCloseTo(200 / 1.08, within(0.2)));
    }

    @Test
    void theLegendStaysUnderTheDataAndOnThePage() throws Exception {
        for (int i = 0; i < 50; i++) {
            plot.path("a very long name ".repeat(20) + i, X, Y);
        }
        Drawing drawing = Drawing.of(plot::write);

        assertThat(Drawing.words(drawing.first("legend")))
                .doesNotHaveDuplicates()
                .endsWith("and 23 more");
        for (Element name : Drawing.within(drawing.first("legend"), "text")) {
            assertThat(Drawing.number(name, "y")).isBetween(440.0, Drawing.number(drawing.root(), "height") - 25);
            assertThat(Drawing.number(name, "x") + TextMetrics.width(name.getTextContent(), TextMetrics.SIZE))
                    .isLessThan(641);
        }
        assertThat(drawing.all("curve").stream()
                        .map(c -> c.getAttribute("stroke") + c.getAttribute("stroke-dasharray")))
                .doesNotHaveDuplicates();
    }

    @Test
    void markupInANameStaysText() throws Exception {
        String name = "<script>\"&amp;]]>";
        Drawing drawing = Drawing.of(new LinePlot(new Labels(name, name, name)).samples(name, X, Y)::write);

        assertThat(drawing.text()).doesNotContain("<script");
        assertThat(Drawing.words(drawing.root())).filteredOn(name::equals).hasSize(4);
    }

    @Property(tries = 60, seed = "7")
    void anyTextAndAnyNumbersGiveWellFormedXmlInsideTheFrame(@ForAll long seed) throws Exception {
        var random = new SplittableRandom(seed);
        var text = new StringBuilder();
        random.ints(random.nextInt(300), 0, 0x10000).forEach(c -> text.append((char) (c % 2 == 0 ? c >> 9 : c)));
        String name = text.append((char) 0xFFFE).toString();
        double[] odd = {
            0,
            -0.0,
            1,
            Double.NaN,
            Double.MAX_VALUE,
            -Double.MAX_VALUE,
            Double.MIN_VALUE,
            1e12,
            1e12 + 1e-4,
            Double.NEGATIVE_INFINITY
        };
        double[] x = array(random.nextInt(4), i -> odd[random.nextInt(odd.length)]);
        double[] y = array(x.length, i -> odd[random.nextInt(odd.length)]);
        var any = new LinePlot(new Labels(name, name, name, random.nextBoolean() ? TimeEncoding.date() : null));
        any.samples(name, x, y).path(name, x, y);

        Drawing drawing = Drawing.of((random.nextBoolean() ? any : any.equalScales())::write);

        assertThat(Drawing.parts(drawing.first("curve")).stream().flatMap(List::stream))
                .allMatch(p -> p.x() > 0 && p.x() < 640 && p.y() > 0 && p.y() < 400);
    }

    @Test
    void theLocaleAndTimeZoneChangeNothing() throws Exception {
        var dated = new LinePlot(new Labels("t", "x", "y", TimeEncoding.date())).path("p", array(4, i -> 5e6 * i), Y);
        String expected = Drawing.of(dated::write).text();
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
            assertThat(Drawing.of(dated::write).text()).isEqualTo(expected).contains(">Mar<");
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void badArgumentsAreRefused() {
        assertThatThrownBy(() -> plot.samples("s", X, new double[1])).isInstanceOf(SplineException.class);
        assertThatThrownBy(() -> plot.band("s", "", Y, Y, Y)).hasMessageContaining("x[2]");
        assertThatThrownBy(() -> plot.curve("s", x -> x, new Interval(0, Double.POSITIVE_INFINITY)))
                .hasMessageContaining("finite");
    }
}
