package dev.batten;

import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.data.Interval;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Inverse;
import dev.batten.function.Shape;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import dev.batten.testing.Shaped;
import dev.batten.testing.Subjects;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The inverse of every form. */
@PropertyDefaults(tries = 30, shrinking = ShrinkingMode.OFF)
class SharedInverseTest {
    private static final double[] X = {0, 1, 2, 3};

    @Property(seed = "1")
    void existsExactlyWhenTheSplineIsMonotoneAndNotConstant(@ForAll long seed) {
        Subjects.forEach(seed, trial -> {
            Shape shape = trial.spline().shape();
            if (shape.isIncreasing() != shape.isDecreasing()) {
                assertInverts(trial.spline(), trial.random());
            } else if (!shape.isIncreasing()) {
                assertThatThrownBy(trial.spline()::inverse).hasMessageContaining("not monotone");
            }
        });
    }

    @Property(seed = "2")
    void returnsEachSampleOfAwkwardMonotoneData(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples samples = Shaped.MONOTONE_WITH_FLATS.draw(random, random.nextInt(3, 30));
        double[] x = samples.x();
        double[] y = samples.y();
        for (String spec : List.of(
                "linear",
                "pchip",
                "monotone",
                "fritsch-carlson",
                "schumaker",
                "rational-quadratic",
                "manni",
                "auto",
                "previous")) {
            if (y[0] != y[y.length - 1]) {
                Spline spline = Methods.parse(spec).fit(samples);
                assertInverts(spline, random);
                for (int i = 0; i < x.length; i++) {
                    if (i == 0 || y[i] != y[i - 1]) {
                        assertEquals(x[i], spline.inverse().value(y[i]), spec);
                    }
                }
            }
        }
    }

    @Example
    void servesTheFormsThatAreMonotoneOnSmoothDataAlone() {
        Samples samples = Convergence.sample(x -> -Math.exp(x), 12);
        for (String spec :
                List.of("cubic", "bspline:degree=7", "tension", "polynomial", "adaptive-rational", "smooth:df=5")) {
            assertInverts(Methods.parse(spec).fit(samples), new SplittableRandom(1));
        }
    }

    @Example
    void convergesToTheTrueInverseAtTheSplinesOrder() {
        double[] ys = Awkward.evenly(1, Math.E - 1e-9, 1001);
        double order = Convergence.order(
                n -> {
                    Inverse inverse = Methods.cubic()
                            .fit(Convergence.sample(Math::exp, n))
                            .inverse();
                    return Arrays.stream(ys)
                            .map(y -> Math.abs(inverse.value(y) - Math.log(y)))
                            .max()
                            .orElseThrow();
                },
                20);
        assertThat(order).isBetween(3.8, 4.2);
    }

    @Example
    void keepsEveryDigitOfASmallRoot() {
        Inverse root = Methods.hermite()
                .fit(Samples.of(X, map(X, x -> x * x * x)).withSlopes(map(X, x -> 3 * x * x)))
                .inverse();
        for (double y = 1e-290; y < 27; y *= 7.3) {
            assertEquals(Math.cbrt(y), root.value(y), 4 * Math.ulp(Math.cbrt(y)));
        }
    }

    @Example
    void aFlatGivesItsLeftEndAndAJumpItsPlace() {
        double[] y = {5, 3, 3, 1};
        assertEquals(1, Methods.pchip().fit(X, y).inverse().value(3));
        assertArrayEquals(
                new double[] {0, 1, 1, 3, 3, Double.NaN},
                Methods.previous().fit(X, y).inverse().values(new double[] {5, 4, 3, 2, 1, Double.NaN}));
        assertEquals(new Interval(1, 5), Methods.linear().fit(X, y).inverse().domain());
    }

    @Example
    void refusalsSayWhereTheSplineTurns() {
        assertThatThrownBy(
                        () -> Methods.pchip().fit(X, new double[] {0, 1, 7, 2}).inverse())
                .isInstanceOf(SplineException.class)
                .hasMessageContainingAll("rises to 7.0 at x = 2.0", "solve");
        assertThatThrownBy(() -> Methods.pchip().fit(X, new double[4]).inverse())
                .hasMessageContaining("constant");
    }

    @Example
    void followsTheExtrapolationWhileThatIsMonotone() {
        Spline square = Methods.cubic().fit(new double[] {1, 2, 3}, new double[] {1, 4, 9});
        assertThatThrownBy(() -> square.inverse().value(10))
                .isInstanceOf(OutOfDomainException.class)
                .hasMessageContaining("y = 10.0");
        assertEquals(
                Double.NaN,
                square.withExtrapolation(Extrapolation.NAN).inverse().value(10));
        assertEquals(1, square.withExtrapolation(Extrapolation.CLAMP).inverse().value(-10));
        assertEquals(4, square.withExtrapolation(Extrapolation.LINEAR).inverse().value(15), 1e-14);
        assertEquals(
                -1, square.withExtrapolation(Extrapolation.LINEAR).inverse().value(-3), 1e-14);
        Inverse root = square.withExtrapolation(Extrapolation.EXTEND).inverse();
        assertArrayEquals(new double[] {0.1, 10}, root.values(new double[] {0.01, 100}), 1e-13);
        assertThatThrownBy(() -> root.value(-0.01)).hasMessageContaining("goes on in its direction as far as");
        Spline levelling = Methods.pchip().fit(X, new double[] {0, 5, 5.1, 5.1});
        assertThatThrownBy(() -> levelling
                        .withExtrapolation(Extrapolation.LINEAR)
                        .inverse()
                        .value(6))
                .hasMessageContaining("tangent at x = 3.0 is level");
    }

    @Example
    void followsARationalPieceUpToItsPole() {
        Spline spline =
                Methods.rationalCubicC2().fit(X, map(X, x -> 1 / (4 - x))).withExtrapolation(Extrapolation.EXTEND);
        for (double y : new double[] {2, 1e3}) {
            assertEquals(y, spline.value(spline.inverse().value(y)), 1e-9 * y);
        }
    }

    /** Takes runs of neighbouring doubles, where rounding would show as a step backwards. */
    private static void assertInverts(Spline spline, SplittableRandom random) {
        Inverse inverse = spline.inverse();
        Interval range = inverse.domain();
        double[] ys = Arrays.stream(spline.values(Awkward.queries(random, spline.breaks(), 25)))
                .flatMap(y -> DoubleStream.iterate(Math.nextDown(Math.nextDown(y)), Math::nextUp)
                        .limit(12))
                .filter(range::contains)
                .sorted()
                .toArray();
        double[] xs = inverse.values(ys);
        assertArrayEquals(map(ys, inverse::value), xs);
        double[] inPlace = ys.clone();
        inverse.values(inPlace, inPlace);
        assertArrayEquals(xs, inPlace);
        double sign = spline.shape().isIncreasing() ? 1 : -1;
        double rounding = 0x1p-46 * Awkward.size(range);
        for (int j = 0; j < ys.length; j++) {
            assertTrue(j == 0 || sign * xs[j] >= sign * xs[j - 1], "runs backwards at " + ys[j]);
            // An offset from a break is rounded on the scale of the breaks, which near x = 0 is the coarser one.
            double step = 2 * Math.ulp(Awkward.size(spline.domain()));
            double before = spline.value(Math.max(xs[j] - step, spline.domain().from()));
            double after = spline.value(Math.min(xs[j] + step, spline.domain().to()));
            assertThat(ys[j]).isBetween(Math.min(before, after) - rounding, Math.max(before, after) + rounding);
        }
    }
}
