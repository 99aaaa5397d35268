package dev.batten.cli;

import dev.batten.cli.command.Command;
import dev.batten.cli.command.CompareCommand;
import dev.batten.cli.command.CurveCommand;
import dev.batten.cli.command.EvalCommand;
import dev.batten.cli.command.ExtremaCommand;
import dev.batten.cli.command.FillCommand;
import dev.batten.cli.command.FitCommand;
import dev.batten.cli.command.IntegrateCommand;
import dev.batten.cli.command.LookupCommand;
import dev.batten.cli.command.MethodsCommand;
import dev.batten.cli.command.PlotCommand;
import dev.batten.cli.command.SolveCommand;
import dev.batten.cli.command.SurfaceCommand;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.io.table.internal.Messages;
import java.util.ArrayList;
import java.util.List;

/** Every command. A new one is a class in the command package, and a line here. */
final class Commands {
    /** The command whose example greets a newcomer. */
    static final Command<?> FIRST = new EvalCommand();

    /** In the order of the help. */
    static final List<Command<?>> ALL = List.of(
            FIRST,
            new FitCommand(),
            new IntegrateCommand(),
            new SolveCommand(),
            new ExtremaCommand(),
            new FillCommand(),
            new CompareCommand(),
            new PlotCommand(),
            new CurveCommand(),
            new SurfaceCommand(),
            new LookupCommand(),
            new MethodsCommand(),
            new CompletionCommand());

    private Commands() {}

    static Command<?> named(String word) {
        List<String> names = new ArrayList<>();
        for (Command<?> command : ALL) {
            if (command.name().equals(word)) {
                return command;
            }
            names.add(command.name());
        }
        throw Failure.usage(Messages.quote(word) + " is not a command. Start with " + Words.choice(names)
                + ", as in: batten " + FIRST.synopsis().example());
    }
}
