package dev.batten.shape;

import static dev.batten.testing.Promises.assertFollowsEachRiseAndFall;
import static dev.batten.testing.Promises.assertKeepsTheBend;
import static dev.batten.testing.Promises.assertTwiceDifferentiable;
import static dev.batten.testing.Promises.largestFall;
import static dev.batten.testing.Shaped.BENT;
import static dev.batten.testing.Shaped.BENT_MONOTONE;
import static dev.batten.testing.Shaped.BENT_WITH_RUNS;
import static dev.batten.testing.Shaped.COLLINEAR;
import static dev.batten.testing.Shaped.MONOTONE_WITH_FLATS;
import static dev.batten.testing.Shaped.NON_NEGATIVE;
import static dev.batten.testing.Shaped.PIECEWISE_MONOTONE;
import static dev.batten.testing.Shaped.STRICTLY_MONOTONE;
import static dev.batten.testing.Shaped.VALLEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Methods;
import dev.batten.data.SampleException;
import dev.batten.data.Samples;
import dev.batten.function.Shape;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import dev.batten.testing.Promises;
import dev.batten.testing.Shaped;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Each shape-preserving method keeps what it promises, on data whose gaps and slopes span six decades. */
@PropertyDefaults(tries = 50, shrinking = ShrinkingMode.OFF)
class ShapePromisesTest {
    private static final String COMONOTONE =
            "pchip steffen fritsch-carlson fritsch-carlson:region=square two-sweep monotone"
                    + " schumaker mcallister-roulier rational-quadratic rational-quadratic:order=4"
                    + " rational-quadratic:slopes=arithmetic rational-quadratic:slopes=harmonic,order=4"
                    + " rational-quadratic:slopes=forward rational-quadratic:slopes=backward rational-quadratic:slopes=blended"
                    + " rational-quadratic-c2 rational-cubic:slopes=geometric manni manni:keep=monotone";
    private static final String CONVEX = "schumaker mcallister-roulier rational-cubic rational-cubic:order=4"
            + " rational-cubic:slopes=harmonic,rule=simple rational-cubic-c2";

    @Property(seed = "1")
    void monotoneDataGiveAMonotoneCurve(@ForAll long seed) {
        BiConsumer<Samples, Spline> check = (samples, spline) -> {
            assertFollowsEachRiseAndFall(samples, spline);
            assertEquals(shapeOf(samples).isIncreasing(), spline.shape().isIncreasing());
            assertEquals(shapeOf(samples).isDecreasing(), spline.shape().isDecreasing());
        };
        run(seed, COMONOTONE + " hyman rational-cubic", check, STRICTLY_MONOTONE, MONOTONE_WITH_FLATS, COLLINEAR);
        run(seed, CONVEX, check, BENT_MONOTONE);
    }

    @Property(seed = "2")
    void turnsFallOnlyOnSamples(@ForAll long seed) {
        run(seed, COMONOTONE, Promises::assertFollowsEachRiseAndFall, PIECEWISE_MONOTONE, BENT);
    }

    @Property(seed = "3")
    void convexAndConcaveDataKeepTheirBend(@ForAll long seed) {
        BiConsumer<Samples, Spline> check = (samples, spline) -> assertKeepsTheBend(shapeOf(samples), spline);
        run(seed, CONVEX, check, BENT, BENT_MONOTONE, BENT_WITH_RUNS, COLLINEAR, VALLEY);
        run(seed, "manni manni:keep=convex", check, BENT, BENT_MONOTONE, COLLINEAR);
        run(seed, "adaptive-rational", check, BENT);
        run(seed, "mettke", check, COLLINEAR);
    }

    @Property(seed = "4")
    void theSecondDerivativeHasNoJump(@ForAll long seed) {
        BiConsumer<Samples, Spline> check = (samples, spline) -> {
            for (int i = 1; i + 1 < samples.size(); i++) {
                assertTwiceDifferentiable(spline, i);
            }
        };
        run(
                seed,
                "manni manni:keep=monotone manni:keep=convex manni:keep=none adaptive-rational",
                check,
                Shaped.values());
        run(seed, "rational-quadratic-c2", check, STRICTLY_MONOTONE, BENT_MONOTONE, COLLINEAR);
        run(seed, "rational-cubic-c2", check, BENT, BENT_MONOTONE);
    }

