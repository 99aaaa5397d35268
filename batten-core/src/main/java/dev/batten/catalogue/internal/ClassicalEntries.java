package dev.batten.catalogue.internal;

import dev.batten.catalogue.internal.Catalogue.Option;
import dev.batten.catalogue.internal.Catalogue.Traits;
import dev.batten.function.Method;
import dev.batten.interpolate.AkimaMethod;
import dev.batten.interpolate.BSplineMethod;
import dev.batten.interpolate.CubicMethod;
import dev.batten.interpolate.ParabolicMethod;
import dev.batten.interpolate.QuarticMethod;
import dev.batten.interpolate.TensionMethod;
import dev.batten.interpolate.internal.ends.EndRule.Kind;
import dev.batten.interpolate.internal.global.PolynomialInterpolant;
import dev.batten.interpolate.internal.local.Akima;
import dev.batten.interpolate.internal.local.EllisMcLain;
import dev.batten.interpolate.internal.local.GivenSlopes;
import dev.batten.interpolate.internal.local.Linear;
import dev.batten.interpolate.internal.local.QuinticHermite;
import dev.batten.interpolate.internal.local.Steps;

/** The catalogue's lines for classical interpolation. */
public final class ClassicalEntries {
    private static final String ONE_SIDED = "not-a-knot, natural, slope(v), curvature(v), four-point, fmm";
    private static final String ANY_ENDS =
            ONE_SIDED + ", periodic, delta3, delta4, e-alpha(a), quasiminimal, quasiminimal-limit";
    private static final Option LEFT = new Option("left", ONE_SIDED, "the condition at the first sample");
    private static final Option RIGHT = new Option("right", ONE_SIDED, "the condition at the last sample");
    private static final String PARABOLIC_END = "not-a-knot, natural, slope(v), curvature(v)";

    private ClassicalEntries() {}

    public static Catalogue<Method> catalogue() {
        Catalogue<Method> catalogue = new Catalogue<>();
        addSimple(catalogue);
        addGlobal(catalogue);
        addLocal(catalogue);
        return catalogue;
    }

    private static void addSimple(Catalogue<Method> catalogue) {
        catalogue.add(
                "linear",
                "straight lines between the samples",
                new Traits("C0", "monotone, convex", "2"),
                spec -> new Linear());
        Traits steps = new Traits("jumps", "monotone", "1");
        catalogue.add(
                "previous", "holds each value until the next sample", steps, spec -> new Steps(Steps.Source.PREVIOUS));
        catalogue.add("next", "takes the value of the next sample", steps, spec -> new Steps(Steps.Source.NEXT));
        catalogue.add(
                "nearest", "takes the value of the nearest sample", steps, spec -> new Steps(Steps.Source.NEAREST));
    }

    private static void addGlobal(Catalogue<Method> catalogue) {
        catalogue.add(
                "cubic",
                "the classical cubic spline; may overshoot",
                new Traits("C2", "none", "4"),
                ClassicalEntries::cubic,
                new Option("ends", ANY_ENDS, "both ends; default not-a-knot; from delta3 on they need equal gaps"),
                LEFT,
                RIGHT);
        catalogue.add(
                "quartic",
                "a cubic spline corrected to fifth order; needs equal gaps",
                new Traits("C1", "none", "5"),
                ClassicalEntries::quartic,
                new Option("ends", ANY_ENDS, "both ends of the cubic; default delta3"),
                LEFT,
                RIGHT);
        catalogue.add(
                "bspline",
                "the spline of any degree k, in B-splines",
                new Traits("C(k-1)", "none", "k+1"),
                ClassicalEntries::bspline,
                new Option("degree", "1 to 25", "the degree k; default 3"),
                new Option("ends", "not-a-knot, periodic", "both ends; default not-a-knot"));
        catalogue.add(
                "parabolic",
                "parabolas that meet at the samples; a ripple never dies out",
                new Traits("C1", "none", "3"),
                ClassicalEntries::parabolic,
                new Option("left", PARABOLIC_END, "the one condition, at the first sample; default not-a-knot"),
                new Option("right", PARABOLIC_END, "the one condition, at the last sample"),
                new Option("ends", "periodic", "joins the ends instead; needs an odd number of gaps"));
        catalogue.add(
                "tension",
                "a spline pulled towards straight lines",
                new Traits("C2", "none", "2"),
                spec -> spec.number("sigma").map(new TensionMethod()::withSigma).orElseGet(TensionMethod::new),
                new Option("sigma", "a positive number", "the tension, in units of 1/x; default 1 over the mean gap"));
        catalogue.add(
                "polynomial",
                "one polynomial through all n samples, and any given derivatives",
                new Traits("analytic", "none", "n"),
                spec -> new PolynomialInterpolant());
    }

    private static void addLocal(Catalogue<Method> catalogue) {
        catalogue.add(
                "hermite",
                "cubic through given values and slopes",
                new Traits("C1", "none", "4"),
                spec -> new GivenSlopes());
        catalogue.add(
                "quintic-hermite",
                "quintic through given values, slopes and curvatures",
                new Traits("C2", "none", "6"),
                spec -> new QuinticHermite());
        catalogue.add(
                "akima",
                "local cubic that ripples little beside a jump or an outlier",
                new Traits("C1", "none", "2"),
                spec -> spec.choice("ends", AkimaMethod.Ends.values())
                        .map(new AkimaMethod()::withEnds)
                        .orElseGet(AkimaMethod::new),
                new Option(
                        "ends", "extrapolated, three-point", "the two outer slopes at each end; default extrapolated"));
        catalogue.add(
                "makima",
                "akima, modified so that flat runs stay flat",
                new Traits("C1", "none", "2"),
                spec -> new Akima.Modified());
        catalogue.add(
                "ellis-mclain",
                "local cubic that reproduces cubics",
                new Traits("C1", "none", "4"),
                spec -> new EllisMcLain());
    }

    private static Method cubic(Spec spec) {
        return spec.withEnds(
                new CubicMethod(), CubicMethod::withEnds, CubicMethod::withLeft, CubicMethod::withRight, Kind.values());
    }

    private static Method bspline(Spec spec) {
        BSplineMethod method = new BSplineMethod();
        method = spec.integer("degree").map(method::withDegree).orElse(method);
        return spec.end("ends", Kind.NOT_A_KNOT, Kind.PERIODIC)
                .map(method::withEnds)
                .orElse(method);
    }

    private static Method quartic(Spec spec) {
        return spec.withEnds(
                new QuarticMethod(),
                QuarticMethod::withEnds,
                QuarticMethod::withLeft,
                QuarticMethod::withRight,
                Kind.values());
    }

    private static Method parabolic(Spec spec) {
        spec.requireAtMostOne("ends", "left", "right");
        ParabolicMethod method = new ParabolicMethod();
        Kind[] kinds = {Kind.NOT_A_KNOT, Kind.NATURAL, Kind.SLOPE, Kind.CURVATURE};
        return spec.end("left", kinds)
                .map(method::withLeft)
                .or(() -> spec.end("right", kinds).map(method::withRight))
                .or(() -> spec.end("ends", Kind.PERIODIC).map(method::withEnds))
                .orElse(method);
    }
}
