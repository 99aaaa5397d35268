package dev.batten.tensor;

import static dev.batten.function.Extrapolation.CLAMP;
import static dev.batten.function.Extrapolation.ERROR;
import static dev.batten.function.Extrapolation.LINEAR;
import static dev.batten.function.Extrapolation.NAN;
import static dev.batten.function.Extrapolation.PERIODIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.data.NdGrid;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.testing.Awkward;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Single examples of a table's calls, and their refusals. */
class TensorCallsTest {
    private static final double[] LINES = {0, 1, 3, 4};

    private final TensorSpline cubic =
            Tables.fit("cubic", at -> at[0] * at[0] * at[0] + at[0] * at[1] - 2 * at[2], LINES, LINES, LINES);

    @Test
    void aSliceLooksTheTableUpBackwards() {
        assertThat(cubic.slice(0, Double.NaN, 3, 1).solve(12)).containsExactly(new double[] {2}, within(1e-14));
    }

    @Test
    void eachAxisHasItsOwnExtrapolation() {
        TensorSpline mixed = cubic.withExtrapolation(LINEAR, CLAMP, ERROR);

        assertThat(mixed.value(5, 9, 1)).isCloseTo(78 + 52, within(1e-12));
        assertThat(mixed.extrapolation(1)).isEqualTo(CLAMP);
        assertThat(cubic.extrapolation(1)).isEqualTo(ERROR);
        assertThatThrownBy(() -> mixed.value(5, 9, -1))
                .isInstanceOf(OutOfDomainException.class)
                .hasMessageContaining("axes[2] = -1.0 is outside the domain [0.0, 4.0]");
        assertThat(mixed.value(Double.NaN, 9, -1)).isNaN();
    }

    @Test
    void theFirstPointOutsideIsTheOneRefused() {
        double[][] rows = new double[3][1000];
        rows[2][300] = 7;
        rows[0][301] = 8;

        refused(() -> cubic.values(rows), "axes[2] = 7.0");
    }

    @ParameterizedTest
    @EnumSource(names = {"CLAMP", "LINEAR", "EXTEND", "PERIODIC"})
    void anAxisWithOneLineIsConstant(Extrapolation outside) {
        TensorSpline table = Tables.fit("cubic", at -> 2 * at[1], new double[] {5}, LINES);
        TensorSpline beyond = table.withExtrapolation(outside, ERROR);

        assertThat(beyond.value(70, 3)).isEqualTo(6);
        assertThat(beyond.derivative(new double[] {70, 3}, new int[] {1, 0})).isZero();
        assertThat(beyond.integral(new double[] {2, 0}, new double[] {9, 1})).isCloseTo(7, within(1e-14));
        refused(() -> table.value(6, 3), "axes[0] = 6.0 is outside");
        refused(() -> table.slice(0, 5, 3), "axes[0] has one line");
    }

    @Test
    void halfwayBetweenLinesTheNearestIsTheGreater() {
        TensorSpline steps = Tables.fit("nearest", at -> at[0], new double[] {4, 3, 1, 0});

        assertThat(steps.values(new double[][] {{0.49, 0.5, Math.nextDown(2.0), 2, 4}}))
                .containsExactly(0, 1, 1, 3, 4);
        refused(() -> Tables.fit("nearest", at -> 0, new double[] {0, 1, Math.nextUp(1.0)}), "No number lies halfway");
    }

    @ParameterizedTest
    @EnumSource(AxisRule.class)
    void aPeriodWrapsItsOwnAxisAlone(AxisRule rule) {
        double[][] axes = {{270, 180, 90, 0}, {-30, 30}};
        NdGrid globe =
                NdGrid.of(axes, new double[] {20, 21, 30, 31, 25, 26, 10, 11}).withPeriod(0, 360);
        TensorSpline table = Methods.tensor().withAxes(rule, AxisRule.LINEAR).fit(globe);

        assertThat(table.values(new double[][] {{360, -90, 450}, {-30, 30, -30}}))
                .containsExactly(10, 21, 25);
        assertThat(table.extrapolation(0)).isEqualTo(PERIODIC);
        assertThat(table.derivative(new double[] {0, 0}, new int[] {2, 0}))
                .isCloseTo(table.derivative(new double[] {360, 0}, new int[] {2, 0}), within(1e-16));
        refused(() -> table.value(0, 40), "axes[1] = 40.0 is outside");
    }

