package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import java.util.ArrayList;
import java.util.List;

/** The part of a request that leads from a file to splines, which all commands on series share. */
public record FitRequest(InputOptions input, ColumnOptions columns, TimeOptions time, MethodOptions method) {
    /** Returns a command's own options, followed by those that turn a table into series. */
    public static List<Flag> flagsAfter(Flag... own) {
        List<Flag> flags = new ArrayList<>(List.of(own));
        flags.addAll(ColumnOptions.FOR_SERIES);
        flags.addAll(TimeOptions.FLAGS);
        return flags;
    }

    public static FitRequest read(Arguments arguments) {
        return new FitRequest(
                InputOptions.read(arguments),
                ColumnOptions.read(arguments),
                TimeOptions.read(arguments),
                MethodOptions.read(arguments));
    }
}
