package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to treat an x of dates.
 *
 * @param hasDateFormat whether the user gave a format, and so expects dates where the reader may see text
 */
public record TimeOptions(
        @Nullable FlagValue unit, @Nullable ZoneId zone, boolean hasDateFormat) {
    public static final Flag UNIT = new Flag(
            "--time-unit", "ns|us|ms|s|min|h|d|w|mo|y", "The unit of time in rates and integrals. Default: s.");

    public static final Flag ZONE = new Flag(
            "--zone",
            "ZONE",
            "The time zone, such as Europe/Paris, of times without an offset, of steps in days and months, and of results.");

    /** The options that every command on series has. */
    public static final List<Flag> FLAGS = List.of(UNIT, ZONE);

    static TimeOptions read(Arguments arguments) {
        return new TimeOptions(
                arguments.value(UNIT), zone(arguments.value(ZONE)), arguments.has(ReaderOptions.DATE_FORMAT));
    }

    private static @Nullable ZoneId zone(@Nullable FlagValue given) {
        if (given == null) {
            return null;
        }
        String name = given.text().strip();
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElse(name));
        } catch (DateTimeException e) {
            throw given.invalid(
                    "a region such as Europe/Paris or America/New_York, or UTC, or an offset such as +05:30");
        }
    }

    public String unitName() {
        return unit == null ? "s" : unit.text();
    }
}
