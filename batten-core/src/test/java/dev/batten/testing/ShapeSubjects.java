package dev.batten.testing;

import static dev.batten.testing.Subject.Trait.MONOTONE_PIECES;

import java.util.List;

final class ShapeSubjects {
    static final List<Subject> ALL = List.of(Subject.of("pchip", Awkward::any, MONOTONE_PIECES));

    private ShapeSubjects() {}
}
