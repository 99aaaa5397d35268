package dev.batten.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.testing.Awkward;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PiecewisePolynomialTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** x² up to 1, then a jump to the line 5 - 2 (x - 1). */
    private final PiecewisePolynomial broken =
            PiecewisePolynomial.of(new double[] {0, 1, 3}, new double[][] {{0, 0, 1}, {5, -2}});

    @Example
    void piecesNeedNotJoin() {
        assertEquals(5, broken.value(1));
        assertEquals(1, broken.derivativeFromLeft(1, 0));
        assertEquals(1.0 / 3 + 6, broken.integral(0, 3), 1e-15);
        assertArrayEquals(new double[] {2}, broken.solve(3));
        assertThat(broken.extrema()).extracting(Extremum::x).containsExactly(1.0);
        assertThat(broken.shape()).hasToString("range [0.0, 5.0]");
        assertArrayEquals(new double[][] {{0, 0, 1}, {5, -2, 0}}, broken.coefficients());
    }

    @Example
    void infiniteQueriesGiveTheLimit() {
        assertEquals(-INFINITY, broken.withExtrapolation(Extrapolation.EXTEND).value(INFINITY));
        assertEquals(INFINITY, broken.withExtrapolation(Extrapolation.EXTEND).integral(-1e300, 0));
        assertEquals(-INFINITY, broken.withExtrapolation(Extrapolation.EXTEND).integral(3, INFINITY));
        assertEquals(INFINITY, broken.withExtrapolation(Extrapolation.EXTEND).integral(-INFINITY, 0));
        assertEquals(-2, broken.withExtrapolation(Extrapolation.EXTEND).derivative(INFINITY, 1));
        assertEquals(0, broken.withExtrapolation(Extrapolation.LINEAR).value(-INFINITY));
        assertEquals(0, broken.withExtrapolation(Extrapolation.CLAMP).integral(-INFINITY, 0));
        assertEquals(
                Double.NaN, broken.withExtrapolation(Extrapolation.PERIODIC).value(INFINITY));
    }

    @Example
    void badPiecesAreRefusedWithThePlace() {
        assertThatThrownBy(() -> PiecewisePolynomial.of(new double[] {0, 1}, new double[2][1]))
                .hasMessageContaining("one row for each piece");
        assertThatThrownBy(() -> PiecewisePolynomial.of(new double[] {0, 0}, new double[1][1]))
                .hasMessageContaining("breaks[1]");
        assertThatThrownBy(() -> PiecewisePolynomial.of(new double[] {0, 1}, new double[][] {{1, INFINITY}}))
                .hasMessageContaining("coefficients[0][1]");
    }

    @Example
    void coefficientsOutsideTheRangeOfDoublesAreRefused() {
        double[] y = {0, 1, 0, 2, 0};
        assertThatThrownBy(() -> Methods.cubic().fit(Awkward.evenly(0, 1e-120, 5), y))
                .hasMessageContaining("overflow");
        assertThatThrownBy(() -> Methods.pchip().fit(Awkward.evenly(0, 1e120, 5), y))
                .hasMessageContaining("underflow");
    }

    @Property(seed = "1", tries = 100)
    void solveFindsThePlantedRootsOfAnyDegree(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int degree) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] roots = new double[degree];
        Arrays.setAll(roots, k -> (k + random.nextDouble(0.2, 0.8)) / degree);
        double[] c = new double[degree + 1];
        c[0] = 1;
        for (double root : roots) {
            for (int k = degree; k >= 0; k--) {
                c[k] = (k > 0 ? c[k - 1] : 0) - root * c[k];
            }
        }
        Spline spline = PiecewisePolynomial.of(new double[] {0, 1}, new double[][] {c});
        // Rounding the coefficients of degree 8 moves the roots by about 1e-10.
        assertArrayEquals(roots, spline.solve(0), 1e-9);
        assertEquals(degree - 1, spline.extrema().size());
    }

    @Property(seed = "2", tries = 100)
    void derivativeAndAntiderivativeUndoEachOtherUnderEachExtrapolation(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        PiecewisePolynomial spline = PiecewisePolynomial.from(Methods.cubic().fit(Awkward.mild(random, 9)));
        double rounding = 1e-12 * Awkward.size(spline.shape().range());
        double start = spline.domain().from();
        double[] xs = Awkward.queries(random, spline.breaks(), 20);
        assertArrayEquals(
                spline.values(xs), spline.antiderivative().derivative().values(xs), rounding);
        assertArrayEquals(spline.derivatives(xs, 1), spline.derivative().values(xs), rounding);
        assertEquals(spline.integral(start, xs[0]), spline.antiderivative().value(xs[0]), rounding);

        PiecewisePolynomial linear = spline.withExtrapolation(Extrapolation.LINEAR);
        assertEquals(linear.derivative(start - 2, 1), linear.derivative().value(start - 2));
        PiecewisePolynomial clamped = spline.withExtrapolation(Extrapolation.CLAMP);
        assertEquals(
                clamped.integral(start, start - 2), clamped.antiderivative().value(start - 2), rounding);
    }

    @Example
    void aShortIntegralKeepsItsDigits() {
        Spline cube = PiecewisePolynomial.of(new double[] {0, 2}, new double[][] {{0, 0, 0, 1}});
        double step = 0x1p-40;
        assertEquals(1 + 1.5 * step, cube.integral(1, 1 + step) / step, 1e-15);
    }
}
