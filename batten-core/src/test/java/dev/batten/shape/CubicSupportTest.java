package dev.batten.shape;

import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Interval;
import dev.batten.data.Samples;
import dev.batten.function.Method;
import dev.batten.function.PiecewisePolynomial;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** {@code auto} and {@code adaptive-cubic} swing only where the samples support it. */
@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class CubicSupportTest {
    private static final Method AUTO = Methods.auto();

    @Example
    void aStepDoesNotRingWhateverIsAddedToIt() {
        double[] x = {0, 1, 2, 3, 3.1, 4, 5, 6, 6.1, 8, 10};
        for (double offset : new double[] {-1e6, -20, 0, 20, 293, 1e9}) {
            double[] y = map(x, t -> offset + (t > 3 && t <= 6 ? 40 : 0));
            assertEquals(
                    new Interval(offset, offset + 40), AUTO.fit(x, y).shape().range());
        }
    }

    @Property(seed = "1")
    void plateausStayLevel(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = Awkward.abscissas(random, 3 * random.nextInt(4, 20));
        double[] levels = random.doubles(x.length / 3, 250, 350).toArray();
        double[] y =
                IntStream.range(0, x.length).mapToDouble(i -> levels[i / 3]).toArray();
        Spline spline = AUTO.fit(x, y);
        for (int i = 0; i < x.length; i += 3) {
            assertEquals(y[i], spline.value(random.nextDouble(x[i], x[i + 2])));
        }
    }

    @Example
    void aLongGapBetweenNoisyReadingsStaysBetweenThem() {
        double[] hour = {0, 1, 2, 3, 4, 16, 17, 18, 19, 20};
        double[] humidity = {88, 90, 89, 91, 96, 95, 90, 91, 89, 90};
        Spline spline = AUTO.fit(hour, humidity);
        assertEquals(new Interval(88, 96), spline.shape().range());
        assertEquals(3, PiecewisePolynomial.from(spline).degree());
    }

    @Example
    void aGapOfSeveralWavesIsNotBridgedByOneSwing() {
        double[] x = IntStream.range(0, 300)
                .filter(i -> i < 141 || i > 158)
                .asDoubleStream()
                .toArray();
        double[] y = map(x, t -> 10 + Math.sin(t / 2));
        assertThat(Methods.cubic().fit(x, y).shape().range().to()).isGreaterThan(11.2);
        Interval range = AUTO.fit(x, y).shape().range();
        assertThat(range.from()).isBetween(8.99, 9.01);
        assertThat(range.to()).isBetween(10.99, 11.01);
    }

    @Property(seed = "2")
    void aJumpLeavesSmoothPeaksElsewhereAsAccurateAsTheCubicMakesThem(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double phase = random.nextDouble(7);
        double at = random.nextInt(10, 50) + 0.5;
        double jump = Math.pow(10, random.nextDouble(0, 3));
        DoubleUnaryOperator f = t -> 293 + Math.sin(t / 4 + phase) + (t > at ? jump : 0);
        double[] x = Awkward.evenly(0, 60, 61);
        Spline spline = AUTO.fit(x, map(x, f));
        for (double t : Awkward.evenly(0, 60, 241)) {
            // A monotone method would cut each peak by up to 0.008; beside the jump a slope is off by one secant.
            double allowed = Math.abs(t - at) > 7 ? 2e-4 : 0.05;
            if (Math.abs(t - at) >= 0.5) {
                assertEquals(f.applyAsDouble(t), spline.value(t), allowed);
            }
        }
    }

    @Property(seed = "3")
    void wellResolvedDataGetTheCubicToTheBit(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = Awkward.mildAbscissas(random, random.nextInt(15, 80));
        double rate = 2 * Math.PI / random.nextDouble(10, 40);
        double centre = x[x.length / 2] + random.nextDouble();
        List<DoubleUnaryOperator> functions = List.of(
                t -> 293 + Math.sin(rate * t),
                t -> Math.cos(rate * t) * Math.exp(-t / 20),
                t -> 5 + Math.exp(-Math.pow(rate * (t - centre), 2) / 4));
        for (DoubleUnaryOperator f : functions) {
            double[] y = map(x, f);
            var shape = Methods.linear().fit(x, y).shape();
            if (!shape.isIncreasing() && !shape.isDecreasing() && !shape.isConvex() && !shape.isConcave()) {
                double[] xs = Awkward.dense(x, 3);
                assertArrayEquals(
                        Methods.cubic().fit(x, y).values(xs), AUTO.fit(x, y).values(xs));
            }
        }
    }

    @Example
    void aDeepValleyNeedsMoreSamplesToConfirmIt() {
        Spline unconfirmed = AUTO.fit(new double[] {0, 0.01, 1}, new double[] {5, 6, 5.5});
        assertEquals(new Interval(5, 6), unconfirmed.shape().range());
        assertThat(unconfirmed.shape().isConcave()).isTrue();
        double[] x = {-11, -10, -9, 9, 10, 11};
        assertEquals(7, AUTO.fit(x, map(x, t -> t * t + 7)).value(0), 1e-12);
    }

    @Example
    void adaptiveCubicIsFourthOrder() {
        assertThat(Convergence.order(Methods.adaptiveCubic(), x -> Math.sin(9 * x), 80))
                .isBetween(3.8, 4.3);
    }

    @Example
    void gapsInRealSeriesAreFilledAboutAsWellAsByTheBestPlainMethod() throws IOException {
        double[] co2 = column("co2.csv", 1);
        assertEquals("cubic", choice(co2));
        assertEquals("manni:keep=monotone", choice(column("airquality.csv", 1)));
        for (double[] series :
                List.of(co2, column("airquality.csv", 1), column("airquality.csv", 3), column("airquality.csv", 4))) {
            double linear = gapError(Methods.linear(), series);
            double plain = Math.min(gapError(Methods.pchip(), series), gapError(Methods.cubic(), series));
            assertThat(gapError(AUTO, series)).isLessThan(1.08 * Math.min(linear, plain));
        }
    }

    private static String choice(double[] y) {
        return Methods.auto()
                .choose(Samples.of(Awkward.evenly(0, y.length - 1, y.length), y))
                .spec();
    }

    /** The same seeded gaps of 1 to 8 samples for every method. */
    private static double gapError(Method method, double[] y) {
        SplittableRandom random = new SplittableRandom(0);
        double squares = 0;
        for (int round = 0; round < 30; round++) {
            boolean[] cut = new boolean[y.length];
            for (int i = random.nextInt(2, 14); i < y.length - 10; i += random.nextInt(12, 36)) {
                Arrays.fill(cut, i, i + random.nextInt(1, 9), true);
            }
            double[] x = IntStream.range(0, y.length)
                    .filter(i -> !cut[i])
                    .asDoubleStream()
                    .toArray();
            Spline spline = method.fit(x, map(x, t -> y[(int) t]));
            squares += IntStream.range(0, y.length)
                    .mapToDouble(i -> Math.pow(spline.value(i) - y[i], 2))
                    .sum();
        }
        return Math.sqrt(squares);
    }

    private static double[] column(String file, int index) throws IOException {
        return Files.readAllLines(Path.of("../examples", file)).stream()
                .skip(1)
                .map(line -> line.split(",", -1)[index])
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
