package dev.batten.function;

import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Methods;
import dev.batten.data.Interval;
import dev.batten.function.internal.analysis.FoundExtremum;
import dev.batten.testing.Awkward;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ShapeTest {
    @Property(seed = "1", tries = 300)
    void aRoundedLineIsStraight(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(2, 30);
        for (String spec : List.of("linear", "pchip", "cubic", "cubic:ends=natural")) {
            // Not-a-knot carries the rounding in short gaps across a long end gap, and then truly bends.
            double[] x = spec.equals("cubic") ? Awkward.mildAbscissas(random, n) : Awkward.abscissas(random, n);
            Spline line = Methods.parse(spec).fit(x, map(x, t -> 0.1 * t + 0.7));
            assertTrue(line.shape().isConvex() && line.shape().isConcave(), spec);
        }
    }

    @Property(seed = "2", tries = 300)
    void aReproducedPowerHasItsShapeAndOneRoot(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = Awkward.mildAbscissas(random, 9);
        double centre = random.nextBoolean() ? x[4] : random.nextDouble(x[2], x[6]);
        Spline square = Methods.cubic().fit(x, map(x, t -> (t - centre) * (t - centre)));
        assertTrue(square.shape().isConvex() && !square.shape().isConcave());
        assertArrayEquals(new double[] {centre}, square.solve(0), 1e-7);

        Spline cube = Methods.cubic().fit(x, map(x, t -> Math.pow(t - centre, 3)));
        assertTrue(cube.shape().isIncreasing() && !cube.shape().isConvex());
        assertThat(cube.extrema()).isEmpty();
    }

    @Example
    void aDipThatSamplingWouldMissIsFound() {
        // The slope is 3 (x - 1/2)² - 3e-8: negative over 2e-4 of the width, with a fall of 4e-12.
        Spline spline = PiecewisePolynomial.of(new double[] {0, 1}, new double[][] {{0, 0.75 - 3e-8, -1.5, 1}});
        assertFalse(spline.shape().isIncreasing());
        assertArrayEquals(
                new double[] {0.4999, 0.5001},
                spline.extrema().stream().mapToDouble(Extremum::x).toArray(),
                1e-11);
    }

    @Example
    void aFlatTopIsOneExtremum() {
        Spline spline = Methods.pchip().fit(new double[] {0, 1, 2, 3, 4, 5}, new double[] {0, 2, 2, 2, 1, 3});
        assertEquals(
                List.of(
                        new FoundExtremum(new Interval(1, 3), 2, true),
                        new FoundExtremum(new Interval(4, 4), 1, false)),
                spline.extrema());
    }

    @Example
    void aPeriodicSplineCanTurnAtItsSeam() {
        double[] x = Awkward.evenly(0, 2 * Math.PI, 13);
        List<Extremum> extrema =
                Methods.parse("cubic:ends=periodic").fit(x, map(x, Math::cos)).extrema();
        assertArrayEquals(
                new double[] {0, Math.PI},
                extrema.stream().mapToDouble(Extremum::x).toArray(),
                1e-7);
    }

    @Example
    void aStaircaseMeetsItsLevelsButCrossesNoOthers() {
        double[] x = {0, 1, 2, 3};
        double[] y = {1, 5, 5, 9};
        assertArrayEquals(new double[] {1, 3}, Methods.previous().fit(x, y).solve(5));
        assertArrayEquals(new double[] {0, 2}, Methods.next().fit(x, y).solve(5));
        assertArrayEquals(new double[] {0.5, 2.5}, Methods.nearest().fit(x, y).solve(5));
        assertThat(Methods.previous().fit(x, y).solve(3)).isEmpty();
        assertEquals(
                9,
                Methods.previous()
                        .fit(x, y)
                        .withExtrapolation(Extrapolation.EXTEND)
                        .value(4));
        assertThat(Methods.next().fit(x, y).shape()).hasToString("increasing, range [1.0, 9.0]");
    }
}
