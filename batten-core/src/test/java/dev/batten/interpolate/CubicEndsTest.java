package dev.batten.interpolate;

import static dev.batten.testing.Convergence.map;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CubicEndsTest {
    @Property(seed = "1", tries = 100)
    void everyPairOfEndsReproducesThePolynomialThatTheSamplesCanShow(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int n) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] c = Arrays.copyOf(random.doubles(Math.min(n, 4), -1, 1).toArray(), 4);
        DoubleUnaryOperator f = t -> ((c[3] * t + c[2]) * t + c[1]) * t + c[0];
        double[] x = Awkward.mildAbscissas(random, n);
        double[] xs = Awkward.dense(x, 4);
        for (End left : endsOf(c, x[0])) {
            for (End right : endsOf(c, x[n - 1])) {
                Spline spline = Methods.cubic().withLeft(left).withRight(right).fit(x, map(x, f));
                assertArrayEquals(map(xs, f), spline.values(xs), 1e-11, left + " and " + right);
            }
        }
    }

    @Property(seed = "2", tries = 300)
    void twoDerivativesAreContinuousOnWildSpacing(@ForAll long seed, @ForAll @IntRange(min = 0, max = 4) int kind) {
        SplittableRandom random = new SplittableRandom(seed);
        End end = List.of(End.notAKnot(), End.natural(), End.fmm(), End.slope(2), End.periodic())
                .get(kind);
        Samples samples = Awkward.periodic(random, random.nextInt(3, 20));
        Spline spline = Methods.cubic().withEnds(end).fit(samples);
        double[] x = samples.x();
        for (int order = 1; order <= 2; order++) {
            double size = Arrays.stream(spline.derivatives(x, order))
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            for (double at : x) {
                assertEquals(spline.derivative(at, order), spline.derivativeFromLeft(at, order), 1e-12 * size);
            }
        }
    }

    private static List<End> endsOf(double[] c, double t) {
        return List.of(
                End.notAKnot(),
                End.fourPoint(),
                End.fmm(),
                End.slope((3 * c[3] * t + 2 * c[2]) * t + c[1]),
                End.curvature(6 * c[3] * t + 2 * c[2]));
    }
}
