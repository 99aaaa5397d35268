package dev.batten.cli;

import dev.batten.cli.command.Command;
import dev.batten.cli.console.Console;
import dev.batten.cli.console.Progress;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Failure;
import dev.batten.cli.output.Outputs;
import dev.batten.cli.request.ReaderOptions;
import dev.batten.cli.table.Inputs;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.io.table.TableException;
import dev.batten.io.table.internal.NumberText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The entry point of the batten command. */
public final class Main {
    private static final long MEGABYTE = 1 << 20;

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Console.ofProcess(), args));
    }

    /** Runs one command line and returns its exit status. Whatever goes wrong becomes one plain line. */
    static int run(Console console, String... args) {
        try {
            dispatch(console, args);
            return 0;
        } catch (Failure e) {
            return fail(console, e.status(), e.getMessage());
        } catch (SpecException e) {
            return fail(console, Failure.BAD_USAGE, e.getMessage());
        } catch (TableException e) {
            return fail(console, Failure.BAD_DATA, ReaderOptions.describe(e));
        } catch (SplineException e) {
            return fail(console, Failure.BAD_DATA, e.getMessage());
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() / MEGABYTE;
            String option = "-Xmx" + (megabytes / 512 + 1) + "g";
            return fail(
                    console,
                    Failure.BAD_DATA,
                    "Out of memory: this job needs more than the " + megabytes
                            + " MB that Java may use. Allow more with" + " JAVA_OPTS=" + option + " (or java " + option
                            + " -jar batten.jar), or use fewer rows.");
        } catch (RuntimeException e) {
            return fail(
                    console,
                    Failure.BAD_DATA,
                    "A fault in Batten stopped the run (" + e + "). Please report it, with the command and its input.");
        }
    }

    private static int fail(Console console, int status, @Nullable String message) {
        console.say(String.valueOf(message));
        return status;
    }

    private static void dispatch(Console console, String[] args) {
        if (args.length == 0) {
            console.err().print(Help.overview());
            throw Failure.usage("Name a command.");
        }
        String[] rest = Arrays.copyOfRange(args, 1, args.length);
        switch (args[0]) {
            case "-h", "--help", "help" ->
                print(console, rest.length == 0 ? Help.overview() : Help.of(Commands.named(rest[0])));
            case "-V", "--version" -> print(console, Help.version());
            default -> execute(Commands.named(args[0]), console, rest);
        }
    }

    private static <R> void execute(Command<R> command, Console console, String[] args) {
        var parser = new Parser(command, args);
        if (parser.wantsHelp()) {
            print(console, Help.of(command));
            return;
        }
        R request = command.request(parser.arguments());
        try (var reporter = new Reporter(console);
                var outputs = new Outputs(console, reporter.progress)) {
            try {
                command.run(request, new Command.Context(new Inputs(console, reporter), outputs, reporter));
            } catch (Failure e) {
                throw reporter.withOtherReading(e);
            }
            reporter.printNotes();
        }
    }

    private static void print(Console console, String text) {
        try (var progress = new Progress(console);
                var outputs = new Outputs(console, progress)) {
            outputs.openStandard(NumberText.EXACT).write(writer -> writer.write(text));
        }
    }
}
