package dev.batten.smooth.internal.knots;

import dev.batten.data.SplineException;
import dev.batten.smooth.internal.units.FitSummary;
import dev.batten.smooth.internal.units.ScaledSamples;

/** Least squares on the caller's knots. */
public final class GivenKnots {
    private GivenKnots() {}

    /** Fits on interior knots that never decrease. */
    public static FitSummary fit(ScaledSamples data, double[] interior, int degree) {
        BasisRegression.requireEnoughSamples(data, degree, "least-squares");
        double[] x = data.samples.x;
        for (double knot : interior) {
            if (knot <= x[0] || knot >= x[x.length - 1]) {
                throw new SplineException("The knot " + knot + " is not strictly inside the data, which run from x = "
                        + x[0] + " to " + x[x.length - 1] + ". Give interior knots only; the ends are added for you.");
            }
        }
        double[] knots = KnotPlacement.clamped(x, degree, interior);
        requireData(x, knots, degree);
        BasisRegression regression = new BasisRegression(data, knots, degree);
        FitSummary fitted = regression.fitted(regression.qr.solve(), regression.unknowns);
        if (!regression.isSound(data.residualsOf(fitted.spline))) {
            throw new SplineException("The samples fix the curve on these knots too weakly for doubles: some B-splines"
                    + " have data only at their edges. Remove knots where samples are few, or lower the degree.");
        }
        return fitted;
    }

    /** Gives each B-spline a sample of its own under it, without which the fit is not unique (Schoenberg and Whitney, 1953). */
    private static void requireData(double[] x, double[] knots, int degree) {
        int splines = knots.length - degree - 1;
        int next = 0;
        int firstOfRun = 0;
        for (int j = 0; j < splines; j++, next++) {
            // A B-spline is zero at its first knot, unless it starts there with a jump.
            boolean startsWithJump = knots[j] == knots[j + degree];
            while (next < x.length && (x[next] < knots[j] || (x[next] == knots[j] && !startsWithJump))) {
                next++;
            }
            firstOfRun = next == 0 || x[next - 1] <= knots[j] ? j : firstOfRun;
            double end = knots[j + degree + 1];
            if (next == x.length || (x[next] >= end && j < splines - 1)) {
                int found = j - firstOfRun;
                throw new SplineException("The knots leave a B-spline without data: between x = " + knots[firstOfRun]
                        + " and " + end + " they need " + (found + 1) + (found == 0 ? " sample" : " samples")
                        + " with distinct x, and have " + found + ". Remove knots there, or lower the degree.");
            }
        }
    }
}
