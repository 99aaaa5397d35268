package dev.batten.curve;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.internal.Sizes;
import java.util.Arrays;

/** Checks and arithmetic for points, which are arrays of coordinates. */
final class Points {
    private Points() {}

    /** Checks rows of points and returns a copy by columns, one for each coordinate. */
    static double[][] columns(double[][] points) {
        if (Require.present(points, "points").length == 0 || Require.present(points[0], "points[0]").length == 0) {
            throw new SplineException("There are no points, or the first has no coordinates. Give one row a point.");
        }
        int dimension = points[0].length;
        for (int i = 0; i < points.length; i++) {
            double[] point = points[i];
            // The name is built only for a point that is refused.
            if (point == null || point.length != dimension || !Double.isFinite(Sizes.largest(point))) {
                String name = "points[" + i + "]";
                Require.sameLength(points[0], "points[0]", Require.present(point, name), name);
                Require.finite(points[i], name);
            }
        }
        return transposed(points);
    }

    static double[][] transposed(double[][] table) {
        double[][] turned = new double[table[0].length][table.length];
        for (int i = 0; i < table.length; i++) {
            for (int j = 0; j < turned.length; j++) {
                turned[j][i] = table[i][j];
            }
        }
        return turned;
    }

    /** Returns the Euclidean length, also where its square is out of range. */
    static double norm(double[] vector) {
        double squares = dot(vector, vector);
        if (squares > 0x1p-900 && squares < 0x1p900) {
            return Math.sqrt(squares);
        }
        int exponent = Math.getExponent(Sizes.largest(vector));
        double[] scaled =
                Arrays.stream(vector).map(v -> Math.scalb(v, -exponent)).toArray();
        return Math.scalb(Math.sqrt(dot(scaled, scaled)), exponent);
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    static double[] divided(double[] vector, double divisor) {
        double[] quotient = new double[vector.length];
        Arrays.setAll(quotient, j -> vector[j] / divisor);
        return quotient;
    }
}
