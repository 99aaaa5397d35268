package dev.batten.cli.run;

import dev.batten.io.model.Model;
import dev.batten.io.model.ModelFiles;
import dev.batten.io.table.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of a command. Notes wait until it has succeeded, so that an error stands alone. */
public final class Job implements AutoCloseable {
    private static final int MOST_NOTES = 20;

    /** The rows of a table of results. */
    public interface Rows {
        void writeTo(CsvWriter csv) throws IOException;
    }

    public final Arguments arguments;
    public final Console console;
    public final Progress progress;

    /** The significant digits of results. */
    public final int digits;

    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Output> outputs = new ArrayList<>();

    public Job(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        digits = arguments.digits();
        progress = new Progress(console);
    }

    public void note(String note) {
        notes.add(note);
    }

    /** Opens the place that an option names. Doing so before the work spares the user a late refusal. */
    public Output output(Flag flag) {
        String name = arguments.text(flag, Output.STANDARD);
        for (String input : new String[] {arguments.operand(), arguments.text(Flag.AT_FILE, Output.STANDARD)}) {
            if (input != null && isSameFile(input, name)) {
                throw Failure.usage(flag + " would replace the input " + input + ". Choose another name.");
            }
        }
        return open(name);
    }

    /** Opens the file of --save, if that was given. */
    public @Nullable Output modelOutput() {
        if (!arguments.has(Flag.SAVE)) {
            return null;
        }
        String name = arguments.text(Flag.SAVE);
        if (console.resolve(name)
                .normalize()
                .equals(console.resolve(arguments.text(Flag.OUTPUT, Output.STANDARD))
                        .normalize())) {
            throw Failure.usage("--save and the table of results would go to the same place. Name another with -o.");
        }
        return output(Flag.SAVE);
    }

    /** Opens a file or standard output by name, even if it is the input. */
    public Output open(String name) {
        Output output = Output.open(console, name);
        outputs.add(output);
        return output;
    }

    private boolean isSameFile(String first, String second) {
        if (first.equals(Output.STANDARD) || second.equals(Output.STANDARD)) {
            return false;
        }
        try {
            Path path = console.resolve(first);
            return Files.isRegularFile(path) && Files.isSameFile(path, console.resolve(second));
        } catch (IOException secondIsNew) {
            return false;
        }
    }

    public void write(Output output, Output.Content content) {
        if (output.isStandard() && console.outIsTerminal()) {
            progress.close();
        }
        output.write(content);
    }

    public void writeTable(Output output, Rows rows) {
        write(output, writer -> rows.writeTo(CsvWriter.to(writer).withDigits(digits)));
    }

    public void writeModel(Output output, Model model) {
        progress.begin("saving", 0);
        write(output, unused -> ModelFiles.write(model, output.stream()));
    }

    public void printNotes() {
        progress.close();
        int shown = 0;
        for (String note : notes) {
            if (shown++ == MOST_NOTES) {
                console.say("And " + Words.count(notes.size() - MOST_NOTES, "more note") + ".");
                break;
            }
            console.say(note);
        }
    }

    @Override
    public void close() {
        progress.close();
        for (Output output : outputs) {
            output.close();
        }
    }
}
