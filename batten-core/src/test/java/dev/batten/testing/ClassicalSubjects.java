package dev.batten.testing;

import static dev.batten.testing.Subject.Trait.BENDS_TWO_POINTS;
import static dev.batten.testing.Subject.Trait.MONOTONE_PIECES;
import static dev.batten.testing.Subject.Trait.PERIODIC;
import static dev.batten.testing.Subject.Trait.STEPS;

import dev.batten.data.Samples;
import java.util.List;
import java.util.SplittableRandom;

final class ClassicalSubjects {
    static final List<Subject> ALL = List.of(
            Subject.of("linear", Awkward::any, MONOTONE_PIECES),
            Subject.of("previous", Awkward::any, MONOTONE_PIECES, STEPS),
            Subject.of("next", Awkward::any, MONOTONE_PIECES, STEPS),
            Subject.of("nearest", Awkward::any, MONOTONE_PIECES, STEPS),
            Subject.of("cubic", Awkward::any),
            Subject.of("cubic:ends=natural", Awkward::any),
            Subject.of("cubic:ends=four-point", Awkward::any),
            Subject.of("cubic:left=fmm", Awkward::any),
            Subject.of("cubic:ends=periodic", Awkward::periodic, PERIODIC),
            Subject.of(
                    (x, y) -> "cubic:left=slope(" + 1.5 * y / x + "),right=curvature(" + -2 * y / x / x + ")",
                    Awkward::any,
                    BENDS_TWO_POINTS),
            Subject.of("hermite", Awkward::withSlopes, BENDS_TWO_POINTS),
            Subject.of("cubic:ends=delta3", Awkward::even).sized(5, 24),
            Subject.of("cubic:ends=delta4", Awkward::even).sized(6, 24),
            Subject.of("cubic:ends=e-alpha(-1.5)", Awkward::even).sized(4, 24),
            Subject.of("cubic:ends=quasiminimal", Awkward::even).sized(7, 24),
            Subject.of("cubic:ends=quasiminimal-limit", Awkward::even).sized(7, 24),
            Subject.of("quartic", Awkward::even).sized(5, 24),
            Subject.of("quartic:right=natural", Awkward::even).sized(5, 24),
            Subject.of("quartic:ends=not-a-knot", Awkward::even),
            Subject.of("bspline", Awkward::any),
            Subject.of("bspline:degree=1", Awkward::any),
            Subject.of("bspline:degree=2", Awkward::any),
            Subject.of("bspline:degree=4", Awkward::any).sized(5, 24),
            Subject.of("bspline:degree=2,ends=periodic", Awkward::periodic, PERIODIC),
            Subject.of("bspline:degree=5,ends=periodic", Awkward::periodic, PERIODIC),
            Subject.of("bspline:degree=7", Awkward::any).sized(8, 24),
            Subject.of("parabolic", Awkward::any),
            Subject.of("parabolic:right=natural", Awkward::any),
            Subject.of("tension", Awkward::any),
            Subject.of((x, y) -> "tension:sigma=" + 20 / x, Awkward::any),
            Subject.of("polynomial", Awkward::any).sized(2, 8),
            Subject.of("polynomial", Awkward::mild),
            Subject.of("polynomial", (random, n) -> withDerivatives(random, Awkward.mild(random, n)), BENDS_TWO_POINTS)
                    .sized(2, 8),
            Subject.of(
                    "quintic-hermite",
                    (random, n) -> withDerivatives(random, Awkward.any(random, n)),
                    BENDS_TWO_POINTS),
            Subject.of("akima", Awkward::any),
            Subject.of("akima:ends=three-point", Awkward::any),
            Subject.of("makima", Awkward::any),
            Subject.of("ellis-mclain", Awkward::any));

    private ClassicalSubjects() {}

    private static Samples withDerivatives(SplittableRandom random, Samples samples) {
        return samples.withSlopes(Awkward.ordinates(random, samples.size()))
                .withCurvatures(Awkward.ordinates(random, samples.size()));
    }
}