    @Test
    void aPeriodicAxisMustClose() {
        refused(
                () -> Tables.fit("linear;periodic", at -> at[1], LINES, LINES),
                "0.0 at axes[0] = 0.0, axes[1] = 0.0 and 4.0 at axes[0] = 0.0, axes[1] = 4.0. If the last line");
    }

    /** The long axes take several tiles of the solver, and the points several threads. */
    @Test
    void aLargeTableReproducesACubicOnEveryThread() {
        var random = new SplittableRandom(1);
        double[][] axes = {Awkward.mildAbscissas(random, 300), Awkward.mildAbscissas(random, 45), {0, 1, 2, 4, 5}};
        TensorSpline table = Tables.fit("cubic", at -> Math.pow(at[0] / 300 - at[1] / 45 + at[2] / 5, 3), axes);
        double[][] rows = Tables.queries(random, axes, 10_000, 0);
        double[] shared = new double[10_000];
        table.values(rows, shared, ForkJoinPool.commonPool());

        assertArrayEquals(table.values(rows), shared);
        for (int k = 0; k < shared.length; k++) {
            assertThat(shared[k])
                    .isCloseTo(Math.pow(rows[0][k] / 300 - rows[1][k] / 45 + rows[2][k] / 5, 3), within(1e-13));
        }
    }

    /** Most nodes lie in the tails, far below the rounding of their coefficients. */
    @Test
    void aNarrowPeakIsExactAtEveryNode() {
        double[] lines = Awkward.evenly(0, 1, 50);
        double[][] axes = {lines, lines, lines};
        ToDoubleFunction<double[]> peak = at -> Math.exp(-230 * (at[0] * at[0] + at[1] * at[1] + at[2] * at[2]));

        assertArrayEquals(
                Tables.sample(axes, peak), Tables.fit("cubic", peak, axes).gridValues(axes));
    }

    @Test
    void specsComeBackAsEqualMethods() {
        TensorMethod method = Methods.tensor().withAxes(AxisRule.CUBIC, AxisRule.LINEAR, AxisRule.PERIODIC);

        assertThat(method.spec()).isEqualTo("tensor:axes=cubic;linear;periodic");
        assertThat(Methods.parseTensor("Tensor: axes = cubic; linear; periodic"))
                .isEqualTo(method)
                .hasSameHashCodeAs(method);
        assertThat(Methods.parseTensor("tensor:axes=linear"))
                .isEqualTo(Methods.tensor())
                .hasToString("tensor");
        assertThat(Methods.tensorCatalogue()).extracting(MethodInfo::name).containsExactly("tensor");
    }

    @Test
    void badSpecsAreRefusedWithTheReason() {
        assertThatThrownBy(() -> Methods.parseTensor("tensor:axes=linear;pchip"))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("would depend on the order of its axes");
        refused(() -> Methods.parseTensor("tensor:axes=qubic"), "Did you mean \"cubic\"?");
        refused(() -> Methods.tensor().withAxes(), "has no rule");
        refused(() -> Tables.fit("cubic;linear", at -> 0, LINES, LINES, LINES), "2 rules, but the table has 3 axes");
    }

    @Test
    void badArgumentsAreRefusedByName() {
        double[] at = {1, 1, 1};
        refused(() -> cubic.value(1, 1), "at has 2 coordinates, but the table has 3 axes");
        refused(() -> cubic.values(new double[2][5]), "coordinates has 2 rows");
        refused(() -> cubic.values(new double[][] {{1}, {1, 2}, {1}}), "coordinates[1] has 2 values");
        refused(() -> cubic.values(new double[3][5], new double[4]), "out has 4");
        refused(() -> cubic.valueAndGradient(at, new double[1]), "gradient has 1 place,");
        refused(() -> cubic.derivative(at, new int[] {0, -1, 0}), "cannot be -1");
        refused(() -> cubic.integral(at, new double[4]), "to has 4 limits");
        refused(() -> cubic.slice(3, at), "There is no axis 3");
        refused(() -> cubic.withExtrapolation(NAN).slice(0, 1, 9, 1), "no slice there");
        refused(() -> cubic.withExtrapolation(NAN, NAN), "2 extrapolations");
        refused(() -> cubic.gridValues(new double[3][2000]), "2000 by 2000 by 2000 nodes is too large");
        assertThat(cubic.gridValues(at, new double[0], at)).isEmpty();
    }

    @Test
    void coefficientsThatOverflowAreRefused() {
        refused(() -> Tables.fit("cubic", at -> at[0] % 2 == 0 ? 1.7e308 : -1.7e308, LINES, LINES), "overflow");
    }

    private static void refused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(SplineException.class).hasMessageContaining(message);
    }
}
