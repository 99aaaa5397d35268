package dev.batten.series;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static final Method LINEAR = Methods.linear();
    private static final ZoneId PARIS = ZoneId.of("Europe/Paris");
    private static final Instant START = Instant.parse("2024-01-01T00:00:00.001Z");

    private static double[] numbers(double... values) {
        return values;
    }

    private static List<LocalDate> dates(String... texts) {
        return Stream.of(texts)
                .map(text -> text == null ? null : LocalDate.parse(text))
                .toList();
    }

    private static List<LocalDateTime> clock(String date, String... times) {
        return Stream.of(times)
                .map(time -> LocalDateTime.parse(date + "T" + time))
                .toList();
    }

    private static void refused(ThrowingCallable call, String... parts) {
        assertThatThrownBy(call).isInstanceOf(SplineException.class).hasMessageContainingAll(parts);
    }

    @Test
    void everyMethodGivesTheBitsOfAFitOverSecondsFromTheStart() {
        double[] x = IntStream.range(0, 13).mapToDouble(i -> i / 4.0).toArray();
        double[] y = Arrays.stream(x).map(StrictMath::exp).toArray();
        List<Instant> times =
                IntStream.range(0, 13).mapToObj(i -> START.plusMillis(250L * i)).toList();
        for (MethodInfo info : Methods.catalogue()) {
            Method method = Methods.parse(info.name());
            Samples samples = Samples.of(x, y);
            Series<Instant> series = Series.of(times, y);
            for (int derivatives = 0; !serves(method, samples) && derivatives < 2; derivatives++) {
                samples = derivatives == 0 ? samples.withSlopes(y) : samples.withCurvatures(y);
                series = derivatives == 0 ? series.withSlopes(y) : series.withCurvatures(y);
            }
            Spline plain = method.fit(samples);
            SeriesSpline<Instant> timed = series.fit(method);
            Instant at = START.plusMillis(1100);
            assertThat(numbers(
                            timed.value(at),
                            timed.derivative(at, 1),
                            timed.integral(START, at),
                            timed.resample("0.1s").y()[11]))
                    .as(info.name())
                    .containsExactly(
                            plain.value(1.1), plain.derivative(1.1, 1), plain.integral(0, 1.1), plain.value(1.1));
        }
    }

    private static boolean serves(Method method, Samples samples) {
        try {
            method.fit(samples);
            return true;
        } catch (SplineException e) {
            return false;
        }
    }

    @Test
    void aCubicKeepsItsOrderAtMicrosecondSpacing() {
        double[] errors = IntStream.of(40, 20)
                .mapToDouble(micros -> {
                    List<Instant> times = IntStream.rangeClosed(0, 2000 / micros)
                            .mapToObj(i -> START.plusNanos(1000L * micros * i))
                            .toList();
                    double[] y = IntStream.range(0, times.size())
                            .mapToDouble(i -> Math.sin(micros * i / 500.0))
                            .toArray();
                    double[] fine = Series.of(times, y)
                            .fit(Methods.cubic())
                            .resample("1us")
                            .y();
                    return IntStream.range(500, 1500)
                            .mapToDouble(i -> Math.abs(fine[i] - Math.sin(i / 500.0)))
                            .max()
                            .orElseThrow();
                })
                .toArray();
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isCloseTo(4, within(0.1));
    }

    @Test
    void aRampAtOneKilohertzHasNoSecondDerivative() {
        List<Instant> times = IntStream.range(0, 5).mapToObj(START::plusMillis).toList();
        SeriesSpline<Instant> ramp = Series.of(times, numbers(1, 2, 3, 4, 5)).fit(Methods.cubic());
        // Rounding a coordinate by 4e-19 s bends a slope of 1000 by about 1e-9 over a millisecond.
        assertThat(times)
                .allSatisfy(time -> assertThat(ramp.derivative(time, 2)).isCloseTo(0, within(1e-8)));
    }

    @Test
    void nanosecondStampsStayApart() {
        List<Instant> times = List.of(START.plusNanos(4), START);
        assertThat(Series.of(times, numbers(8, 0))
                        .fit(LINEAR)
                        .resample(Duration.ofNanos(2))
                        .x())
                .containsExactly(START, START.plusNanos(2), START.plusNanos(4));
        long stamp = 1_700_000_000_000_000_001L;
        SeriesSpline<Long> whole =
                Series.of(new long[] {stamp + 4, stamp}, numbers(8, 0)).fit(LINEAR);
        assertThat(whole.resample(2).x()).containsExactly(stamp, stamp + 2, stamp + 4);
        assertThat(whole.value(stamp + 1)).isEqualTo(2);
        assertThat(whole.fromCoordinate(whole.spline().solve(6)[0])).isEqualTo(stamp + 3);
    }

    @Test
    void monthsAndDaysFollowTheZonesWallClock() {
        ZonedDateTime october = LocalDate.of(2023, 10, 1).atStartOfDay(PARIS);
        SeriesSpline<ZonedDateTime> line = Series.of(List.of(october, october.plusMonths(3)), numbers(0, 2209))
                .fit(LINEAR);
        assertThat(line.resample("1mo").x())
                .isEqualTo(IntStream.range(0, 4).mapToObj(october::plusMonths).toList());
        // The values count the hours that have passed.
        assertThat(line.resample(Period.ofMonths(1)).y()).containsExactly(numbers(0, 745, 1465, 2209), within(1e-12));
        assertThat(line.resample("1w").x()).hasSize(14).allMatch(time -> time.getHour() == 0);
        assertThat(line.resample("24h").x().get(40).getHour()).isEqualTo(23);
    }

    @Test
    void aGapOfOneDayMayHaveTwentyFiveHours() {
        Instant noon = Instant.parse("2023-10-28T10:00:00Z");
        Series<Instant> series = Series.of(List.of(noon, noon.plusSeconds(90_000)), numbers(0, 25));
        Instant between = noon.plusSeconds(3600);
        assertThat(series.withZone(PARIS).fit(LINEAR).withMaxGap("1d").value(between))
                .isEqualTo(1);
        assertThat(series.fit(LINEAR).withMaxGap("1d").value(between)).isNaN();
    }

    @Test
    void theOrderOfLocalTimesTellsARepeatedHoursPassesApart() {
        for (List<LocalDateTime> times : List.of(
                clock("2023-10-29", "01:00", "02:00", "02:00", "03:00"),
                clock("2023-10-29", "01:30", "02:30", "02:30", "03:30"),
                clock("2023-10-29", "03:00", "02:00", "02:00", "01:00"))) {
            SeriesSpline<LocalDateTime> line =
                    Series.of(times, numbers(0, 1, 2, 3)).withZone(PARIS).fit(LINEAR);
            assertThat(line.spline().breaks()).containsExactly(0, 3600, 7200, 10_800);
            assertThat(line.spline().derivative(4000, 1))
                    .isEqualTo(line.spline().derivative(0, 1));
        }
        double[] four = new double[4];
        assertThat(Series.of(clock("2023-10-29", "02:00", "02:30", "02:00", "02:30"), four)
                        .withZone(PARIS)
                        .fit(LINEAR)
                        .spline()
                        .breaks())
                .containsExactly(0, 1800, 3600, 5400);
        refused(
                () -> Series.of(clock("2023-10-29", "02:30", "02:20", "02:10", "03:00"), four)
                        .withZone(PARIS),
                "At index 2",
                "twice");
        refused(
                () -> Series.of(clock("2023-03-26", "01:00", "02:30", "04:00", "05:00"), four)
                        .withZone(PARIS),
                "At index 1",
                "skipped");
    }

    @Test
    void monthEndsStepOnMonthEnds() {
        SeriesSpline<LocalDate> ends = Series.of(dates("2023-06-30", "2023-09-30", "2023-12-31"), numbers(10, 13, 19))
                .fit(LINEAR);
        assertThat(ends.resample("1mo").x()).hasSize(7).allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth());
        assertThat(ends.withGridOrigin(LocalDate.of(2000, 1, 15))
                        .resample("3mo")
                        .x())
                .isEqualTo(dates("2023-07-15", "2023-10-15"));
        assertThat(Series.of(dates("2023-06-30", "2023-07-30", "2023-08-31"), new double[3])
                        .fit(LINEAR)
                        .resample("1mo")
                        .x())
                .isEqualTo(dates("2023-06-30", "2023-07-30", "2023-08-30"));
    }

    @Test
    void nothingIsMadeUpInsideALongGap() {
        List<LocalDate> days = dates("2023-01-01", "2023-01-03", "2023-01-07", "2023-01-09");
        SeriesSpline<LocalDate> line =
                Series.of(days, numbers(1, 3, 7, 9)).fit(LINEAR).withMaxGap(Period.ofDays(2));
        assertThat(line.resample("1d").y()).containsExactly(1, 2, 3, NaN, NaN, NaN, 7, 8, 9);
        assertThat(line.rate(days.get(0), ChronoUnit.WEEKS)).isCloseTo(7, within(1e-14));
        assertThat(line.rate(days.get(0), ChronoUnit.YEARS)).isCloseTo(365.25, within(1e-12));
        assertThat(line.integral(days.get(0), days.get(1), ChronoUnit.DAYS)).isEqualTo(4);
        assertThat(line.integral(days.get(2), days.get(3), ChronoUnit.DAYS)).isEqualTo(16);
        assertThat(line.integral(days.get(3), days.get(0))).isNaN();
    }

    @Test
    void fillKeepsTheRowsAndTheirOrder() {
        double[] x = {0.4, 0.1, 0.2, 0.6, 0.9, NaN, 1.0, 1.3};
        SeriesSpline<Double> line = Series.of(x, numbers(4, 1, NaN, NaN, 9, NaN, NaN, NaN))
                .fit(LINEAR)
                .withMaxGap(0.3);
        assertThat(line.fill().y()).containsExactly(4, 1, 2, NaN, 9, NaN, NaN, NaN);
        assertThat(line.withExtrapolation(Extrapolation.CLAMP).fill().y())
                .containsExactly(4, 1, 2, NaN, 9, NaN, 9, NaN);
        assertThat(line.fill().x()).isEqualTo(Arrays.stream(x).boxed().toList());
        assertThat(Series.of(dates("2023-01-01", null, "2023-01-02", "2023-01-03"), Arrays.asList(1, 5, null, 3))
                        .fit(LINEAR)
                        .fill())
                .hasToString("{2023-01-01=1.0, null=5.0, 2023-01-02=2.0, 2023-01-03=3.0}");
    }

    @Test
    void aSmootherGetsTheRawReadingsButNoneOfWeightZero() {
        double[] x = {0, 1, 1, 2, 3, 3, 4, 5, 2.5};
        double[] y = {0, 1, 2, 1, 4, 3, 5, 4, 1000};
        double[] w = {1, 2, 1, 1, 1, 3, 1, 1, 0};
        SeriesSpline<Double> smooth = Series.of(x, y).withWeights(w).fit(Methods.smooth());
        Samples raw = Samples.tidy(Arrays.copyOf(x, 8), Arrays.copyOf(y, 8), Arrays.copyOf(w, 8));
        assertThat(smooth.value(2.5)).isEqualTo(Methods.smooth().fit(raw).value(2.5));
        assertThat(smooth.smoothing().orElseThrow().df())
                .isEqualTo(Methods.smooth().smooth(raw).df());
        assertThat(smooth.fill().y()).containsExactly(y);
    }

    @Test
    void aFitOfOnePeriodResamplesOverAllItsReadings() {
        double[] x = IntStream.range(0, 36).asDoubleStream().toArray();
        double[] y =
                Arrays.stream(x).map(month -> Math.sin(month * Math.PI / 6)).toArray();
        SeriesSpline<Double> season = Series.of(x, y).fit(Methods.parse("smooth:period=12,df=5"));
        double[] values = season.resample(1).y();
        assertThat(values).hasSize(36).endsWith(season.value(11.0));
    }

    @Test
    void rejectedReadingsAreNamedByTheirRows() {
        List<Instant> newestFirst =
                IntStream.range(0, 60).mapToObj(START::minusSeconds).toList();
        double[] y = new Random(1).doubles(60, -0.1, 0.1).toArray();
        y[50] = NaN;
        y[7] = 40;
        Series<Instant> series = Series.of(newestFirst, y);
        assertThat(series.fit(Methods.parse("smooth:outliers=resist")).rejected())
                .containsExactly(7);
        assertThat(series.fit(LINEAR).rejected()).isEmpty();
    }

    @Test
    void refusalsNameTheRowAndTheRemedy() {
        List<LocalDate> days = dates("2023-01-02", "2023-01-01", "2023-01-02");
        Series<LocalDate> tied = Series.of(days, numbers(1, 0, 3));
        SeriesSpline<LocalDate> line = tied.withTiesAveraged(true).fit(LINEAR);
        assertThat(line.value(days.get(0))).isEqualTo(2);
        refused(() -> tied.withTiesAveraged(true).withTiesAveraged(false).fit(LINEAR), "1.0 and 3.0");
        refused(() -> tied.fit(LINEAR), "At index 2 (2023-01-02)", "1.0 and 3.0", "withTiesAveraged");
        refused(() -> tied.withWeights(numbers(1, -1, 1)).fit(LINEAR), "At index 1", "negative");
        refused(() -> tied.withSlopes(numbers(1)), "3 rows", "1 slopes");
        refused(() -> tied.withZone(PARIS), "no zone");
        refused(() -> Series.of(days, numbers(1, NaN, 1)).fit(LINEAR), "only 1");
        refused(() -> Series.of(List.of(LocalTime.NOON), numbers(1)), "LocalTime", "LocalDateTime");
        refused(() -> Series.of(List.of(START, days.get(0)), numbers(1, 2)), "is a LocalDate", "Instant");
        refused(() -> Series.of(List.of(START, Instant.MAX), numbers(1, 2)).fit(LINEAR), "too far");
        refused(() -> line.value(LocalDate.of(2024, 1, 1)), "2023-01-01 to 2023-01-02", "withExtrapolation");
        refused(() -> line.resample("12h"), "whole days");
        refused(() -> line.resample(1), "x is a time");
        refused(() -> line.resample(Period.of(0, 1, 1)), "Period of days");
        refused(() -> Series.of(numbers(0, 1), numbers(0, 1)).fit(LINEAR).resample(1e-12), "do not fit in memory");
        Instant late = START.plusSeconds(100_000_000);
        refused(
                () -> Series.of(List.of(START, late, late.plusNanos(1)), numbers(0, 1, 2))
                        .fit(LINEAR),
                "Split the series");
    }
}
