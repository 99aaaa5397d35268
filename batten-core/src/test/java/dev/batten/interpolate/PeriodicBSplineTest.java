package dev.batten.interpolate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.SampleException;
import dev.batten.data.SpecException;
import dev.batten.function.BSpline;
import dev.batten.testing.Awkward;
import dev.batten.testing.Convergence;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class PeriodicBSplineTest {
    private static BSplineMethod periodic(int degree) {
        return Methods.bspline().withDegree(degree).withEnds(End.periodic());
    }

    /** From SciPy 1.10's make_interp_spline. */
    @Example
    void agreesWithSciPy() {
        double[] x = {0, 0.7, 1.5, 2, 3.1, 4, 4.4, 5.5, 6};
        double[] y = {1, 3, 2, -1, 0, 4, 2, 0.5, 1};
        Map.of(
                        2, new double[] {1.4459427200205046, -1.7024717374498153, 0.7422112876031902},
                        3, new double[] {1.5256424132933661, -1.9368583420960266, 0.6978519537529606},
                        4, new double[] {1.4115932662362571, -2.350003024417997, 0.76844873562571},
                        5, new double[] {1.4638847778652466, -2.4745850570787966, 0.7313309951907095},
                        7, new double[] {1.4465142301215053, -2.666461310617725, 0.7397385993626114})
                .forEach((degree, expected) -> assertArrayEquals(
                        expected, periodic(degree).fit(x, y).values(new double[] {0.2, 2.6, 5.8}), 1e-13));
    }

    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void theCoefficientsInterpolateAndTheSeamIsSmoothForAnyNumberOfSamples(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int degree = random.nextInt(1, 12);
        double[] x = Awkward.mildAbscissas(random, random.nextInt(2, 30));
        double[] y = random.doubles(x.length, -1, 1).toArray();
        y[x.length - 1] = y[0];
        BSpline spline = periodic(degree).fit(x, y);
        assertArrayEquals(
                y, BSpline.of(degree, spline.knots(), spline.coefficients()).values(x), 1e-11);
        for (int order = 1; order < degree; order++) {
            double atStart = spline.derivative(x[0], order);
            assertEquals(atStart, spline.derivative(x[x.length - 1], order), 1e-9 * Math.pow(4, order));
        }
    }

    @Example
    void theOrderIsOneMoreThanTheDegree() {
        for (int degree = 1; degree <= 6; degree++) {
            assertThat(Convergence.order(periodic(degree), t -> Math.exp(Math.sin(2 * Math.PI * (t % 1) + 1)), 64))
                    .isBetween(degree + 0.7, degree + 1.4);
        }
    }

    @Example
    void otherEndsAndOpenDataAreRefused() {
        assertThatThrownBy(() -> Methods.bspline().withEnds(End.natural())).isInstanceOf(SpecException.class);
        assertThatThrownBy(() -> periodic(5).fit(new double[] {0, 1, 2}, new double[] {0, 1, 2}))
                .isInstanceOf(SampleException.class)
                .hasMessageContaining("last y to equal the first");
    }
}
