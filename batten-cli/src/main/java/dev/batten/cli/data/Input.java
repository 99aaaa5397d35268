package dev.batten.cli.data;

import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Output;
import dev.batten.data.SplineException;
import dev.batten.io.model.Model;
import dev.batten.io.model.ModelFiles;
import dev.batten.io.model.SplineModel;
import dev.batten.io.model.SurfaceModel;
import dev.batten.io.table.Table;
import dev.batten.io.table.TableException;
import dev.batten.io.table.TableReader;
import dev.batten.io.table.internal.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** A file or standard input, opened once, since it may be a pipe. */
public final class Input implements AutoCloseable {
    private static final int PEEKED = 4096;

    public final String name;

    private final Job job;
    private final PushbackInputStream stream;

    private Input(Job job, String name, InputStream stream) {
        this.job = job;
        this.name = name;
        this.stream = new PushbackInputStream(stream, PEEKED);
    }

    /** Opens the command's FILE. */
    public static Input open(Job job) {
        return open(job, Objects.requireNonNull(job.arguments.operand()));
    }

    static Input open(Job job, String name) {
        if (name.equals(Output.STANDARD)) {
            return new Input(job, "standard input", job.console.in());
        }
        Path path = job.console.resolve(name);
        if (Files.isDirectory(path)) {
            throw Failure.data(name + ": This is a directory. Name a file.");
        }
        try {
            return new Input(job, name, Files.newInputStream(path));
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

    public boolean isWorkbook() {
        byte[] start = peek();
        return start.length > 3 && start[0] == 'P' && start[1] == 'K' && start[2] == 3;
    }

    public boolean isModel() {
        return ModelFiles.isModel(peek());
    }

    /** Reads a model, after refusing the options that would have shaped a fit. */
    public <M extends Model> M model(Class<M> kind) {
        String reason = "to the model file " + name + ", which is fitted already";
        job.arguments.refuse(List.of(Flag.METHOD, Flag.X, Flag.Z, Flag.CLOSED, Flag.PARAMETER), reason);
        job.arguments.refuse(List.of(Flag.BY, Flag.WEIGHTS, Flag.SLOPES, Flag.CURVATURES, Flag.TIES), reason);
        if (!job.arguments.has(Flag.AT_FILE)) {
            job.arguments.refuse(Flag.READING, "to the model file " + name);
        }
        job.progress.begin("reading", 0);
        Model model = ModelFiles.read(stream, name);
        if (!kind.isInstance(model)) {
            String command =
                    model instanceof SplineModel ? "eval" : model instanceof SurfaceModel ? "surface" : "curve";
            throw Failure.data(
                    name + " holds " + model + ", which this command cannot use. Try batten " + command + ".");
        }
        return kind.cast(model);
    }

    public Table table() {
        if (isModel()) {
            throw Failure.data(name + " is a model file, but this command needs the samples. Give it the table.");
        }
        TableReader reader = reader(job.arguments, Flag.READING);
        job.progress.begin("reading", 0);
        return reader.withProgress(job.progress::reach).read(stream, name);
    }

    /** Returns a reader with those of some overrides that the user gave. */
    static TableReader reader(Arguments arguments, List<Flag> overrides) {
        TableReader reader = TableReader.detecting();
        for (Flag flag : overrides) {
            if (arguments.has(flag)) {
                try {
                    reader = override(reader, flag, arguments.text(flag));
                } catch (Failure e) {
                    throw e;
                } catch (SplineException e) {
                    throw Failure.usage(flag + ": " + e.getMessage());
                }
            }
        }
        return reader;
    }

    private static TableReader override(TableReader reader, Flag flag, String text) {
        return switch (flag) {
            case SEPARATOR -> reader.withSeparator(character(flag, text, "comma, semicolon, tab, pipe or space"));
            case DECIMAL -> reader.withDecimalMark(character(flag, text, "point or comma"));
            case ENCODING -> reader.withEncoding(charset(text));
            case DATE_FORMAT -> reader.withDateFormat(text);
            case SHEET -> reader.withSheet(text);
            default ->
                switch (text.toLowerCase(Locale.ROOT)) {
                    case "yes" -> reader.withHeader(true);
                    case "no" -> reader.withHeader(false);
                    default -> throw Arguments.invalid(flag, text, "yes or no");
                };
        };
    }

    private static char character(Flag flag, String text, String expected) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "point", "dot" -> '.';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "pipe" -> '|';
            case "space" -> ' ';
            default -> {
                if (text.length() != 1) {
                    throw Arguments.invalid(flag, text, expected);
                }
                yield text.charAt(0);
            }
        };
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw Arguments.invalid(Flag.ENCODING, name, "an encoding such as utf-8, utf-16 or windows-1252");
        }
    }

    /** Words the reader's refusal with the option that would settle it. */
    public static String describe(TableException e) {
        String remedy = e.setting()
                .map(setting -> switch (setting) {
                    case SEPARATOR -> "--separator";
                    case DECIMAL_MARK -> "--decimal point or --decimal comma";
                    case ENCODING -> "--encoding";
                    case DATE_FORMAT -> "--date-format (dmy, mdy, ymd or a pattern)";
                    case SHEET -> "--sheet";
                    case HEADER -> "--header yes or --header no";
                })
                .map(option -> " Set it with " + option + ".")
                .orElse("");
        return e.place() + ": " + e.problem() + remedy;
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
