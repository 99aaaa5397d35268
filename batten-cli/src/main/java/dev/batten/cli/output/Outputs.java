package dev.batten.cli.output;

import dev.batten.cli.console.Console;
import dev.batten.cli.console.Progress;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.message.Failure;
import dev.batten.cli.request.OutputOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens the places that a run writes to. Doing so before the work spares the user a late refusal. */
public final class Outputs implements AutoCloseable {
    private final Console console;
    private final Progress progress;
    private final List<Output> opened = new ArrayList<>();

    public Outputs(Console console, Progress progress) {
        this.console = console;
        this.progress = progress;
    }

    /** Opens the place for the results. */
    public Output open(OutputOptions options) {
        requireNoInput(OutputOptions.OUTPUT, nameOf(options), options);
        return openEvenIfInput(options);
    }

    /** Opens the place for the results, which may replace the input. */
    public Output openEvenIfInput(OutputOptions options) {
        return open(nameOf(options), options.digits());
    }

    /** Opens standard output, whatever -o says. */
    public Output openStandard(int digits) {
        return open(Console.STANDARD, digits);
    }

    /** Opens the file of --save, if that was given. */
    public @Nullable Output openModel(OutputOptions options) {
        String name = options.modelFile();
        if (name == null) {
            return null;
        }
        if (console.resolve(name)
                        .normalize()
                        .equals(console.resolve(nameOf(options)).normalize())
                || isSameFile(name, nameOf(options))) {
            throw Failure.usage("--save and the table of results would go to the same place. Name another with -o.");
        }
        requireNoInput(OutputOptions.SAVE, name, options);
        return open(name, options.digits());
    }

    private Output open(String name, int digits) {
        Output output = Output.open(console, name, digits, progress);
        opened.add(output);
        return output;
    }

    private static String nameOf(OutputOptions options) {
        return Objects.requireNonNullElse(options.file(), Console.STANDARD);
    }

    private void requireNoInput(Flag flag, String name, OutputOptions options) {
        for (String input : options.inputs()) {
            if (isSameFile(input, name)) {
                throw Failure.usage(flag + " would replace the input " + input + ". Choose another name.");
            }
        }
    }

    private boolean isSameFile(String first, String second) {
        if (first.equals(Console.STANDARD) || second.equals(Console.STANDARD)) {
            return false;
        }
        try {
            Path path = console.resolve(first);
            return Files.isRegularFile(path) && Files.isSameFile(path, console.resolve(second));
        } catch (IOException secondIsNew) {
            return false;
        }
    }

    @Override
    public void close() {
        for (Output output : opened) {
            output.close();
        }
    }
}
