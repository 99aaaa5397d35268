package dev.batten.catalogue.internal;

import dev.batten.catalogue.internal.Catalogue.Option;
import dev.batten.catalogue.internal.Catalogue.Traits;
import dev.batten.data.Interval;
import dev.batten.surface.AxisScale;
import dev.batten.surface.ScatteredMethod;
import dev.batten.surface.ScatteredSmoothMethod;
import dev.batten.surface.ThinPlateMethod;
import dev.batten.surface.internal.radial.ThinPlate;
import dev.batten.surface.internal.triangulation.TriangulatedMethod;

/** The catalogue's lines for surfaces from scattered points. */
public final class ScatteredEntries {
    private ScatteredEntries() {}

    public static Catalogue<ScatteredMethod> catalogue() {
        Catalogue<ScatteredMethod> catalogue = new Catalogue<>();
        catalogue.add(
                "smooth",
                "a bicubic spline near the points, which chooses its own smoothing and knots",
                new Traits("C2", "none", "4"),
                ScatteredEntries::smooth,
                scale("the one that the data favour"),
                new Option(
                        "rho", "a number from 0", "the weight of the bending energy; by default chosen from the data"),
                new Option(
                        "domain",
                        "x0;x1;y0;y1",
                        "the box to fit on, leaving out other points; by default the sites' own"));
        catalogue.add(
                "thin-plate",
                "the surface of least bending through up to " + ThinPlate.MOST_SITES
                        + " points; no integrals or slices",
                new Traits("C1", "none", "2 to 4"),
                ScatteredEntries::thinPlate,
                scale("range, unless exact data clearly favour none"),
                new Option(
                        "rho", "a number from 0", "the weight of the bending energy; by default 0, which interpolates"),
                new Option("kernel", "thin-plate|cubic", "r^2 log r, the default, or the smoother r^3"));
        catalogue.add(
                "linear",
                "planes on Delaunay triangles; stays within each triangle's values",
                new Traits("C0", "range", "2"),
                spec -> scaled(TriangulatedMethod.linear(), spec),
                scale("range"));
        catalogue.add(
                "nearest",
                "the value of the nearest site; no integrals or slices",
                new Traits("none", "range", "1"),
                spec -> scaled(TriangulatedMethod.nearest(), spec),
                scale("range"));
        return catalogue;
    }

    private static Option scale(String byDefault) {
        return new Option(
                "scale",
                "range|none",
                "scale each axis to its range, or keep distances, as on a map; by default " + byDefault);
    }

    private static ScatteredMethod scaled(ScatteredMethod method, Spec spec) {
        return spec.choice("scale", AxisScale.values()).map(method::withScale).orElse(method);
    }

    private static ScatteredMethod smooth(Spec spec) {
        ScatteredSmoothMethod method = new ScatteredSmoothMethod();
        method = spec.number("rho").map(method::withRho).orElse(method);
        double[] box = spec.numbers("domain").orElse(null);
        if (box != null) {
            if (box.length != 4 || box[0] >= box[1] || box[2] >= box[3]) {
                throw spec.refusal("domain needs the least and greatest x, and then y, as in domain=0;10;-1;1.");
            }
            method = method.withDomain(new Interval(box[0], box[1]), new Interval(box[2], box[3]));
        }
        return scaled(method, spec);
    }

    private static ScatteredMethod thinPlate(Spec spec) {
        ThinPlateMethod method = new ThinPlateMethod();
        method = spec.number("rho").map(method::withRho).orElse(method);
        method = spec.choice("kernel", ThinPlateMethod.Kernel.values())
                .map(method::withKernel)
                .orElse(method);
        return scaled(method, spec);
    }
}
