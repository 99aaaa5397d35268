package dev.batten.cli.console;

import dev.batten.cli.message.Failure;
import dev.batten.io.table.internal.Messages;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The folder and streams of a run, and which of the streams a person is watching. */
public record Console(
        Path folder, InputStream in, OutputStream out, PrintStream err, boolean outIsTerminal, boolean errIsTerminal) {

    /** The file name that stands for standard input or output. */
    public static final String STANDARD = "-";

    /** The message of a failure to write because the reader has gone. */
    public static final String CLOSED_PIPE = "Broken pipe";

    /** System.out would hide a closed pipe or a full disk. */
    private static final class StandardOutput extends FileOutputStream {
        private static final int KIND_BITS = 0xF000;
        private static final int PIPE_KIND = 0x1000;

        StandardOutput() {
            super(FileDescriptor.out);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            try {
                super.write(bytes, from, length);
            } catch (IOException e) {
                // The system words its errors in the user's language, but a pipe fails in one way alone.
                throw isPipe(e) ? new IOException(CLOSED_PIPE, e) : e;
            }
        }

        private static boolean isPipe(IOException failure) {
            try {
                return ((Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & KIND_BITS) == PIPE_KIND;
            } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
                return String.valueOf(failure.getMessage()).contains("pipe");
            }
        }
    }

    public static Console ofProcess() {
        return new Console(
                Path.of(""),
                System.in,
                new StandardOutput(),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                isTerminal(1),
                isTerminal(2));
    }

    /** Java cannot ask about one stream, so the launcher says; failing that, Linux does. */
    @SuppressWarnings("SystemConsoleNull") // the last resort, and exact on most versions of Java
    private static boolean isTerminal(int descriptor) {
        String told = System.getProperty("batten.terminals");
        if (told != null) {
            return told.contains(Integer.toString(descriptor));
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }

    public Path resolve(String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw Failure.usage(Messages.quote(name) + " cannot be a file name here (" + e.getReason()
                    + "). Rename the file, or run in a UTF-8 locale.");
        }
    }

    /** Prints one line on standard error. Text from a file cannot break the line or steer the terminal. */
    public void say(String message) {
        var line = new StringBuilder("batten: ");
        for (int i = 0; i < message.length(); i++) {
            line.append(Character.isISOControl(message.charAt(i)) ? ' ' : message.charAt(i));
        }
        err.println(line);
    }
}
