package dev.batten.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.data.Samples;
import dev.batten.function.Shape;
import dev.batten.function.Spline;

/** Checks of shape and smoothness that sample the curve, and so do not rest on {@link Spline#shape()} alone. */
public final class Promises {
    private Promises() {}

    /** Returns positions that creep up on both ends of an interval, where rounding oversteps. */
    public static double[] creeping(double from, double to) {
        double[] xs = new double[36];
        for (int k = 0; k < xs.length; k++) {
            double step = Math.scalb(to - from, -1 - k / 2 * 3);
            xs[k] = k % 2 == 0 ? from + step : to - step;
        }
        return xs;
    }

    /** Each interval moves as its data do, and stays between them to the last bit. */
    public static void assertFollowsEachRiseAndFall(Samples samples, Spline spline) {
        double[] x = samples.x();
        double[] y = samples.y();
        for (int i = 0; i + 1 < x.length; i++) {
            double low = Math.min(y[i], y[i + 1]);
            double high = Math.max(y[i], y[i + 1]);
            for (double value : spline.values(creeping(x[i], x[i + 1]))) {
                assertTrue(low <= value && value <= high, "leaves the range of interval " + i);
            }
            double[] values = spline.values(Awkward.evenly(x[i], x[i + 1], 20));
            double rounding = 16 * Math.ulp(Math.max(-low, high));
            assertTrue(largestFall(values, y[i] <= y[i + 1] ? 1 : -1) <= rounding, "turns in interval " + i);
        }
    }

    /** The curve is convex or concave if the straight lines through the samples are. */
    public static void assertKeepsTheBend(Shape data, Spline spline) {
        Shape shape = spline.shape();
        assertTrue(shape.isConvex() || !data.isConvex(), "not convex");
        assertTrue(shape.isConcave() || !data.isConcave(), "not concave");
        assertShapeIsTrue(spline);
    }

    /** What {@code shape()} affirms holds at dense samples. */
    public static void assertShapeIsTrue(Spline spline) {
        Shape shape = spline.shape();
        double[] x = spline.breaks();
        double[] xs = Awkward.dense(x, 12);
        double[] values = spline.values(xs);
        double size = Awkward.size(shape.range());
        assertTrue(!shape.isIncreasing() || largestFall(values, 1) <= 1e-14 * size, "falls");
        assertTrue(!shape.isDecreasing() || largestFall(values, -1) <= 1e-14 * size, "rises");
        double[] slopes = spline.derivatives(xs, 1);
        for (int j = 1; j < xs.length; j++) {
            double change = slopes[j] - slopes[j - 1];
            int piece = (j - 1) / 12;
            // Rounding the data moves a slope by this much, over the narrowest piece nearby.
            double rounding = 64 * (Math.ulp(size) + Math.abs(slopes[j]) * Math.ulp(xs[j])) / narrowest(x, piece, 3);
            assertTrue(!shape.isConvex() || change >= -rounding, "bends down");
            assertTrue(!shape.isConcave() || change <= rounding, "bends up");
        }
    }

    /** The first and second derivatives have no jump at an inner sample, beyond the rounding of the slopes beside it. */
    public static void assertTwiceDifferentiable(Spline spline, int i) {
        double[] x = spline.breaks();
        double slopes = Math.abs(spline.derivative(x[i - 1], 1)) + Math.abs(spline.derivativeFromLeft(x[i + 1], 1));
        for (int j = i - 1; j <= i; j++) {
            slopes += Math.abs(spline.value(x[j + 1]) - spline.value(x[j])) / (x[j + 1] - x[j]);
        }
        double slope = spline.derivative(x[i], 1);
        slopes += Math.abs(slope);
        assertEquals(slope, spline.derivativeFromLeft(x[i], 1), 1e-12 * slopes, "slope at " + i);
        double curvature = spline.derivative(x[i], 2);
        double tolerance = 1e-9 * Math.abs(curvature) + 1e-13 * slopes / Math.min(x[i] - x[i - 1], x[i + 1] - x[i]);
        assertEquals(curvature, spline.derivativeFromLeft(x[i], 2), tolerance, "curvature at " + i);
    }

    /** Returns the furthest that the values, times the sign, ever sink below an earlier one. */
    public static double largestFall(double[] values, int sign) {
        double highest = Double.NEGATIVE_INFINITY;
        double fall = 0;
        for (double value : values) {
            highest = Math.max(highest, sign * value);
            fall = Math.max(fall, highest - sign * value);
        }
        return fall;
    }

    private static double narrowest(double[] x, int piece, int reach) {
        double width = Double.POSITIVE_INFINITY;
        for (int i = Math.max(0, piece - reach); i <= piece + reach && i + 1 < x.length; i++) {
            width = Math.min(width, x[i + 1] - x[i]);
        }
        return width;
    }
}
