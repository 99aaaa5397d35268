package dev.batten;

import static dev.batten.MethodInfo.Family.SHAPE_PRESERVING;

import dev.batten.Catalogue.Traits;
import dev.batten.MethodInfo.Option;
import dev.batten.function.Method;
import dev.batten.shape.FritschCarlsonMethod;
import dev.batten.shape.FritschCarlsonMethod.Region;
import dev.batten.shape.internal.Hyman;
import dev.batten.shape.internal.Pchip;
import dev.batten.shape.internal.Steffen;
import dev.batten.shape.internal.TwoSweep;

/** The catalogue's lines for shape-preserving interpolation. */
final class ShapeEntries {
    private ShapeEntries() {}

    static void addTo(Catalogue<Method> catalogue) {
        add(
                catalogue,
                new AutoMethod(),
                "the cubic spline if it keeps the data's shape, else the smoothest method that does",
                new Traits("C2 where possible", "monotone, convex, never negative", "4"));
        addMonotoneCubics(catalogue);
    }

    private static void addMonotoneCubics(Catalogue<Method> catalogue) {
        Traits local = new Traits("C1", "monotone", "2 to 3");
        add(catalogue, new Pchip(), "local monotone cubic; never overshoots", local);
        add(catalogue, new Steffen(), "local monotone cubic with parabolic slopes", local);
        add(
                catalogue,
                new Hyman(),
                "the cubic spline with clipped slopes; monotone data only",
                new Traits("C1", "monotone", "3 to 4"));
        catalogue.add(
                SHAPE_PRESERVING,
                "fritsch-carlson",
                "monotone cubic that scales down parabolic or given slopes",
                new Traits("C1", "monotone", "3"),
                ShapeEntries::fritschCarlson,
                new Option("region", "disc, square", "where a piece's two slopes must lie; default disc"));
        add(
                catalogue,
                new TwoSweep(false),
                "the cubic spline with slopes lowered just enough to be monotone",
                new Traits("C1", "monotone", "3.5 to 4"));
        add(
                catalogue,
                new TwoSweep(true),
                "the most accurate monotone cubic: the Extended Two-Sweep",
                new Traits("C1", "monotone", "4"));
    }

    private static void add(Catalogue<Method> catalogue, Method method, String summary, Traits traits) {
        catalogue.add(SHAPE_PRESERVING, method.spec(), summary, traits, spec -> method);
    }

    private static Method fritschCarlson(Spec spec) {
        FritschCarlsonMethod method = new FritschCarlsonMethod();
        return spec.choice("region", Region.values()).map(method::withRegion).orElse(method);
    }
}
