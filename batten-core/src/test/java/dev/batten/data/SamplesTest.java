package dev.batten.data;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SamplesTest {
    private static final double[] X = {0, 1, 2};

    @Example
    void refusalsGiveThePlaceTheCauseAndTheRemedy() {
        assertThatThrownBy(() -> Samples.of(new double[] {0, 2, 1}, X))
                .hasMessageContainingAll("x[2] = 1.0 follows x[1] = 2.0", "Samples.tidy");
        assertThatThrownBy(() -> Samples.of(new double[] {-0.0, 0.0, 1}, X))
                .hasMessageContainingAll("x[1] = 0.0 repeats x[0]", "Samples.tidy");
        assertThatThrownBy(() -> Samples.of(new double[] {0, Double.NaN, 1}, X))
                .hasMessageContainingAll("x[1] = NaN is not finite", "remove");
        assertThatThrownBy(() -> Samples.of(X, X).withWeights(new double[] {1, 0, 1}))
                .hasMessageContainingAll("w[1] = 0.0 is not positive", "remove");
        assertThatThrownBy(() -> Samples.of(X, X).withSlopes(new double[2])).hasMessageContaining("dy has 2");
        assertThatThrownBy(() -> Samples.of(new double[] {-1e308, 0, 1e308}, X)).hasMessageContaining("larger unit");
        assertThatThrownBy(() -> Samples.tidy(new double[3], X)).hasMessageContaining("2 samples with distinct x");
        assertThatThrownBy(() -> Samples.tidy(new double[] {2, 1, 0}, new double[] {Double.NaN, 0, 0}))
                .hasMessageContaining("y[0] = NaN");
    }

    @Example
    void tiesWithOneValueKeepItExactly() {
        Samples merged = Samples.tidy(new double[] {1, 0.0, -0.0, 0}, new double[] {5, 0.1, 0.1, 0.1});
        assertArrayEquals(new double[] {0.1, 5}, merged.y());
        assertArrayEquals(new double[] {3, 1}, merged.weights());
    }

    @Property(seed = "1", tries = 100)
    void tidyGivesWeightedMeansAndSummedWeights(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(30, 200);
        double[] x = random.ints(n, -20, 20).asDoubleStream().toArray();
        double[] y = random.doubles(n).toArray();
        double[] w = random.doubles(n, 0.1, 5).toArray();
        double[] given = x.clone();
        Samples merged = Samples.tidy(x, y, w);

        assertArrayEquals(given, x);
        assertArrayEquals(Arrays.stream(x).sorted().distinct().toArray(), merged.x());
        for (int k = 0; k < merged.size(); k++) {
            double place = merged.x()[k];
            int[] ties = IntStream.range(0, n).filter(i -> x[i] == place).toArray();
            double weight = Arrays.stream(ties).mapToDouble(i -> w[i]).sum();
            assertEquals(weight, merged.weights()[k], 1e-14 * weight);
            assertEquals(Arrays.stream(ties).mapToDouble(i -> w[i] * y[i]).sum() / weight, merged.y()[k], 1e-14);
        }
    }
}
