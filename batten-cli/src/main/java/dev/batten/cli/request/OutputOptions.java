package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import dev.batten.io.table.internal.NumberText;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Where results go, and how they are rounded.
 *
 * @param file the name after -o
 * @param modelFile the name after --save
 * @param givenDigits the number after --digits
 * @param inputs the names of the files that the run reads, which no output may replace
 */
public record OutputOptions(
        @Nullable String file, @Nullable String modelFile, OptionalInt givenDigits, List<String> inputs) {
    public static final Flag OUTPUT = new Flag("-o --output", "FILE", "Write to this file instead of standard output.");
    public static final Flag SAVE = new Flag("--save", "FILE", "Also write the fit to this model file.");
    public static final Flag DIGITS = new Flag("--digits", "N", "Round results to N significant digits.");

    public static OutputOptions read(Arguments arguments) {
        FlagValue file = arguments.value(OUTPUT);
        FlagValue modelFile = arguments.value(SAVE);
        FlagValue digits = arguments.value(DIGITS);
        return new OutputOptions(
                file == null ? null : file.text(),
                modelFile == null ? null : modelFile.text(),
                digits == null ? OptionalInt.empty() : OptionalInt.of((int) digits.whole(1, NumberText.EXACT)),
                InputOptions.names(arguments));
    }

    /** Returns the significant digits of results. */
    public int digits() {
        return givenDigits.orElse(NumberText.EXACT);
    }
}
