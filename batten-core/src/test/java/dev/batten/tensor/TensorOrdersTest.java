package dev.batten.tensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures how fast the largest error on the unit cube falls when the cells along each axis are doubled. */
class TensorOrdersTest {
    @ParameterizedTest
    @CsvSource({
        "nearest, 3, 1", "linear, 3, 2", "cubic, 3, 4", "periodic, 3, 4",
        "nearest, 4, 1", "linear, 4, 2", "cubic, 4, 4", "periodic, 4, 4"
    })
    void theErrorFallsAtTheRulesOrder(String rule, int dimension, double order) {
        ToDoubleFunction<double[]> f = rule.equals("periodic") ? TensorOrdersTest::wave : TensorOrdersTest::rise;

        assertThat(Convergence.order(cells -> largestError(rule, dimension, cells, f), 10))
                .isCloseTo(order, within(0.2));
    }

    private static double rise(double[] at) {
        return Math.exp(phase(at) / 4);
    }

    private static double wave(double[] at) {
        return Math.sin(2 * Math.PI * Arrays.stream(at).sum() + 1);
    }

    private static double phase(double[] at) {
        return IntStream.range(0, at.length).mapToDouble(a -> (a + 1) * at[a]).sum();
    }

    private static double largestError(String rule, int dimension, int cells, ToDoubleFunction<double[]> f) {
        double[][] axes = new double[dimension][];
        Arrays.fill(axes, Awkward.evenly(0, 1, cells + 1));
        // The error peaks in the middle of a cell, or a little way into an end cell.
        double[][] probes = new double[dimension][];
        Arrays.fill(
                probes,
                Arrays.stream(new double[] {0.4, 1.5, 2.5, 3.5, 4.5, 5.5, cells / 2.0 + 2.5, cells - 0.5, cells - 0.4})
                        .map(place -> place / cells)
                        .toArray());
        double[] truth = Tables.sample(probes, f);
        double[] values = Tables.fit(rule, f, axes).gridValues(probes);
        return IntStream.range(0, truth.length)
                .mapToDouble(k -> Math.abs(values[k] - truth[k]))
                .max()
                .orElseThrow();
    }
}
