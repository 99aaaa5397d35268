package dev.batten;

import static dev.batten.MethodInfo.Family.SMOOTHING;

import dev.batten.Catalogue.Traits;
import dev.batten.MethodInfo.Option;
import dev.batten.function.Method;
import dev.batten.smooth.Criterion;
import dev.batten.smooth.PenalisedMethod;

/** The catalogue's lines for smoothing. */
final class SmoothingEntries {
    private SmoothingEntries() {}

    static void addTo(Catalogue<Method> catalogue) {
        catalogue.add(
                SMOOTHING,
                "smooth",
                "the cubic smoothing spline, for noisy data",
                new Traits("C2", "none", "4 (2 at the ends)"),
                SmoothingEntries::smooth,
                new Option("by", "gcv, cv", "the cross-validation score that chooses rho; default gcv"),
                new Option("df", "2 to the number of distinct x", "the degrees of freedom, instead of by"),
                new Option("rho", "0 or more", "the weight of the bending penalty, instead of by"));
    }

    private static Method smooth(Spec spec) {
        spec.requireAtMostOne("by", "df", "rho");
        PenalisedMethod method = new PenalisedMethod();
        method =
                spec.choice("by", Criterion.values()).map(method::withCriterion).orElse(method);
        method = spec.number("df").map(method::withDf).orElse(method);
        return spec.number("rho").map(method::withRho).orElse(method);
    }
}
