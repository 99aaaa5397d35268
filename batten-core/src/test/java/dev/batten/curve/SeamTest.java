package dev.batten.curve;

import static dev.batten.curve.CurveTest.CLOSED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.function.Spline;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.function.internal.store.StoredSplines;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class SeamTest {
    private static final List<String> SPECS = List.of(
            "cubic",
            "cubic:ends=natural",
            "bspline:degree=2",
            "bspline:degree=4",
            "bspline:degree=7",
            "tension",
            "akima",
            "makima",
            "ellis-mclain",
            "pchip",
            "steffen",
            "linear",
            "smooth:rho=0.01",
            "smooth:rho=30");

    private static double[][] loop(SplittableRandom random, int count, double noise) {
        double[][] points = CurveTest.circle(count, count);
        for (double[] point : points) {
            Arrays.setAll(point, j -> point[j] + noise * random.nextDouble(-1, 1));
        }
        return points;
    }

    @Property(seed = "1", tries = 12, shrinking = ShrinkingMode.OFF)
    void aClosedCurveDoesNotShowWhereItStarts(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] points = loop(random, random.nextInt(3, 14), 0.15);
        double[][] rotated = points.clone();
        Collections.rotate(Arrays.asList(rotated), -2);
        for (String spec : SPECS) {
            CurveMethod method = CLOSED.withMethod(Methods.parse(spec));
            Curve curve = method.fit(points);
            Curve other = method.fit(rotated);
            double shift = method.parameters(points)[2];
            for (double t : random.doubles(20, 0, curve.domain().to()).toArray()) {
                assertArrayEquals(curve.point(t + shift), other.point(t), 1e-11, spec);
            }
            for (Spline spline : curve.coordinates()) {
                for (int order = 1; order <= Math.min(FormSpline.formOf(spline).continuity, 3); order++) {
                    assertEquals(spline.derivative(0, order), spline.derivativeFromLeft(0, order), 1e-9, spec);
                }
            }
        }
    }

    @Example
    void theCoordinatesOfAClosedCurveAreStoredBitForBit() {
        SplittableRandom random = new SplittableRandom(2);
        for (String spec : SPECS) {
            Spline spline = CLOSED.withMethod(Methods.parse(spec))
                    .fit(loop(random, 9, 0.1))
                    .coordinates()
                    .get(0);
            Spline restored = StoredSplines.restore(StoredSplines.store(spline));
            double[] ts = Awkward.queries(random, spline.breaks(), 100);
            assertEquals(spline.domain(), restored.domain());
            assertArrayEquals(spline.values(ts), restored.values(ts), spec);
        }
    }

    @Example
    void parabolasCloseSmoothlyThroughAnOddNumberOfPointsAndQuarticsOnEqualGaps() {
        for (String spec : List.of("parabolic", "quartic")) {
            Curve curve = CLOSED.withParameter(CurveParameter.UNIFORM)
                    .withMethod(Methods.parse(spec))
                    .fit(loop(new SplittableRandom(3), 7, 0.1));
            assertArrayEquals(curve.tangent(0), curve.tangent(7), 1e-13);
        }
    }

    @Example
    void aSmoothedLoopIsNearerTheTruthThanAnInterpolatedOne() {
        double[][] points = loop(new SplittableRandom(4), 200, 0.02);
        CurveMethod uniform = CLOSED.withParameter(CurveParameter.UNIFORM);
        Curve smoothed = uniform.withMethod(Methods.parse("smooth")).fit(points);
        assertEquals(2 * Math.PI, smoothed.length(), 0.03);
        assertArrayEquals(smoothed.tangent(0), smoothed.tangent(200), 1e-10);
        assertThat(uniform.fit(points).length()).isGreaterThan(7);
        // A level takes one degree of freedom, and the second is about half of the circle's sine and cosine.
        assertEquals(
                2.85,
                uniform.withMethod(Methods.parse("smooth:df=2")).fit(points).length(),
                0.1);
        points[0] = new double[] {5, 5};
        assertEquals(
                2 * Math.PI,
                uniform.withMethod(Methods.parse("smooth:outliers=resist"))
                        .fit(points)
                        .length(),
                0.03);
        assertThatThrownBy(() ->
                        uniform.withMethod(Methods.parse("auto-knots:s=1")).fit(points))
                .hasMessageContaining("cannot make its two ends meet");
    }

    @Example
    void aMethodThatWouldLeaveACornerRefuses() {
        // Each coordinate is convex over the lap, but no loop is convex all round.
        double[][] points = {{4, 9}, {1, 1}, {1, 2}};
        CurveMethod uniform = CLOSED.withParameter(CurveParameter.UNIFORM);
        for (String spec : List.of("mettke", "rational-cubic-c2")) {
            assertThatThrownBy(() -> uniform.withMethod(Methods.parse(spec)).fit(points))
                    .hasMessageContaining(spec + " would leave a corner");
        }
    }
}
