package dev.batten.cli;

import dev.batten.cli.command.Command;
import dev.batten.cli.command.Command.Operand;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.io.table.internal.Messages;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Splits one command's words into options. The model is built by hand, since annotations would slow every start. */
final class Parser {
    private final Command<?> command;
    private final ParseResult result;

    Parser(Command<?> command, String[] args) {
        this.command = command;
        try {
            result = commandLine(spec(command)).parseArgs(args);
        } catch (ParameterException e) {
            throw Failure.usage(describe(e) + " See batten " + command.name() + " --help.");
        }
    }

    static CommandLine commandLine(CommandSpec spec) {
        // Every value stays text, so picocli need not look up its converters by reflection.
        System.setProperty("picocli.converters.excludes", "java.*");
        return new CommandLine(spec).setExpandAtFiles(false).setPosixClusteredShortOptionsAllowed(true);
    }

    static CommandSpec spec(Command<?> command) {
        CommandSpec spec = CommandSpec.create().name(command.name()).interpolateVariables(false);
        if (command.synopsis().operand() != Operand.NONE) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .arity("0..1")
                    .type(command.readsFile() ? File.class : String.class)
                    .build());
        }
        for (Flag flag : command.allFlags()) {
            spec.addOption(option(flag).build());
        }
        return spec.addOption(OptionSpec.builder("-h", "--help").usageHelp(true).build());
    }

    private static OptionSpec.Builder option(Flag flag) {
        OptionSpec.Builder option = OptionSpec.builder(flag.names());
        if (flag.label().isEmpty()) {
            return option.type(boolean.class).arity("0");
        }
        option.arity("1").paramLabel(flag.label());
        if (!flag.choices().isEmpty()) {
            option.completionCandidates(flag.choices());
        }
        if (flag.repeats()) {
            return option.type(List.class).auxiliaryTypes(String.class);
        }
        return option.type(flag.label().equals("FILE") ? File.class : String.class);
    }

    private String describe(ParameterException e) {
        if (e instanceof UnmatchedArgumentException unmatched) {
            return describeUnmatched(unmatched);
        } else if (e instanceof OverwrittenOptionException twice && twice.getOverwritten() instanceof OptionSpec o) {
            return o.names()[0] + " is given twice, but " + command.name() + " takes one.";
        } else if (e instanceof MissingParameterException missing
                && missing.getMissing().get(0) instanceof OptionSpec o) {
            return o.names()[0] + " needs a value: " + o.paramLabel() + ".";
        }
        return e.getMessage() + ".";
    }

    private String describeUnmatched(UnmatchedArgumentException e) {
        String word = e.getUnmatched().get(0);
        if (!word.startsWith("-") || word.equals("-") || FlagValue.isNumber(word)) {
            return Messages.quote(word) + " is one word too many. Join the items of a list with commas, and put quotes"
                    + " around a name with spaces.";
        }
        String name = word.split("=", 2)[0];
        if (Commands.ALL.stream()
                .flatMap(other -> other.allFlags().stream())
                .anyMatch(flag -> List.of(flag.names()).contains(name))) {
            return name + " does not apply to " + command.name() + ".";
        }
        List<String> near = e.getSuggestions();
        return "There is no option " + name + "." + (near.isEmpty() ? "" : " Did you mean " + Words.choice(near) + "?");
    }

    boolean wantsHelp() {
        return result.isUsageHelpRequested();
    }

    Arguments arguments() {
        Map<String, List<String>> values = new HashMap<>();
        for (OptionSpec option : result.matchedOptions()) {
            values.put(option.names()[0], option.originalStringValues());
        }
        String operand = result.hasMatchedPositional(0)
                ? result.matchedPositional(0).originalStringValues().get(0)
                : null;
        if (operand == null && command.readsFile()) {
            throw Failure.usage(command.name() + " needs a file, or - for standard input, as in: batten "
                    + command.synopsis().example());
        }
        return new Arguments(operand, values);
    }
}
