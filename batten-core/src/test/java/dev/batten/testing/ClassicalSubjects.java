package dev.batten.testing;

import static dev.batten.testing.Subject.Trait.BENDS_TWO_POINTS;
import static dev.batten.testing.Subject.Trait.MONOTONE_PIECES;
import static dev.batten.testing.Subject.Trait.PERIODIC;
import static dev.batten.testing.Subject.Trait.STEPS;

import java.util.List;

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
            Subject.of("hermite", Awkward::withSlopes, BENDS_TWO_POINTS));

    private ClassicalSubjects() {}
}
