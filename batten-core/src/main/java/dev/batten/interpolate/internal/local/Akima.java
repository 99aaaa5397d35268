package dev.batten.interpolate.internal.local;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.FixedMethod;
import dev.batten.function.internal.polynomial.Hermite;
import dev.batten.interpolate.internal.ends.EndView;

/** Akima's (1970) slopes: each secant beside a sample is weighted by how much the data bend on the other side. */
public final class Akima {
    /** Bends this much smaller than the corner between them are the rounding of two straight runs. */
    private static final double STRAIGHT = 0x1p-30;

    private Akima() {}

    /** The variant whose weights also grow with the secants, so that a flat run stays flat. */
    public static final class Modified extends FixedMethod {
        public Modified() {
            super("makima");
        }

        @Override
        protected Spline through(SampleArrays samples) {
            return Hermite.cubic(samples.x, samples.y, slopes(samples, true));
        }
    }

    public static Spline fit(SampleArrays samples, boolean threePointEnds) {
        double[] slopes = slopes(samples, false);
        if (threePointEnds && samples.size() > 2) {
            int last = samples.size() - 1;
            EndView left = new EndView(samples, true);
            EndView right = new EndView(samples, false);
            slopes[0] = left.threePointSlope();
            slopes[1] = left.middleSlope(0);
            slopes[last - 1] = right.unmirrored(right.middleSlope(0));
            slopes[last] = right.unmirrored(right.threePointSlope());
        }
        return Hermite.cubic(samples.x, samples.y, slopes);
    }

    private static double[] slopes(SampleArrays samples, boolean modified) {
        int gaps = samples.size() - 1;
        double[] slopes = new double[gaps + 1];
        double right = samples.secant(0);
        double farRight = gaps == 1 ? right : samples.secant(1);
        double left = right + (right - farRight);
        double farLeft = left + (left - right);
        for (int i = 0; i <= gaps; i++) {
            double leftWeight = Math.abs(farRight - right) + (modified ? Math.abs(farRight + right) / 2 : 0);
            double rightWeight = Math.abs(left - farLeft) + (modified ? Math.abs(left + farLeft) / 2 : 0);
            slopes[i] = blend(left, leftWeight, right, rightWeight);
            farLeft = left;
            left = right;
            right = farRight;
            farRight = i + 2 < gaps ? samples.secant(i + 2) : right + (right - left);
        }
        return slopes;
    }

    private static double blend(double left, double leftWeight, double right, double rightWeight) {
        double total = leftWeight + rightWeight;
        double corner = right - left;
        if (total <= STRAIGHT * Math.abs(corner)) {
            return left + corner / 2;
        }
        // Starting from the heavier secant keeps it exactly when the other has no weight.
        return leftWeight >= rightWeight ? left + rightWeight / total * corner : right - leftWeight / total * corner;
    }
}
