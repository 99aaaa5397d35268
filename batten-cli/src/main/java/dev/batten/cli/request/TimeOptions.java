package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to treat an x of dates.
 *
 * @param hasDateFormat whether the user gave a format, and so expects dates where the reader may see text
 */
public record TimeOptions(@Nullable FlagValue unit, boolean hasDateFormat) {
    public static final Flag UNIT =
            new Flag("--time-unit", "us|ms|s|min|h|d|w|mo|y", "The unit of time in rates and integrals. Default: s.");

    /** The options that every command on series has. */
    public static final List<Flag> FLAGS = List.of(UNIT);

    static TimeOptions read(Arguments arguments) {
        return new TimeOptions(arguments.value(UNIT), arguments.has(ReaderOptions.DATE_FORMAT));
    }

    public String unitName() {
        return unit == null ? "s" : unit.text();
    }
}
