package dev.batten.catalogue.internal;

import dev.batten.catalogue.internal.Catalogue.Option;
import dev.batten.catalogue.internal.Catalogue.Traits;
import dev.batten.function.Method;
import dev.batten.interpolate.internal.ends.EndRule.Kind;
import dev.batten.shape.AdaptiveRationalMethod;
import dev.batten.shape.FritschCarlsonMethod;
import dev.batten.shape.FritschCarlsonMethod.Region;
import dev.batten.shape.ManniMethod;
import dev.batten.shape.MettkeMethod;
import dev.batten.shape.RationalCubicC2Method;
import dev.batten.shape.RationalCubicMethod;
import dev.batten.shape.RationalQuadraticC2Method;
import dev.batten.shape.RationalQuadraticMethod;
import dev.batten.shape.SlopeRule;
import dev.batten.shape.internal.auto.AdaptiveCubic;
import dev.batten.shape.internal.auto.NonNegative;
import dev.batten.shape.internal.cubic.Hyman;
import dev.batten.shape.internal.cubic.Pchip;
import dev.batten.shape.internal.cubic.Steffen;
import dev.batten.shape.internal.cubic.TwoSweep;
import dev.batten.shape.internal.quadratic.McAllisterRoulier;
import dev.batten.shape.internal.quadratic.Schumaker;

/** The catalogue's lines for shape-preserving interpolation. */
public final class ShapeEntries {
    private static final String BOTH = "monotone, convex";
    private static final Option ORDER = new Option("order", "2, 4", "the order of the three means; default 2");
    private static final Option ENDS = new Option("ends", "slope(v)", "the slope at both ends; default estimated");
    private static final Option LEFT =
            new Option("left", "slope(v)", "the slope at the first sample; default estimated");
    private static final Option RIGHT =
            new Option("right", "slope(v)", "the slope at the last sample; default estimated");

    private ShapeEntries() {}

