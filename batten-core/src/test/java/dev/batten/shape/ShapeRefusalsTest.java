package dev.batten.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.Methods;
import dev.batten.data.SampleException;
import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.interpolate.End;
import dev.batten.testing.Awkward;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Data that a method cannot serve are refused at the first offending sample, with a method that does serve them. */
class ShapeRefusalsTest {
    @Test
    void dataOfTheWrongShape() {
        assertRefused("hyman", values(0, 1, 1, 3, 2, 1), 4, "monotone");
        assertRefused("rational-cubic-c2", values(0, 1, 3, 6, 7, 7), 3, "adaptive-rational");
        assertRefused("mettke", values(0, 5, 6, 8, 20), 2, "rational-cubic");
        assertRefused("mettke", values(2, 1, 0, 1, 2, 3, 9, 15), 4, "rational-cubic-c2");
        assertRefused("non-negative", values(1, 0, -1e-9, -1), 2, "monotone");
    }

    @Test
    void slopesThatOpposeTheShape() {
        Samples rising = values(0, 1, 3, 3);
        assertRefused("rational-quadratic", rising.withSlopes(new double[] {1, -1, 0, 0}), 1, "hermite");
        assertRefused("rational-quadratic", rising.withSlopes(new double[] {1, 1, 1, 0}), 2, "hermite");
        assertRefused("rational-quadratic-c2:left=slope(-1)", rising, 0, "cubic");
        assertRefused("rational-cubic-c2:right=slope(3)", values(0, 1, 3, 6), 3, "adaptive-rational");
        assertRefused("rational-cubic-c2:left=slope(0)", values(0, 1, 2, 6), 0, "adaptive-rational");
        assertRefused("non-negative", values(1, 0, 1).withSlopes(new double[] {-1, 0.5, 1}), 1, "manni");
    }

    @Test
    void anEndSlopeThatFitsIsMetOnALineAFlatAndTwoSamples() {
        Spline line = Methods.parse("rational-cubic-c2:left=slope(0.1)").fit(values(0.1, 0.2, 0.3, 6));
        assertEquals(0.1, line.derivative(0, 1), 1e-16);
        Spline flat = Methods.parse("rational-cubic-c2:left=slope(-1)").fit(values(0, 0, 1, 4));
        assertEquals(-1, flat.derivative(0, 1), 1e-15);
        assertThat(flat.shape().isConvex()).isTrue();
        assertEquals(
                0.25,
                Methods.parse("rational-cubic-c2:left=slope(0)")
                        .fit(values(0, 1))
                        .value(0.5),
                1e-16);
    }

    @Test
    void optionsThatWouldBeDropped() {
        for (String spec : List.of(
                "rational-quadratic:order=3",
                "rational-quadratic:slopes=forward,order=4",
                "rational-quadratic:power=2",
                "rational-quadratic:slopes=blended,power=0.5",
                "rational-quadratic-c2:left=curvature(1)",
                "rational-cubic:slopes=blended",
                "adaptive-rational:left=fmm")) {
            assertThrows(SpecException.class, () -> Methods.parse(spec), spec);
        }
        assertThrows(SpecException.class, () -> Methods.rationalCubicC2().withLeft(End.natural()));
        assertThrows(SpecException.class, () -> Methods.rationalCubic().withSlopeRule(SlopeRule.FORWARD));
        Samples sloped = values(0, 1, 3).withSlopes(new double[] {1, 1, 1});
        for (String spec : List.of("rational-quadratic:left=slope(2)", "rational-cubic:order=4")) {
            assertThat(assertThrows(
                            SplineException.class, () -> Methods.parse(spec).fit(sloped)))
                    .hasMessageContaining("have slopes");
        }
    }

    private static Samples values(double... y) {
        return Samples.of(Awkward.evenly(0, y.length - 1, y.length), y);
    }

    private static void assertRefused(String spec, Samples samples, int index, String remedy) {
        SampleException refusal =
                assertThrows(SampleException.class, () -> Methods.parse(spec).fit(samples), spec);
        assertEquals(index, refusal.index(), spec);
        assertThat(refusal.detail()).containsPattern("[Uu]se .*" + remedy);
        assertEquals(samples.y()[index], Methods.parse(remedy).fit(samples).value(index));
    }
}
