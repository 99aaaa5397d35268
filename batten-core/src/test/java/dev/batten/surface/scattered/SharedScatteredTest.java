package dev.batten.surface.scattered;

import static dev.batten.surface.scattered.Survey.FRANKE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.data.OutOfDomainException;
import dev.batten.data.SampleException;
import dev.batten.data.ScatteredPoints;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.surface.AxisScale;
import dev.batten.surface.ScatteredMethod;
import dev.batten.surface.Surface;
import dev.batten.surface.internal.store.StoredSurfaces;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The behaviour that every scattered method shares. */
class SharedScatteredTest {
    private static final Survey SITES = Survey.random(40, 1);
    private static final Survey INNER = Survey.random(50, 2).moved((x, y) -> 0.3 + 0.4 * x, (x, y) -> 0.3 + 0.4 * y);

    static Stream<String> specs() {
        return Stream.concat(
                Methods.scatteredCatalogue().stream().map(MethodInfo::name),
                Stream.of("smooth:rho=0.001", "thin-plate:rho=0.001", "thin-plate:kernel=cubic"));
    }

    private static Surface fit(String spec, ScatteredPoints points) {
        return Methods.parseScattered(spec).fit(points);
    }

    @ParameterizedTest
    @MethodSource("specs")
    void singleBulkThreadedAndStoredCallsAgreeBitForBit(String spec) {
        Surface fitted = fit(
                spec,
                SITES.plus(Survey.lattice(5).moved((x, y) -> x / 2, (x, y) -> y))
                        .exact(FRANKE));
        Survey queries = Survey.lattice(49).moved((x, y) -> 1.5 * x - 0.25, (x, y) -> 1.5 * y - 0.25);
        double[] lines = Arrays.copyOf(queries.y(), 49);
        for (Extrapolation outside : List.of(Extrapolation.NAN, Extrapolation.CLAMP)) {
            Surface surface = fitted.withExtrapolation(outside);
            Surface restored =
                    StoredSurfaces.restore(StoredSurfaces.store(surface)).withExtrapolation(outside);
            double[] single = queries.values(surface);
            assertArrayEquals(single, surface.values(queries.x(), queries.y()));
            assertArrayEquals(single, surface.gridValues(lines, lines, ForkJoinPool.commonPool()));
            assertArrayEquals(single, restored.gridValues(lines, lines));
            double[] out = queries.x().clone();
            surface.values(out, queries.y(), out, ForkJoinPool.commonPool());
            assertArrayEquals(single, out);
            assertArrayEquals(
                    queries.values((x, y) -> surface.derivative(x, y, 0, 1)),
                    restored.gridDerivatives(lines, lines, 0, 1));
            assertArrayEquals(
                    queries.values((x, y) -> surface.covers(x, y) ? 1 : 0),
                    queries.values((x, y) -> restored.covers(x, y) ? 1 : 0));
        }
        assertEquals(Double.NaN, fitted.value(Double.NaN, 0.5));
        assertThatThrownBy(() -> fitted.value(0.5, 2)).isInstanceOf(OutOfDomainException.class);
    }

    @ParameterizedTest
    @MethodSource("specs")
    void theOrderOfTheRowsDoesNotMatter(String spec) {
        Survey sites = Survey.lattice(6);
        Survey reversed = Survey.of(36, k -> sites.x()[35 - k], k -> sites.y()[35 - k]);
        assertArrayEquals(
                INNER.values(fit(spec, sites.exact(FRANKE))), INNER.values(fit(spec, reversed.exact(FRANKE))));
    }

