package dev.batten.cli.plot.frame;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.MILLIS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.time.temporal.ChronoUnit.YEARS;

import dev.batten.io.table.TimeEncoding;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Ticks on the calendar's own boundaries. A label gives what changes, and a second line the rest when that changes. */
final class TimeTicks {
    private record Unit(ChronoUnit unit, String label, String context, List<Integer> counts) {}

    private static final List<Unit> UNITS = List.of(
            new Unit(MILLIS, "HH:mm:ss.SSS", "uuuu-MM-dd", List.of(1, 2, 5, 10, 20, 50, 100, 200, 500)),
            new Unit(SECONDS, "HH:mm:ss", "uuuu-MM-dd", List.of(1, 2, 5, 10, 15, 30)),
            new Unit(MINUTES, "HH:mm", "uuuu-MM-dd", List.of(1, 2, 5, 10, 15, 30)),
            new Unit(HOURS, "HH:mm", "uuuu-MM-dd", List.of(1, 2, 3, 6, 12)),
            new Unit(DAYS, "d MMM", "u", List.of(1, 2, 4, 7, 14)),
            new Unit(MONTHS, "MMM", "u", List.of(1, 2, 3, 6)),
            new Unit(YEARS, "u", "", List.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000)));

    /** Some 30,000 years from 1970. */
    private static final double FARTHEST = 1e12;

    private static final double SHORTEST_SPAN = 0.003;

    /** 1970 began on a Thursday, and weeks start on Mondays. */
    private static final long FIRST_MONDAY = 4 * 86_400_000L;

    private TimeTicks() {}

    /** Returns nothing where the calendar is no help: far from now, or within a few milliseconds. */
    static Optional<AxisTicks> choose(PixelScale scale, TimeEncoding time, double spacing, boolean horizontal) {
        double start = scale.start().doubleValue();
        double end = scale.end().doubleValue();
        if (Math.max(-start, end) > FARTHEST || end - start < SHORTEST_SPAN) {
            return Optional.empty();
        }
        ZoneId zone = time.zone();
        String suffix = time.offset().isEmpty()
                ? ""
                : zone.equals(ZoneOffset.UTC)
                        ? " (UTC)"
                        : " (" + (zone instanceof ZoneOffset ? "UTC" : "") + zone + ")";
        for (Unit unit : UNITS) {
            for (int count : unit.counts()) {
                double seconds = count * (unit.unit().getDuration().toMillis() / 1000.0);
                if (seconds / (end - start) * scale.pixels() >= spacing) {
                    var axis = new AxisTicks(ticks(scale, time, unit, count), suffix);
                    if (!horizontal || axis.isLegible()) {
                        return Optional.of(axis).filter(found -> found.ticks().size() > 1);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static List<AxisTicks.Tick> ticks(PixelScale scale, TimeEncoding time, Unit unit, int count) {
        ZoneId zone = time.zone();
        var labels = DateTimeFormatter.ofPattern(unit.label(), Locale.ENGLISH);
        var contexts = DateTimeFormatter.ofPattern(unit.context(), Locale.ENGLISH);
        LocalDateTime start = local(scale.start(), zone, RoundingMode.CEILING);
        LocalDateTime end = local(scale.end(), zone, RoundingMode.FLOOR);
        List<AxisTicks.Tick> ticks = new ArrayList<>();
        String shown = "";
        for (var at = floor(start, unit.unit(), count); !at.isAfter(end); at = next(at, unit.unit(), count)) {
            if (!at.isBefore(start)
                    && !(unit.unit().isTimeBased()
                            && zone.getRules().getValidOffsets(at).isEmpty())) {
                String context = time.hasDate() ? contexts.format(at) : "";
                double place =
                        scale.at(BigDecimal.valueOf(at.atZone(zone).toInstant().toEpochMilli(), 3));
                ticks.add(new AxisTicks.Tick(
                        place,
                        time.hasDate() ? labels.format(at) : clockLabel(time, at, unit),
                        context.equals(shown) ? "" : context));
                shown = context;
            }
        }
        return ticks;
    }

    /** A time without a date counts its hours on past 24. */
    private static String clockLabel(TimeEncoding time, LocalDateTime at, Unit unit) {
        String label = time.format(at.toInstant(ZoneOffset.UTC));
        boolean idleSeconds =
                time.equals(TimeEncoding.timeOfDay()) && unit.unit().compareTo(SECONDS) > 0;
        return idleSeconds ? label.substring(0, label.lastIndexOf(':')) : label;
    }

    private static LocalDateTime local(BigDecimal seconds, ZoneId zone, RoundingMode rounding) {
        return LocalDateTime.ofInstant(
                Instant.ofEpochMilli(
                        seconds.movePointRight(3).setScale(0, rounding).longValue()),
                zone);
    }

    private static LocalDateTime floor(LocalDateTime time, ChronoUnit unit, int count) {
        if (unit == YEARS) {
            return LocalDate.of(Math.floorDiv(time.getYear(), count) * count, 1, 1)
                    .atStartOfDay();
        } else if (unit == MONTHS || isHalfMonth(unit, count)) {
            int month = unit == MONTHS ? (time.getMonthValue() - 1) / count * count + 1 : time.getMonthValue();
            return LocalDate.of(time.getYear(), month, 1).atStartOfDay();
        }
        long step = count * unit.getDuration().toMillis();
        long millis = time.toInstant(ZoneOffset.UTC).toEpochMilli();
        return time.minus(Math.floorMod(millis - FIRST_MONDAY, step), MILLIS);
    }

    private static LocalDateTime next(LocalDateTime time, ChronoUnit unit, int count) {
        return isHalfMonth(unit, count) && time.getDayOfMonth() > 1
                ? time.withDayOfMonth(1).plusMonths(1)
                : time.plus(count, unit);
    }

    /** A fortnight's ticks stand on the 1st and the 15th. */
    private static boolean isHalfMonth(ChronoUnit unit, int count) {
        return unit == DAYS && count == 14;
    }
}
