package dev.batten.surface.scattered;

import static dev.batten.surface.scattered.Survey.FRANKE;
import static dev.batten.surface.scattered.Survey.errorInSquare;
import static dev.batten.surface.scattered.Survey.overshoot;
import static dev.batten.surface.scattered.Survey.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Interval;
import dev.batten.data.ScatteredPoints;
import dev.batten.surface.AxisScale;
import dev.batten.surface.ScatteredFit;
import dev.batten.surface.ScatteredSmoothMethod;
import dev.batten.surface.Surface;
import dev.batten.testing.Convergence;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScatteredSmoothTest {
    private static final ScatteredSmoothMethod SMOOTH = Methods.scatteredSmooth();

    /** Each limit is the error of SciPy's SmoothBivariateSpline on such data when it is told the noise, or less. */
    @ParameterizedTest
    @CsvSource({
        "random, 100, 0, 0.009",
        "random, 1000, 0, 0.0001",
        "tracks, 3000, 0, 0.0012",
        "random, 100, 0.05, 0.040",
        "random, 1000, 0.05, 0.016",
        "random, 10000, 0.05, 0.006",
        "tracks, 3000, 0.05, 0.010"
    })
    void followsFrankesFunctionAndFindsTheNoise(String layout, int count, double sigma, double limit) {
        Survey sites = layout.equals("tracks") ? Survey.tracks(count, 12) : Survey.random(count, 7);
        ScatteredFit fit = SMOOTH.smooth(sites.noisy(FRANKE, sigma));
        assertThat(errorInSquare(fit.surface(), FRANKE)).isLessThan(limit);
        // Three standard errors of a standard deviation from half of the points.
        assertEquals(sigma, fit.sigma(), 1e-5 + 3 * sigma / Math.sqrt(count));
        assertThat(fit.isLimitedByKnots()).isFalse();
    }

    @Test
    void theErrorOnExactDataFallsAtLeastWithTheCubeOfTheSpacing() {
        double order = Convergence.order(
                cells -> errorInSquare(SMOOTH.fit(Survey.lattice(cells + 1).exact(FRANKE)), FRANKE), 14);
        assertThat(order).isGreaterThan(3);
    }

    @Test
    void rssAndDfAreThoseOfTheFit() {
        Survey sites = Survey.random(30, 3);
        double[] w = sites.values((x, y) -> 1 + 9 * x);
        ScatteredPoints points = sites.noisy(FRANKE, 0.05).withWeights(w);
        ScatteredSmoothMethod method = SMOOTH.withRho(0.01);
        ScatteredFit fit = method.smooth(points);
        double trace = 0;
        double rss = 0;
        for (int k = 0; k < w.length; k++) {
            double[] nudged = points.z();
            nudged[k] += 1e-3;
            double fitted = fit.surface().value(sites.x()[k], sites.y()[k]);
            Surface other =
                    method.fit(ScatteredPoints.of(sites.x(), sites.y(), nudged).withWeights(w));
            trace += (other.value(sites.x()[k], sites.y()[k]) - fitted) / 1e-3;
            rss += w[k] * square(points.z()[k] - fitted);
        }
        assertEquals(trace, fit.df(), 1e-3);
        assertEquals(rss, fit.rss(), 1e-12);
        assertEquals(Math.sqrt(rss / (30 - trace)), fit.sigma(), 1e-4);
    }

    /** On a wide domain the two minimise the same thing, by unrelated means. */
    @Test
    void aGivenRhoMeansWhatItDoesForTheThinPlate() {
        ScatteredPoints points = Survey.random(60, 4).noisy(FRANKE, 0.05);
        Interval wide = new Interval(-2, 3);
        Surface plate =
                Methods.thinPlate().withScale(AxisScale.NONE).withRho(0.01).fit(points);
        ScatteredSmoothMethod method = SMOOTH.withScale(AxisScale.NONE).withDomain(wide, wide);
        assertThat(errorInSquare(method.withRho(0.01).fit(points), plate)).isLessThan(0.002);
        assertThat(errorInSquare(method.withRho(0.02).fit(points), plate)).isGreaterThan(0.01);
    }

    @Test
    void rhoRunsFromTheClosestFitToThePlane() {
        ScatteredPoints points = Survey.random(60, 4).noisy(FRANKE, 0.05);
        assertThat(SMOOTH.withRho(0).smooth(points).rss()).isLessThan(1e-9);
        for (double rho : new double[] {1e6, 1e300}) {
            ScatteredFit fit = SMOOTH.withRho(rho).smooth(points);
            assertEquals(3, fit.df(), 1e-3);
            assertThat(errorInSquare(
                            fit.surface(), Methods.thinPlate().withRho(1e300).fit(points)))
                    .isLessThan(1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"5, 5", "100, 0.5", "-5000, -40000"})
    void aDistantSiteCostsTheRestLittleAndLeavesNoSwing(double farX, double farY) {
        Survey sites = Survey.random(500, 5).plus(Survey.of(1, k -> farX, k -> farY));
        ScatteredPoints points = sites.noisy((x, y) -> x == farX ? 0.3 : FRANKE.applyAsDouble(x, y), 0.05);
        Surface surface = SMOOTH.fit(points);
        assertThat(errorInSquare(surface, FRANKE)).isLessThan(0.022);
        assertThat(overshoot(surface, points)).isLessThan(0.55);
        assertThat(Math.abs(surface.value(farX, 0.5))).isLessThan(4);
    }

    @Test
    void stepsClustersAndCrossingTracksLeaveNoSwing() {
        DoubleBinaryOperator step = (x, y) -> y + 0.3 * x > 0.6 ? 1 : 0;
        Random random = new Random(6);
        Survey centres = Survey.random(10, 6);
        Survey clusters = Survey.of(
                500,
                k -> centres.x()[k % 10] + 0.01 * random.nextGaussian(),
                k -> centres.y()[k % 10] + 0.01 * random.nextGaussian());
        Survey tracks = Survey.tracks(240, 4);
        Survey crossing = tracks.plus(tracks.moved((x, y) -> y, (x, y) -> x));
        double[] biased = crossing.values(FRANKE);
        Arrays.setAll(biased, k -> biased[k] + 0.05 * Math.sin(37 * Math.floorDiv(k, 60)));
        Survey near = Survey.random(150, 6);
        for (ScatteredPoints points : List.of(
                Survey.random(40, 6).exact(step),
                Survey.random(300, 6).exact(step),
                tracks.exact(step),
                clusters.exact((x, y) -> x + 0.1 * Math.sin(200 * x) * Math.cos(170 * y)),
                near.plus(near.moved((x, y) -> x + 50, (x, y) -> y + 20))
                        .exact((x, y) -> FRANKE.applyAsDouble(x % 1, y % 1)),
                ScatteredPoints.of(crossing.x(), crossing.y(), biased))) {
            assertThat(overshoot(SMOOTH.fit(points), points)).isLessThan(0.55);
        }
    }

    @Test
    void anExactFormulaIsFollowedAcrossAHole() {
        DoubleBinaryOperator dome = (x, y) -> 1 - x * x - y * y;
        Survey ring = Survey.random(400, 8)
                .moved((r, t) -> (0.8 + 0.2 * r) * Math.cos(7 * t), (r, t) -> (0.8 + 0.2 * r) * Math.sin(7 * t));
        assertEquals(1, SMOOTH.fit(ring.exact(dome)).value(0, 0), 0.02);
    }

    @Test
    void aCorridorOnAMapKeepsItsTrueDistances() {
        DoubleBinaryOperator ground = (x, y) -> 1e9 + Math.sin((x - 5e5) / 100) * Math.cos((y - 4e6) / 100);
        Survey sites = Survey.random(800, 9).moved((x, y) -> 5e5 + 5000 * x, (x, y) -> 4e6 + 100 * y);
        Survey between = Survey.random(800, 10).moved((x, y) -> 5e5 + 5000 * x, (x, y) -> 4e6 + 100 * y);
        assertThat(between.error(SMOOTH.fit(sites.noisy(ground, 0.05)), ground)).isLessThan(0.03);
    }

    @Test
    void sitesOnALogarithmicScaleAreFollowedAtTheirCrowdedEnd() {
        DoubleBinaryOperator f = (x, y) -> FRANKE.applyAsDouble(Math.log10(x) / 5, y);
        Survey sites = Survey.random(500, 11).moved((x, y) -> Math.pow(10, 5 * x), (x, y) -> y);
        Survey between = Survey.random(500, 12).moved((x, y) -> Math.pow(10, 2 * x), (x, y) -> y);
        assertThat(between.error(SMOOTH.fit(sites.noisy(f, 0.05)), f)).isLessThan(0.025);
    }

    @Test
    void fineWavesAreNotTakenForNoiseAndNoiseIsNotTakenForWaves() {
        DoubleBinaryOperator waves = (x, y) -> Math.sin(60 * x) * Math.sin(50 * y);
        assertThat(errorInSquare(SMOOTH.fit(Survey.random(4000, 13).noisy(waves, 0.05)), waves))
                .isLessThan(0.1);
        assertThat(SMOOTH.smooth(Survey.random(500, 13).noisy((x, y) -> x, 1)).df())
                .isLessThan(10);
    }

    @Test
    void detailBeyondTheFinestKnotsIsReported() {
        Survey strip = Survey.random(6000, 14).moved((x, y) -> x, (x, y) -> y / 1000);
        ScatteredSmoothMethod method = SMOOTH.withScale(AxisScale.RANGE);
        assertThat(method.smooth(strip.moved((x, y) -> x, (x, y) -> x + y * 10).exact((x, y) -> Math.sin(900 * x)))
                        .isLimitedByKnots())
                .isTrue();
    }

    @Test
    void fourCornersAreMet() {
        assertThat(SMOOTH.smooth(Survey.lattice(2).exact((x, y) -> x * y)).rss())
                .isLessThan(1e-9);
    }

    @Test
    void aGivenDomainLeavesOutThePointsBeyondIt() {
        Survey sites = Survey.random(200, 15);
        Interval unit = new Interval(0, 1);
        ScatteredSmoothMethod method = SMOOTH.withDomain(unit, unit);
        Surface surface = method.fit(sites.plus(Survey.of(1, k -> 9, k -> 9)).exact(FRANKE));
        assertEquals(unit, surface.domainX());
        assertEquals(method.fit(sites.exact(FRANKE)).value(0, 1), surface.value(0, 1));
        assertThatThrownBy(() ->
                        method.fit(sites.moved((x, y) -> x + 2, (x, y) -> y).exact(FRANKE)))
                .hasMessageContaining("Fewer than 3 points lie in the domain");
    }
}
