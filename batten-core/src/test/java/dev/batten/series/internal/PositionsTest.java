package dev.batten.series.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.series.internal.axis.AxisKind;
import dev.batten.series.internal.axis.Decimals;
import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.axis.Positions;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class PositionsTest {
    @Property(seed = "1", tries = 300)
    void everyLongKeepsItsValueAndOrder(@ForAll long number) {
        Position position = Position.ofWhole(number);
        assertThat(position.toWhole()).isEqualTo(number);
        assertThat(AxisKind.WHOLE.decimal(position)).isEqualByComparingTo(BigDecimal.valueOf(number));
        assertThat(Position.ofWhole(number - 1).isBefore(position)).isEqualTo(number != Long.MIN_VALUE);
    }

    @Property(seed = "2", tries = 300)
    void secondsFromTheStartAreRoundedOnce(
            @ForAll @LongRange(min = -4_000_000_000_000_000_000L, max = 4_000_000_000_000_000_000L) long start,
            @ForAll @LongRange(min = -8_000_000_000_000_000L, max = 8_000_000_000_000_000L) long distance) {
        Instant origin = Instant.EPOCH.plusNanos(start);
        for (int digits : new int[] {9, 6}) {
            Position later = Position.of(origin.plusNanos(digits == 9 ? distance : distance * 1000));
            assertThat(AxisKind.TIME.coordinate(later, Position.of(origin)))
                    .isEqualTo(BigDecimal.valueOf(distance, digits).doubleValue());
        }
    }

    @Property(seed = "3", tries = 100)
    void rowsSortStablyWithTheMissingOnesLast(@ForAll long seed) {
        Random random = new Random(seed);
        boolean holes = random.nextBoolean();
        int fineValues = 1 + random.nextInt(3);
        Positions positions = Positions.of(
                random.nextInt(30),
                i -> holes && random.nextInt(5) == 0
                        ? Position.MISSING
                        : new Position(random.nextInt(5), random.nextInt(fineValues)));
        assertThat(IntStream.of(positions.order()).boxed().toList())
                .isEqualTo(IntStream.range(0, positions.size())
                        .boxed()
                        .sorted(Comparator.comparing(positions::get))
                        .toList());
    }

    @Property(seed = "4", tries = 300)
    void aFloatWidensToTheDecimalThatItWasReadFrom(
            @ForAll @IntRange(min = -999_999, max = 999_999) int digits, @ForAll @IntRange(max = 30) int scale) {
        BigDecimal written = BigDecimal.valueOf(digits, scale);
        assertThat(Decimals.widen(written.floatValue())).isEqualTo(written.doubleValue());
    }
}
