package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.flag.GivenFlags;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The files to read, and how.
 *
 * @param file the command's FILE
 * @param queryFile a second table, of the places at which to evaluate or the values to look for
 * @param forFitting the given options that would shape a fit, which a model file refuses
 * @param forTable the given overrides of detection that FILE alone could use, which a model file refuses too
 */
public record InputOptions(
        String file, @Nullable FlagValue queryFile, ReaderOptions reader, GivenFlags forFitting, GivenFlags forTable) {
    public static final Flag AT_FILE = new Flag("--at-file", "FILE", "Evaluate at the places in this table.");
    public static final Flag VALUE_FILE =
            new Flag("--value-file", "FILE", "Look for each value in this table, and give a row for each.");

    public static InputOptions read(Arguments arguments) {
        FlagValue queryFile = queryFile(arguments);
        return new InputOptions(
                Objects.requireNonNull(arguments.operand()),
                queryFile,
                ReaderOptions.read(arguments),
                arguments.given(
                        MethodOptions.METHOD,
                        ColumnOptions.X,
                        ColumnOptions.Z,
                        CurveOptions.CLOSED,
                        CurveOptions.PARAMETER,
                        ColumnOptions.BY,
                        ColumnOptions.WEIGHTS,
                        ColumnOptions.SLOPES,
                        ColumnOptions.CURVATURES,
                        ColumnOptions.TIES),
                arguments.given(queryFile == null ? ReaderOptions.flags() : List.of()));
    }

    private static @Nullable FlagValue queryFile(Arguments arguments) {
        return arguments.value(arguments.has(VALUE_FILE) ? VALUE_FILE : AT_FILE);
    }

    /** Returns the names of all that a run reads. */
    static List<String> names(Arguments arguments) {
        List<String> names = new ArrayList<>();
        String operand = arguments.operand();
        if (operand != null) {
            names.add(operand);
        }
        FlagValue queryFile = queryFile(arguments);
        if (queryFile != null) {
            names.add(queryFile.text());
        }
        return names;
    }
}
