package dev.batten;

import static dev.batten.testing.Convergence.largestError;
import static dev.batten.testing.Convergence.map;
import static dev.batten.testing.Convergence.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.data.Samples;
import dev.batten.function.Method;
import dev.batten.function.Shape;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import dev.batten.testing.Promises;
import dev.batten.testing.Shaped;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class AutoMethodTest {
    private static final AutoMethod AUTO = Methods.auto();

    @Property(seed = "1")
    void keepsEveryGlobalShapeAndNamesAMethodThatGivesTheSameCurve(@ForAll long seed) {
        for (Shaped kind : Shaped.values()) {
            SplittableRandom random = new SplittableRandom(seed);
            Samples samples = kind.draw(random, random.nextInt(2, 21));
            Spline spline = AUTO.fit(samples);
            assertKeepsShapes(samples, spline);
            double[] xs = Awkward.dense(samples.x(), 4);
            Spline named = Methods.parse(AUTO.choose(samples).spec()).fit(samples);
            assertArrayEquals(
                    named.values(xs),
                    spline.values(xs),
                    1e-13 * Awkward.size(spline.shape().range()));
        }
    }

    @Property(seed = "2")
    void servesCountsHugeOffsetsAndValuesDownToZero(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(2, 12);
        double[] x = Awkward.evenly(0, n - 1, n);
        double[] counts = random.ints(n, 0, 4).asDoubleStream().toArray();
        double[] tails =
                random.doubles(n, -330, 0).map(power -> Math.pow(10, power)).toArray();
        for (double[] y : List.of(counts, map(counts, count -> count + 1e12), tails)) {
            for (double[] order : List.of(y, Arrays.stream(y).sorted().toArray())) {
                assertKeepsShapes(Samples.of(x, order), AUTO.fit(x, order));
            }
        }
    }

    @Property(seed = "3", tries = 60)
    void meetsGivenDerivativesAndKeepsTheShapesThatTheyAllow(@ForAll long seed) {
        for (Shaped kind : List.of(Shaped.MONOTONE_WITH_FLATS, Shaped.BENT_MONOTONE, Shaped.NON_NEGATIVE)) {
            SplittableRandom random = new SplittableRandom(seed);
            Samples samples = kind.draw(random, random.nextInt(2, 12));
            double[] x = samples.x();
            double[] slopes = Awkward.ordinates(random, x.length);
            double[] curvatures = Awkward.ordinates(random, x.length);
            double tolerance = 1e-9
                    * (1e3 + Awkward.size(Methods.linear().fit(samples).shape().range()));
            assertArrayEquals(slopes, AUTO.fit(samples.withSlopes(slopes)).derivatives(x, 1), tolerance);
            assertArrayEquals(
                    curvatures, AUTO.fit(samples.withCurvatures(curvatures)).derivatives(x, 2), tolerance);
        }
    }

    @Example
    void givenDerivativesOfAShapelyFunctionKeepItsShape() {
        double[] x = {0.1, 0.15, 1, 4, 9};
        Samples decay = Samples.of(x, map(x, t -> 1 / t)).withSlopes(map(x, t -> -1 / (t * t)));
        assertChoice("rational-cubic", decay);
        assertChoice("manni", decay.withCurvatures(map(x, t -> 2 / (t * t * t))));
        assertChoice("hermite", values(0, 1, 4).withSlopes(new double[] {0, 2, 4}));
        assertChoice("rational-cubic", values(0, 1, 2, 9, 10).withSlopes(new double[] {9, 9, 9, 0.1, 5}));
        assertChoice("rational-cubic", values(0, 0.01, 9, 10).withSlopes(new double[] {1, -1e-15, 1, 1}));
        assertChoice("non-negative", values(1, 0.1, 0.1, 1).withSlopes(new double[] {-1.2, -0.8, 0.8, 1.2}));
    }

    @Example
    void takesTheCubicWhenItCanAndElseATwiceDifferentiableMethod() {
        assertChoice("cubic", sample(Math::exp, 8));
        assertChoice("cubic", values(0, 1, 0, -1, 0));
        assertChoice("cubic", values(4, 1, 0, 1, 4));
        assertChoice("cubic", values(3, 3, 3));
        assertChoice("cubic:ends=slope(0)", sample(x -> Math.cos(Math.PI * x), 10));
        assertChoice("rational-cubic-c2", values(100, 10, 3, 1, 0.5, 0.4));
        assertChoice("rational-quadratic-c2", values(0, 0.1, 0.2, 5, 5.1, 5.2));
        assertChoice("manni:keep=monotone", values(0, 0, 0, 1, 1, 1));
        assertChoice("manni:keep=monotone", values(0, 0, 7, 0, 0, 2, 0));
        assertChoice("manni", values(0, 0, 0, 0.3, 1.5, 3));
    }

    @Example
    void makesACornerOnlyWhereNoConvexCurveAvoidsOne() {
        assertChoice("rational-cubic-c2", values(2, 1, 0, 1, 2));
        assertChoice("non-negative", values(2, 1, 0, 0.5, 3));
    }

    @Example
    void theChoiceKeepsItsFitAndServesOtherSamples() {
        Samples samples = values(0, 0, 0, 1, 1, 1);
        Method chosen = AUTO.choose(samples);
        assertSame(chosen.fit(samples), chosen.fit(samples));
        assertEquals(Methods.parse("manni:keep=monotone"), chosen);
        assertEquals(3.5, chosen.fit(values(3, 4, 5)).value(0.5), 1e-15);
    }

    /** Most of these defeat the cubic at every step size, since a slope, a curvature or a value touches zero. */
    @Example
    void isFourthOrderOnSmoothData() {
        List<DoubleUnaryOperator> functions = List.of(
                Math::exp,
                x -> Math.sin(Math.PI * x),
                x -> Math.cos(Math.PI * x),
                x -> Math.pow(x, 5),
                x -> x * x * x * (1 + x + x * x),
                x -> Math.pow(x - 0.3137, 4),
                x -> Math.pow(x - 0.3137, 3) * (1 + (x - 0.3137) / 2),
                x -> Math.cosh(3 * (x - 0.3137)) - 1,
                x -> 9 * x - Math.sin(9 * x),
                x -> Math.pow(Math.sin(3 * Math.PI * x), 2) * Math.exp(x),
                x -> Math.pow(Math.max(0, x - 0.3137), 4));
        for (DoubleUnaryOperator f : functions) {
            // The choice may change with the step, so the error is held against the cubic's, which is fourth-order.
            for (int intervals : new int[] {20, 80, 320}) {
                Samples samples = sample(f, intervals);
                Spline spline = AUTO.fit(samples);
                assertKeepsShapes(samples, spline);
                assertThat(largestError(spline, f))
                        .as("function %d in %d intervals", functions.indexOf(f), intervals)
                        .isLessThan(3 * largestError(Methods.cubic().fit(samples), f));
            }
        }
    }

    private static Samples values(double... y) {
        return Samples.of(Awkward.evenly(0, y.length - 1, y.length), y);
    }

    private static void assertChoice(String spec, Samples samples) {
        assertEquals(spec, AUTO.choose(samples).spec());
        assertKeepsShapes(samples, AUTO.fit(samples));
    }

    private static void assertKeepsShapes(Samples samples, Spline spline) {
        double[] x = samples.x();
        double[] y = samples.y();
        Shape data = Methods.linear().fit(x, y).shape();
        Promises.assertKeepsTheBend(data, spline);
        if (Promises.largestFall(y, 1) == 0 || Promises.largestFall(y, -1) == 0) {
            Promises.assertFollowsEachRiseAndFall(samples, spline);
        }
        for (int i = 0; data.range().from() >= 0 && i + 1 < x.length; i++) {
            assertTrue(Arrays.stream(spline.values(Promises.creeping(x[i], x[i + 1])))
                    .allMatch(value -> value >= 0));
        }
        assertTrue(data.range().from() < 0 || spline.shape().range().from() >= 0);
    }
}
