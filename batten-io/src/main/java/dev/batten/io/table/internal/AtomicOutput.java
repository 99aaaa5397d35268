package dev.batten.io.table.internal;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * An output file that appears whole or not at all. Closing without a commit leaves the old file as it was.
 *
 * <pre>{@code
 * try (AtomicOutput out = AtomicOutput.open(path)) {
 *     out.writer().write(text);
 *     out.commit();
 * }
 * }</pre>
 *
 * <p>Symbolic links are followed and permissions kept. Devices, pipes and open descriptors such as /dev/stdout cannot be
 * replaced, so they are written directly.
 */
public final class AtomicOutput implements Closeable {
    private static final int MOST_LINKS = 40;

    private final Path target;
    private final @Nullable Draft draft;
    private final FileChannel channel;
    private final OutputStream stream;
    private final Writer writer;

    private AtomicOutput(Path target, @Nullable Draft draft, FileChannel channel) {
        this.target = target;
        this.draft = draft;
        this.channel = channel;
        stream = Channels.newOutputStream(channel);
        writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 15);
    }

    /** Starts a file. A failure is a {@link FileSystemException} that names {@code file} and gives a plain reason. */
    public static AtomicOutput open(Path file) throws IOException {
        Path target = resolve(file);
        boolean exists = Files.exists(target);
        if (Files.isDirectory(target)) {
            throw new FileSystemException(file.toString(), null, "it is a directory");
        } else if (exists && (isDescriptor(target) || !Files.isRegularFile(target))) {
            return new AtomicOutput(target, null, FileChannel.open(target, StandardOpenOption.APPEND));
        } else if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString(), null, "it is read-only");
        }
        String name = ".batten-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        Path temporary = target.resolveSibling(name);
        FileChannel channel;
        try {
            channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (AccessDeniedException e) {
            throw (IOException)
                    new AccessDeniedException(file.toString(), null, "its directory is read-only").initCause(e);
        }
        var output = new AtomicOutput(target, new Draft(temporary), channel);
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (exists && old != null) {
                Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
            }
        } catch (IOException e) {
            output.close();
            throw e;
        }
        return output;
    }

    /** Follows links by hand, since the last may point at a file that does not exist yet. */
    private static Path resolve(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int i = 0; i < MOST_LINKS; i++) {
            Path parent = path.getParent();
            if (parent == null) {
                return path;
            } else if (!Files.isDirectory(parent)) {
                throw new NoSuchFileException(file.toString(), null, "its directory does not exist");
            }
            path = parent.toRealPath().resolve(path.getFileName());
            if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
    }

    /** Whether the path names an open descriptor, which may lead to a regular file that the shell holds. */
    private static boolean isDescriptor(Path path) {
        return path.startsWith("/proc") || path.startsWith("/dev/fd");
    }

    /** Returns the file as bytes, unbuffered. Use either this or the writer, and do not close it. */
    public OutputStream stream() {
        return stream;
    }

    /** Returns the file as buffered UTF-8. Do not close it. */
    public Writer writer() {
        return writer;
    }

    /** Puts what was written in place. */
    public void commit() throws IOException {
        writer.flush();
        if (draft != null) {
            channel.force(false);
            channel.close();
            Files.move(draft.path, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            if (draft != null) {
                draft.discard();
            }
        }
    }

    /** The temporary file, which is also removed if the program is interrupted. */
    private static final class Draft implements Runnable {
        private final Path path;
        private final Thread hook = new Thread(this);

        Draft(Path path) {
            this.path = path;
            Runtime.getRuntime().addShutdownHook(hook);
        }

        @Override
        public void run() {
            path.toFile().delete();
        }

        void discard() throws IOException {
            Files.deleteIfExists(path);
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running, and finds nothing left to do.
            }
        }
    }
}
