package dev.batten.cli.table;

import dev.batten.cli.console.Console;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Rewording;
import dev.batten.cli.request.InputOptions;
import dev.batten.io.model.Model;
import dev.batten.io.model.ModelFiles;
import dev.batten.io.model.SplineModel;
import dev.batten.io.model.SurfaceModel;
import dev.batten.io.model.TensorModel;
import dev.batten.io.table.Table;
import dev.batten.io.table.TableReader;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.Notes;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A file or standard input, opened once, since it may be a pipe. */
public final class InputFile implements AutoCloseable {
    private static final int PEEKED = 4096;

    /** What tells a model, even one whose fields were sorted or that is cut short, from a table in JSON. */
    private static final Pattern MODEL_FIELD =
            Pattern.compile("batten-model|\"(splines|curve|surface|tables|axes)\"\\s*:\\s*(\\[\\s*)?\\{"
                    + "|\"form\"\\s*:\\s*\\{|\"format\"\\s*:\\s*(\"[a-z-]*)?\\z|\\A[^:]*\\z");

    public final String name;

    private final InputOptions options;
    private final Reporter reporter;
    private final PushbackInputStream stream;

    private InputFile(String name, InputStream stream, InputOptions options, Reporter reporter) {
        this.options = options;
        this.reporter = reporter;
        this.name = name;
        this.stream = new PushbackInputStream(stream, PEEKED);
    }

    static InputFile open(Console console, String name, InputOptions options, Reporter reporter) {
        if (name.equals(Console.STANDARD)) {
            return new InputFile("standard input", console.in(), options, reporter);
        }
        Path path = console.resolve(name);
        if (Files.isDirectory(path)) {
            throw Failure.data(name + ": This is a directory. Name a file.");
        }
        try {
            return new InputFile(name, Files.newInputStream(path), options, reporter);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static Failure unreadable(String name, IOException e) {
        return Failure.data(name + ": " + Messages.unreadable(e));
    }

    /** Returns the first bytes, and leaves them to be read. */
    private byte[] peek() {
        try {
            byte[] start = stream.readNBytes(PEEKED);
            stream.unread(start);
            return start;
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    byte[] bytes() {
        try {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public boolean isModel() {
        byte[] start = peek();
        return ModelFiles.isModel(start)
                && MODEL_FIELD
                        .matcher(new String(start, StandardCharsets.ISO_8859_1).replace("\0", ""))
                        .find();
    }

    /** Reads a model, after refusing the options that would have shaped a fit. */
    public <M extends Model> M model(Class<M> kind) {
        options.forFitting().refuse("to the model file " + name + ", which is fitted already");
        options.forTable().refuse("to the model file " + name);
        reporter.progress.begin("reading", 0);
        Model model = ModelFiles.read(stream, name);
        if (!kind.isInstance(model)) {
            throw cannotUse(name, model);
        }
        return kind.cast(model);
    }

    /** Returns the refusal of a model that is another command's. */
    public static Failure cannotUse(String name, Model model) {
        String command = model instanceof SplineModel
                ? "eval"
                : model instanceof SurfaceModel ? "surface" : model instanceof TensorModel ? "lookup" : "curve";
        return Failure.data(name + " holds " + model + ", which this command cannot use. Try batten " + command + ".");
    }

    public Table table() {
        if (isModel()) {
            throw Failure.data(name + " is a model file, but this command needs the samples. Give it the table.");
        }
        TableReader reader = options.reader().toReader();
        reporter.progress.begin("reading", 0);
        return reader.withProgress(reporter.progress::reach).read(stream, name);
    }

    /** Passes on what the reader says of a table, now or when its columns are read. */
    public static void relayNotes(Table table, Reporter reporter) {
        Notes notes = Notes.behind(table.notes());
        String source = table.source();
        reporter.follow(() -> notes.snapshot().stream()
                .map(note -> source + ": " + Rewording.withOptions(note))
                .toList());
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }
}
