package dev.batten.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.batten.Methods;
import dev.batten.function.Spline;
import dev.batten.io.table.TimeEncoding;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Splines that count from their series' own start. */
class OriginTest {
    private static final Variable TIME = Variable.named("t").withTime(TimeEncoding.instant(ZoneId.of("Europe/Paris")));
    private static final double[] X = {0, 1, 3, 4, 6, 7};
    private static final double[] Y = {1, 2, 5, 7, 12, 16};

    private static String write(Spline spline, String origin) throws IOException {
        var bytes = new ByteArrayOutputStream();
        ModelFiles.write(SplineModel.of(TIME, List.of(Fitted.of(spline, new BigDecimal(origin)))), bytes);
        return bytes.toString(UTF_8);
    }

    private static SplineModel read(String json) {
        return (SplineModel) ModelFiles.read(new ByteArrayInputStream(json.getBytes(UTF_8)), "model.json");
    }

    @Test
    void everyFormOverWholeSecondsStaysInVersion1() throws IOException {
        for (String spec : List.of("cubic", "next", "bspline", "tension", "polynomial", "rational-cubic", "manni")) {
            Spline spline = Methods.parse(spec).fit(X, Y);
            String json = write(spline, "1704067200");
            assertThat(json).as(spec).contains("\"version\": 1").doesNotContain("origin");
            assertThat(read(json).x()).isEqualTo(TIME);
            assertThat(read(json).splines().get(0).function().value(1704067202.5))
                    .as(spec)
                    .isEqualTo(spline.value(2.5));
        }
    }

    @Test
    void finerTimesKeepTheirOriginInVersion2() throws IOException {
        Spline spline = Methods.cubic().fit(Arrays.stream(X).map(x -> x / 1000).toArray(), Y);
        String json = write(spline, "1704067200.001");
        assertThat(json).contains("\"version\": 2", "\"origin\": \"1704067200.001\"");
        Fitted<Spline> back = read(json).splines().get(0);
        assertThat(back.origin()).isEqualTo("1704067200.001");
        assertThat(back.functionFromOrigin().value(0.0025)).isEqualTo(spline.value(0.0025));
        // Seconds since 1970 are 2.4e-7 apart, and the slope is below 2000.
        assertThat(back.function().value(1704067200.0035)).isCloseTo(spline.value(0.0025), within(5e-4));
        assertThatThrownBy(() -> read(json.replace("1704067200.001", "1e999999999")))
                .hasMessageContainingAll("splines[0].origin", "decimal");
    }

    @Test
    void stampsThatSecondsSince1970CannotTellApartAreNotRunTogether() throws IOException {
        Spline spline = Methods.linear().fit(new double[] {0, 1e-9}, new double[] {0, 1});
        Fitted<Spline> back = read(write(spline, "1704067200")).splines().get(0);
        assertThatThrownBy(back::function).hasMessageContaining("functionFromOrigin");
    }
}
