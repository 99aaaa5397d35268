package dev.batten.surface;

import dev.batten.data.ScatteredPoints;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;

/**
 * A rule that turns scattered points into a surface. Get one from {@code dev.batten.Methods}.
 *
 * <p>Methods are immutable and safe across threads. Two are equal when their specs are.
 *
 * <p>This class is not for extension outside Batten: a later version may add abstract methods to it.
 */
public abstract class ScatteredMethod {
    /** For Batten's own methods. */
    protected ScatteredMethod() {}

    /**
     * {@return the surface for some points}
     *
     * @param points the data
     * @throws SplineException if the sites are collinear, or this method cannot serve them
     */
    public abstract Surface fit(ScatteredPoints points);

    /**
     * {@return this method with a given scaling of the axes}
     *
     * @param scale the scaling
     */
    public abstract ScatteredMethod withScale(AxisScale scale);

    /** {@return the text that {@code Methods.parseScattered} turns back into an equal method} Defaults are left out. */
    public abstract String spec();

    @Override
    public final boolean equals(Object other) {
        return other instanceof ScatteredMethod method && spec().equals(method.spec());
    }

    @Override
    public final int hashCode() {
        return spec().hashCode();
    }

    @Override
    public final String toString() {
        return spec();
    }

    static double checkedRho(double rho) {
        if (!(rho >= 0 && Double.isFinite(rho))) {
            throw new SpecException("rho cannot be " + rho + ". Give a finite number from 0.");
        }
        return rho + 0.0;
    }
}
