package dev.batten.catalogue.internal;

import dev.batten.catalogue.internal.Catalogue.Option;
import dev.batten.catalogue.internal.Catalogue.Traits;
import dev.batten.function.Method;
import dev.batten.smooth.AutoKnotsMethod;
import dev.batten.smooth.Criterion;
import dev.batten.smooth.Direction;
import dev.batten.smooth.LeastSquaresMethod;
import dev.batten.smooth.Noise;
import dev.batten.smooth.Outliers;
import dev.batten.smooth.PenalisedMethod;

/** The catalogue's lines for smoothing. */
public final class SmoothingEntries {
    private SmoothingEntries() {}

    public static Catalogue<Method> catalogue() {
        Catalogue<Method> catalogue = new Catalogue<>();
        catalogue.add(
                "smooth",
                "the cubic smoothing spline, for noisy data",
                new Traits("C2", "none", "4 (2 at the ends)"),
                SmoothingEntries::smooth,
                new Option("by", "gcv, cv, reml", "what chooses rho; default gcv, or reml if that rules gcv out"),
                new Option("df", "2 to the number of distinct x", "the degrees of freedom, instead of by"),
                new Option("rho", "0 or more", "the weight of the bending penalty, instead of by"),
                new Option("shape", "increasing, decreasing", "keeps the whole curve monotone; default free"),
                new Option("outliers", "keep, resist", "resist rejects readings far from the rest; default keep"),
                new Option("noise", "independent, correlated", "whether errors follow each other; default independent"),
                new Option("period", "more than 0", "the length of a cycle, for a curve that repeats; default none"),
                new Option("degree", "3, 5", "5 gives a smooth velocity and acceleration; default 3"));
        Option degree = new Option("degree", "1 to 15", "the degree of the pieces; default 3");
        catalogue.add(
                "least-squares",
                "the closest spline on knots that you give",
                new Traits("C2", "none", "4"),
                SmoothingEntries::leastSquares,
                new Option("knots", "x;x;...", "the interior knots, ascending; default none, for one polynomial"),
                degree);
        catalogue.add(
                "auto-knots",
                "a spline on few knots, placed to reach a residual sum",
                new Traits("C2", "none", "4"),
                SmoothingEntries::autoKnots,
                new Option("s", "0 or more", "the residual sum to reach; default that of smooth"),
                degree);
        return catalogue;
    }

    private static Method leastSquares(Spec spec) {
        LeastSquaresMethod method = new LeastSquaresMethod();
        method = spec.numbers("knots").map(method::withKnots).orElse(method);
        return spec.integer("degree").map(method::withDegree).orElse(method);
    }

    private static Method autoKnots(Spec spec) {
        AutoKnotsMethod method = new AutoKnotsMethod();
        method = spec.number("s").map(method::withResidualSum).orElse(method);
        return spec.integer("degree").map(method::withDegree).orElse(method);
    }

    private static Method smooth(Spec spec) {
        spec.requireAtMostOne("by", "df", "rho");
        PenalisedMethod method = new PenalisedMethod();
        method =
                spec.choice("by", Criterion.values()).map(method::withCriterion).orElse(method);
        method = spec.number("df").map(method::withDf).orElse(method);
        method = spec.choice("shape", Direction.values()).map(method::withShape).orElse(method);
        method = spec.choice("outliers", Outliers.values())
                .map(method::withOutliers)
                .orElse(method);
        method = spec.choice("noise", Noise.values()).map(method::withNoise).orElse(method);
        method = spec.number("period").map(method::withPeriod).orElse(method);
        method = spec.integer("degree").map(method::withDegree).orElse(method);
        return spec.number("rho").map(method::withRho).orElse(method);
    }
}
