package dev.batten.cli;

import dev.batten.MethodInfo;
import dev.batten.cli.command.Command;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.MethodSpecs;
import dev.batten.cli.request.OutputOptions;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints the script for shell completion. It stands beside the parser, whose model of all commands it needs. */
final class CompletionCommand implements Command<OutputOptions> {
    @Override
    public Synopsis synopsis() {
        return new Synopsis(
                "completion",
                Operand.NONE,
                "Print a script that completes commands and options in bash and zsh.",
                "completion -o batten.bash");
    }

    @Override
    public List<Flag> flags() {
        return List.of(OutputOptions.OUTPUT);
    }

    @Override
    public OutputOptions request(Arguments arguments) {
        return OutputOptions.read(arguments);
    }

    @Override
    public void run(OutputOptions request, Context context) {
        context.outputs().open(request).write(writer -> writer.write(script()));
    }

    private static String script() {
        List<String> methods = MethodSpecs.catalogue().stream()
                .map(MethodInfo::name)
                .distinct()
                .toList();
        CommandSpec root = CommandSpec.create().name("batten").mixinStandardHelpOptions(true);
        for (Command<?> command : Commands.ALL) {
            CommandSpec spec = Parser.spec(command);
            OptionSpec method = spec.findOption(MethodOptions.METHOD.toString());
            if (method != null) {
                spec.remove(method)
                        .addOption(
                                method.toBuilder().completionCandidates(methods).build());
            }
            root.addSubcommand(command.name(), spec);
        }
        return AutoComplete.bash("batten", Parser.commandLine(root));
    }
}
