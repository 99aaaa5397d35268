package dev.batten.function;

import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Methods;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.testing.Awkward;
import dev.batten.testing.Subject;
import dev.batten.testing.Subjects;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Roots between two limits, inside the domain and beyond it. */
@PropertyDefaults(tries = 15, shrinking = ShrinkingMode.OFF)
class SolveBetweenTest {
    private static final double FAR = Double.POSITIVE_INFINITY;
    private static final double[] X = {0, 1, 2, 3};

    @Example
    void anExtendedCubicHasAllItsRoots() {
        Spline cubic = Methods.cubic()
                .fit(X, map(X, x -> (x + 2) * (x - 5) * (x - 5.25)))
                .withExtrapolation(Extrapolation.EXTEND);
        assertArrayEquals(new double[] {-2, 5, 5.25}, cubic.solve(0, -FAR, FAR), 1e-11);
        assertArrayEquals(new double[] {5}, cubic.solve(0, 5.1, 4), 1e-11);
        assertThat(cubic.solve(0)).isEmpty();
        Spline square = Methods.cubic().fit(new double[] {1, 2, 3}, new double[] {1, 4, 9});
        assertArrayEquals(
                new double[] {0}, square.withExtrapolation(Extrapolation.EXTEND).solve(0, -9, 9), 1e-12);
    }

    @Property(seed = "3", tries = 200)
    void roundingInATopCoefficientMakesNoRootFarAway(@ForAll long seed) {
        double[] x = Awkward.mildAbscissas(new SplittableRandom(seed), 7);
        for (String spec : List.of("cubic", "bspline:degree=5", "polynomial")) {
            Spline line = Methods.parse(spec).fit(x, map(x, t -> 0.3 * t + 0.1));
            assertArrayEquals(
                    new double[] {20},
                    line.withExtrapolation(Extrapolation.EXTEND).solve(6.1, -FAR, FAR),
                    1e-5);
            Spline square = Methods.parse(spec).fit(x, map(x, t -> t * t));
            assertArrayEquals(
                    new double[] {-14, 14},
                    square.withExtrapolation(Extrapolation.EXTEND).solve(196, -FAR, FAR),
                    1e-5);
        }
    }

    @Example
    void eachExtrapolationIsFollowed() {
        Spline tent = Methods.linear().fit(X, new double[] {1, 2, 2, 1});
        assertArrayEquals(
                new double[] {-1, 4},
                tent.withExtrapolation(Extrapolation.LINEAR).solve(0, -FAR, FAR));
        assertArrayEquals(
                new double[] {0, 3},
                tent.withExtrapolation(Extrapolation.LINEAR).solve(1, -9, 9));
        assertArrayEquals(
                new double[] {0, 3},
                tent.withExtrapolation(Extrapolation.EXTEND).solve(1, -9, 9));
        assertArrayEquals(
                new double[] {-9, 0, 3, 9},
                tent.withExtrapolation(Extrapolation.CLAMP).solve(1, -9, 9));
        assertArrayEquals(
                new double[] {0, 3}, tent.withExtrapolation(Extrapolation.NAN).solve(1, -9, 9));
        assertArrayEquals(new double[] {1.5, 2}, tent.solve(2, 1.5, 3));
        assertThatThrownBy(() -> tent.solve(1, 0, 4)).isInstanceOf(OutOfDomainException.class);
        Spline shelf = Methods.pchip().fit(X, new double[] {0, 1, 2, 2}).withExtrapolation(Extrapolation.EXTEND);
        assertArrayEquals(new double[] {2, 9}, shelf.solve(2, 0, 9));
    }

    @Example
    void aPeriodicRootComesOnceInEachPeriod() {
        Spline wave = Methods.linear()
                .fit(map(X, x -> 0.1 + x / 10), new double[] {1, 2, 2, 1})
                .withExtrapolation(Extrapolation.PERIODIC);
        assertArrayEquals(new double[] {-0.5, -0.2, 0.1, 0.4, 0.7, 1}, wave.solve(1, -0.55, 1.05), 1e-15);
        assertArrayEquals(new double[] {-0.05, 0, 0.2, 0.3, 0.5, 0.55}, wave.solve(2, -0.05, 0.55), 1e-15);
        assertThat(wave.solve(3, -FAR, FAR)).isEmpty();
        assertThatThrownBy(() -> wave.solve(1, 0, FAR)).hasMessageContaining("nearer limits");
    }

    @Property(seed = "1")
    void insideTheDomainTheRootsAreThoseOfSolve(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            double[] places = trial.queries(3);
            Arrays.sort(places, 0, 2);
            double level = trial.spline().value(places[2]);
            assertArrayEquals(
                    strictlyBetween(trial.spline().solve(level), places[0], places[1]),
                    strictlyBetween(trial.spline().solve(level, places[0], places[1]), places[0], places[1]));
        });
    }

    @Property(seed = "2")
    void noCrossingOfAnExtendedPieceIsMissed(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Spline spline = trial.spline().withExtrapolation(Extrapolation.EXTEND);
            double[] breaks = spline.breaks();
            double[] xs = Awkward.evenly(breaks[0] - 2 * (breaks[1] - breaks[0]), breaks[0], 40);
            double[] values;
            try {
                values = spline.values(xs);
            } catch (SplineException pole) {
                return;
            }
            double level = values[trial.random().nextInt(xs.length)];
            double rounding = 1e-9 * (trial.size() + Math.abs(level));
            double[] roots = spline.solve(level, xs[0], breaks[0]);
            for (int j = 2; j < xs.length && !trial.subject().has(Subject.Trait.STEPS); j++) {
                if (Math.min(values[j - 2], values[j]) < level - rounding
                        && Math.max(values[j - 2], values[j]) > level + rounding) {
                    assertTrue(
                            strictlyBetween(roots, Math.nextDown(xs[j - 2]), Math.nextUp(xs[j])).length > 0,
                            "none near " + xs[j]);
                }
            }
        });
    }

    private static double[] strictlyBetween(double[] roots, double from, double to) {
        return Arrays.stream(roots).filter(x -> x > from && x < to).toArray();
    }
}
