package dev.batten.surface;

import dev.batten.data.ConvergenceException;
import dev.batten.data.Grid;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.data.internal.GridArrays;
import dev.batten.data.internal.Require;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.smooth.internal.knots.PenaltySearch;
import dev.batten.surface.internal.smoothing.GridSmoother;
import dev.batten.surface.internal.smoothing.SmoothedGrid;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * A bicubic spline on few knots, placed where the data need them, whose residual sum Σ (z − f)² is within 0.1% of a
 * target (Dierckx, 1982). Of all such splines on its knots, it has the smallest jumps in its third derivatives.
 *
 * <p>A surface that would swing between its lines gives way to one that bends least for the same residual sum. If that
 * swings absurdly too, a given target is refused, and the default one is raised.
 */
public final class BicubicSmoothMethod extends SurfaceMethod {
    private static final int UNLIMITED = Integer.MAX_VALUE;

    private final @Nullable Double s;
    private final int maxKnotsX;
    private final int maxKnotsY;

    /**
     * Creates the method, as {@code Methods.bicubicSmooth()} does. Its target is σ² (n + √(2n)) for n nodes, with the
     * noise σ estimated from second differences along both directions.
     */
    public BicubicSmoothMethod() {
        this(null, UNLIMITED, UNLIMITED);
    }

    private BicubicSmoothMethod(@Nullable Double s, int maxKnotsX, int maxKnotsY) {
        this.s = s;
        this.maxKnotsX = maxKnotsX;
        this.maxKnotsY = maxKnotsY;
    }

    /**
     * {@return this method with a given target} If one polynomial comes closer than the target, it is the fit.
     *
     * @param s the residual sum: about n σ² for n nodes with noise σ, or 0 to interpolate
     */
    public BicubicSmoothMethod withResidualSum(double s) {
        return new BicubicSmoothMethod(PenaltySearch.checkedTarget(s), maxKnotsX, maxKnotsY);
    }

    /**
     * {@return this method with a limit on the knots along x} Once it is reached, all further knots go along y. If the
     * target is then out of reach, the fit is the closest on its knots and {@linkplain SurfaceFit#isLimitedByKnots()
     * says so}.
     *
     * @param count the most knots, counting the four at each end; 8 leaves a cubic polynomial in x
     */
    public BicubicSmoothMethod withMaxKnotsX(int count) {
        return new BicubicSmoothMethod(s, limit("max-knots-x", count), maxKnotsY);
    }

    /**
     * {@return this method with a limit on the knots along y, like {@link #withMaxKnotsX}}
     *
     * @param count the most knots, counting the four at each end; 8 leaves a cubic polynomial in y
     */
    public BicubicSmoothMethod withMaxKnotsY(int count) {
        return new BicubicSmoothMethod(s, maxKnotsX, limit("max-knots-y", count));
    }

    private static int limit(String key, int count) {
        if (count < GridSmoother.END_KNOTS) {
            throw new SpecException(key + " cannot be " + count + ", since it counts the four knots at each end. Give 8"
                    + " plus the most interior knots.");
        }
        return count;
    }

    /**
     * {@return the surface for a grid, with its residual sum}
     *
     * @param grid the data
     * @throws SplineException if s is 0 and the limits allow too few knots to interpolate
     * @throws ConvergenceException if rounding keeps the residual sum from the target, or only a swinging surface meets it
     */
    public SurfaceFit smooth(Grid grid) {
        return run(grid, null, null);
    }

    /**
     * {@return the same as {@link #smooth(Grid)}, bit for bit} The work on a large grid is shared between the calling
     * thread and an executor.
     *
     * @param grid the data
     * @param executor lends the other threads
     */
    public SurfaceFit smooth(Grid grid, Executor executor) {
        return run(grid, null, Require.present(executor, "executor"));
    }

    /**
     * {@return a fit whose search for knots goes on from an earlier one} Such a warm start saves time when s is lowered
     * step by step. It removes no knots, unless one polynomial will do or they exceed this method's limits; so a fit
     * from the start often has fewer.
     *
     * @param grid the data, on the same lines as those of the earlier fit
     * @param earlier the earlier fit, which does not change
     * @throws SplineException if the lines differ
     */
    public SurfaceFit smoothFrom(Grid grid, SurfaceFit earlier) {
        return run(grid, Require.present(earlier, "earlier").smoothed, null);
    }

    /**
     * {@return the surface of {@link #smooth(Grid)}} Limits on the knots come before the target: if they put it out of
     * reach, this is the least-squares surface on the knots allowed, and {@code smooth} tells by how much it misses.
     *
     * @param grid the data
     */
    @Override
    public BSplineSurface fit(Grid grid) {
        return smooth(grid).surface();
    }

    @Override
    public BSplineSurface fit(Grid grid, Executor executor) {
        return smooth(grid, executor).surface();
    }

    private SurfaceFit run(Grid grid, @Nullable SmoothedGrid earlier, @Nullable Executor executor) {
        SmoothedGrid fit = new GridSmoother(GridArrays.of(grid), s, maxKnotsX, maxKnotsY, executor).fit(earlier);
        if (fit.outcome == SmoothedGrid.Outcome.STALLED) {
            throw new ConvergenceException(
                    "The residual sum did not come within 0.1% of s = " + fit.target + ": the nearest was " + fit.rss
                            + ", as rounding swamps the fit. Give a larger s, or s=0 to interpolate.");
        }
        return new SurfaceFit(fit);
    }

    @Override
    public String spec() {
        return new SpecWriter("bicubic-smooth")
                .option("s", s, null)
                .option("max-knots-x", maxKnotsX, UNLIMITED)
                .option("max-knots-y", maxKnotsY, UNLIMITED)
                .toString();
    }
}
