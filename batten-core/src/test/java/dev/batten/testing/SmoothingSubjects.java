package dev.batten.testing;

import static dev.batten.testing.Subject.Trait.SMOOTHS;

import dev.batten.data.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

final class SmoothingSubjects {
    static final List<Subject> ALL = List.of(
            Subject.of("smooth", Awkward::any, SMOOTHS),
            Subject.of("smooth:by=cv", Awkward::any, SMOOTHS),
            Subject.of("smooth:by=reml", Awkward::any, SMOOTHS),
            Subject.of("smooth:degree=5", Awkward::any, SMOOTHS).sized(3, 24),
            Subject.of("smooth:outliers=resist", Awkward::any, SMOOTHS).sized(2, 12),
            Subject.of("smooth:noise=correlated", Awkward::any, SMOOTHS).sized(2, 12),
            Subject.of("smooth:df=3.5", Awkward::any, SMOOTHS).sized(4, 24),
            Subject.of((x, y) -> "smooth:rho=" + 0.3 * x * x * x, Awkward::any, SMOOTHS),
            Subject.of("smooth:shape=increasing", Awkward::any, SMOOTHS).sized(3, 24),
            Subject.of((x, y) -> "smooth:shape=decreasing,rho=" + 0.3 * x * x * x, Awkward::any, SMOOTHS)
                    .sized(3, 24),
            Subject.of("least-squares", Awkward::any, SMOOTHS).sized(4, 24),
            Subject.of((x, y) -> "least-squares:knots=" + 0.3 * x + ";" + 0.7 * x, SmoothingSubjects::overUnit, SMOOTHS)
                    .sized(10, 24),
            Subject.of(
                            (x, y) -> "least-squares:degree=2,knots=" + 0.5 * x + ";" + 0.5 * x,
                            SmoothingSubjects::overUnit,
                            SMOOTHS)
                    .sized(10, 24),
            Subject.of("auto-knots", Awkward::any, SMOOTHS).sized(4, 24),
            Subject.of("auto-knots:degree=1", Awkward::any, SMOOTHS),
            Subject.of("auto-knots:s=0,degree=2", Awkward::any).sized(3, 24));

    private SmoothingSubjects() {}

    /** One x in each of n equal parts of [0, 1], so that fixed knots have data between them. */
    private static Samples overUnit(SplittableRandom random, int n) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> (i + random.nextDouble()) / n);
        return Samples.of(x, Awkward.ordinates(random, n));
    }
}
