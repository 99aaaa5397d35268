package dev.batten.surface;

import dev.batten.data.Interval;
import dev.batten.data.ScatteredPoints;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.data.internal.PointArrays;
import dev.batten.data.internal.Require;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.surface.internal.penalised.ScatteredSmoother;
import org.jspecify.annotations.Nullable;

/**
 * The bicubic spline that minimises Σ w (z − f)² plus ρ times its roughness. Unless they are given, the knots, the
 * measure of roughness, ρ and the scaling of the axes are those with the greatest restricted likelihood.
 */
public final class ScatteredSmoothMethod extends ScatteredMethod {
    private final @Nullable AxisScale scale;
    private final @Nullable Double rho;
    private final double @Nullable [] domain;

    /** Creates the method that chooses everything, as {@code Methods.scatteredSmooth()} does. */
    public ScatteredSmoothMethod() {
        this(null, null, null);
    }

    private ScatteredSmoothMethod(@Nullable AxisScale scale, @Nullable Double rho, double @Nullable [] domain) {
        this.scale = scale;
        this.rho = rho;
        this.domain = domain;
    }

    @Override
    public ScatteredSmoothMethod withScale(AxisScale given) {
        return new ScatteredSmoothMethod(Require.present(given, "scale"), rho, domain);
    }

    /**
     * {@return this method with a given smoothing} The roughness is then ∬ fxx² + 2 fxy² + fyy² over the domain, with
     * each axis scaled to a length of 1 unless the scale is {@link AxisScale#NONE}.
     *
     * @param given ρ, from 0 for the closest fit that the knots allow; a large one gives the least-squares plane
     */
    public ScatteredSmoothMethod withRho(double given) {
        return new ScatteredSmoothMethod(scale, checkedRho(given), domain);
    }

    /**
     * {@return this method on a given box, in place of the one around the sites} Points outside it are left out.
     *
     * @param x the box's x
     * @param y the box's y
     */
    public ScatteredSmoothMethod withDomain(Interval x, Interval y) {
        for (Interval side : new Interval[] {Require.present(x, "x"), Require.present(y, "y")}) {
            if (!(side.length() > 0 && Double.isFinite(side.length()))) {
                throw new SpecException("The domain cannot have the side " + side + ". Give it a finite length.");
            }
        }
        return new ScatteredSmoothMethod(scale, rho, new double[] {x.from(), x.to(), y.from(), y.to()});
    }

    /**
     * {@return the surface for some points, with its residual sum, degrees of freedom and noise}
     *
     * @param points the data
     * @throws SplineException if the sites are collinear
     */
    public ScatteredFit smooth(ScatteredPoints points) {
        PointArrays used = inDomain(points);
        return new ScatteredFit(new ScatteredSmoother(used, domain, scale, rho), used);
    }

    @Override
    public BSplineSurface fit(ScatteredPoints points) {
        return new ScatteredSmoother(inDomain(points), domain, scale, rho).surface();
    }

    private PointArrays inDomain(ScatteredPoints points) {
        PointArrays all = PointArrays.of(points);
        if (domain == null) {
            return all;
        }
        Interval x = new Interval(domain[0], domain[1]);
        Interval y = new Interval(domain[2], domain[3]);
        try {
            return all.filter(k -> x.contains(all.x[k]) && y.contains(all.y[k]));
        } catch (SplineException tooFew) {
            throw new SplineException(
                    "Fewer than 3 points lie in the domain " + x + " by " + y + ". Widen it.", tooFew);
        }
    }

    @Override
    public String spec() {
        return new SpecWriter("smooth")
                .option("scale", scale, null)
                .option("rho", rho, null)
                .option("domain", domain, null)
                .toString();
    }
}
