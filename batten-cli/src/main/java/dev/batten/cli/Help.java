package dev.batten.cli;

import dev.batten.MethodInfo;
import dev.batten.cli.command.Catalogue;
import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Console;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Output;
import dev.batten.cli.run.TwoColumns;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What the command says about itself. */
final class Help {
    private static final int COMMAND_WIDTH = 14;
    private static final int OPTION_WIDTH = 26;

    private Help() {}

    static void print(Console console, String text) {
        try (var job = new Job(new Arguments(null, Map.of()), console)) {
            job.write(job.open(Output.STANDARD), writer -> writer.write(text));
        }
    }

    static String overview() {
        var text = new TwoColumns(COMMAND_WIDTH)
                .line("Usage: batten COMMAND FILE [OPTIONS]")
                .line("Fits splines to the columns of a table: CSV or other text, or an .xlsx workbook.")
                .heading("Commands:");
        for (Command command : Command.values()) {
            text.row(command.toString(), command.summary);
        }
        return text.heading("Example:")
                .line("  batten " + Command.EVAL.example)
                .heading("batten COMMAND --help gives the options, and batten --version the version.")
                .line("Exit status: 0 done, 1 bad data, 2 bad usage.")
                .toString();
    }

    static String of(Command command) {
        String operand = command.readsFile() ? " FILE" : command == Command.METHODS ? " [NAME]" : "";
        var text = new TwoColumns(OPTION_WIDTH)
                .line("Usage: batten " + command + operand + " [OPTIONS]")
                .line(command.summary);
        if (command.readsFile()) {
            boolean tableOnly = command == Command.FILL || command == Command.COMPARE;
            text.line("FILE is a table" + (tableOnly ? "" : " or a model file") + "; - is standard input.");
        }
        text.heading("Example:").line("  batten " + command.example);
        addOptions(text.heading("Options:"), command.flags());
        if (command.readsFile()) {
            addOptions(text.heading("To override what is detected in a table:"), Flag.READING);
        }
        return text.toString();
    }

    private static void addOptions(TwoColumns text, List<Flag> flags) {
        for (Flag flag : flags) {
            text.row(String.join(", ", flag.names()) + " " + flag.label(), flag.help());
        }
    }

    static String version() {
        try (InputStream in = Help.class.getResourceAsStream("version.txt")) {
            return "batten " + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip() + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String completion() {
        List<String> methods =
                Catalogue.all().stream().map(MethodInfo::name).distinct().toList();
        CommandSpec root = CommandSpec.create().name("batten").mixinStandardHelpOptions(true);
        for (Command command : Command.values()) {
            CommandSpec spec = Parser.spec(command);
            OptionSpec method = spec.findOption(Flag.METHOD.toString());
            if (method != null) {
                spec.remove(method)
                        .addOption(
                                method.toBuilder().completionCandidates(methods).build());
            }
            root.addSubcommand(command.toString(), spec);
        }
        return AutoComplete.bash("batten", Parser.commandLine(root));
    }
}
