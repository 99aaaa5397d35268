package dev.batten.spark;

import static dev.batten.spark.LocalSpark.spark;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java blocks of docs/spark.md as one program, then its SQL, and compares what they show with the page. */
class ManualTest {
    private static final String PROGRAM = """
            import dev.batten.spark.*;
            import org.apache.spark.sql.*;
            import static org.apache.spark.sql.functions.*;

            public class Manual {
                public static void run(SparkSession spark) {
                    %s
                }
            }
            """;

    @Test
    void theExamplesShowWhatThePageSays(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("..", "docs", "spark.md")).replace("\r", "");
        Path source = folder.resolve("Manual.java");
        Files.writeString(source, PROGRAM.formatted(String.join("\n", blocks(page, "java"))));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, log, log, "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());
        assertThat(status).as(log.toString(UTF_8)).isZero();

        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            var program = loader.loadClass("Manual").getMethod("run", SparkSession.class);
            scala.Console.withOut(new PrintStream(shown, true, UTF_8), () -> {
                try {
                    program.invoke(null, spark());
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError("An example failed", e);
                }
                blocks(page, "sql").forEach(query -> spark().sql(query).show());
                return null;
            });
        }
        assertThat(shown.toString(UTF_8).replace("\r", "").strip())
                .isEqualTo(String.join("\n", blocks(page, "text")).strip());
    }

    private static List<String> blocks(String page, String language) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
