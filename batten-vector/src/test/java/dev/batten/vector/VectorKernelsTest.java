package dev.batten.vector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.internal.kernel.CubicWalk;
import dev.batten.internal.kernel.Horner;
import dev.batten.internal.kernel.Range;
import dev.batten.internal.kernel.VectorKernels;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The build runs these tests with the incubator module and without it. */
class VectorKernelsTest {
    private static final boolean INCUBATOR = Boolean.getBoolean("incubator");

    @Test
    void theKernelIsUsedExactlyWhenItCanBe() {
        assertEquals(
                INCUBATOR && new VectorCubicWalk().isFast(), VectorKernels.CUBIC_WALK.getClass() != CubicWalk.class);
    }

    @Property(seed = "1", tries = 300)
    void bulkValuesKeepEveryBit(@ForAll long seed, @ForAll boolean monotone, @ForAll boolean descending) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(6, -3, 3).sorted().toArray();
        double[] y = random.ints(6, -1, 3).mapToDouble(k -> 0.1 * k).toArray();
        Spline spline = (monotone ? Methods.pchip() : Methods.cubic()).fit(x, y).withExtrapolation(Extrapolation.CLAMP);
        double[] xs = random.doubles(random.nextInt(40, 700), -3, 3)
                .sorted()
                .map(at -> descending ? -at : at)
                .toArray();
        for (double stray : new double[] {Double.NaN, -0.0, x[2], Math.nextDown(x[3])}) {
            xs[random.nextInt(xs.length)] = stray;
        }
        double[] expected = Arrays.stream(xs).map(spline).toArray();
        assertArrayEquals(expected, spline.values(xs));
        spline.values(xs, xs);
        assertArrayEquals(expected, xs);
    }

    @Test
    @EnabledIfSystemProperty(named = "incubator", matches = "true")
    void aRunOfAnyLengthAndOffsetEndsInTheRightPlace() {
        for (int seed = 0; seed < 300; seed++) {
            checkRun(new SplittableRandom(seed), seed % 2 == 0);
        }
    }

    private static void checkRun(SplittableRandom random, boolean confined) {
        double[] c = random.doubles(5, -1, 1).toArray();
        double[] xs = random.doubles(50, 1, 2).toArray();
        int from = random.nextInt(9);
        int end = random.nextInt(from + 1, xs.length);
        xs[end] = 2;
        double[] expected = new double[xs.length];
        for (int j = from; j < end; j++) {
            double value = Horner.cubic(c, 0, xs[j] - 1);
            expected[j] = confined ? Range.confine(value, c[0], c[4]) : value;
        }
        double[] out = new double[xs.length];
        double[] x = {1, 2};
        CubicWalk walk = new VectorCubicWalk();
        assertEquals(
                end,
                confined
                        ? walk.confined(x, c, 0, 1, xs, out, from, xs.length)
                        : walk.plain(x, c, 0, 1, xs, out, from, xs.length));
        assertArrayEquals(expected, out);
    }
}
