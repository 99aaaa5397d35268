package dev.batten.surface.scattered;

import static dev.batten.surface.scattered.Survey.FRANKE;
import static dev.batten.surface.scattered.Survey.errorInSquare;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Methods;
import dev.batten.data.ScatteredPoints;
import dev.batten.surface.AxisScale;
import dev.batten.surface.Surface;
import dev.batten.testing.Convergence;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThinPlateTest {
    private static final Survey SITES = Survey.random(60, 1);

    @ParameterizedTest
    @CsvSource({"thin-plate, 3", "thin-plate:kernel=cubic, 3.5"})
    void convergesInsideTheSites(String spec, double least) {
        Survey inner = Survey.random(300, 2).moved((x, y) -> 0.2 + 0.6 * x, (x, y) -> 0.2 + 0.6 * y);
        double order = Convergence.order(
                cells -> inner.error(
                        Methods.parseScattered(spec)
                                .fit(Survey.lattice(cells + 1).exact(FRANKE)),
                        FRANKE),
                12);
        assertThat(order).isGreaterThan(least);
    }

    @ParameterizedTest
    @ValueSource(strings = {"thin-plate", "thin-plate:kernel=cubic"})
    void secondDerivativesAreTheSlopesOfTheFirst(String spec) {
        Surface surface = Methods.parseScattered(spec)
                .fit(SITES.moved((x, y) -> 3 * x, (x, y) -> y).exact((x, y) -> FRANKE.applyAsDouble(x / 3, y)));
        double h = 1e-5;
        for (int dy = 0; dy <= 1; dy++) {
            for (int dx = 0; dx + dy <= 1; dx++) {
                double alongX = surface.derivative(1.3 + h, 0.4, dx, dy) - surface.derivative(1.3 - h, 0.4, dx, dy);
                double alongY = surface.derivative(1.3, 0.4 + h, dx, dy) - surface.derivative(1.3, 0.4 - h, dx, dy);
                assertEquals(alongX / (2 * h), surface.derivative(1.3, 0.4, dx + 1, dy), 1e-5);
                assertEquals(alongY / (2 * h), surface.derivative(1.3, 0.4, dx, dy + 1), 1e-5);
            }
        }
    }

    @Test
    void trueDistancesAreTakenWhenTheDataSpeakForThem() {
        DoubleBinaryOperator ground = (x, y) -> Math.sin(x) * Math.cos(y);
        ScatteredPoints corridor =
                Survey.random(300, 3).moved((x, y) -> 50 * x, (x, y) -> y).exact(ground);
        assertEquals(
                Methods.thinPlate().withScale(AxisScale.NONE).fit(corridor).value(20, 0.5),
                Methods.thinPlate().fit(corridor).value(20, 0.5));
    }

    @Test
    void sitesThatNearlyCoincideServeIfTheyAgreeAndAreRefusedIfNot() {
        Survey close = SITES.plus(Survey.of(5, k -> SITES.x()[k] + 1e-11, k -> SITES.y()[k]));
        assertThat(errorInSquare(Methods.thinPlate().fit(close.exact(FRANKE)), FRANKE))
                .isLessThan(1.2 * errorInSquare(Methods.thinPlate().fit(SITES.exact(FRANKE)), FRANKE));
        assertThatThrownBy(() -> Methods.thinPlate().fit(close.noisy(FRANKE, 0.01)))
                .hasMessageContaining("nearly coincide")
                .hasMessageContaining("rho=");
    }

    @Test
    void whatItCannotGiveIsRefusedNamingSmooth() {
        Surface surface = Methods.thinPlate().fit(SITES.exact(FRANKE));
        assertThatThrownBy(() -> surface.integral(0.4, 0.5, 0.4, 0.5)).hasMessageContaining("Use smooth");
        assertThatThrownBy(() -> surface.sliceAtY(0.5)).hasMessageContaining("Use smooth");
        assertThatThrownBy(() -> surface.derivative(0.5, 0.5, 2, 1)).hasMessageContaining("Use smooth");
        assertThatThrownBy(() -> surface.derivative(SITES.x()[0], SITES.y()[0], 2, 0))
                .hasMessageContaining("at its site");
        assertThatThrownBy(() -> Methods.thinPlate().fit(Survey.random(5001, 1).exact(FRANKE)))
                .hasMessageContaining("at most 5000")
                .hasMessageContaining("Use smooth");
    }
}
