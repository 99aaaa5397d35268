package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns that the user named for each role, and what to do with repeated x. A value may list several columns. */
public record ColumnOptions(
        @Nullable FlagValue x,
        List<FlagValue> ys,
        @Nullable FlagValue z,
        @Nullable FlagValue by,
        @Nullable FlagValue weights,
        List<FlagValue> slopes,
        List<FlagValue> curvatures,
        @Nullable Ties ties) {
    /** What an interpolant does with repeated x whose y differ. */
    public enum Ties {
        ERROR,
        MEAN
    }

    public static final Flag X = new Flag(
            "-x", "COL", "The x column, by name or number from 1, or the columns of a time. Default: the first.");
    public static final Flag Y = new Flag("-y", "COL[,COL]...", "The y columns. Default: every other numeric column.");
    public static final Flag Z = new Flag("-z", "COL", "The column of heights, in a table of x, y, z rows.");
    public static final Flag BY = new Flag("--by", "COL", "Treat the rows with each value of this column separately.");
    public static final Flag WEIGHTS =
            new Flag("--weights", "COL", "Positive weights, for smoothers and for --ties mean.");
    public static final Flag SLOPES = new Flag("--slopes", "COL[,COL]...", "First derivatives, one column for each y.");
    public static final Flag CURVATURES =
            new Flag("--curvatures", "COL[,COL]...", "Second derivatives, one column for each y.");
    public static final Flag TIES = new Flag(
            "--ties", "error|mean", "What an interpolant does with repeated x whose y differ. Default: error.");

    /** The options that turn a table into series. */
    public static final List<Flag> FOR_SERIES = List.of(X, Y, BY, WEIGHTS, SLOPES, CURVATURES, TIES);

    public static ColumnOptions read(Arguments arguments) {
        return new ColumnOptions(
                arguments.value(X),
                arguments.values(Y),
                arguments.value(Z),
                arguments.value(BY),
                arguments.value(WEIGHTS),
                arguments.values(SLOPES),
                arguments.values(CURVATURES),
                arguments.choice(TIES, Ties.class));
    }

    public boolean averagesTies() {
        return ties == Ties.MEAN;
    }

    /** Tells whether any of x, y and z is named. */
    public boolean namesCoordinates() {
        return x != null || !ys.isEmpty() || z != null;
    }
}
