package dev.batten.surface;

import static dev.batten.surface.Terrain.grid;
import static dev.batten.testing.Awkward.evenly;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.function.BSpline;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** A product of two splines is a tensor surface, so the splines say what each operation must give. */
@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class TensorSurfaceTest {
    @Property(seed = "1")
    void derivativesIntegralsAndSlicesMatchTheFactorsUnderEveryExtrapolation(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BSpline alongX = anySpline(random);
        BSpline alongY = anySpline(random);
        BSplineSurface product = BSplineSurface.of(
                alongX.degree(),
                alongX.knots(),
                alongY.degree(),
                alongY.knots(),
                Terrain.table(alongX.coefficients(), alongY.coefficients(), (a, b) -> a * b));
        for (Extrapolation extrapolation : Extrapolation.values()) {
            Spline f = alongX.withExtrapolation(extrapolation);
            Spline g = alongY.withExtrapolation(extrapolation);
            Surface surface = product.withExtrapolation(extrapolation);
            for (int trial = 0; trial < 8; trial++) {
                double[] x = {place(random, f), place(random, f)};
                double[] y = {place(random, g), place(random, g)};
                int dx = random.nextInt(4);
                int dy = random.nextInt(4);
                assertClose(f.derivative(x[0], dx), g.derivative(y[0], dy), surface.derivative(x[0], y[0], dx, dy));
                double volume = surface.integral(x[0], x[1], y[0], y[1]);
                assertClose(f.integral(x[0], x[1]), g.integral(y[0], y[1]), volume);
                assertEquals(-volume, surface.integral(x[1], x[0], y[0], y[1]), 0);
                if (!Double.isNaN(f.value(x[0]) * g.value(y[0]))) {
                    assertClose(
                            f.value(x[0]), g.value(y[1]), surface.sliceAtX(x[0]).value(y[1]));
                    assertClose(
                            f.value(x[1]), g.value(y[0]), surface.sliceAtY(y[0]).value(x[1]));
                }
            }
        }
    }

    /** Degrees 0 to 5, with knots that may repeat and ends that need not. */
    private static BSpline anySpline(SplittableRandom random) {
        int degree = random.nextInt(6);
        double[] knots = Awkward.mildAbscissas(random, 2 * degree + random.nextInt(2, 8));
        for (int i = 1; i < knots.length; i++) {
            knots[i] = i != degree + 1 && random.nextInt(4) == 0 ? knots[i - 1] : knots[i];
        }
        return BSpline.of(
                degree, knots, random.doubles(knots.length - degree - 1, -1, 1).toArray());
    }

    private static double place(SplittableRandom random, Spline spline) {
        double[] breaks = spline.breaks();
        double reach = switch (spline.extrapolation()) {
            case ERROR -> 0;
            case PERIODIC -> 3 * spline.domain().length();
            default -> 1;
        };
        return random.nextInt(4) == 0
                ? breaks[random.nextInt(breaks.length)]
                : random.nextDouble(
                        spline.domain().from() - reach, spline.domain().to() + reach);
    }

    /** The factors' terms reach 10³ or so before they cancel. */
    private static void assertClose(double a, double b, double actual) {
        assertEquals(a * b, actual, Double.isNaN(a * b) ? 0 : 1e-11 * (1 + Math.abs(a)) * (1 + Math.abs(b)));
    }

    @Example
    void infiniteQueriesFollowTheExtrapolation() {
        double far = Double.POSITIVE_INFINITY;
        Surface ramp = Methods.bilinear().fit(grid(evenly(0, 1, 2), evenly(0, 1, 2), (x, y) -> x));
        assertEquals(1, ramp.withExtrapolation(Extrapolation.CLAMP).value(far, -far));
        assertEquals(0, ramp.withExtrapolation(Extrapolation.CLAMP).integral(-far, 0, 0, far));
        assertEquals(0.5, ramp.withExtrapolation(Extrapolation.LINEAR).value(0.5, far));
        assertEquals(far, ramp.withExtrapolation(Extrapolation.LINEAR).value(far, far));
        assertEquals(Double.NaN, ramp.withExtrapolation(Extrapolation.PERIODIC).value(far, 0));
        assertEquals(
                0.5, ramp.withExtrapolation(Extrapolation.CLAMP).sliceAtY(far).value(0.5));
    }

    @Example
    void knotsAndCoefficientsThatDisagreeAreRefused() {
        double[] knots = {0, 0, 1, 1};
        assertThatThrownBy(() -> BSplineSurface.of(1, knots, 1, knots, new double[5]))
                .hasMessageContainingAll("2 by 2", "5 coefficients");
        assertThatThrownBy(() -> BSplineSurface.of(1, knots, 1, new double[] {0, 2, 1, 3}, new double[4]))
                .hasMessageContainingAll("Along y", "knots[2] = 1.0");
        assertThatThrownBy(() -> BSplineSurface.of(-1, knots, 1, knots, new double[4]))
                .hasMessageContainingAll("Along x", "degree");
        assertThatThrownBy(() -> BSplineSurface.of(1, knots, 1, knots, new double[] {0, 0, Double.NaN, 0}))
                .hasMessageContaining("coefficients[2]");
    }
}