    @Property(seed = "5")
    void nonNegativeNeverIsAndKeepsConvexity(@ForAll long seed) {
        BiConsumer<Samples, Spline> check = (samples, spline) -> {
            double[] x = samples.x();
            for (int i = 0; i + 1 < x.length; i++) {
                assertTrue(Arrays.stream(spline.values(Promises.creeping(x[i], x[i + 1])))
                        .allMatch(y -> y >= 0));
            }
            assertTrue(spline.shape().range().from() >= 0);
            assertTrue(spline.shape().isConvex() || !shapeOf(samples).isConvex());
        };
        run(seed, "non-negative", check, NON_NEGATIVE, VALLEY);
    }

    /** Under a huge offset some real bends count as collinear, so a curve meets a line that is not quite straight. */
    @Example
    void bendsAsSmallAsRoundingAreKept() {
        for (int seed = 0; seed < 1500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] x = Awkward.abscissas(random, 40);
            double[] y = new double[x.length];
            double offset = Math.pow(10, random.nextInt(10, 14));
            double secant = 0;
            for (int i = 1; i < x.length; i++) {
                secant += Math.pow(1000, -random.nextDouble());
                y[i] = y[i - 1] + secant * (x[i] - x[i - 1]);
            }
            Arrays.setAll(y, i -> y[i] + offset);
            assertTrue(Methods.rationalCubicC2().fit(x, y).shape().isConvex(), "seed " + seed);
        }
    }

    @Example
    void mettkeFindsAConvexCubicOrRefuses() {
        int served = 0;
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Samples samples = BENT.draw(random, random.nextInt(3, 9));
            try {
                assertKeepsTheBend(
                        shapeOf(samples),
                        Methods.parse("mettke:order=" + (2 + seed % 2 * 2)).fit(samples));
                served++;
            } catch (SampleException refused) {
                assertThat(samples.size()).as("four samples always have one").isGreaterThan(4);
            }
        }
        assertThat(served).isBetween(100, 290);
    }

    /** On mild data, a shape that fails does so visibly, so both answers can be checked. */
    @Example
    void shapeSaysYesAndNoAsDenseSamplingDoes() {
        String specs = "monotone schumaker rational-quadratic rational-quadratic-c2 rational-cubic adaptive-rational"
                + " manni manni:keep=none";
        for (String spec : specs.split(" ", -1)) {
            Set<String> answers = new HashSet<>();
            for (int seed = 0; seed < 60; seed++) {
                Spline spline = Methods.parse(spec).fit(mild(new SplittableRandom(seed)));
                double[] xs = Awkward.dense(spline.breaks(), 1000);
                Shape shape = spline.shape();
                String where = spec + ", seed " + seed;
                assertEquals(largestFall(spline.values(xs), 1) < 1e-13, shape.isIncreasing(), where);
                assertEquals(largestFall(spline.values(xs), -1) < 1e-13, shape.isDecreasing(), where);
                assertEquals(largestFall(spline.derivatives(xs, 1), 1) < 1e-13, shape.isConvex(), where);
                assertEquals(largestFall(spline.derivatives(xs, 1), -1) < 1e-13, shape.isConcave(), where);
                answers.add("increasing " + shape.isIncreasing());
                answers.add("convex " + shape.isConvex());
            }
            assertThat(answers).as(spec).hasSize(4);
        }
    }

    private static Samples mild(SplittableRandom random) {
        double[] x = Awkward.mildAbscissas(random, random.nextInt(3, 7));
        double[] secants =
                random.doubles(x.length - 1, random.nextBoolean() ? -1 : 0.1, 3).toArray();
        if (random.nextBoolean()) {
            Arrays.sort(secants);
        }
        double sign = random.nextInt(4) == 0 ? -1 : 1;
        double[] y = new double[x.length];
        for (int i = 1; i < x.length; i++) {
            y[i] = y[i - 1] + sign * secants[i - 1] * (x[i] - x[i - 1]);
        }
        return Samples.of(x, y);
    }

    private static Shape shapeOf(Samples samples) {
        return Methods.linear().fit(samples).shape();
    }

    private static void run(long seed, String specs, BiConsumer<Samples, Spline> check, Shaped... kinds) {
        for (Shaped kind : kinds) {
            SplittableRandom random = new SplittableRandom(seed);
            Samples samples = kind.draw(random, random.nextInt(2, 21));
            for (String spec : specs.split(" ", -1)) {
                try {
                    check.accept(samples, Methods.parse(spec).fit(samples));
                } catch (RuntimeException | AssertionError failure) {
                    throw new AssertionError(spec + " on " + kind + ", seed " + seed + ": " + failure, failure);
                }
            }
        }
    }
}
