package dev.batten;

import static dev.batten.MethodInfo.Family.SURFACE;

import dev.batten.Catalogue.Traits;
import dev.batten.surface.SurfaceMethod;
import dev.batten.surface.internal.Bicubic;
import dev.batten.surface.internal.Bilinear;

/** The catalogue's lines for surfaces on a grid. */
final class SurfaceEntries {
    private SurfaceEntries() {}

    static void addTo(Catalogue<SurfaceMethod> catalogue) {
        catalogue.add(
                SURFACE,
                "bilinear",
                "linear along each direction; stays within each cell's values",
                new Traits("C0", "monotone", "2"),
                spec -> new Bilinear());
        catalogue.add(
                SURFACE,
                "bicubic",
                "the not-a-knot cubic spline along each direction; may overshoot",
                new Traits("C2", "none", "4"),
                spec -> new Bicubic());
    }
}
