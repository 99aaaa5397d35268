package dev.batten.catalogue.internal;

import dev.batten.catalogue.internal.Catalogue.Option;
import dev.batten.catalogue.internal.Catalogue.Traits;
import dev.batten.surface.BicubicSmoothMethod;
import dev.batten.surface.SurfaceMethod;
import dev.batten.surface.internal.interpolation.Bicubic;
import dev.batten.surface.internal.interpolation.Bilinear;
import dev.batten.surface.internal.interpolation.MonotoneBicubic;
import dev.batten.surface.internal.interpolation.RationalLines;

/** The catalogue's lines for surfaces on a grid. */
public final class SurfaceEntries {
    private static final String KNOT_COUNT = "a whole number from 8";

    private SurfaceEntries() {}

    public static Catalogue<SurfaceMethod> catalogue() {
        Catalogue<SurfaceMethod> catalogue = new Catalogue<>();
        catalogue.add(
                "bilinear",
                "linear along each direction; stays within each cell's values",
                new Traits("C0", "monotone", "2"),
                spec -> new Bilinear());
        catalogue.add(
                "bicubic",
                "the not-a-knot cubic spline along each direction; may overshoot",
                new Traits("C2", "none", "4"),
                spec -> new Bicubic());
        catalogue.add(
                "bicubic-monotone",
                "a smooth surface that stays within each cell's values, and rises or falls where they do",
                new Traits("C1", "monotone", "4; 2 at peaks"),
                spec -> new MonotoneBicubic());
        catalogue.add(
                "bicubic-smooth",
                "a bicubic spline near noisy values, on knots that it places itself",
                new Traits("C2", "none", "4"),
                SurfaceEntries::bicubicSmooth,
                new Option("s", "a number from 0", "the residual sum of squares; by default estimated from the noise"),
                new Option(
                        "max-knots-x",
                        KNOT_COUNT,
                        "the most knots along x, with the four at each end; by default unlimited"),
                new Option(
                        "max-knots-y",
                        KNOT_COUNT,
                        "the most knots along y, with the four at each end; by default unlimited"));
        catalogue.add(
                "adaptive-rational",
                "rational splines, line by line, for sharp bends; no integrals or derivatives by y",
                new Traits("C2 along x", "convex along x", "3"),
                spec -> new RationalLines());
        return catalogue;
    }

    private static SurfaceMethod bicubicSmooth(Spec spec) {
        BicubicSmoothMethod method = new BicubicSmoothMethod();
        method = spec.number("s").map(method::withResidualSum).orElse(method);
        method = spec.integer("max-knots-x").map(method::withMaxKnotsX).orElse(method);
        return spec.integer("max-knots-y").map(method::withMaxKnotsY).orElse(method);
    }
}