    /** Takes {@code auto} from the front door, where its public type lives. */
    public static Catalogue<Method> catalogue(Method auto) {
        Catalogue<Method> catalogue = new Catalogue<>();
        add(
                catalogue,
                auto,
                "the cubic spline if the data support it and it keeps their shape, else a method that does",
                new Traits("C2 where possible", "monotone, convex, never negative", "4"));
        add(
                catalogue,
                new AdaptiveCubic(),
                "the cubic spline where the data support its swings, and pchip elsewhere",
                new Traits("C1", "never negative", "4"));
        addMonotoneCubics(catalogue);
        addConvexPolynomials(catalogue);
        addRationals(catalogue);
        catalogue.add(
                "manni",
                "local C2 curve under tension; takes slopes and curvatures",
                new Traits("C2", BOTH, "3"),
                ShapeEntries::manni,
                new Option("keep", "monotone, convex, both, none", "the shapes to keep; default both"));
        add(
                catalogue,
                new NonNegative(),
                "an accurate spline, lifted where it would dip below zero",
                new Traits("C1", "never negative, convex", "4"));
        return catalogue;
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

    private static void addConvexPolynomials(Catalogue<Method> catalogue) {
        Traits quadratic = new Traits("C1", BOTH, "2 to 3");
        add(catalogue, new Schumaker(), "quadratic with an extra knot in each interval", quadratic);
        add(catalogue, new McAllisterRoulier(), "the same quadratic with harmonic-mean slopes", quadratic);
        catalogue.add(
                "mettke",
                "convex cubic; refuses data that have none",
                new Traits("C1", "convex", "3"),
                spec -> spec.integer("order").map(new MettkeMethod()::withOrder).orElseGet(MettkeMethod::new),
                new Option("order", "2, 4", "slopes from three samples or from the cubic spline; default 2"));
    }

    private static void addRationals(Catalogue<Method> catalogue) {
        String means = "arithmetic, geometric, harmonic";
        catalogue.add(
                "rational-quadratic",
                "monotone for any slopes of the right sign",
                new Traits("C1", "monotone", "3"),
                ShapeEntries::rationalQuadratic,
                new Option("slopes", means + ", forward, backward, blended", "the estimate; default geometric"),
                ORDER,
                new Option("power", "a number from 1", "how sharply blended slopes switch sides; default 10"),
                ENDS,
                LEFT,
                RIGHT);
        catalogue.add(
                "rational-quadratic-c2",
                "monotone and twice differentiable, except at turns and plateaus",
                new Traits("C2", "monotone", "3"),
                spec -> spec.withEnds(
                        new RationalQuadraticC2Method(),
                        RationalQuadraticC2Method::withEnds,
                        RationalQuadraticC2Method::withLeft,
                        RationalQuadraticC2Method::withRight,
                        Kind.SLOPE),
                ENDS,
                LEFT,
                RIGHT);
        catalogue.add(
                "rational-cubic",
                "local curve that is convex or concave where the data are",
                new Traits("C1", BOTH, "3"),
                ShapeEntries::rationalCubic,
                new Option("slopes", means, "the estimate; default geometric on monotone data, else arithmetic"),
                ORDER,
                new Option("rule", "symmetric, simple", "the tension of a convex piece; default symmetric"));
        catalogue.add(
                "rational-cubic-c2",
                "convex and twice differentiable; convex or concave data only",
                new Traits("C2", BOTH, "3"),
                spec -> spec.withEnds(
                        new RationalCubicC2Method(),
                        RationalCubicC2Method::withEnds,
                        RationalCubicC2Method::withLeft,
                        RationalCubicC2Method::withRight,
                        Kind.SLOPE),
                ENDS,
                LEFT,
                RIGHT);
        String either = "slope(v), curvature(v), natural";
        catalogue.add(
                "adaptive-rational",
                "twice differentiable, with inflections only where the data have them",
                new Traits("C2", "strictly convex", "3"),
                spec -> spec.withEnds(
                        new AdaptiveRationalMethod(),
                        AdaptiveRationalMethod::withEnds,
                        AdaptiveRationalMethod::withLeft,
                        AdaptiveRationalMethod::withRight,
                        Kind.SLOPE,
                        Kind.CURVATURE,
                        Kind.NATURAL),
                new Option("ends", either, "the condition at both ends; default estimated slopes"),
                new Option("left", either, "the condition at the first sample; default an estimated slope"),
                new Option("right", either, "the condition at the last sample; default an estimated slope"));
    }

    private static Method rationalQuadratic(Spec spec) {
        RationalQuadraticMethod method = new RationalQuadraticMethod();
        method = spec.choice("slopes", SlopeRule.values())
                .map(method::withSlopeRule)
                .orElse(method);
        method = spec.integer("order").map(method::withOrder).orElse(method);
        method = spec.number("power").map(method::withPower).orElse(method);
        return spec.withEnds(
                method,
                RationalQuadraticMethod::withEnds,
                RationalQuadraticMethod::withLeft,
                RationalQuadraticMethod::withRight,
                Kind.SLOPE);
    }

    private static Method rationalCubic(Spec spec) {
        SlopeRule[] means = {SlopeRule.ARITHMETIC, SlopeRule.GEOMETRIC, SlopeRule.HARMONIC};
        RationalCubicMethod method = new RationalCubicMethod();
        method = spec.choice("slopes", means).map(method::withSlopeRule).orElse(method);
        method = spec.integer("order").map(method::withOrder).orElse(method);
        return spec.choice("rule", RationalCubicMethod.Rule.values())
                .map(method::withRule)
                .orElse(method);
    }

    private static Method manni(Spec spec) {
        ManniMethod method = new ManniMethod();
        return spec.choice("keep", ManniMethod.Keep.values())
                .map(method::withKeep)
                .orElse(method);
    }

    private static void add(Catalogue<Method> catalogue, Method method, String summary, Traits traits) {
        catalogue.add(method.spec(), summary, traits, spec -> method);
    }

    private static Method fritschCarlson(Spec spec) {
        FritschCarlsonMethod method = new FritschCarlsonMethod();
        return spec.choice("region", Region.values()).map(method::withRegion).orElse(method);
    }
}
