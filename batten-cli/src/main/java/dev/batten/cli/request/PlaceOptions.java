package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where to evaluate, unless a file says: at listed places, or else over a range, by a step or at a number of points. */
public record PlaceOptions(
        List<FlagValue> at, RangeOptions range, @Nullable FlagValue step, long points) {
    public static final int DEFAULT_POINTS = 101;

    /** Far more rows than any disk holds, and few enough to count in a double. */
    public static final long MOST = 1_000_000_000_000L;

    public static final Flag AT = new Flag("--at", "X[,X]...", "Evaluate at these places.");
    public static final Flag POINTS = new Flag("--points", "N", "Evaluate at N evenly spaced places. Default: 101.");
    public static final Flag STEP =
            new Flag("--step", "H", "Evaluate every H; for dates 30s, 15m, 1h, 1d, 1w, 1mo or 1y.");

    public static PlaceOptions read(Arguments arguments) {
        return read(arguments, RangeOptions.FROM, RangeOptions.TO);
    }

    /** Does the same where only some ends of the range have no meaning beside a list of places. */
    public static PlaceOptions read(Arguments arguments, Flag... notForLists) {
        arguments.requireAtMostOne(AT, InputOptions.AT_FILE, POINTS, STEP);
        if (arguments.has(AT) || arguments.has(InputOptions.AT_FILE)) {
            arguments.given(notForLists).refuse("to a list of places");
        }
        List<FlagValue> at = new ArrayList<>();
        for (FlagValue list : arguments.values(AT)) {
            at.addAll(list.items());
        }
        return new PlaceOptions(at, RangeOptions.read(arguments), arguments.value(STEP), points(arguments));
    }

    public static long points(Arguments arguments) {
        return arguments.whole(POINTS, 2, MOST, DEFAULT_POINTS);
    }
}
