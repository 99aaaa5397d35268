package dev.batten.cli.plot.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batten.io.table.TimeEncoding;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTicksTest {
    private static PixelScale scale(double low, double high, boolean time) {
        return PixelScale.of(new Extent().add(low).add(high), false, time, 0, 400);
    }

    private static String labels(AxisTicks axis) {
        return axis.ticks().stream()
                        .map(tick -> tick.label() + (tick.context().isEmpty() ? "" : "/" + tick.context()))
                        .collect(Collectors.joining(", "))
                + axis.suffix();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1    | 0.5             | 0.1, 0.2, 0.3, 0.4, 0.5
            0      | 0               | −1.0, −0.5, 0.0, 0.5, 1.0
            0      | 4e-9            | 0, 1e−9, 2e−9, 3e−9, 4e−9
            -2e12  | 2e12            | −2e12, −1e12, 0, 1e12, 2e12
            1e12   | 1000000000004   | 0, 1, 2, 3, 4 − 1e12
            -1000000000004 | -1e12   | −4, −3, −2, −1, 0 + 1e12
            """)
    void numbersAreRound(double low, double high, String expected) {
        assertThat(labels(AxisTicks.of(scale(low, high, false), null, true))).isEqualTo(expected);
    }

    @Property(tries = 300, seed = "7")
    void everyLabelIsShortAndTrueAtAnyMagnitudeAndOffset(@ForAll long seed, @ForAll boolean horizontal) {
        var random = new SplittableRandom(seed);
        double low = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1074, 1023));
        double high = low + Math.scalb(Math.abs(low) * random.nextDouble(), random.nextInt(-56, 2));
        // The narrowest axis is that of a tall map.
        int pixels = random.nextInt(278, 641);
        PixelScale scale = PixelScale.of(new Extent().add(low).add(high), false, false, 0, pixels);

        AxisTicks axis = AxisTicks.of(scale, null, horizontal);

        assertThat(axis.ticks()).hasSizeBetween(2, 18);
        assertThat(!horizontal || axis.isLegible()).isTrue();
        BigDecimal added = new BigDecimal(
                axis.suffix().isEmpty() ? "0" : axis.suffix().replace(" ", "").replace('−', '-'));
        var start = new BigDecimal(scale.low());
        var span = new BigDecimal(scale.high()).subtract(start);
        for (AxisTicks.Tick tick : axis.ticks()) {
            assertThat(tick.label()).hasSizeLessThan(16);
            BigDecimal value = new BigDecimal(tick.label().replace('−', '-')).subtract(added);
            double fraction =
                    value.subtract(start).divide(span, MathContext.DECIMAL64).doubleValue();
            assertThat(tick.at()).isCloseTo(pixels * fraction, within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020-03-04T23:59:58 | 2020-03-05T00:00:01 | 23:59:58/2020-03-04, 23:59:59, 00:00:00/2020-03-05, 00:00:01
            2020-03-04T10:07    | 2020-03-04T11:20    | 10:15/2020-03-04, 10:30, 10:45, 11:00, 11:15
            2020-02-27          | 2020-03-02          | 27 Feb/2020, 28 Feb, 29 Feb, 1 Mar, 2 Mar
            2020-03-01          | 2020-04-07          | 2 Mar/2020, 9 Mar, 16 Mar, 23 Mar, 30 Mar, 6 Apr
            2020-12-10          | 2021-02-20          | 15 Dec/2020, 1 Jan/2021, 15 Jan, 1 Feb, 15 Feb
            1968-11-10          | 1970-05-01          | Jan/1969, Apr, Jul, Oct, Jan/1970, Apr
            1450-06-01          | 2020-01-01          | 1500, 1600, 1700, 1800, 1900, 2000
            """)
    void timesFallOnTheCalendarsBoundaries(String from, String to, String expected) {
        TimeEncoding time = TimeEncoding.localDateTime();
        assertThat(labels(AxisTicks.of(scale(time.parse(from), time.parse(to), true), time, true)))
                .isEqualTo(expected);
    }

    @Test
    void instantsAreLabelledAtTheirOffset() {
        TimeEncoding time = TimeEncoding.instant(ZoneOffset.ofHoursMinutes(5, 30));
        AxisTicks axis = AxisTicks.of(scale(0, 4 * 3600, true), time, true);

        assertThat(labels(axis)).isEqualTo("06:00/1970-01-01, 07:00, 08:00, 09:00 (UTC+05:30)");
        assertThat(axis.ticks().get(0).at()).isCloseTo(50, within(1e-9));
    }

    @Property(tries = 300, seed = "7")
    void anySpanOfTimeGetsLegibleTicks(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        double low = Math.scalb(random.nextDouble(-1, 1), random.nextInt(20, 45));
        double high = low + Math.pow(10, random.nextDouble(-5, 14));

        AxisTicks axis = AxisTicks.of(scale(low, high, true), TimeEncoding.date(), true);

        List<Double> places = axis.ticks().stream().map(AxisTicks.Tick::at).toList();
        assertThat(places).hasSizeBetween(2, 12).isSorted().allMatch(at -> at > -0.01 && at < 400.01);
        assertThat(axis.isLegible()).isTrue();
    }
}
