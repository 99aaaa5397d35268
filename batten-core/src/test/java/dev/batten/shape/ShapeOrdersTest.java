package dev.batten.shape;

import static dev.batten.testing.Convergence.largestError;
import static dev.batten.testing.Convergence.map;
import static dev.batten.testing.Convergence.order;
import static dev.batten.testing.Convergence.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.testing.Awkward;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Measured orders of convergence, with the cases of Eisenstat, Jackson and Lewis (1981) that tell their methods apart. */
class ShapeOrdersTest {
    @Test
    void eachMethodHasItsOrderOnTheExponential() {
        String exactEnds = ":left=slope(1),right=slope(" + Math.E + ")";
        Map<Integer, String> specsByOrder = Map.of(
                2,
                "steffen",
                3,
                "fritsch-carlson schumaker mcallister-roulier mettke rational-quadratic rational-quadratic-c2"
                        + " rational-cubic rational-cubic:order=4,rule=simple rational-cubic-c2 adaptive-rational manni",
                4,
                "hyman two-sweep monotone mettke:order=4 non-negative rational-quadratic:order=4 rational-cubic:order=4"
                        + " rational-quadratic:slopes=forward rational-quadratic:slopes=backward"
                        + " rational-quadratic:slopes=blended adaptive-rational" + exactEnds);
        specsByOrder.forEach((expected, specs) -> {
            for (String spec : specs.split(" ", -1)) {
                assertEquals(expected, order(Methods.parse(spec), Math::exp, 80), 0.1, spec);
            }
        });
    }

    @Test
    void manniIsFourthOrderWithGivenDerivatives() {
        assertEquals(1.167e-6, manniError(5), 1e-9);
        assertEquals(4, order(ShapeOrdersTest::manniError, 40), 0.05);
    }

    @Test
    void onTheFirstGridOnlyFritschCarlsonSpoilsExactSlopes() {
        double coarse = firstGridError("fritsch-carlson", 32);
        double fine = firstGridError("fritsch-carlson", 128);
        assertEquals(3, Math.log(coarse / fine) / Math.log(4), 0.005);
        assertThat(firstGridError("two-sweep", 32)).isLessThan(1e-14);
        assertThat(firstGridError("monotone", 32)).isLessThan(1e-14);
    }

    @Test
    void onTheSecondGridOnlyTheExtendedSweepsRecoverAZeroedSlope() {
        for (double quartic : new double[] {0, 1}) {
            assertEquals(3.48, secondGridOrder("fritsch-carlson", quartic), 0.02);
            assertEquals(3.48, secondGridOrder("two-sweep", quartic), 0.02);
        }
        double h = 1.0 / 64;
        assertThat(secondGridError("monotone", 0, h)).isLessThan(1e-12 * h * h * h);
        assertEquals(4.04, secondGridOrder("monotone", 1), 0.05);
    }

    private static double manniError(int intervals) {
        Samples samples = sample(Math::exp, intervals);
        return largestError(
                Methods.manni().fit(samples.withSlopes(samples.y()).withCurvatures(samples.y())), Math::exp);
    }

    /** (x - 1)³ on [0, 3] in 3m + 2 intervals, which puts one piece at the tip of the monotone region. */
    private static double firstGridError(String spec, int intervals) {
        double[] x = Awkward.evenly(-1, 2, intervals + 1);
        Samples samples = Samples.of(x, map(x, t -> t * t * t)).withSlopes(map(x, t -> 3 * t * t));
        return largestError(Methods.parse(spec).fit(samples), t -> t * t * t);
    }

    private static double secondGridOrder(String spec, double quartic) {
        return order(n -> secondGridError(spec, quartic, 1.0 / n), 4096);
    }

    /** A sample lies h^1.5 before the inflection, and its slope of 3h³ is given as 0. */
    private static double secondGridError(String spec, double quartic, double h) {
        DoubleUnaryOperator f = t -> t * t * t * (1 + quartic * t);
        double[] x = map(new double[] {-3, -2, -1, 0, 1, 2, 3}, k -> k * h - h * Math.sqrt(h));
        double[] slopes = map(x, t -> t * t * (3 + 4 * quartic * t));
        slopes[3] = 0;
        return largestError(Methods.parse(spec).fit(Samples.of(x, map(x, f)).withSlopes(slopes)), f);
    }
}
