package dev.batten;

import static dev.batten.MethodInfo.Family.CLASSICAL;

import dev.batten.Catalogue.Traits;
import dev.batten.MethodInfo.Option;
import dev.batten.function.Method;
import dev.batten.interpolate.AkimaMethod;
import dev.batten.interpolate.CubicMethod;
import dev.batten.interpolate.ParabolicMethod;
import dev.batten.interpolate.QuarticMethod;
import dev.batten.interpolate.internal.EndRule.Kind;

/** The catalogue's lines for classical interpolation. */
final class ClassicalEntries {
    private static final String ONE_SIDED = "not-a-knot, natural, slope(v), curvature(v), four-point, fmm";
    private static final String ANY_ENDS =
            ONE_SIDED + ", periodic, delta3, delta4, e-alpha(a), quasiminimal, quasiminimal-limit";
    private static final Option LEFT = new Option("left", ONE_SIDED, "the condition at the first sample");
    private static final Option RIGHT = new Option("right", ONE_SIDED, "the condition at the last sample");
    private static final String PARABOLIC_END = "not-a-knot, natural, slope(v), curvature(v)";

    private ClassicalEntries() {}

    static void addTo(Catalogue<Method> catalogue) {
        addSimple(catalogue);
        addGlobal(catalogue);
        addLocal(catalogue);
    }

    private static void addSimple(Catalogue<Method> catalogue) {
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
    }

    private static void addGlobal(Catalogue<Method> catalogue) {
        catalogue.add(
                CLASSICAL,
                "cubic",
                "the classical cubic spline; may overshoot",
                new Traits("C2", "none", "4"),
                ClassicalEntries::cubic,
                new Option("ends", ANY_ENDS, "both ends; default not-a-knot; from delta3 on they need equal gaps"),
                LEFT,
                RIGHT);
        catalogue.add(
                CLASSICAL,
                "quartic",
                "a cubic spline corrected to fifth order; needs equal gaps",
                new Traits("C1", "none", "5"),
                ClassicalEntries::quartic,
                new Option("ends", ANY_ENDS, "both ends of the cubic; default delta3"),
                LEFT,
                RIGHT);
        catalogue.add(
                CLASSICAL,
                "bspline",
                "the spline of any degree k, in B-splines",
                new Traits("C(k-1)", "none", "k+1"),
                spec -> spec.integer("degree")
                        .map(Methods.bspline()::withDegree)
                        .orElseGet(Methods::bspline),
                new Option("degree", "1 to 25", "the degree k; default 3"));
        catalogue.add(
                CLASSICAL,
                "parabolic",
                "parabolas that meet at the samples; a ripple never dies out",
                new Traits("C1", "none", "3"),
                ClassicalEntries::parabolic,
                new Option("left", PARABOLIC_END, "the one condition, at the first sample; default not-a-knot"),
                new Option("right", PARABOLIC_END, "the one condition, at the last sample"),
                new Option("ends", "periodic", "joins the ends instead; needs an odd number of gaps"));
        catalogue.add(
                CLASSICAL,
                "tension",
                "a spline pulled towards straight lines",
                new Traits("C2", "none", "2"),
                spec -> spec.number("sigma").map(Methods.tension()::withSigma).orElseGet(Methods::tension),
                new Option("sigma", "a positive number", "the tension, in units of 1/x; default 1 over the mean gap"));
        catalogue.add(
                CLASSICAL,
                "polynomial",
                "one polynomial through all n samples, and any given derivatives",
                new Traits("analytic", "none", "n"),
                spec -> Methods.polynomial());
    }

    private static void addLocal(Catalogue<Method> catalogue) {
        catalogue.add(
                CLASSICAL,
                "hermite",
                "cubic through given values and slopes",
                new Traits("C1", "none", "4"),
                spec -> Methods.hermite());
        catalogue.add(
                CLASSICAL,
                "quintic-hermite",
                "quintic through given values, slopes and curvatures",
                new Traits("C2", "none", "6"),
                spec -> Methods.quinticHermite());
        catalogue.add(
                CLASSICAL,
                "akima",
                "local cubic that ripples little beside a jump or an outlier",
                new Traits("C1", "none", "2"),
                spec -> spec.choice("ends", AkimaMethod.Ends.values())
                        .map(Methods.akima()::withEnds)
                        .orElseGet(Methods::akima),
                new Option(
                        "ends", "extrapolated, three-point", "the two outer slopes at each end; default extrapolated"));
        catalogue.add(
                CLASSICAL,
                "makima",
                "akima, modified so that flat runs stay flat",
                new Traits("C1", "none", "2"),
                spec -> Methods.makima());
        catalogue.add(
                CLASSICAL,
                "ellis-mclain",
                "local cubic that reproduces cubics",
                new Traits("C1", "none", "4"),
                spec -> Methods.ellisMcLain());
    }

    private static Method cubic(Spec spec) {
        return spec.withEnds(
                Methods.cubic(), CubicMethod::withEnds, CubicMethod::withLeft, CubicMethod::withRight, Kind.values());
    }

    private static Method quartic(Spec spec) {
        return spec.withEnds(
                Methods.quartic(),
                QuarticMethod::withEnds,
                QuarticMethod::withLeft,
                QuarticMethod::withRight,
                Kind.values());
    }

    private static Method parabolic(Spec spec) {
        spec.requireAtMostOne("ends", "left", "right");
        ParabolicMethod method = Methods.parabolic();
        Kind[] kinds = {Kind.NOT_A_KNOT, Kind.NATURAL, Kind.SLOPE, Kind.CURVATURE};
        return spec.end("left", kinds)
                .map(method::withLeft)
                .or(() -> spec.end("right", kinds).map(method::withRight))
                .or(() -> spec.end("ends", Kind.PERIODIC).map(method::withEnds))
                .orElse(method);
    }
}
