package dev.batten.testing;

import static dev.batten.testing.Subject.Trait.SMOOTHS;

import java.util.List;

final class SmoothingSubjects {
    static final List<Subject> ALL = List.of(
            Subject.of("smooth", Awkward::any, SMOOTHS),
            Subject.of("smooth:by=cv", Awkward::any, SMOOTHS),
            Subject.of("smooth:df=3.5", Awkward::any, SMOOTHS).sized(4, 24),
            Subject.of((x, y) -> "smooth:rho=" + 0.3 * x * x * x, Awkward::any, SMOOTHS));

    private SmoothingSubjects() {}
}
