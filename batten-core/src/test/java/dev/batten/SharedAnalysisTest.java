package dev.batten;

import static dev.batten.testing.Subject.Trait.SMOOTHS;
import static dev.batten.testing.Subject.Trait.STEPS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.function.Extremum;
import dev.batten.function.Shape;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import dev.batten.testing.Subjects;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Roots, extrema and shape of every method in the catalogue, against dense sampling. */
@PropertyDefaults(tries = 30, shrinking = ShrinkingMode.OFF)
class SharedAnalysisTest {
    @Property(seed = "1")
    void solveFindsEveryCrossingOnceAndNothingElse(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Spline spline = trial.spline();
            double level = spline.value(trial.queries(1)[0]);
            double rounding = 1e-13 * trial.size();
            double[] roots = spline.solve(level);
            assertThat(roots).isSorted().doesNotHaveDuplicates();
            for (double root : roots) {
                double before = spline.value(
                                Math.max(Math.nextDown(root), spline.domain().from()))
                        - level;
                double after =
                        spline.value(Math.min(Math.nextUp(root), spline.domain().to())) - level;
                double at = spline.value(root) - level;
                assertTrue(Math.min(at, Math.min(before, after)) <= rounding, "above the level at " + root);
                assertTrue(Math.max(at, Math.max(before, after)) >= -rounding, "below the level at " + root);
            }
            double[] xs = Awkward.dense(spline.breaks(), 30);
            double[] values = spline.values(xs);
            for (int j = 1; j < xs.length && !trial.subject().has(STEPS); j++) {
                double from = xs[j - 1];
                double to = xs[j];
                if (Math.min(values[j - 1], values[j]) < level - rounding
                        && Math.max(values[j - 1], values[j]) > level + rounding) {
                    assertTrue(Arrays.stream(roots).anyMatch(x -> from <= x && x <= to), "none in " + from + ".." + to);
                }
            }
        });
    }

    @Property(seed = "2")
    void solveFindsARootAtEachEndOfTheData(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            if (!trial.subject().has(SMOOTHS)) {
                double[] y = trial.samples().y();
                assertThat(trial.spline().solve(y[0]))
                        .startsWith(trial.spline().domain().from());
                assertThat(trial.spline().solve(y[y.length - 1]))
                        .endsWith(trial.spline().domain().to());
            }
        });
    }

    @Property(seed = "3")
    void extremaAlternateAndTheCurveIsMonotoneBetweenThem(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Spline spline = trial.spline();
            List<Extremum> extrema = spline.extrema();
            double rounding = 1e-13 * trial.size();
            double[] xs = Awkward.dense(spline.breaks(), 30);
            for (int k = 1; k < extrema.size(); k++) {
                Extremum left = extrema.get(k - 1);
                Extremum right = extrema.get(k);
                assertEquals(left.isMaximum(), !right.isMaximum());
                assertTrue(spline.solve(right.value()).length > 0);
                double[] values = spline.values(Arrays.stream(xs)
                        .filter(x -> x > left.x() && x < right.x())
                        .toArray());
                for (int j = 1; j < values.length; j++) {
                    assertTrue(
                            (right.isMaximum() ? 1 : -1) * (values[j] - values[j - 1]) >= -rounding, "before " + right);
                }
            }
        });
    }

    @Property(seed = "4")
    void shapeAgreesWithDenseSampling(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Spline spline = trial.spline();
            Shape shape = spline.shape();
            double rounding = 1e-13 * trial.size();
            double[] values = spline.values(Awkward.dense(spline.breaks(), 50));
            for (int j = 1; j < values.length; j++) {
                assertFalse(shape.isIncreasing() && values[j] < values[j - 1] - rounding);
                assertFalse(shape.isDecreasing() && values[j] > values[j - 1] + rounding);
                assertThat(values[j])
                        .isBetween(
                                shape.range().from() - rounding, shape.range().to() + rounding);
            }
            assertTrue(spline.solve(shape.range().from()).length > 0, "the least value is reached");
            assertTrue(spline.solve(shape.range().to()).length > 0, "the greatest value is reached");
            assertEquals(
                    shape.isIncreasing() || shape.isDecreasing(),
                    spline.extrema().isEmpty());
        });
    }
}
