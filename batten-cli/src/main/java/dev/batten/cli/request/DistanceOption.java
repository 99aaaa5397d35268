package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;

/** How far from the nearest site a scattered surface is still given. */
public final class DistanceOption {
    public static final Flag FLAG = new Flag(
            "--max-distance", "D", "Leave places empty that are further than this from every scattered point.");

    private DistanceOption() {}

    /** Returns the distance, which is infinite unless it is given. */
    public static double read(Arguments arguments) {
        FlagValue value = arguments.value(FLAG);
        if (value == null) {
            return Double.POSITIVE_INFINITY;
        } else if (value.number() <= 0) {
            throw value.invalid("a positive distance in the units of x and y");
        }
        return value.number();
    }
}
