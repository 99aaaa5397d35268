package dev.batten.series.internal.step;

import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.axis.Positions;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;

/** Some days or months on a zone's wall clock. They count from the origin, so a 31st comes back after February. */
record CalendarStep(long count, ChronoUnit unit, ZoneId zone, boolean onMonthEnds) implements Step {
    @Override
    public BigDecimal length() {
        return (unit == ChronoUnit.DAYS ? UnitOfTime.DAY : UnitOfTime.MONTH).length.multiply(BigDecimal.valueOf(count));
    }

    @Override
    public boolean isWholeDays() {
        return true;
    }

    @Override
    public Step suitedTo(Iterable<Positions> samples) {
        if (unit != ChronoUnit.MONTHS) {
            return this;
        }
        for (Positions column : samples) {
            for (int i = 0; i < column.size(); i++) {
                if (!isMonthEnd(zoned(column.get(i)))) {
                    return this;
                }
            }
        }
        return new CalendarStep(count, unit, zone, true);
    }

    /** From one month's last day to the next month's last day is a month, in any series. */
    @Override
    public boolean covers(Position from, Position to) {
        return !after(zoned(from), 1, true).isBefore(to);
    }

    @Override
    public Places grid(Position origin, Position first, Position last) {
        ZonedDateTime through = zoned(origin);
        long before = Math.floorDiv(unit.between(through, zoned(first)) - 1, count);
        long beyond = Math.floorDiv(unit.between(through, zoned(last)) + 1, count);
        return Places.within(
                first, last, beyond - before + 1, length().doubleValue(), i -> after(through, before + i, onMonthEnds));
    }

    private Position after(ZonedDateTime start, long steps, boolean keepsMonthEnd) {
        LocalDateTime time = start.toLocalDateTime().plus(steps * count, unit);
        if (keepsMonthEnd && unit == ChronoUnit.MONTHS && isMonthEnd(start)) {
            time = time.with(TemporalAdjusters.lastDayOfMonth());
        }
        // A day whose midnight was skipped starts later, but the days after it do not.
        if (start.equals(start.toLocalDate().atStartOfDay(zone))) {
            return Position.of(time.toLocalDate().atStartOfDay(zone).toInstant());
        }
        return Position.of(ZonedDateTime.ofLocal(time, zone, start.getOffset()).toInstant());
    }

    private static boolean isMonthEnd(ZonedDateTime time) {
        return time.getDayOfMonth() == time.toLocalDate().lengthOfMonth();
    }

    private ZonedDateTime zoned(Position position) {
        return position.toInstant().atZone(zone);
    }
}
