package dev.batten.testing;

import static dev.batten.testing.Subject.Trait.BENDS_TWO_POINTS;
import static dev.batten.testing.Subject.Trait.MONOTONE_PIECES;

import java.util.List;

final class ShapeSubjects {
    static final List<Subject> ALL = List.of(
            Subject.of("auto", Awkward::any),
            Subject.of("pchip", Awkward::any, MONOTONE_PIECES),
            Subject.of("steffen", Awkward::any, MONOTONE_PIECES),
            Subject.of("hyman", Shaped.MONOTONE_WITH_FLATS::draw, MONOTONE_PIECES),
            Subject.of("fritsch-carlson", Awkward::any, MONOTONE_PIECES),
            Subject.of("fritsch-carlson:region=square", Awkward::withSlopes, MONOTONE_PIECES, BENDS_TWO_POINTS),
            Subject.of("two-sweep", Awkward::any, MONOTONE_PIECES),
            Subject.of("monotone", Awkward::any, MONOTONE_PIECES));

    private ShapeSubjects() {}
}
