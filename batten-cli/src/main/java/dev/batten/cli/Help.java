package dev.batten.cli;

import dev.batten.cli.command.Command;
import dev.batten.cli.command.Command.Operand;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.message.TwoColumnText;
import dev.batten.cli.request.ReaderOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What the command says about itself. */
final class Help {
    private static final int COMMAND_WIDTH = 14;
    private static final int OPTION_WIDTH = 26;

    private Help() {}

    static String overview() {
        var text = new TwoColumnText(COMMAND_WIDTH)
                .line("Usage: batten COMMAND FILE [OPTIONS]")
                .line("Fits splines to the columns of a table: CSV or other text, or an .xlsx workbook.")
                .heading("Commands:");
        for (Command<?> command : Commands.ALL) {
            text.row(command.name(), command.synopsis().summary());
        }
        return text.heading("Example:")
                .line("  batten " + Commands.FIRST.synopsis().example())
                .heading("batten COMMAND --help gives the options, and batten --version the version.")
                .line("Exit status: 0 done, 1 bad data, 2 bad usage.")
                .toString();
    }

    static String of(Command<?> command) {
        Command.Synopsis synopsis = command.synopsis();
        String operand = command.readsFile() ? " FILE" : synopsis.operand() == Operand.NAME ? " [NAME]" : "";
        var text = new TwoColumnText(OPTION_WIDTH)
                .line("Usage: batten " + command.name() + operand + " [OPTIONS]")
                .line(synopsis.summary());
        if (command.readsFile()) {
            boolean tableOnly = synopsis.operand() == Operand.TABLE;
            text.line("FILE is a table" + (tableOnly ? "" : " or a model file") + "; - is standard input.");
        }
        text.heading("Example:").line("  batten " + synopsis.example());
        addOptions(text.heading("Options:"), command.flags());
        if (command.readsFile()) {
            addOptions(text.heading("To override what is detected in a table:"), ReaderOptions.flags());
        }
        return text.toString();
    }

    private static void addOptions(TwoColumnText text, List<Flag> flags) {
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
}
