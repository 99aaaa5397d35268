package dev.batten.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.LongUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class StepTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private static Step step(String text, Axis axis) {
        return Step.parse(text, "step", axis, BERLIN);
    }

    @Property(seed = "1")
    void positionsSortAsNumbersDo(@ForAll long firstBits, @ForAll long secondBits) {
        double first = Double.longBitsToDouble(firstBits);
        double second = Double.longBitsToDouble(secondBits);
        if (!Double.isNaN(first) && !Double.isNaN(second)) {
            assertThat(Axis.positionOf(first) < Axis.positionOf(second)).isEqualTo(first < second);
            assertThat(Axis.numberAt(Axis.positionOf(first))).isEqualTo(first);
        }
    }

    @Property(seed = "2", tries = 300)
    void decimalStepsAreExact(
            @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int start,
            @ForAll @IntRange(min = 1, max = 5000) int thousandths,
            @ForAll @LongRange(min = 0, max = 1_000_000_000) long index) {
        Step step = step(thousandths + "e-3", Axis.NUMBER);
        long first = Axis.positionOf(start / 1000.0);
        long next = Axis.positionOf((start + thousandths) / 1000.0);
        assertThat(Axis.numberAt(step.grid(first, first, next).applyAsLong(index)))
                .isEqualTo((start + index * thousandths) / 1000.0);
        assertThat(step.covers(first, next)).isTrue();
        assertThat(step.covers(first, next + 1)).isFalse();
    }

    @Property(seed = "3", tries = 300)
    void aMonthlyGridStartsJustBeforeTheData(
            @ForAll @IntRange(min = -40_000, max = 40_000) int originDay,
            @ForAll @IntRange(min = -40_000, max = 40_000) int firstDay,
            @ForAll @IntRange(min = 1, max = 30) int months) {
        long first = firstDay * Axis.DAY;
        LongUnaryOperator grid = step(months + "mo", Axis.DATE).grid(originDay * Axis.DAY, first, first);
        assertThat(first).isBetween(grid.applyAsLong(0), grid.applyAsLong(3));
    }

    @Test
    void aStepFinerThanTheDoublesIsRefused() {
        long far = Axis.positionOf(1e17);
        assertThatThrownBy(() -> step("1", Axis.NUMBER).grid(far, far, far + 9))
                .hasMessageContaining("finer than doubles");
    }

    @Test
    void originsAndMonthsAreInTheSessionsZone() {
        Step month = step("1 Month", Axis.TIMESTAMP);
        long march = month.parseOrigin("2026-03-01");
        assertThat(march).isEqualTo(month.parseOrigin("2026-02-28 23:00:00Z"));
        assertThat(Axis.instantAt(month.grid(march, march, march).applyAsLong(2)))
                .isEqualTo(Instant.parse("2026-03-31T22:00:00Z"));
    }

    @Test
    void aMonthReachesFromOneMonthsEndToTheNext() {
        Step month = step("1mo", Axis.DATE);
        long end = Axis.position(LocalDate.of(2026, 3, 31));
        assertThat(month.covers(Axis.position(LocalDate.of(2026, 2, 28)), end)).isTrue();
        assertThat(month.covers(Axis.position(LocalDate.of(2026, 2, 27)), end)).isFalse();
    }

    @Test
    void unitsHaveTheCommandLinesWords() {
        assertThat(TimeStep.parse("2 sec", "step", ZoneOffset.UTC).count()).isEqualTo(2 * Axis.SECOND);
        assertThat(TimeStep.parse("1yr", "step", ZoneOffset.UTC)).isEqualTo(new TimeStep(12, true, ZoneOffset.UTC));
    }
}
