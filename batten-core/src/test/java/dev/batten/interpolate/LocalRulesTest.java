package dev.batten.interpolate;

import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What the slope rules and the low-degree splines reproduce. */
class LocalRulesTest {
    @Property(seed = "1", tries = 40)
    void aParabolaIsReproduced(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = Awkward.mildAbscissas(random, random.nextInt(3, 10));
        DoubleUnaryOperator f = t -> 1 - t + 1.5 * t * t;
        double[] xs = Awkward.dense(x, 3);
        for (String spec : List.of(
                "parabolic",
                "parabolic:right=not-a-knot",
                "parabolic:left=curvature(3)",
                "parabolic:right=curvature(3)",
                "parabolic:right=slope(" + (3 * x[x.length - 1] - 1) + ")",
                "ellis-mclain",
                "bspline",
                "bspline:degree=2")) {
            assertEquals(Methods.parse(spec), Methods.parse(Methods.parse(spec).spec()));
            assertArrayEquals(map(xs, f), Methods.parse(spec).fit(x, map(x, f)).values(xs), 1e-11, spec);
        }
    }

    @Example
    void theParabolicSlopesFollowYorksRecurrence() {
        double[] x = {0, 1, 3, 4};
        double[] y = {0, 2, 4, 0};
        assertArrayEquals(
                new double[] {1, 3, -1, -7},
                Methods.parabolic().withLeft(End.slope(1)).fit(x, y).derivatives(x, 1));
        assertArrayEquals(
                new double[] {-3, 7, -5, -3},
                Methods.parabolic().withEnds(End.periodic()).fit(x, y).derivatives(x, 1));
        assertThatThrownBy(
                        () -> Methods.parabolic().withEnds(End.periodic()).fit(new double[] {0, 1, 2}, new double[3]))
                .hasMessageContaining("odd number of gaps");
        assertThatThrownBy(() -> Methods.parabolic().withLeft(End.fmm())).hasMessageContaining("cannot take fmm");
    }

    @Example
    void akimaSplitsACornerBetweenRoundedLinesEvenly() {
        double[] x = map(Awkward.evenly(0, 10, 11), i -> 0.3 * i);
        Spline spline = Methods.akima().fit(x, map(x, t -> Math.max(0.1 * t, 0.7 * t - 0.9)));
        assertEquals(0.4, spline.derivative(x[5], 1), 1e-14);
    }

    @Property(seed = "2", tries = 40)
    void constantDataGiveExactlyTheConstant(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = Awkward.abscissas(random, 9);
        for (String spec : List.of(
                "bspline:degree=7", "bspline:degree=4", "tension", "akima", "makima", "ellis-mclain", "parabolic")) {
            Spline spline = Methods.parse(spec).fit(Samples.of(x, map(x, t -> 0.1)));
            assertTrue(spline.shape().isIncreasing() && spline.shape().isDecreasing(), spec);
            assertEquals(0.1, spline.value(random.nextDouble(x[0], x[8])), spec);
        }
    }
}
