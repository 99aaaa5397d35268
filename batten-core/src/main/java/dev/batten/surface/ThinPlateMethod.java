package dev.batten.surface;

import dev.batten.data.ScatteredPoints;
import dev.batten.data.internal.PointArrays;
import dev.batten.data.internal.Require;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.surface.internal.radial.RadialKernel;
import dev.batten.surface.internal.radial.ThinPlate;
import org.jspecify.annotations.Nullable;

/** A plane plus a multiple of r² log r about each site, where r is the distance from it. It takes up to 5,000 sites. */
public final class ThinPlateMethod extends ScatteredMethod {
    /** The function of the distance r from a site. Later versions may add kernels, so a switch needs a default. */
    public enum Kernel {
        /** r² log r, which gives the surface that bends least. */
        THIN_PLATE,
        /**
         * r³. The surface is then C², and closer to smooth data, but it swings further beside a step. Smoothing adds
         * ρ / w to the diagonal of the kernels' matrix.
         */
        CUBIC
    }

    private final @Nullable AxisScale scale;
    private final double rho;
    private final Kernel kernel;

    /** Creates the method that passes through the points, as {@code Methods.thinPlate()} does. */
    public ThinPlateMethod() {
        this(null, 0, Kernel.THIN_PLATE);
    }

    private ThinPlateMethod(@Nullable AxisScale scale, double rho, Kernel kernel) {
        this.scale = scale;
        this.rho = rho;
        this.kernel = kernel;
    }

    @Override
    public ThinPlateMethod withScale(AxisScale given) {
        return new ThinPlateMethod(Require.present(given, "scale"), rho, kernel);
    }

    /**
     * {@return this method with smoothing} It minimises Σ w (z − f)² + ρ ∬ fxx² + 2 fxy² + fyy² over the whole plane,
     * with each axis scaled to its range unless the scale is {@link AxisScale#NONE}.
     *
     * @param given ρ, from 0 for the interpolant; a large one gives the least-squares plane
     */
    public ThinPlateMethod withRho(double given) {
        return new ThinPlateMethod(scale, checkedRho(given), kernel);
    }

    /**
     * {@return this method with another function of the distance}
     *
     * @param given the kernel; the default is {@link Kernel#THIN_PLATE}
     */
    public ThinPlateMethod withKernel(Kernel given) {
        return new ThinPlateMethod(scale, rho, Require.present(given, "kernel"));
    }

    @Override
    public Surface fit(ScatteredPoints points) {
        RadialKernel radial = switch (kernel) {
            case THIN_PLATE -> RadialKernel.THIN_PLATE;
            case CUBIC -> RadialKernel.CUBIC;
        };
        return ThinPlate.fit(PointArrays.of(points), radial, rho, scale);
    }

    @Override
    public String spec() {
        return new SpecWriter("thin-plate")
                .option("scale", scale, null)
                .option("rho", rho, 0.0)
                .option("kernel", kernel, Kernel.THIN_PLATE)
                .toString();
    }
}
