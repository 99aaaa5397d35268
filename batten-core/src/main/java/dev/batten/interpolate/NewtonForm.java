package dev.batten.interpolate;

import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.function.internal.barycentric.HermiteConditions;
import dev.batten.interpolate.internal.global.PolynomialInterpolant;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The interpolating polynomial as {@code c[0] + c[1] (x - z[0]) + c[2] (x - z[0]) (x - z[1]) + ...}, with nodes z and
 * coefficients c. It is immutable.
 *
 * <p>This form suits small tables and written formulas. Beyond about 30 nodes it loses digits that {@code
 * Methods.polynomial()} keeps.
 */
public final class NewtonForm implements DoubleUnaryOperator {
    private final double[] nodes;
    private final double[] coefficients;

    private NewtonForm(double[] nodes, double[] coefficients) {
        this.nodes = nodes;
        this.coefficients = coefficients;
    }

    /**
     * {@return the polynomial of least degree with the samples' values, and their slopes and curvatures if given}
     *
     * @param samples the data
     * @throws SplineException if {@link Differences#divided} refuses the samples
     */
    public static NewtonForm of(Samples samples) {
        HermiteConditions given = PolynomialInterpolant.conditions(samples);
        double[] nodes = new double[given.count()];
        Arrays.setAll(nodes, i -> given.x[i / given.each]);
        double[] coefficients = new double[nodes.length];
        double[] row = nodes;
        for (int k = 0; k < nodes.length; k++) {
            row = Differences.dividedRow(given, k, row);
            coefficients[k] = row[0];
        }
        return new NewtonForm(nodes, coefficients);
    }

    /** {@return a copy of the nodes: each x, once more for each derivative given there} */
    public double[] nodes() {
        return nodes.clone();
    }

    /** {@return a copy of the coefficients, which are the first divided difference of each order} */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /**
     * {@return the value at any position, by nested multiplication}
     *
     * @param x the position
     */
    public double value(double x) {
        double sum = coefficients[nodes.length - 1];
        for (int k = nodes.length - 2; k >= 0; k--) {
            sum = sum * (x - nodes[k]) + coefficients[k];
        }
        return sum;
    }

    @Override
    public double applyAsDouble(double x) {
        return value(x);
    }
}
