package dev.batten.curve;

import static dev.batten.curve.CurveTest.CLOSED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class ControlPolygonTest {
    private static final double[][] ZIGZAG = {{0, 0}, {1, 2}, {2, 2}, {3, 0}, {4, 2}, {5, 2}, {6, 0}};

    @Example
    void fourVerticesMakeABezierCurve() {
        Curve curve = ControlPolygon.open(3, new double[][] {{0, 0}, {0, 8}, {8, 8}, {8, 0}})
                .curve();
        assertArrayEquals(new double[] {4, 6}, curve.point(0.5));
        assertArrayEquals(new double[] {8, 0}, curve.point(1));
        // The speed is 24 (1 - 2t + 2t²).
        assertEquals(16, curve.length(), 1e-14);
    }

    @Example
    void aKnotRepeatedAsOftenAsTheDegreeMakesACornerAtAVertex() {
        Curve curve = ControlPolygon.of(3, new double[] {0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2}, ZIGZAG)
                .curve();
        assertArrayEquals(ZIGZAG[3], curve.point(1));
        assertEquals(-6, curve.coordinates().get(1).derivativeFromLeft(1, 1), 1e-14);
        assertArrayEquals(new double[] {3, 6}, curve.derivative(1, 1), 1e-14);
    }

    @Example
    void aDoubledEndVertexStillHasATangent() {
        Curve curve = ControlPolygon.open(3, new double[][] {{0, 0}, {0, 0}, {0.3, 0.4}, {0.7, 0.1}, {0.7, 0.1}})
                .curve();
        assertArrayEquals(new double[] {0.6, 0.8}, curve.tangent(0), 1e-14);
        assertArrayEquals(new double[] {0.8, -0.6}, curve.tangent(2), 1e-14);
    }

    @Example
    void theInversionSolvesYorksEquations() {
        CurveMethod uniform = CLOSED.withParameter(CurveParameter.UNIFORM);
        double[][] points = {{4, 0}, {1, 3}, {9, 5}, {2, -2}};
        double[][] v = ControlPolygon.from(uniform.fit(points)).vertices();
        assertEquals(4, v.length);
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 2; j++) {
                assertEquals(6 * points[i][j], v[i][j] + 4 * v[(i + 1) % 4][j] + v[(i + 2) % 4][j], 1e-13);
            }
            assertArrayEquals(points[i], ControlPolygon.closed(3, v).curve().point(i), 1e-14);
        }
    }

    @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
    void thePolygonOfACurveGivesThatCurve(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String[] specs = {"cubic", "cubic:ends=natural", "akima", "linear", "bspline:degree=2"};
        Curve curve = new CurveMethod()
                .withMethod(Methods.parse(specs[random.nextInt(specs.length)]))
                .withClosed(random.nextBoolean())
                .fit(CurveTest.walk(random, random.nextInt(3, 15), 3, 0));
        ControlPolygon polygon = ControlPolygon.from(curve);
        assertEquals(curve.isClosed(), polygon.isClosed());
        Curve again = polygon.withVertices(polygon.vertices()).curve();
        for (double t : random.doubles(30, 0, curve.domain().to()).toArray()) {
            assertArrayEquals(curve.point(t), again.point(t), 1e-12 * curve.length());
        }
    }

    @Example
    void aPolygonComesBackFromItsOwnCurve() {
        // Collinear, equally spaced vertices need fewer knots than they were given.
        double[][] line = {{0, 0}, {1, 1}, {2, 2}, {3, 3}};
        for (ControlPolygon polygon : new ControlPolygon[] {
            ControlPolygon.open(3, ZIGZAG), ControlPolygon.closed(2, ZIGZAG), ControlPolygon.open(1, line)
        }) {
            ControlPolygon again = ControlPolygon.from(polygon.curve());
            assertArrayEquals(polygon.knots(), again.knots());
            assertThat(again.vertices()).isDeepEqualTo(polygon.vertices());
        }
    }

    @Example
    void misfitsAreRefused() {
        assertThatThrownBy(() -> ControlPolygon.open(7, ZIGZAG)).hasMessageContaining("cannot have degree 7");
        assertThatThrownBy(() -> ControlPolygon.of(3, new double[4], ZIGZAG)).hasMessageContaining("need 11 knots");
        Curve mixed =
                new CurveMethod().withMethods(Methods.linear(), Methods.cubic()).fit(ZIGZAG);
        assertThatThrownBy(() -> ControlPolygon.from(mixed)).hasMessageContaining("share no");
        Curve tense = new CurveMethod().withMethod(Methods.parse("tension")).fit(ZIGZAG);
        assertThatThrownBy(() -> ControlPolygon.from(tense)).hasMessageContaining("not polynomials");
    }
}
