package dev.batten.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.Spline;
import dev.batten.io.table.TimeEncoding;
import dev.batten.smooth.ErrorBand;
import dev.batten.smooth.PenalisedFit;
import dev.batten.smooth.PenalisedMethod;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorBandFileTest {
    private static final Samples SAMPLES = Samples.of(
            new double[] {0, 1, 2, 4, 5, 6, 8, 9, 10}, new double[] {0.1, 0.9, 2.1, 2.8, 90, 2.1, 0.4, -0.9, -1.1});
    private static final double[] PLACES = {-2, 0, 0.25, 3, 7.5, 10, 13};

    /** A line's band, as it was first stored. The variance is 4 (1 + t²) at t = x − 101, and the unit of y is 2. */
    private static final String KEPT = """
            {"format": "batten-model", "version": 1, "type": "splines", "x": {"name": "x"}, "splines": [{
              "name": "y", "extrapolation": "error",
              "form": {"kind": "b-spline", "k": 1, "t": [100, 100, 102, 102], "c": [0, 1]},
              "error-band": {"form": {"kind": "variance", "degree": 2, "origin": 100, "x-exponent": 1, "y-exponent": 1,
                "residual-df": 2, "x": [0, 2], "variances": [2, 1, 2], "before": [2, 4, 4], "after": [2, 4, 4]}}}]}""";

    @ParameterizedTest
    @ValueSource(strings = {"by=reml", "outliers=resist", "noise=correlated", "period=12", "degree=5,df=4"})
    void aSplineAndItsBandComeBackBitForBit(String options) {
        PenalisedFit fit = ((PenalisedMethod) Methods.parse("smooth:" + options)).smooth(SAMPLES);
        ErrorBand band = fit.band().orElseThrow();
        Fitted<Spline> read = again(Variable.named("x"), Fitted.of(fit.spline()).withBand(band));

        double[] inside = Arrays.copyOfRange(PLACES, 1, 6);
        assertArrayEquals(fit.spline().values(inside), read.function().values(inside));
        assertEquals(fit.spline().extrapolation(), read.function().extrapolation());
        assertArrayEquals(band.standardErrors(PLACES), read.band().orElseThrow().standardErrors(PLACES));
        assertEquals(band.halfWidth(3), read.band().orElseThrow().halfWidth(3));
    }

    @ParameterizedTest
    @CsvSource({"1700000000, 1", "1700000000.001, 2"})
    void aBandTakesTheSameXAsTheFunctionInEitherVersion(BigDecimal origin, int version) {
        PenalisedFit fit = Methods.smooth().withDf(4).smooth(SAMPLES);
        double start = origin.doubleValue();
        Samples stamped =
                Samples.of(Arrays.stream(SAMPLES.x()).map(x -> start + x).toArray(), SAMPLES.y());
        ErrorBand band = Methods.smooth().withDf(4).smooth(stamped).band().orElseThrow();
        Variable time = Variable.named("t").withTime(TimeEncoding.localDateTime());
        String text = Models.text(
                SplineModel.of(time, List.of(Fitted.of(fit.spline(), origin).withBand(band))));
        assertThat(text).contains("\"version\": " + version);

        Fitted<Spline> read = first(Models.read(text));
        assertEquals(fit.spline().value(7.5), read.function().value(start + 7.5), 1e-9);
        double error = fit.band().orElseThrow().standardError(7.5);
        assertEquals(error, read.band().orElseThrow().standardError(start + 7.5), 1e-9);
        assertEquals(
                error, read.withFunction(read.function()).band().orElseThrow().standardError(start + 7.5), 1e-9);
    }

    @Test
    void aKeptBandCountsFromTheSplinesOriginAndIsSavedAgainWithEveryDigit() {
        Model model = Models.read(KEPT.replace("\"version\": 1", "\"version\": 2")
                .replace("\"origin\": 100", "\"origin\": 100.1")
                .replace("\"name\": \"y\",", "\"name\": \"y\", \"origin\": \"1700000000.001\","));

        assertEquals(2 * Math.hypot(1, 0.5), first(model).band().orElseThrow().standardError(1700000101.601), 1e-6);
        assertThat(Models.text(model)).containsPattern("\"origin\": 100[.]1,");
    }

    @Test
    void aKeptBandMeansWhatTheManualSays() {
        ErrorBand band = first(Models.read(KEPT)).band().orElseThrow();
        for (double x : new double[] {97, 100, 100.5, 102, 105}) {
            assertEquals(2 * Math.hypot(1, x - 101), band.standardError(x), 1e-14);
        }
        assertThatThrownBy(() -> Models.read(KEPT.replace("[2, 1, 2]", "[2, 1]")))
                .hasMessageContainingAll("error-band", "variances");
        assertThat(first(Models.read(KEPT.replace("{\"form\"", "{\"note\""))).band())
                .isEmpty();
    }

    private static Fitted<Spline> again(Variable x, Fitted<Spline> fitted) {
        return first(Models.read(Models.text(SplineModel.of(x, List.of(fitted)))));
    }

    private static Fitted<Spline> first(Model model) {
        return ((SplineModel) model).splines().get(0);
    }
}
