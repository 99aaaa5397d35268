package dev.batten.cli.table;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.console.Console;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.cli.request.InputOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens the files that a run reads. */
public final class Inputs {
    private final Console console;
    private final Reporter reporter;

    public Inputs(Console console, Reporter reporter) {
        this.console = console;
        this.reporter = reporter;
    }

    /** Opens the command's FILE. */
    public InputFile open(InputOptions options) {
        return InputFile.open(console, options.file(), options, reporter);
    }

    /** Reads the second table, if one was named. The overrides of detection are all its own if FILE is a model. */
    public @Nullable QueryFile queries(InputOptions options, boolean besideModel, DataAxis... axes) {
        return queries(options, besideModel, axes, false);
    }

    /** Does the same, but refuses a header that does not name every axis: among many, a wrong order goes unseen. */
    public @Nullable QueryFile namedQueries(InputOptions options, boolean besideModel, List<DataAxis> axes) {
        return queries(options, besideModel, axes.toArray(DataAxis[]::new), true);
    }

    private @Nullable QueryFile queries(InputOptions options, boolean besideModel, DataAxis[] axes, boolean byName) {
        FlagValue name = options.queryFile();
        if (name == null) {
            return null;
        }
        if (name.text().equals(Console.STANDARD) && options.file().equals(Console.STANDARD)) {
            throw Failure.usage(
                    "FILE and " + name.flag() + " cannot both be standard input. Put one of them in a file.");
        }
        try (InputFile input = InputFile.open(console, name.text(), options, reporter)) {
            return QueryFile.read(input, options.reader(), besideModel, axes, byName, reporter);
        }
    }
}
