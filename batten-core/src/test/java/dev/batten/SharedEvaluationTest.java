package dev.batten;

import static dev.batten.testing.Convergence.map;
import static dev.batten.testing.Subject.Trait.PERIODIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.data.OutOfDomainException;
import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.Form;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.testing.Awkward;
import dev.batten.testing.Subjects;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** How the spline of every method in the catalogue answers queries. */
@PropertyDefaults(tries = 20, shrinking = ShrinkingMode.OFF)
class SharedEvaluationTest {
    @Property(seed = "1")
    void singleAndBulkCallsAgreeBitForBitInAnyOrder(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Extrapolation[] choices = Extrapolation.values();
            Extrapolation outside = choices[trial.random().nextInt(choices.length)];
            Spline spline = trial.spline().withExtrapolation(outside);
            double[] scattered = trial.queries(600);
            double[] ascending = Arrays.stream(scattered).sorted().toArray();
            double[] descending =
                    map(Arrays.stream(scattered).map(x -> -x).sorted().toArray(), x -> -x);
            double[] spoiled = ascending.clone();
            for (int k = 0; k < 12; k++) {
                double[] strays = {
                    Double.NaN, spline.domain().to() + 1, spline.domain().from() - 0.01, scattered[k]
                };
                double stray = strays[k % strays.length];
                spoiled[trial.random().nextInt(spoiled.length)] = serves(spline, stray) ? stray : scattered[k];
            }
            int order = trial.random().nextInt(1, 5);
            double[] dense = Awkward.dense(spline.breaks(), 19);
            double[] denseBack = map(Arrays.stream(dense).map(x -> -x).sorted().toArray(), x -> -x);
            for (double[] xs :
                    new double[][] {scattered, ascending, descending, spoiled, dense, denseBack, {scattered[0]}, {}}) {
                assertArrayEquals(map(xs, spline::value), spline.values(xs));
                assertArrayEquals(map(xs, x -> spline.derivative(x, order)), spline.derivatives(xs, order));
                double[] inPlace = xs.clone();
                spline.values(inPlace, inPlace);
                assertArrayEquals(map(xs, spline), inPlace);
            }
        });
    }

    @Property(seed = "2", tries = 5)
    void threadsShareAFreshSplineSafely(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            double[] xs = trial.queries(500);
            double[] expected = trial.spline().values(xs);
            Spline fresh = trial.subject().method().fit(trial.samples());
            IntStream.range(0, 8)
                    .parallel()
                    .forEach(task -> assertArrayEquals(expected, task % 2 == 0 ? fresh.values(xs) : map(xs, fresh)));
        });
    }

    @Property(seed = "3")
    void aQueryOutsideTheDomainIsRefusedOrWraps(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Spline spline = trial.spline();
            double beyond = Math.nextUp(spline.domain().to());
            if (trial.subject().has(PERIODIC)) {
                assertEquals(Extrapolation.PERIODIC, spline.extrapolation());
                return;
            }
            assertThat(assertThrows(OutOfDomainException.class, () -> spline.value(beyond)))
                    .hasMessageContainingAll("" + beyond, spline.domain().toString(), "withExtrapolation");
            double before = Math.nextDown(spline.domain().from());
            assertThrows(OutOfDomainException.class, () -> spline.derivatives(new double[] {before}, 1));
            assertThrows(
                    OutOfDomainException.class,
                    () -> spline.integral(spline.domain().from(), beyond));
            assertThrows(OutOfDomainException.class, () -> spline.integral(before, before));
        });
    }

    @Property(seed = "4")
    void valuesDerivativesAndIntegralsFollowTheExtrapolation(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Spline spline = trial.spline();
            boolean right = trial.random().nextBoolean();
            double end = right ? spline.domain().to() : spline.domain().from();
            double x = end + (right ? 0.3 : -0.3) * spline.domain().length();
            double step = x - end;
            double value = spline.value(end);
            double slope = spline.derivative(end, 1);
            double rounding = 1e-14 * (Math.abs(value) + Math.abs(slope * step));

            Spline nan = spline.withExtrapolation(Extrapolation.NAN);
            assertThat(new double[] {nan.value(x), nan.derivative(x, 2), nan.integral(end, x)})
                    .containsOnly(Double.NaN);

            Spline clamped = spline.withExtrapolation(Extrapolation.CLAMP);
            assertEquals(value, clamped.value(x));
            assertEquals(0, clamped.derivative(x, 1));
            assertEquals(value * step, clamped.integral(end, x), rounding * Math.abs(step));

            Spline linear = spline.withExtrapolation(Extrapolation.LINEAR);
            assertEquals(value + slope * step, linear.value(x), rounding);
            assertEquals(slope, linear.derivative(x, 1));
            assertEquals(0, linear.derivative(x, 2));
            assertEquals((value + slope * step / 2) * step, linear.integral(end, x), rounding * Math.abs(step));

            Spline periodic = spline.withExtrapolation(Extrapolation.PERIODIC);
            double period = spline.domain().length();
            double whole =
                    spline.integral(spline.domain().from(), spline.domain().to());
            // Each limit is uncertain by a few of its last places.
            double slack = trial.size() * (1e-13 * period + 16 * Math.ulp(Math.abs(x) + 3 * period));
            assertEquals(3 * whole, periodic.integral(x, x + 3 * period), slack);
        });
    }

    @Property(seed = "5")
    void nanGivesNanAndTheTwoZerosAreOnePlace(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            for (Extrapolation outside : Extrapolation.values()) {
                Spline spline = trial.spline().withExtrapolation(outside);
                assertEquals(Double.NaN, spline.value(Double.NaN));
                assertEquals(Double.NaN, spline.derivative(Double.NaN, 9));
                assertEquals(
                        Double.NaN, spline.integral(Double.NaN, spline.domain().to()));
            }
            Spline centred = centred(trial);
            for (int order = 0; centred != null && order <= 3; order++) {
                assertEquals(centred.derivative(0.0, order) + 0.0, centred.derivative(-0.0, order) + 0.0);
            }
        });
    }

    @Property(seed = "6")
    void derivativesComeFromTheRightExceptAtTheLastPoint(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Spline spline = trial.spline().withExtrapolation(Extrapolation.ERROR);
            Form form = FormSpline.formOf(spline);
            double[] x = spline.breaks();
            int last = x.length - 1;
            for (int order = 1; order <= 3; order++) {
                for (int i = 0; i < last; i++) {
                    assertEquals(form.derivative(i, x[i], order), spline.derivative(x[i], order));
                    assertEquals(form.derivative(i, x[i + 1], order), spline.derivativeFromLeft(x[i + 1], order));
                }
                assertEquals(form.derivative(last - 1, x[last], order), spline.derivative(x[last], order));
            }
        });
    }

    @Property(seed = "7")
    void anIntegralIsAdditiveAndChangesSignWithItsLimits(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Spline spline = trial.spline();
            double[] at = trial.queries(3);
            assertEquals(spline.integral(at[0], at[1]) + 0.0, 0.0 - spline.integral(at[1], at[0]));
            assertEquals(
                    spline.integral(at[0], at[2]),
                    spline.integral(at[0], at[1]) + spline.integral(at[1], at[2]),
                    1e-12 * trial.size() * spline.domain().length());
        });
    }

    @Property(seed = "8", tries = 1)
    void misuseGetsTheLibrarysOwnException(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Spline spline = trial.spline();
            assertThrows(
                    SplineException.class,
                    () -> spline.derivative(spline.domain().to(), -1));
            assertThrows(SplineException.class, () -> spline.values(new double[2], new double[1]));
            assertThrows(SplineException.class, () -> spline.values(null));
            assertThrows(SplineException.class, () -> spline.withExtrapolation(null));
            assertThrows(SplineException.class, () -> trial.subject().method().fit(null));
            assertThrows(SplineException.class, () -> trial.subject().method().fit(null, null));
            assertTrue(spline.solve(Double.NaN).length == 0);
        });
    }

    @Property(seed = "9")
    void periodicQueriesWrap(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Spline spline = trial.spline().withExtrapolation(Extrapolation.PERIODIC);
            double from = spline.domain().from();
            double period = spline.domain().length();
            for (int laps : new int[] {-3, -1, 1, 2}) {
                double x = from + (laps + trial.random().nextDouble(0.1, 0.9)) * period;
                double inside = from + ((x - from) % period + (laps < 0 ? period : 0));
                for (int order = 0; order <= 2; order++) {
                    assertEquals(trial.spline().derivative(inside, order), spline.derivative(x, order));
                }
            }
        });
    }

    @Property(seed = "10")
    void anExtendedEndPieceHasItsOwnSlopeAndIntegral(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Spline spline = trial.spline().withExtrapolation(Extrapolation.EXTEND);
            double[] breaks = spline.breaks();
            boolean right = trial.random().nextBoolean();
            double end = breaks[right ? breaks.length - 1 : 0];
            double step = Math.copySign(
                    Math.scalb(1.0, Math.getExponent(end - breaks[right ? breaks.length - 2 : 1]) - 12),
                    right ? 1 : -1);
            if (Math.abs(step) < 0x1p20 * Math.ulp(end) || !serves(spline, end + 200 * step)) {
                return;
            }
            double[] xs = {end, end + step, end + 2 * step};
            double[] values = spline.values(xs);
            double[] slopes = spline.derivatives(xs, 1);
            double slack = 1e-4 * Math.abs(step) * (Math.abs(slopes[0]) + Math.abs(slopes[2])) + 1e-8 * trial.size();
            assertEquals(values[2] - values[0], (slopes[0] + 4 * slopes[1] + slopes[2]) * step / 3, slack);
            assertEquals((values[0] + 4 * values[1] + values[2]) / 3, spline.integral(end, xs[2]) / step, slack);
        });
    }

    @Property(seed = "11", tries = 3)
    void anIntegralOfNoWidthIsZeroHoweverFarOut(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            for (Extrapolation outside : List.of(Extrapolation.CLAMP, Extrapolation.LINEAR, Extrapolation.EXTEND)) {
                Spline spline = trial.spline().withExtrapolation(outside);
                for (double x : new double[] {Double.NEGATIVE_INFINITY, -1e300, 1e300, Double.POSITIVE_INFINITY}) {
                    assertEquals(0, serves(spline, x) ? spline.integral(x, x) : 0);
                }
            }
        });
    }

    @Property(seed = "12", tries = 1)
    void evaluationIntoAnArrayAllocatesNothingThatGrows(@ForAll long seed) {
        var memory = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Subjects.forEach(seed, trial -> {
            Spline spline = trial.spline().withExtrapolation(Extrapolation.LINEAR);
            double[] scattered = trial.queries(20_000);
            for (int k = 0; k < scattered.length; k += 5) {
                scattered[k] += spline.domain().length();
            }
            double[] out = new double[scattered.length];
            for (double[] xs :
                    List.of(scattered, Arrays.stream(scattered).sorted().toArray())) {
                for (int order = 0; order <= 2; order++) {
                    spline.derivatives(xs, order, out);
                    long before = memory.getCurrentThreadAllocatedBytes();
                    spline.derivatives(xs, order, out);
                    assertThat(memory.getCurrentThreadAllocatedBytes() - before)
                            .as("order " + order)
                            .isLessThan(xs.length);
                }
            }
        });
    }

    /** Tells whether a query is answered: one outside the domain may be refused, as beyond a pole. */
    private static boolean serves(Spline spline, double x) {
        try {
            spline.value(x);
            return true;
        } catch (SplineException refused) {
            assertThat(spline.extrapolation()).isIn(Extrapolation.ERROR, Extrapolation.EXTEND);
            return false;
        }
    }

    /** Refits with a sample at x = 0, where that is possible without rounding the gaps. */
    private static Spline centred(Subjects.Trial trial) {
        SampleArrays data = SampleArrays.of(trial.samples());
        double centre = data.x[data.size() / 2];
        if (data.x[0] < centre / 2 || data.x[data.size() - 1] > 2 * centre || data.hasSlopes()) {
            return trial.spline().domain().contains(0) ? trial.spline() : null;
        }
        return trial.subject().method().fit(Samples.of(map(data.x, x -> x - centre), data.y));
    }
}
