package dev.batten.function;

import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.testing.Awkward;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Integrals from running totals are as accurate as the exact sum of their pieces. */
class LongIntegralsTest {
    @Property(seed = "1", tries = 20, shrinking = ShrinkingMode.OFF)
    void everyFormAgreesWithTheExactSumOfItsPiecesSinglyAndInBulk(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = Awkward.abscissas(random, 120);
        double[] y = Awkward.ordinates(random, x.length);
        for (String spec : List.of("next", "linear", "cubic", "tension", "rational-cubic", "manni")) {
            Spline spline = Methods.parse(spec).fit(x, y).withExtrapolation(Extrapolation.CLAMP);
            double[] from = Awkward.queries(random, x, 20);
            double[] to = Awkward.queries(random, x, 20);
            for (int j = 0; j < from.length; j++) {
                assertSumsItsPieces(spline, Math.min(from[j], to[j]), Math.max(from[j], to[j]));
            }
            from[0] = x[0] - 1;
            from[1] = Double.NaN;
            from[2] = to[2];
            double[] single = IntStream.range(0, from.length)
                    .mapToDouble(j -> spline.integral(from[j], to[j]))
                    .toArray();
            spline.integrals(from, to, from);
            assertArrayEquals(single, from);
        }
    }

    @Example
    void theTailOfADecayKeepsItsDigits() {
        double[] x = Awkward.evenly(0, 600, 6001);
        Spline decay = Methods.pchip().fit(x, map(x, t -> Math.exp(-t)));
        for (double from = 0; from < 590; from += 7.77) {
            assertSumsItsPieces(decay, from, from + 9);
            assertEquals(1, decay.integral(from, 600) / Math.exp(-from), 1e-3);
        }
    }

    @Example
    void anOverflowEarlierOnSpoilsNothingAfterIt() {
        double[] x = Awkward.evenly(0, 99, 100);
        Spline spline = Methods.previous().fit(x, map(x, t -> t < 5 ? 1e308 : 2));
        assertEquals(Double.POSITIVE_INFINITY, spline.integral(0, 90));
        assertEquals(160, spline.integral(10, 90));
    }

    @Example
    void limitsOfUnequalNumberAreRefused() {
        Spline line = Methods.linear().fit(new double[] {0, 1}, new double[] {0, 1});
        assertThatThrownBy(() -> line.integrals(new double[2], new double[3], new double[2]))
                .hasMessageContaining("same length");
    }

    private static void assertSumsItsPieces(Spline spline, double from, double to) {
        BigDecimal sum = BigDecimal.ZERO;
        double size = 0;
        double[] breaks = spline.breaks();
        for (int i = 0; i + 1 < breaks.length; i++) {
            if (breaks[i] < to && breaks[i + 1] > from) {
                double part = spline.integral(Math.max(from, breaks[i]), Math.min(to, breaks[i + 1]));
                sum = sum.add(new BigDecimal(part));
                size += Math.abs(part);
            }
        }
        assertEquals(sum.doubleValue(), spline.integral(from, to), 4 * Math.ulp(size));
    }
}
