package dev.batten.tensor;

import dev.batten.Methods;
import dev.batten.data.NdGrid;
import dev.batten.function.Extrapolation;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Tables for tests: of a known function, or seeded and awkward. */
final class Tables {
    /** A table with a rule for each axis. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Example(double[][] axes, double[] values, AxisRule[] rules) {
        TensorSpline fit() {
            return Methods.tensor().withAxes(rules).fit(NdGrid.of(axes, values));
        }
    }

    private static final Extrapolation[] LENIENT = {
        Extrapolation.NAN, Extrapolation.CLAMP, Extrapolation.LINEAR, Extrapolation.EXTEND, Extrapolation.PERIODIC
    };

    private Tables() {}

    static int size(double[][] axes) {
        return Arrays.stream(axes).mapToInt(lines -> lines.length).reduce(1, Math::multiplyExact);
    }

    /** Returns the coordinates of the node with an index. */
    static double[] node(double[][] axes, int index) {
        double[] at = new double[axes.length];
        for (int a = axes.length - 1, rest = index; a >= 0; rest /= axes[a].length, a--) {
            at[a] = axes[a][rest % axes[a].length];
        }
        return at;
    }

    static double[] sample(double[][] axes, ToDoubleFunction<double[]> f) {
        return IntStream.range(0, size(axes))
                .mapToDouble(index -> f.applyAsDouble(node(axes, index)))
                .toArray();
    }

    static TensorSpline fit(String rules, ToDoubleFunction<double[]> f, double[]... axes) {
        return Methods.parseTensor("tensor:axes=" + rules).fit(NdGrid.of(axes, sample(axes, f)));
    }

    /** One to five axes of one to twelve lines, with gaps over up to six decades if wild. A third have a single rule. */
    static Example awkward(SplittableRandom random, boolean wild) {
        double[][] axes = new double[random.nextInt(1, 6)][];
        AxisRule[] rules = new AxisRule[axes.length];
        AxisRule common = random.nextInt(3) == 0 ? pick(random, AxisRule.values()) : null;
        for (int a = 0; a < axes.length; a++) {
            int lines = random.nextInt(common == null ? 1 : 4, axes.length <= 3 ? 13 : 6);
            axes[a] = wild ? Awkward.abscissas(random, lines) : Awkward.mildAbscissas(random, lines);
            rules[a] = common == null ? pick(random, AxisRule.values()) : common;
        }
        double[] values = Awkward.ordinates(random, size(axes));
        for (int k = 0; k < values.length; k += 7) {
            values[k] = k % 2 == 0 ? -0.0 : 1e-30 * values[k];
        }
        for (int a = axes.length - 1, stride = 1; a >= 0; stride *= axes[a].length, a--) {
            int last = axes[a].length - 1;
            for (int k = 0; rules[a] == AxisRule.PERIODIC && k < values.length; k++) {
                values[k] = k / stride % (last + 1) == last ? values[k - last * stride] : values[k];
            }
        }
        return new Example(axes, values, rules);
    }

    /** Returns an extrapolation for each axis, none of which throws. */
    static Extrapolation[] lenient(SplittableRandom random, int dimension) {
        Extrapolation[] chosen = new Extrapolation[dimension];
        Arrays.setAll(chosen, a -> pick(random, LENIENT));
        return chosen;
    }

    /** Returns a row of coordinates for each axis: on lines, beside them, between them, and one in so many outside. */
    static double[][] queries(SplittableRandom random, double[][] axes, int count, int outsideOneIn) {
        double[][] rows = new double[axes.length][];
        for (int a = 0; a < axes.length; a++) {
            double[] lines = axes[a];
            rows[a] = lines.length == 1
                    ? IntStream.range(0, count).mapToDouble(k -> lines[0]).toArray()
                    : Awkward.queries(random, lines, count);
            double reach = lines.length == 1 ? 1 : lines[lines.length - 1] - lines[0];
            for (int k = 0; outsideOneIn > 0 && k < count; k++) {
                rows[a][k] += random.nextInt(outsideOneIn) == 0 ? reach * random.nextDouble(-2, 2) : 0;
            }
        }
        return rows;
    }

    static double[] point(double[][] rows, int k) {
        return Arrays.stream(rows).mapToDouble(row -> row[k]).toArray();
    }

    static <T> T pick(SplittableRandom random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
