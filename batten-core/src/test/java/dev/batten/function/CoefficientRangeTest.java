package dev.batten.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Rounding never takes a B-spline outside the range of its coefficients. */
class CoefficientRangeTest {
    @Example
    void aDecayToZeroStaysAboveIt() {
        BSpline decay = BSpline.of(3, new double[] {0, 0, 0, 0, 3, 3, 3, 3}, new double[] {1, 0, 0, 0});
        assertThat(decay.value(2.999999)).isBetween(0.0, 1e-15);
    }

    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void valuesStayInRangeSinglyAndInBulk(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int degree = random.nextInt(1, 11);
        double[] knots = random.ints(2L * degree + random.nextInt(2, 9), 0, 9)
                .mapToDouble(k -> 0.7 * k)
                .sorted()
                .toArray();
        int count = knots.length - degree - 1;
        if (knots[degree] == knots[count]) {
            return;
        }
        double low = random.nextBoolean() ? 0 : -1.1;
        double[] coefficients =
                random.ints(count, 0, 4).mapToDouble(k -> k == 0 ? 0.3 : low).toArray();
        BSpline spline = BSpline.of(degree, knots, coefficients);
        double[] breaks = spline.breaks();
        double[] sorted = DoubleStream.concat(
                        Arrays.stream(Awkward.dense(breaks, 20)),
                        Arrays.stream(breaks)
                                .flatMap(at -> DoubleStream.iterate(1e-2, d -> d / 3)
                                        .limit(30)
                                        .map(d -> at - d)))
                .filter(spline.domain()::contains)
                .sorted()
                .toArray();
        double[] shuffled =
                random.ints(500, 0, sorted.length).mapToDouble(k -> sorted[k]).toArray();
        for (double[] xs : new double[][] {sorted, shuffled}) {
            double[] values = spline.values(xs);
            assertArrayEquals(Arrays.stream(xs).map(spline).toArray(), values);
            assertTrue(Arrays.stream(values).allMatch(value -> value >= low && value <= 0.3));
        }
        assertThat(spline.shape().range().from()).isGreaterThanOrEqualTo(low);
        assertThat(spline.shape().range().to()).isLessThanOrEqualTo(0.3);
    }
}
