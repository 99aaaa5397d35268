package dev.batten;

import static dev.batten.MethodInfo.Family.CLASSICAL;

import dev.batten.Catalogue.Traits;
import dev.batten.MethodInfo.Option;
import dev.batten.function.Method;
import dev.batten.interpolate.CubicMethod;
import dev.batten.interpolate.internal.EndRule.Kind;

/** The catalogue's lines for classical interpolation. */
final class ClassicalEntries {
    private static final String ONE_SIDED = "not-a-knot, natural, slope(v), curvature(v), four-point, fmm";

    private ClassicalEntries() {}

    static void addTo(Catalogue<Method> catalogue) {
        catalogue.add(
                CLASSICAL,
                "linear",
                "straight lines between the samples",
                new Traits("C0", "monotone, convex", "2"),
                spec -> Methods.linear());
        Traits steps = new Traits("jumps", "monotone", "1");
        catalogue.add(
                CLASSICAL, "previous", "holds each value until the next sample", steps, spec -> Methods.previous());
        catalogue.add(CLASSICAL, "next", "takes the value of the next sample", steps, spec -> Methods.next());
        catalogue.add(CLASSICAL, "nearest", "takes the value of the nearest sample", steps, spec -> Methods.nearest());
        catalogue.add(
                CLASSICAL,
                "cubic",
                "the classical cubic spline; may overshoot",
                new Traits("C2", "none", "4"),
                ClassicalEntries::cubic,
                new Option("ends", ONE_SIDED + ", periodic", "the condition at both ends; default not-a-knot"),
                new Option("left", ONE_SIDED, "the condition at the first sample"),
                new Option("right", ONE_SIDED, "the condition at the last sample"));
        catalogue.add(
                CLASSICAL,
                "hermite",
                "cubic through given values and slopes",
                new Traits("C1", "none", "4"),
                spec -> Methods.hermite());
    }

    private static Method cubic(Spec spec) {
        spec.requireAtMostOne("ends", "left");
        spec.requireAtMostOne("ends", "right");
        CubicMethod method = Methods.cubic();
        method = spec.end("ends", Kind.values()).map(method::withEnds).orElse(method);
        method = spec.end("left", Kind.values()).map(method::withLeft).orElse(method);
        return spec.end("right", Kind.values()).map(method::withRight).orElse(method);
    }
}
