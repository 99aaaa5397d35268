package dev.batten.function.internal.barycentric;

import java.util.stream.IntStream;

/**
 * A polynomial in the first barycentric form, which is backward stable for any nodes, also outside them (Higham, 2004).
 * With m conditions at each node it is the sum over nodes j of {@code q[j](x - x[j])} times the product of {@code (x -
 * x[i])^m} over the other nodes, where q[j] has degree m - 1.
 *
 * <p>The sum is nested, so nothing is divided by {@code x - x[j]} and derivatives lose nothing near a node. Every
 * method takes a {@code level} away from the values first; the nearest value makes constants and nodes exact.
 */
final class LagrangeSum {
    private final int each;

    /** Makes the domain 4 long, so that products of distances between well-spread nodes stay near 1. */
    private final double stretch;

    // In an order that spreads every leading part over the domain, which keeps the partial products in range too.
    private final double[] nodes;
    private final double[] values;

    // The coefficients of q[j], highest power first, are (values[j] - level) * weights + loads.
    private final double[] weights;
    private final double[] loads;

    LagrangeSum(HermiteConditions given) {
        int count = given.x.length;
        int bits = 32 - Integer.numberOfLeadingZeros(count - 1);
        int[] order = IntStream.range(0, 1 << bits)
                .map(i -> Integer.reverse(i) >>> (32 - bits))
                .filter(i -> i < count)
                .toArray();
        each = given.each;
        stretch = 4 / (given.x[count - 1] - given.x[0]);
        nodes = IntStream.of(order).mapToDouble(i -> given.x[i]).toArray();
        values = IntStream.of(order).mapToDouble(i -> given.taylor(i, 0)).toArray();
        weights = new double[given.count()];
        loads = new double[given.count()];
        for (int j = 0; j < count; j++) {
            double[] inverse = inverseSeries(j);
            double slope = given.taylor(order[j], 1) / stretch;
            double bend = given.taylor(order[j], 2) / stretch / stretch;
            double[] load = {0, slope * inverse[0], slope * inverse[1] + bend * inverse[0]};
            for (int power = 0; power < each; power++) {
                weights[each * (j + 1) - 1 - power] = inverse[power];
                loads[each * (j + 1) - 1 - power] = load[power];
            }
        }
    }

    /** Returns the Taylor series at node j of 1 over the product for the other nodes; NaN if that is out of range. */
    private double[] inverseSeries(int j) {
        double product = 1;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < nodes.length; i++) {
            double distance = (nodes[j] - nodes[i]) * stretch;
            for (int repeat = 0; repeat < each && i != j; repeat++) {
                product = Math.abs(product) < Double.MIN_NORMAL ? Double.NaN : product * distance;
                sum += 1 / distance;
                squares += 1 / distance / distance;
            }
        }
        double weight = Double.isFinite(product) ? 1 / product : Double.NaN;
        return new double[] {weight, -sum * weight, (sum * sum + squares) / 2 * weight};
    }

    /** Returns the value less the level, the slope or the second derivative, without allocating. */
    double lowDerivative(double x, int order, double level) {
        double sum = 0;
        double sumSlope = 0;
        double sumBend = 0;
        double product = 1;
        double productSlope = 0;
        double productBend = 0;
        for (int j = 0; j < nodes.length; j++) {
            double distance = (x - nodes[j]) * stretch;
            for (int at = each * j; at < each * (j + 1); at++) {
                double q = (values[j] - level) * weights[at] + loads[at];
                sumBend = sumBend * distance + sumSlope + productBend * q;
                sumSlope = sumSlope * distance + sum + productSlope * q;
                sum = sum * distance + product * q;
            }
            for (int repeat = 0; repeat < each; repeat++) {
                productBend = productBend * distance + productSlope;
                productSlope = productSlope * distance + product;
                product *= distance;
            }
        }
        return order == 0 ? sum : (order == 1 ? sumSlope : 2 * sumBend * stretch) * stretch;
    }

    /** Returns the first terms of the Taylor series, less the level, in t where x = origin + offset + radius t. */
    double[] series(double origin, double offset, double radius, int terms, double level) {
        double[] sum = new double[terms];
        double[] product = new double[terms];
        product[0] = 1;
        for (int j = 0; j < nodes.length; j++) {
            double distance = (origin - nodes[j] + offset) * stretch;
            for (int at = each * j; at < each * (j + 1); at++) {
                double q = (values[j] - level) * weights[at] + loads[at];
                multiply(sum, distance, radius * stretch);
                for (int k = 0; k < terms; k++) {
                    sum[k] += product[k] * q;
                }
            }
            for (int repeat = 0; repeat < each; repeat++) {
                multiply(product, distance, radius * stretch);
            }
        }
        return sum;
    }

    /** Returns how far the value at x moves if every given number changes by its own size in the worst direction. */
    double sensitivity(double origin, double offset, double level) {
        double sum = 0;
        double product = 1;
        for (int j = 0; j < nodes.length; j++) {
            double distance = Math.abs(origin - nodes[j] + offset) * stretch;
            double size = Math.max(Math.abs(values[j]), Math.abs(values[j] - level));
            for (int at = each * j; at < each * (j + 1); at++) {
                sum = sum * distance + product * (size * Math.abs(weights[at]) + Math.abs(loads[at]));
            }
            for (int repeat = 0; repeat < each; repeat++) {
                product *= distance;
            }
        }
        return sum;
    }

    /** Returns r such that the terms of a {@link #series} between nodes fall at least as r^k / k! does. */
    double growth(double origin, double offset, double radius) {
        double sum = 0;
        for (double node : nodes) {
            sum += radius / Math.max(Math.abs(origin - node + offset), radius);
        }
        return each * sum;
    }

    private static void multiply(double[] series, double constant, double slope) {
        for (int k = series.length - 1; k > 0; k--) {
            series[k] = series[k] * constant + series[k - 1] * slope;
        }
        series[0] *= constant;
    }
}
