package dev.batten.surface;

import dev.batten.data.internal.PointArrays;
import dev.batten.surface.internal.penalised.ScatteredSmoother;

/** A surface that passes near scattered points, and how near. Immutable. */
public final class ScatteredFit {
    /** The degrees of freedom are known to about this, so the residuals are left no fewer. */
    private static final double FEWEST_SPARE = 1e-6;

    private final BSplineSurface surface;
    private final double rss;
    private final double df;
    private final double sigma;
    private final boolean isLimitedByKnots;

    ScatteredFit(ScatteredSmoother smoother, PointArrays points) {
        surface = smoother.surface();
        df = smoother.degreesOfFreedom();
        isLimitedByKnots = smoother.isLimited();
        double[] fitted = surface.values(points.x, points.y);
        double sum = 0;
        for (int k = 0; k < fitted.length; k++) {
            sum += points.weight(k) * (points.z[k] - fitted[k]) * (points.z[k] - fitted[k]);
        }
        rss = sum;
        sigma = fitted.length > 3 ? Math.sqrt(rss / Math.max(fitted.length - df, FEWEST_SPARE)) : Double.NaN;
    }

    /** {@return the fitted surface, with its knots and coefficients} */
    public BSplineSurface surface() {
        return surface;
    }

    /** {@return the residual sum of squares, Σ w (z − f)², over all points in the domain} */
    public double rss() {
        return rss;
    }

    /** {@return the degrees of freedom, which is the trace of the hat matrix} A plane has 3. */
    public double df() {
        return df;
    }

    /**
     * {@return the standard deviation of the noise at a weight of 1, √(rss / (n − df))} It is NaN for three
     * points, which leave nothing to estimate it from.
     */
    public double sigma() {
        return sigma;
    }

    /**
     * {@return whether the finest knots still left a pattern in the residuals} The data then hold finer detail than the
     * surface, and {@link #sigma()} counts it as noise.
     */
    public boolean isLimitedByKnots() {
        return isLimitedByKnots;
    }

    @Override
    public String toString() {
        return surface.knotsX().length + " by " + surface.knotsY().length + " knots, rss " + rss + ", df " + df
                + ", sigma " + sigma + (isLimitedByKnots ? " (the data hold finer detail)" : "");
    }
}
