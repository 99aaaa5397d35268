package dev.batten.smooth;

import static dev.batten.testing.Convergence.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.ConvergenceException;
import dev.batten.data.Grid;
import dev.batten.data.Interval;
import dev.batten.data.Samples;
import dev.batten.surface.SurfaceFit;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Automatic knots meet their target without swinging between the samples. */
class SwingGuardTest {
    @Example
    void knotsOnNeighbouringSamplesDoNotThrowTheCurveOut() {
        double[] y = {0.16, 0.34, 0.57, 1.28, 1.09, 0.65, 0.36, 0.43, -0.11, -0.56, -0.87, -0.9, -0.96, -0.56};
        Samples samples = Samples.of(Awkward.evenly(0, 13, 14), y);
        double s = Methods.smooth().withCriterion(Criterion.GCV).smooth(samples).rss();
        AutoKnotsFit fit = Methods.autoKnots().withResidualSum(s).smooth(samples);
        assertEquals(s, fit.rss(), s / 1000);
        Interval range = fit.spline().shape().range();
        assertThat(range.from()).isBetween(-1.1, -0.9);
        assertThat(range.to()).isBetween(1.2, 1.4);
    }

    @Example
    void aTargetThatOnlyASwingCanMeetIsRefused() {
        double[] x = {0, 1, 2, 2.001, 3, 4, 5};
        double[] y = {0, 1, 0, 1, 0, 1, 0};
        assertThatThrownBy(() -> Methods.autoKnots().withResidualSum(0.1).fit(x, y))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContainingAll("swinging", "larger s");
        assertEquals(1, Methods.autoKnots().withResidualSum(0).fit(x, y).value(2.001));
    }

    @Property(seed = "1", tries = 20, shrinking = ShrinkingMode.OFF)
    void aSurfaceOnUnevenLinesMeetsAHalvedTargetNearItsData(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(30).sorted().toArray();
        double[] y = random.doubles(30).sorted().toArray();
        double[][] z = Arrays.stream(x)
                .mapToObj(u -> map(y, v -> Math.sin(5 * u) * Math.cos(4 * v) + 0.1 * random.nextGaussian()))
                .toArray(double[][]::new);
        SurfaceFit fit = Methods.bicubicSmooth().withResidualSum(4.5).smooth(Grid.of(x, y, z));
        assertEquals(4.5, fit.rss(), 4.5e-3);
        double[] values = fit.surface().gridValues(Awkward.dense(x, 5), Awkward.dense(y, 5));
        assertThat(Arrays.stream(values).map(Math::abs).max().orElseThrow()).isLessThan(2.6);
    }
}
