package dev.batten.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs command lines in a folder of their own, which holds a copy of the examples. */
public abstract class Sandbox {
    protected static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    @TempDir
    protected Path folder;

    /** What a run printed. The accessors of cells are for output without quoted commas. */
    public record Run(int status, String out, String err) {
        public List<String> lines() {
            return out.lines().toList();
        }

        public List<String> column(int index) {
            return out.lines().skip(1).map(line -> line.split(",", -1)[index]).toList();
        }

        public double[] numbers(int index) {
            return column(index).stream().mapToDouble(Double::parseDouble).toArray();
        }

        /** Asserts the form that every refusal has, and returns its message. */
        public String refusal(int expectedStatus) {
            assertThat(status).as(err).isEqualTo(expectedStatus);
            assertThat(out).isEmpty();
            assertThat(err.lines()).hasSize(1);
            assertThat(err).startsWith("batten: ").doesNotContainPattern("Exception|A fault|\\bwith[A-Z]|Samples\\.");
            return err;
        }
    }

    @BeforeEach
    protected void copyExamples() throws IOException {
        Path examples = Files.createDirectory(folder.resolve("examples"));
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, examples.resolve(file.getFileName()));
            }
        }
    }

    /** Splits at spaces outside single quotes, as a shell would. */
    protected static String[] words(String line) {
        return Pattern.compile("'([^']*)'|\\S+")
                .matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .toArray(String[]::new);
    }

    protected static Run run(Path folder, byte[] input, OutputStream out, String... words) {
        var err = new ByteArrayOutputStream();
        var console = new Console(
                folder, new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false, false);
        int status = Main.run(console, words);
        return new Run(
                status, out instanceof ByteArrayOutputStream kept ? kept.toString(UTF_8) : "", err.toString(UTF_8));
    }

    protected Run run(String line, String input) {
        return run(folder, input.getBytes(UTF_8), new ByteArrayOutputStream(), words(line));
    }

    protected Run ok(String line, String input) {
        Run run = run(line, input);
        assertThat(run.status).as(line + ": " + run.err).isZero();
        return run;
    }

    protected Run ok(String line) {
        return ok(line, "");
    }

    protected String badData(String line, String input) {
        return run(line, input).refusal(1);
    }

    protected String badUsage(String line) {
        return run(line, "").refusal(2);
    }

    protected void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    protected String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }
}
