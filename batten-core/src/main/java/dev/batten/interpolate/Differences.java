package dev.batten.interpolate;

import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.function.internal.barycentric.HermiteConditions;
import dev.batten.interpolate.internal.global.PolynomialInterpolant;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Tables of differences. Row k of a table holds the differences of order k, so row 0 is the values and each row is one
 * shorter than the last. A table takes memory quadratic in its size, and is refused above 5,000 values.
 */
public final class Differences {
    private Differences() {}

    /**
     * {@return the forward differences of equally spaced values} Entry {@code [k][i]} is {@code [k-1][i+1] - [k-1][i]}.
     * Read by their last entries, the rows are also the backward differences.
     *
     * @param y the values
     * @throws SplineException if a value is not finite, or a difference overflows
     */
    public static double[][] forward(double[] y) {
        double[] values = Require.copy(y, "y");
        Require.finite(values, "y");
        HermiteConditions.requireFew(values.length);
        double[][] table = new double[values.length][];
        for (int k = 0; k < table.length; k++) {
            double[] above = k == 0 ? values : table[k - 1];
            table[k] = k == 0 ? values : row(k, values.length - k, i -> above[i + 1] - above[i]);
        }
        return table;
    }

    /**
     * {@return the divided differences} Entry {@code [k][i]} is the leading coefficient of the polynomial through nodes i
     * to i + k. A sample with a slope is two nodes, and with a curvature as well it is three.
     *
     * @param samples the data
     * @throws SplineException if there are curvatures but no slopes, or a difference overflows
     */
    public static double[][] divided(Samples samples) {
        HermiteConditions given = PolynomialInterpolant.conditions(samples);
        double[][] table = new double[given.count()][];
        for (int k = 0; k < table.length; k++) {
            table[k] = dividedRow(given, k, k == 0 ? given.x : table[k - 1]);
        }
        return table;
    }

    static double[] dividedRow(HermiteConditions given, int order, double[] above) {
        return row(order, given.count() - order, i -> {
            int first = i / given.each;
            int last = (i + order) / given.each;
            return first == last
                    ? given.taylor(first, order)
                    : (above[i + 1] - above[i]) / (given.x[last] - given.x[first]);
        });
    }

    private static double[] row(int order, int length, IntToDoubleFunction entry) {
        double[] row = new double[length];
        Arrays.setAll(row, entry);
        if (!Arrays.stream(row).allMatch(Double::isFinite)) {
            throw new SplineException("The differences of order " + order
                    + " overflow the range of doubles. Use fewer samples, or units that bring them nearer to 1.");
        }
        return row;
    }
}