    @ParameterizedTest
    @MethodSource("specs")
    void unitsAndOffsetsDoNotMatter(String spec) {
        double[] expected = INNER.values(fit(spec, SITES.exact(FRANKE)));
        for (double unit : new double[] {1e-200, 1e4, 1e200}) {
            Survey moved = SITES.moved((x, y) -> unit * x, (x, y) -> 4e6 + y);
            double[] z = SITES.values((x, y) -> unit * (1e6 + FRANKE.applyAsDouble(x, y)));
            Surface surface = fit(spec, ScatteredPoints.of(moved.x(), moved.y(), z));
            // The offset rounds each y by 5e-10, which the search for the smoothing may magnify.
            assertArrayEquals(expected, INNER.values((x, y) -> surface.value(unit * x, 4e6 + y) / unit - 1e6), 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "smooth:rho=1", "thin-plate", "thin-plate:rho=1", "linear"})
    void planesAreReproduced(String spec) {
        DoubleBinaryOperator plane = (x, y) -> 7 + 2 * x - 3 * y;
        Survey triangle = new Survey(new double[] {-1, 3, 0}, new double[] {-1, 0, 3});
        for (Survey sites : List.of(SITES, triangle, Survey.circle(12))) {
            Surface surface = fit(spec, sites.exact(plane));
            assertThat(INNER.error(surface, plane)).isLessThan(1e-13);
            assertEquals(-3, surface.derivative(0.4, 0.5, 0, 1), 1e-12);
            assertThat(INNER.error(fit(spec, sites.exact((x, y) -> 0.1)), (x, y) -> 0.1))
                    .isLessThan(1e-16);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"thin-plate", "thin-plate:kernel=cubic", "linear", "nearest"})
    void interpolantsGiveTheirDataExactlyAndRefuseSitesThatDisagree(String spec) {
        Survey twice = SITES.plus(SITES);
        double[] z = twice.values(FRANKE);
        assertArrayEquals(z, twice.values(fit(spec, twice.exact(FRANKE))));

        z[47] += 1e-6;
        assertThatThrownBy(() -> fit(spec, ScatteredPoints.of(twice.x(), twice.y(), z)))
                .isInstanceOfSatisfying(SampleException.class, refusal -> assertEquals(47, refusal.index()))
                .hasMessageContaining("repeated with different values")
                .hasMessageContaining("use smooth");
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "smooth:rho=0.001", "thin-plate:rho=0.001"})
    void smoothersMergeRepeatsIntoTheirWeightedMean(String spec) {
        ScatteredPoints once = SITES.noisy(FRANKE, 0.05);
        Survey twice = SITES.plus(SITES);
        double[] z = new double[80];
        double[] w = new double[80];
        double[] sums = new double[40];
        Arrays.setAll(z, k -> once.z()[k % 40] + (k < 40 ? 0.3 : -0.1));
        Arrays.setAll(w, k -> k < 40 ? 1 : 3);
        Arrays.fill(sums, 4);
        assertArrayEquals(
                INNER.values(fit(spec, once.withWeights(sums))),
                INNER.values(
                        fit(spec, ScatteredPoints.of(twice.x(), twice.y(), z).withWeights(w))),
                1e-8);
    }

    @ParameterizedTest
    @MethodSource("specs")
    void collinearSitesAreRefused(String spec) {
        for (Survey line : List.of(
                Survey.of(20, k -> k, k -> 5),
                Survey.of(20, k -> k, k -> k % 2 == 0 ? 0.3 : 0.1 + 0.2),
                Survey.of(20, k -> 0.1 * k, k -> 0.3 * k),
                Survey.of(20, k -> 5e5 + 0.1 * k, k -> 4e6 - 0.7 * k),
                Survey.of(20, k -> k % 2, k -> k % 2))) {
            assertThatThrownBy(() -> fit(spec, line.exact((x, y) -> x)))
                    .isInstanceOf(SplineException.class)
                    .hasMessageContaining("collinear");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "thin-plate"})
    void aLineInRoundedDecimalsIsCollinearToo(String spec) {
        Survey line = Survey.of(50, k -> k / 50.0, k -> Math.rint(k / 150.0 * 1e4) / 1e4);
        assertThatThrownBy(() -> fit(spec, line.exact(FRANKE))).hasMessageContaining("collinear");
    }

    @Test
    void badPointsAreRefusedWithTheirPlace() {
        double[] three = {0, 1, 2};
        assertThatThrownBy(() -> ScatteredPoints.of(three, new double[] {0, Double.NaN, 1}, three))
                .hasMessageContaining("y[1] = NaN is not finite");
        assertThatThrownBy(() -> ScatteredPoints.of(three, three, new double[2]))
                .hasMessageContaining("z has 2");
        assertThatThrownBy(() -> ScatteredPoints.of(new double[2], new double[2], new double[2]))
                .hasMessageContaining("at least 3");
        assertThatThrownBy(() -> ScatteredPoints.of(three, three, three).withWeights(three))
                .hasMessageContaining("w[0] = 0.0 is not positive");
    }

    @Test
    void specsParseBack() {
        specs().forEach(spec -> {
            ScatteredMethod method = Methods.parseScattered(spec);
            assertEquals(spec, method.spec());
            assertEquals(
                    method.withScale(AxisScale.NONE),
                    Methods.parseScattered(method.withScale(AxisScale.NONE).spec()));
        });
        assertEquals(
                "smooth:domain=0;1;-2;2.5",
                Methods.parseScattered("smooth:domain=0;1;-2;2.5").spec());
        for (String bad : List.of("smooth:rho=-1", "linear:rho=1", "smooth:domain=0;1", "smooth:domain=1;0;0;1")) {
            assertThatThrownBy(() -> Methods.parseScattered(bad)).isInstanceOf(SpecException.class);
        }
    }
}
