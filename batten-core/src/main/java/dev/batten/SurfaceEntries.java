package dev.batten;

import static dev.batten.MethodInfo.Family.SURFACE;

import dev.batten.Catalogue.Traits;
import dev.batten.MethodInfo.Option;
import dev.batten.surface.BicubicSmoothMethod;
import dev.batten.surface.SurfaceMethod;

/** The catalogue's lines for surfaces on a grid. */
final class SurfaceEntries {
    private static final String KNOT_COUNT = "a whole number from 8";

    private SurfaceEntries() {}

    static void addTo(Catalogue<SurfaceMethod> catalogue) {
        catalogue.add(
                SURFACE,
                "bilinear",
                "linear along each direction; stays within each cell's values",
                new Traits("C0", "monotone", "2"),
                spec -> Methods.bilinear());
        catalogue.add(
                SURFACE,
                "bicubic",
                "the not-a-knot cubic spline along each direction; may overshoot",
                new Traits("C2", "none", "4"),
                spec -> Methods.bicubic());
        catalogue.add(
                SURFACE,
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
                SURFACE,
                "adaptive-rational",
                "rational splines, line by line, for sharp bends; no integrals or derivatives by y",
                new Traits("C2 along x", "convex along x", "3"),
                spec -> Methods.adaptiveRationalSurface());
    }

    private static SurfaceMethod bicubicSmooth(Spec spec) {
        BicubicSmoothMethod method = Methods.bicubicSmooth();
        method = spec.number("s").map(method::withResidualSum).orElse(method);
        method = spec.integer("max-knots-x").map(method::withMaxKnotsX).orElse(method);
        return spec.integer("max-knots-y").map(method::withMaxKnotsY).orElse(method);
    }
}
