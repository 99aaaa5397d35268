package dev.batten.tensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Grid;
import dev.batten.data.NdGrid;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.internal.Sizes;
import dev.batten.surface.Surface;
import dev.batten.tensor.Tables.Example;
import dev.batten.tensor.internal.store.StoredTables;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** What every table promises, whatever its axes and rules. Comparisons without a tolerance are of bits. */
@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class TensorPropertiesTest {
    private static final String SEED = "19";

    @Property(seed = SEED)
    void everyPathGivesTheDataAtTheNodes(@ForAll long seed) {
        Example example = Tables.awkward(new SplittableRandom(seed), true);
        TensorSpline table = example.fit();
        double[][] axes = example.axes();
        double[][] nodes = new double[axes.length][];
        Arrays.setAll(nodes, a -> Tables.sample(axes, at -> at[a]));

        assertArrayEquals(example.values(), Tables.sample(axes, table::value));
        assertArrayEquals(example.values(), Tables.sample(axes, at -> table.valueAndGradient(at, at)));
        assertArrayEquals(example.values(), table.values(nodes));
        assertArrayEquals(example.values(), table.gridValues(axes));
    }

    @Property(seed = SEED)
    void singleBulkAndGriddedCallsAgree(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Example example = Tables.awkward(random, true);
        TensorSpline table = example.fit().withExtrapolation(Tables.lenient(random, example.axes().length));
        double[][] rows = Tables.queries(random, example.axes(), random.nextInt(1, 400), 20);
        rows[0][0] = new double[] {Double.NaN, Double.POSITIVE_INFINITY, -0.0}[random.nextInt(3)];
        double[] singly = IntStream.range(0, rows[0].length)
                .mapToDouble(k -> table.value(Tables.point(rows, k)))
                .toArray();
        double[][] lines = Tables.queries(random, example.axes(), 4, 6);

        assertArrayEquals(Tables.sample(lines, table::value), table.gridValues(lines));
        assertArrayEquals(singly, table.values(rows));
        double[] overwritten = rows[random.nextInt(rows.length)];
        table.values(rows, overwritten);
        assertArrayEquals(singly, overwritten);
    }

    @Property(seed = SEED)
    void theGradientIsThatOfSeparateCalls(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Example example = Tables.awkward(random, true);
        int dimension = example.axes().length;
        TensorSpline table = example.fit().withExtrapolation(Tables.lenient(random, dimension));
        double[][] rows = Tables.queries(random, example.axes(), 20, 8);
        for (int k = 0; k < 20; k++) {
            double[] at = Tables.point(rows, k);
            double[] gradient = at.clone();
            assertEquals(table.value(at), table.valueAndGradient(gradient, gradient));
            for (int a = 0; a < dimension; a++) {
                int[] orders = new int[dimension];
                orders[a] = 1;
                assertEquals(table.derivative(at, orders), gradient[a]);
            }
        }
    }

    @Property(seed = SEED)
    void twoAxesAreTheSurfaces(@ForAll long seed, @ForAll boolean cubic) {
        var random = new SplittableRandom(seed);
        double[][] axes = {
            Awkward.abscissas(random, random.nextInt(2, 20)), Awkward.abscissas(random, random.nextInt(2, 20))
        };
        double[] z = Awkward.ordinates(random, Tables.size(axes));
        Extrapolation outside = Tables.lenient(random, 1)[0];
        Surface surface = (cubic ? Methods.bicubic() : Methods.bilinear())
                .fit(Grid.of(axes[0], axes[1], z))
                .withExtrapolation(outside);
        TensorSpline table = Methods.tensor()
                .withAxes(cubic ? AxisRule.CUBIC : AxisRule.LINEAR)
                .fit(NdGrid.of(axes, z))
                .withExtrapolation(outside);
        double[][] rows = Tables.queries(random, axes, 40, 5);
        for (int k = 1; k < 40; k++) {
            double[] at = Tables.point(rows, k);
            double[] before = Tables.point(rows, k - 1);
            int[] orders = {random.nextInt(3), random.nextInt(3)};
            // A tolerance of 0 lets only the signs of zeros differ.
            assertEquals(surface.value(at[0], at[1]), table.value(at), 0);
            assertEquals(surface.derivative(at[0], at[1], orders[0], orders[1]), table.derivative(at, orders), 0);
            assertEquals(surface.integral(before[0], at[0], before[1], at[1]), table.integral(before, at), 0);
        }
    }

    /** The slice is fitted by the methods for one variable, which share no arithmetic with the table. */
    @Property(seed = SEED)
    void aSliceHasTheTablesValuesAndSlopes(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Example example = Tables.awkward(random, false);
        double[][] axes = example.axes();
        int free = random.nextInt(axes.length);
        if (axes[free].length == 1) {
            return;
        }
        Extrapolation outside = Tables.lenient(random, 1)[0];
        TensorSpline table = example.fit().withExtrapolation(outside);
        double[] at = Tables.point(Tables.queries(random, axes, 1, 0), 0);
        Spline slice = table.slice(free, at);
        int[] orders = new int[axes.length];
        orders[free] = 1;

        assertThat(slice.extrapolation()).isEqualTo(outside);
        for (double x : Tables.queries(random, axes, 30, 4)[free]) {
            at[free] = x;
            // The data reach 1,000, and an extended cubic multiplies their rounding by the cube of up to 50 cells.
            double tolerance = slice.domain().contains(x) ? 1e-10 : 1e-6;
            assertEquals(slice.value(x), table.value(at), tolerance);
            assertEquals(slice.derivative(x, 1), table.derivative(at, orders), tolerance);
        }
    }

    @Property(seed = SEED)
    void aProductIntegratesAsItsFactorsDo(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Spline[] factors = new Spline[random.nextInt(1, 5)];
        double[][] axes = new double[factors.length][];
        AxisRule[] rules = new AxisRule[factors.length];
        Extrapolation[] outside = Tables.lenient(random, factors.length);
        for (int a = 0; a < factors.length; a++) {
            axes[a] = Awkward.mildAbscissas(random, random.nextInt(2, 7));
            double[] y = random.doubles(axes[a].length, 1, 2).toArray();
            rules[a] = Tables.pick(random, AxisRule.values());
            y[0] = rules[a] == AxisRule.PERIODIC ? y[y.length - 1] : y[0];
            String method = rules[a] == AxisRule.PERIODIC ? "cubic:ends=periodic" : rules[a].name();
            factors[a] = Methods.parse(method).fit(axes[a], y).withExtrapolation(outside[a]);
        }
        double[] values = Tables.sample(
                axes,
                at -> IntStream.range(0, at.length)
                        .mapToDouble(a -> factors[a].value(at[a]))
                        .reduce(1, (p, q) -> p * q));
        TensorSpline table = new Example(axes, values, rules).fit().withExtrapolation(outside);
        double[][] limits = Tables.queries(random, axes, 2, 3);
        double expected = 1;
        double size = 1;
        for (int a = 0; a < factors.length; a++) {
            double integral = factors[a].integral(limits[a][0], limits[a][1]);
            expected *= integral;
            size *= Math.max(Math.abs(integral), 1);
        }

        double actual = table.integral(Tables.point(limits, 0), Tables.point(limits, 1));
        assertEquals(expected, actual, Double.isNaN(size) ? 0 : 1e-10 * size);
    }

    @Property(seed = SEED)
    void theOrderAndDirectionOfTheAxesDoNotMatter(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Example example = Tables.awkward(random, false);
        TensorSpline table = example.fit();
        double[][] turned = example.axes().clone();
        Collections.reverse(Arrays.asList(turned));
        AxisRule[] rules = example.rules().clone();
        Collections.reverse(Arrays.asList(rules));
        Arrays.setAll(turned, a -> random.nextBoolean() ? reversed(turned[a]) : turned[a]);
        TensorSpline other = new Example(turned, Tables.sample(turned, at -> table.value(reversed(at))), rules).fit();
        double[][] rows = Tables.queries(random, example.axes(), 30, 0);

        for (int k = 0; k < 30; k++) {
            double[] at = Tables.point(rows, k);
            assertEquals(table.value(at), other.value(reversed(at)), 1e-13 * Sizes.largest(example.values()));
        }
    }

    @Property(seed = SEED)
    void linearAxesStayWithinTheData(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        double[][] axes = Tables.awkward(random, true).axes();
        double low = random.nextBoolean() ? random.nextDouble() : -Double.MAX_VALUE;
        double high = low < 0 ? Double.MAX_VALUE : low + Math.scalb(1.0, -random.nextInt(53));
        double[] values = Tables.sample(axes, at -> random.nextBoolean() ? low : high);

        double[] results = Methods.tensor().fit(NdGrid.of(axes, values)).values(Tables.queries(random, axes, 300, 0));
        assertThat(Arrays.stream(results)).allMatch(value -> value >= low && value <= high);
    }

    @Property(seed = SEED)
    void aStoredTableComesBackBitForBit(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Example example = Tables.awkward(random, true);
        TensorSpline table = example.fit();
        TensorSpline restored =
                StoredTables.restore(StoredTables.store(table), Collections.nCopies(table.dimension(), "x"));
        double[][] rows = Tables.queries(random, example.axes(), 50, 0);

        assertArrayEquals(table.values(rows), restored.values(rows));
        assertArrayEquals(example.values(), restored.gridValues(example.axes()));
    }

    private static double[] reversed(double[] numbers) {
        return IntStream.range(0, numbers.length)
                .mapToDouble(i -> numbers[numbers.length - 1 - i])
                .toArray();
    }
}
