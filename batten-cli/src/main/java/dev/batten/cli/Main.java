package dev.batten.cli;

import dev.batten.cli.data.Input;
import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Console;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.io.table.TableException;
import java.util.Arrays;
import java.util.List;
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
            return fail(console, Failure.BAD_DATA, Input.describe(e));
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
                Help.print(console, rest.length == 0 ? Help.overview() : Help.of(Command.named(rest[0])));
            case "-V", "--version" -> Help.print(console, Help.version());
            default -> execute(Command.named(args[0]), console, rest);
        }
    }

    private static void execute(Command command, Console console, String[] args) {
        Arguments arguments = PlainLine.read(command, args);
        if (arguments == null) {
            var parser = new Parser(command, args);
            if (parser.wantsHelp()) {
                Help.print(console, Help.of(command));
                return;
            }
            arguments = parser.arguments();
        }
        // A slip is refused now, not after a large file has been read.
        for (Flag flag : List.of(Flag.TIES, Flag.OUTSIDE, Flag.PARAMETER)) {
            if (arguments.has(flag)) {
                arguments.choice(flag);
            }
        }
        try (var job = new Job(arguments, console)) {
            command.run(job);
            job.printNotes();
        }
    }
}
