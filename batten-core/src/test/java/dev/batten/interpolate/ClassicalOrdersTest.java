package dev.batten.interpolate;

import static dev.batten.testing.Convergence.largestError;
import static dev.batten.testing.Convergence.map;
import static dev.batten.testing.Convergence.order;
import static dev.batten.testing.Convergence.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.testing.Awkward;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicalOrdersTest {
    /** Steep enough for degree 7 to stay above rounding on a fine mesh. */
    private static double steep(double x) {
        return Math.exp(6 * x);
    }

    @ParameterizedTest
    @CsvSource({
        "cubic:ends=delta3, 4",
        "cubic:ends=delta4, 4",
        "cubic:ends=e-alpha(1), 4",
        "cubic:ends=quasiminimal, 4",
        "cubic:ends=quasiminimal-limit, 4",
        "parabolic, 3",
        "tension:sigma=3, 3",
        "ellis-mclain, 4",
        "makima, 3",
        "quartic:ends=not-a-knot, 4"
    })
    void theErrorOnTheExponentialFallsAtThePromisedOrder(String spec, int expected) {
        assertEquals(expected, order(Methods.parse(spec), Math::exp, 100), 0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "quartic, 5",
        "quartic:ends=delta4, 5",
        "bspline:degree=1, 2",
        "bspline:degree=2, 3",
        "bspline:degree=3, 4",
        "bspline:degree=4, 5",
        "bspline:degree=5, 6",
        "bspline:degree=6, 7",
        "bspline:degree=7, 8"
    })
    void highOrdersShowOnASteepFunction(String spec, int expected) {
        assertEquals(expected, order(Methods.parse(spec), ClassicalOrdersTest::steep, 80), 0.2);
    }

    @ParameterizedTest
    @CsvSource({"akima, 2", "makima, 2", "akima:ends=three-point, 2", "ellis-mclain, 4", "bspline:degree=4, 5"})
    void theOrderHoldsWhereGapsAlternate(String spec, int expected) {
        IntToDoubleFunction error = n -> {
            double[] x = map(Awkward.evenly(0, n, n + 1), i -> (i + (i % 3 == 1 ? 0.4 : 0)) / n);
            return largestError(Methods.parse(spec).fit(x, map(x, Math::exp)), Math::exp);
        };
        assertEquals(expected, order(error, 60), 0.1);
    }

    @Test
    void aTensionThatGrowsAsTheGapsShrinkIsSecondOrder() {
        assertEquals(2, order(Methods.tension(), Math::exp, 800), 0.1);
    }

    @Test
    void quinticHermiteIsSixthOrder() {
        IntToDoubleFunction error = n -> {
            Samples samples = sample(Math::exp, n);
            return largestError(
                    Methods.quinticHermite().fit(samples.withSlopes(samples.y()).withCurvatures(samples.y())),
                    Math::exp);
        };
        assertEquals(6, order(error, 8), 0.1);
    }
}
