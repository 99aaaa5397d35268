package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import org.jspecify.annotations.Nullable;

/** The ends of the part of x to work on, where the user gave them. */
public record RangeOptions(
        @Nullable FlagValue from, @Nullable FlagValue to) {
    public static final Flag FROM = new Flag("--from", "A", "Start here. Default: the first sample.");
    public static final Flag TO = new Flag("--to", "B", "End here. Default: the last sample.");

    public static RangeOptions read(Arguments arguments) {
        return new RangeOptions(arguments.value(FROM), arguments.value(TO));
    }
}
