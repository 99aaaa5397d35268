package dev.batten.testing;

import static dev.batten.testing.Subject.Trait.BENDS_TWO_POINTS;
import static dev.batten.testing.Subject.Trait.MONOTONE_PIECES;

import java.util.List;

final class ShapeSubjects {
    static final List<Subject> ALL = List.of(
            Subject.of("auto", Awkward::any),
            Subject.of("auto", Shaped.MONOTONE_WITH_FLATS::draw, MONOTONE_PIECES),
            Subject.of("auto", Shaped.VALLEY::draw),
            Subject.of("adaptive-cubic", Awkward::any),
            Subject.of("pchip", Awkward::any, MONOTONE_PIECES),
            Subject.of("steffen", Awkward::any, MONOTONE_PIECES),
            Subject.of("hyman", Shaped.MONOTONE_WITH_FLATS::draw, MONOTONE_PIECES),
            Subject.of("fritsch-carlson", Awkward::any, MONOTONE_PIECES),
            Subject.of("fritsch-carlson:region=square", Awkward::withSlopes, MONOTONE_PIECES, BENDS_TWO_POINTS),
            Subject.of("two-sweep", Awkward::any, MONOTONE_PIECES),
            Subject.of("monotone", Awkward::any, MONOTONE_PIECES),
            Subject.of("schumaker", Awkward::any, MONOTONE_PIECES),
            Subject.of("schumaker", Shaped.BENT_WITH_RUNS::draw),
            Subject.of("mcallister-roulier", Awkward::any, MONOTONE_PIECES),
            Subject.of("mettke", Shaped::gentlyConvex),
            Subject.of("mettke:order=4", Shaped::gentlyConvex),
            Subject.of("rational-quadratic", Awkward::any, MONOTONE_PIECES),
            Subject.of("rational-quadratic:slopes=harmonic,order=4", Shaped.MONOTONE_WITH_FLATS::draw, MONOTONE_PIECES),
            Subject.of("rational-quadratic:slopes=blended,power=4", Awkward::any, MONOTONE_PIECES),
            Subject.of("rational-quadratic-c2", Awkward::any, MONOTONE_PIECES),
            Subject.of("rational-cubic", Awkward::any),
            Subject.of("rational-cubic", Awkward::withSlopes, BENDS_TWO_POINTS),
            Subject.of("rational-cubic:order=4,rule=simple", Shaped.BENT_MONOTONE::draw, MONOTONE_PIECES),
            Subject.of("rational-cubic-c2", Shaped.BENT_WITH_RUNS::draw),
            Subject.of("rational-cubic-c2", Shaped.BENT_MONOTONE::draw, MONOTONE_PIECES),
            Subject.of("adaptive-rational", Awkward::any),
            Subject.of("adaptive-rational:left=curvature(0),right=slope(0)", Awkward::any, BENDS_TWO_POINTS),
            Subject.of("manni", Awkward::any, MONOTONE_PIECES),
            Subject.of("manni:keep=convex", Awkward::withSlopes, BENDS_TWO_POINTS),
            Subject.of("non-negative", Shaped.NON_NEGATIVE::draw));

    private ShapeSubjects() {}
}
