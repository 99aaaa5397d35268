package dev.batten.interpolate.internal.cubic;

import static dev.batten.testing.Convergence.largestError;
import static dev.batten.testing.Convergence.map;
import static dev.batten.testing.Convergence.sample;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.Methods;
import dev.batten.data.SampleException;
import dev.batten.data.Samples;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** The methods for equally spaced samples. The papers' tables are as recomputed in 50-digit arithmetic. */
class EqualGapsTest {
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "fourth",
            x -> x * x * x * x,
            "atan",
            Math::atan,
            "runge",
            x -> 1 / (1 + x * x),
            "abs",
            Math::abs,
            "exp",
            Math::exp,
            "tan",
            Math::tan,
            "sin",
            x -> Math.sin(Math.PI * x));

    /** Each row has the ends, x, the errors of the cubic's derivatives 0 to 3, and those of the quartic's 0 to 4. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            delta3, 0.0375, 1.33e-8, 1.35e-6, 2.82e-5, 1.47e-2, 3.26e-9, 2.84e-7, 2.44e-7, 1.01e-3, 5.56e-2
            delta3, 0.2375, 1.13e-8, 1.23e-6, 3.06e-5, 1.59e-2, 4.56e-10, 2.37e-8, 2.89e-6, 1.62e-4, 1.62e-2
            delta3, 0.3625, 1.35e-8, 1.41e-6, 4.02e-5, 1.79e-2, 1.46e-10, 4.38e-8, 1.36e-6, 7.25e-4, 5.49e-2
            delta3, 0.425, 2.49e-8, 2.16e-8, 1.59e-4, 1.59e-4, 6.46e-10, 2.16e-8, 4.08e-6, 1.59e-4, 3.87e-2
            delta3, 0.5875, 1.60e-8, 1.74e-6, 4.33e-5, 2.25e-2, 6.75e-10, 3.59e-8, 4.12e-6, 2.38e-4, 2.26e-2
            delta3, 0.8, 0, 8.88e-8, 4.64e-4, 5.52e-2, 0, 8.88e-8, 3.60e-7, 4.91e-4, 1.91e-3
            delta3, 0.9625, 1.52e-8, 1.77e-6, 6.57e-5, 2.87e-2, 7.58e-9, 6.63e-7, 9.40e-7, 2.34e-3, 1.32e-1
            not-a-knot, 0.0375, 9.05e-8, 7.55e-6, 5.52e-5, 2.85e-2, 9.05e-8, 7.55e-6, 5.52e-5, 2.85e-2, 1.04
            not-a-knot, 0.2375, 1.08e-8, 1.18e-6, 3.01e-5, 1.57e-2, 9.40e-10, 6.41e-8, 3.18e-6, 3.14e-4, 1.05e-2
            not-a-knot, 0.3625, 1.35e-8, 1.41e-6, 4.03e-5, 1.79e-2, 1.28e-10, 4.32e-8, 1.47e-6, 7.31e-4, 5.50e-2
            not-a-knot, 0.425, 2.49e-8, 2.15e-8, 1.59e-4, 1.58e-4, 6.50e-10, 2.15e-8, 4.09e-6, 1.58e-4, 3.87e-2
            not-a-knot, 0.5875, 1.60e-8, 1.74e-6, 4.33e-5, 2.25e-2, 6.88e-10, 3.65e-8, 4.20e-6, 2.38e-4, 2.29e-2
            not-a-knot, 0.8, 0, 3.76e-7, 4.84e-4, 5.57e-2, 0, 3.76e-7, 1.03e-5, 1.18e-3, 4.97e-2
            not-a-knot, 0.9625, 2.21e-7, 1.85e-5, 1.24e-4, 6.93e-2, 2.21e-7, 1.85e-5, 1.24e-4, 6.93e-2, 2.62
            """)
    void tablesOneAndTwoOfBehforoozAndPapamichael(ArgumentsAccessor row) {
        double x = row.getDouble(1);
        int column = 2;
        for (String name : new String[] {"cubic", "quartic"}) {
            Spline spline = Methods.parse(name + ":ends=" + row.getString(0)).fit(sample(Math::exp, 20));
            for (int order = 0; order <= (name.equals("cubic") ? 3 : 4); order++) {
                assertThreeDigits(row.getDouble(column++), Math.abs(spline.derivativeFromLeft(x, order) - Math.exp(x)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            fourth, 0, 1, 10, 5.14e-5, 5.47e-5, 6.78e-5
            fourth, 0, 1, 20, 3.01e-6, 3.01e-6, 4.24e-6
            atan, 0, 5, 10, 5.12e-3, 5.12e-3, 5.63e-3
            atan, 0, 5, 20, 3.41e-4, 3.41e-4, 4.78e-4
            atan, -5, 5, 10, 2.91e-2, 2.91e-2, 2.91e-2
            atan, -5, 5, 20, 1.80e-3, 1.80e-3, 1.80e-3
            runge, -5, 5, 10, 2.20e-2, 2.20e-2, 2.20e-2
            runge, -5, 5, 20, 3.18e-3, 3.18e-3, 3.18e-3
            abs, -1, 1, 10, 3.40e-2, 3.40e-2, 3.40e-2
            abs, -1, 1, 20, 1.70e-2, 1.70e-2, 1.70e-2
            exp, 0, 1, 10, 5.32e-6, 5.04e-5, 6.93e-6
            exp, 0, 1, 20, 3.28e-7, 3.28e-7, 4.56e-7
            tan, -1.5, 1.5, 10, 2.73, 2.72, 2.82
            tan, -1.5, 1.5, 20, 1.24, 1.24, 1.31
            sin, -2.5, 2.5, 10, 2.53e-2, 2.87e-2, 2.00e-2
            sin, -2.5, 2.5, 20, 6.35e-3, 6.35e-3, 7.31e-3
            """)
    void theErrorTableOfLaszlo(
            String name, double from, double to, int gaps, double exact, double limit, double notAKnot) {
        DoubleUnaryOperator f = FUNCTIONS.get(name);
        double[] x = Awkward.evenly(from, to, gaps + 1);
        Map.of("quasiminimal", exact, "quasiminimal-limit", limit, "not-a-knot", notAKnot)
                .forEach((ends, error) -> assertThreeDigits(
                        error, largestError(Methods.parse("cubic:ends=" + ends).fit(x, map(x, f)), f)));
    }

    @Test
    void theFactorsOfLaszlo() {
        assertArrayEquals(new double[] {1 / 454.0, 8 / 227.0, 50 / 227.0, 152 / 227.0}, Quasiminimal.factors(6), 1e-14);
        assertArrayEquals(
                new double[] {1 / 758.0, 17 / 758.0, 58 / 379.0, 202 / 379.0}, Quasiminimal.factors(7), 1e-14);
        assertArrayEquals(
                new double[] {669 / 324545.0, 21173 / 649090.0, 26239 / 129818.0, 401497 / 649090.0},
                Quasiminimal.factors(10),
                1e-14);
        assertArrayEquals(Quasiminimal.limits(), Quasiminimal.factors(40), 1e-14);
    }

    @ParameterizedTest
    @CsvSource({"0.5, four-point", "2, not-a-knot", "3, delta3"})
    void eAlphaHoldsOtherEnds(double alpha, String ends) {
        SplittableRandom random = new SplittableRandom(1);
        for (int count = 5; count < 12; count++) {
            Samples samples = Awkward.even(random, count);
            double[] xs = Awkward.dense(samples.x(), 3);
            assertArrayEquals(
                    Methods.parse("cubic:ends=" + ends).fit(samples).values(xs),
                    Methods.parse("cubic:ends=e-alpha(" + alpha + ")")
                            .fit(samples)
                            .values(xs),
                    1e-10);
        }
    }

    @ParameterizedTest
    @CsvSource({"delta3, 5", "delta4, 6", "e-alpha(1e300), 4", "quasiminimal, 7"})
    void aCubicIsReproducedFromTheFewestSamplesOn(String ends, int fewest) {
        DoubleUnaryOperator f = x -> 2 + x * (1 - x * (4 - 5 * x));
        for (int count : new int[] {fewest, fewest + 1, 129, 130, 300}) {
            assertEquals(0, largestError(Methods.parse("cubic:ends=" + ends).fit(sample(f, count - 1)), f), 1e-13);
        }
        assertThatThrownBy(() -> Methods.parse("cubic:ends=" + ends).fit(sample(f, fewest - 2)))
                .hasMessageContaining("at least " + fewest + " samples");
    }

    @ParameterizedTest
    @CsvSource({"3, 3", "5, 3", "3.5, 4", "4, 4", "3.732050807568877, 60"})
    void aSingularAlphaIsRefused(double alpha, int gaps) {
        assertThatThrownBy(
                        () -> Methods.parse("cubic:ends=e-alpha(" + alpha + ")").fit(sample(Math::exp, gaps)))
                .hasMessageContaining("singular");
    }

    @ParameterizedTest
    @CsvSource({"cubic:ends=delta4", "cubic:ends=quasiminimal-limit", "quartic", "quartic:ends=natural"})
    void gapsMustBeEqualButOnlyToRounding(String spec) {
        double[] y = {1, 4, 2, 8, 5, 7, 1, 3};
        double[] clock = map(Awkward.evenly(0, 7, 8), i -> 1_767_225_600 + 0.1 * i);
        double[] plain = Awkward.evenly(0, 0.7, 8);
        assertEquals(
                Methods.parse(spec).fit(plain, y).value(0.25),
                Methods.parse(spec).fit(clock, y).value(clock[0] + 0.25),
                1e-4);
        plain[5] += 1e-9;
        assertEquals(
                5,
                assertThrows(SampleException.class, () -> Methods.parse(spec).fit(plain, y))
                        .index());
    }

    @Test
    void endsForBothSidesAreRefusedOnOne() {
        assertThatThrownBy(() -> Methods.parse("cubic:left=delta3")).hasMessageContaining("both ends at once");
        assertThatThrownBy(() -> Methods.parse("quartic:right=delta4")).hasMessageContaining("both ends at once");
        assertEquals(
                7,
                Methods.parse("quartic:left=slope(7)").fit(sample(Math::exp, 6)).derivative(0, 1),
                1e-13);
    }

    private static void assertThreeDigits(double printed, double actual) {
        assertEquals(printed, actual, printed == 0 ? 1e-15 : 0.0051 * Math.pow(10, Math.floor(Math.log10(printed))));
    }
}
