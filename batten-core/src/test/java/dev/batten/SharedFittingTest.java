package dev.batten;

import static dev.batten.testing.Convergence.map;
import static dev.batten.testing.Subject.Trait.BENDS_TWO_POINTS;
import static dev.batten.testing.Subject.Trait.MONOTONE_PIECES;
import static dev.batten.testing.Subject.Trait.SMOOTHS;
import static dev.batten.testing.Subject.Trait.STEPS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.data.SampleException;
import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import dev.batten.testing.Subjects;
import java.util.Arrays;
import java.util.function.Supplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** What every method in the catalogue does with its samples. */
@PropertyDefaults(tries = 30, shrinking = ShrinkingMode.OFF)
class SharedFittingTest {
    @Example
    void everyMethodInTheCatalogueIsASubject() {
        assertThat(Subjects.ALL.stream().map(subject -> subject.toString().replaceFirst(":.*", "")))
                .containsAll(Methods.catalogue().stream().map(MethodInfo::name).toList());
    }

    @Property(seed = "1")
    void aSpecParsesBackToAnEqualMethod(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Method method = trial.subject().method();
            Method again = Methods.parse(method.spec());
            assertEquals(method, again);
            double[] xs = trial.queries(20);
            assertArrayEquals(
                    trial.spline().values(xs), again.fit(trial.samples()).values(xs));
        });
    }

    @Property(seed = "2")
    void inputsAreNeitherChangedNorKept(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            double[] x = trial.samples().x();
            double[] y = trial.samples().y();
            Method method = trial.subject().method();
            Spline spline = trial.samples().hasSlopes() ? method.fit(trial.samples()) : method.fit(x, y);
            assertArrayEquals(trial.samples().x(), x);
            assertArrayEquals(trial.samples().y(), y);
            double[] xs = trial.queries(50);
            double[] before = trial.spline().values(xs);
            for (double[] array : new double[][] {
                x, y, spline.breaks(), trial.samples().x(), trial.samples().y()
            }) {
                Arrays.fill(array, Double.NaN);
            }
            assertArrayEquals(before, spline.values(xs));
        });
    }

    @Property(seed = "3")
    void anInterpolantReturnsEachYExactly(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            if (!trial.subject().has(SMOOTHS)) {
                double[] values = trial.spline().values(trial.samples().x());
                assertArrayEquals(map(trial.samples().y(), y -> y + 0.0), map(values, y -> y + 0.0));
            }
        });
    }

    @Property(seed = "4")
    void aMonotonePieceNeverLeavesItsDataValues(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            double[] x = trial.samples().x();
            double[] y = trial.samples().y();
            for (int i = 0; trial.subject().has(MONOTONE_PIECES) && i + 1 < x.length; i++) {
                double[] xs = Awkward.queries(trial.random(), new double[] {x[i], x[i + 1]}, 60);
                // Creeping up on the far end is where rounding oversteps.
                for (int k = 0; k < 40; k++) {
                    xs[k] = x[i + 1] - Math.scalb(x[i + 1] - x[i], -10 - k);
                }
                for (double value : trial.spline().values(xs)) {
                    assertTrue(
                            Math.min(y[i], y[i + 1]) <= value && value <= Math.max(y[i], y[i + 1]),
                            value + " in piece " + i);
                }
            }
        });
    }

    @Property(seed = "5")
    void aChangeOfUnitScalesTheResult(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            double xFactor = Math.scalb(1.0, 60 * trial.random().nextInt(-1, 2));
            double yFactor = Math.scalb(1.0, 600 * trial.random().nextInt(-1, 2));
            Spline scaled = Methods.parse(trial.subject().specs().inUnits(xFactor, yFactor))
                    .fit(scaled(trial.samples(), xFactor, yFactor));
            // A subnormal query does not survive the scaling.
            double[] xs = map(trial.queries(40), x -> Math.abs(x) < Double.MIN_NORMAL ? 0 : x);
            // Direct methods scale exactly; the margin is for those that iterate.
            double tolerance = 1e-11 * trial.size();
            double[] values = scaled.values(map(xs, x -> x * xFactor));
            assertArrayEquals(trial.spline().values(xs), map(values, y -> y / yFactor), tolerance);
            double from = scaled.domain().from();
            double to = scaled.domain().to();
            assertEquals(
                    trial.spline().integral(from / xFactor, to / xFactor),
                    scaled.integral(from, to) / xFactor / yFactor,
                    tolerance * trial.spline().domain().length());
            assertEquals(trial.spline().shape().isIncreasing(), scaled.shape().isIncreasing());
            assertEquals(trial.spline().shape().isConvex(), scaled.shape().isConvex());
            assertEquals(trial.spline().extrema().size(), scaled.extrema().size());
        });
    }

    @Property(seed = "6")
    void twoPointsGiveTheLine(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            if (trial.subject().fewest() == 2
                    && !trial.subject().has(STEPS)
                    && !trial.subject().has(BENDS_TWO_POINTS)) {
                Samples two = trial.subject().data().draw(trial.random(), 2);
                double[] xs = Awkward.queries(trial.random(), two.x(), 20);
                Spline line = Methods.linear().fit(two.x(), two.y());
                double tolerance = 1e-14 * Awkward.size(line.shape().range());
                assertArrayEquals(
                        line.values(xs), trial.subject().method().fit(two).values(xs), tolerance);
            }
        });
    }

    @Property(seed = "7")
    void badSamplesAreRefusedWithTheirIndex(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            double[] x = trial.samples().x();
            double[] y = trial.samples().y();
            int index = trial.random().nextInt(1, x.length);
            switch (trial.random().nextInt(4)) {
                case 0 -> x[index] = x[index - 1];
                case 1 -> x[index] = x[index - 1] - 1;
                case 2 -> x[index] = Double.POSITIVE_INFINITY;
                default -> y[index] = Double.NaN;
            }
            Method method = trial.subject().method();
            assertEquals(
                    index,
                    assertThrows(SampleException.class, () -> method.fit(x, y)).index());
            assertThatThrownBy(() -> method.fit(x, new double[1])).hasMessageContaining("same length");
        });
    }

    @Property(seed = "8")
    void derivativesAndWeightsAreUsedOrRefusedButNotDropped(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Method method = trial.subject().method();
            Samples samples = trial.samples();
            double[] xs = Awkward.dense(samples.x(), 3);
            double[] plain = trial.spline().values(xs);
            double[] extra = trial.random().doubles(samples.size(), 0.5, 2).toArray();
            if (!trial.subject().has(SMOOTHS)) {
                assertArrayEquals(plain, method.fit(samples.withWeights(extra)).values(xs));
            }
            // Slopes that follow the secants survive a monotone method's filter.
            SampleArrays data = SampleArrays.of(samples);
            double[] slopes = new double[extra.length];
            Arrays.setAll(slopes, i -> extra[i] / 2 * data.secant(Math.min(i, extra.length - 2)));
            if (data.secant(0) != 0) {
                assertChangesOrRefuses(
                        plain, () -> method.fit(samples.withSlopes(slopes)).values(xs));
                assertChangesOrRefuses(
                        plain, () -> method.fit(samples.withCurvatures(extra)).values(xs));
            }
        });
    }

    @Property(seed = "9")
    void extremeDataGiveFiniteValuesOrTheLibrarysOwnException(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            double xFactor = Math.scalb(1.0, 450 * trial.random().nextInt(-2, 3));
            double yFactor = Math.scalb(1.0, 450 * trial.random().nextInt(-2, 3));
            Spline spline;
            try {
                spline = Methods.parse(trial.subject().specs().inUnits(xFactor, yFactor))
                        .fit(scaled(trial.samples(), xFactor, yFactor));
            } catch (SplineException refused) {
                assertTrue(xFactor != 1 || yFactor != 1, refused::getMessage);
                return;
            }
            assertTrue(Arrays.stream(spline.values(Awkward.dense(spline.breaks(), 3)))
                    .allMatch(Double::isFinite));
        });
    }

    private static void assertChangesOrRefuses(double[] plain, Supplier<double[]> withExtras) {
        try {
            assertThat(withExtras.get()).isNotEqualTo(plain);
        } catch (SplineException refused) {
            assertThat(refused.getMessage()).containsAnyOf("slope", "curvature");
        }
    }

    private static Samples scaled(Samples samples, double xFactor, double yFactor) {
        SampleArrays data = SampleArrays.of(samples);
        Samples scaled = Samples.of(map(data.x, x -> x * xFactor), map(data.y, y -> y * yFactor))
                .withWeights(data.weights());
        if (data.slopes != null) {
            scaled = scaled.withSlopes(map(data.slopes, d -> d * yFactor / xFactor));
        }
        if (data.curvatures != null) {
            scaled = scaled.withCurvatures(map(data.curvatures, d -> d * yFactor / xFactor / xFactor));
        }
        return scaled;
    }
}
