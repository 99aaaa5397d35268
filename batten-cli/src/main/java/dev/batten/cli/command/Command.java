package dev.batten.cli.command;

import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.output.Outputs;
import dev.batten.cli.request.ReaderOptions;
import dev.batten.cli.table.Inputs;
import java.util.ArrayList;
import java.util.List;

/**
 * One command: its help, its options, and its way through the stages.
 *
 * @param <R> what the user asks of it, as typed values
 */
public interface Command<R> {
    /** What the word that belongs to no option stands for. */
    enum Operand {
        TABLE_OR_MODEL,
        TABLE,
        NAME,
        NONE
    }

    /** What the help says of a command. Tests run the example. */
    record Synopsis(String name, Operand operand, String summary, String example) {}

    /** The two ends of the pipeline, and its voice. A command gives each stage the part that it needs. */
    record Context(Inputs inputs, Outputs outputs, Reporter reporter) {}

    Synopsis synopsis();

    /** Returns the options in the order of the help, without those of the table reader. */
    List<Flag> flags();

    /** Reads the arguments, so that a slip is refused before a large file has been read. */
    R request(Arguments arguments);

    void run(R request, Context context);

    default String name() {
        return synopsis().name();
    }

    default boolean readsFile() {
        return synopsis().operand() == Operand.TABLE_OR_MODEL || synopsis().operand() == Operand.TABLE;
    }

    default List<Flag> allFlags() {
        List<Flag> flags = new ArrayList<>(flags());
        if (readsFile()) {
            flags.addAll(ReaderOptions.flags());
        }
        return flags;
    }
}
