package dev.batten.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** A block of Java statements in the manual. A line that ends in {@code // → result} is checked. */
record Example(String className, String code) {
    private static final String[] PACKAGES = {
        "dev.batten",
        "dev.batten.curve",
        "dev.batten.data",
        "dev.batten.function",
        "dev.batten.interpolate",
        "dev.batten.shape",
        "dev.batten.smooth",
        "dev.batten.surface",
        "dev.batten.tensor",
        "dev.batten.io.model",
        "dev.batten.io.table",
        "dev.batten.nag",
        "java.nio.file",
        "java.time",
        "java.time.temporal",
        "dev.batten.series",
        "java.util",
        "java.util.concurrent"
    };
    private static final Pattern SHOWN = Pattern.compile("(.*);\\s*// → (.*)");
    private static final Pattern DECLARATION = Pattern.compile("\\s*[\\w.<>\\[\\]]+ (\\w+) = .*");

    /** Compiles all the examples in one run, since starting the compiler takes longer than any of them. */
    static void compile(List<Example> examples, Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
        for (Example example : examples) {
            arguments.add(Files.writeString(folder.resolve(example.className + ".java"), example.source())
                    .toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertEquals(0, status, () -> messages.toString(UTF_8));
    }

    void run(Path compiled) throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {compiled.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass(className).getMethod("run").invoke(null);
        } catch (InvocationTargetException e) {
            throw new AssertionError(className + ": " + e.getCause(), e);
        }
    }

    private String source() {
        StringBuilder imports = new StringBuilder();
        for (String name : PACKAGES) {
            imports.append("import ").append(name).append(".*;\n");
        }
        StringBuilder body = new StringBuilder();
        code.lines()
                .forEach(line -> (line.startsWith("import ") ? imports : body)
                        .append(checked(line))
                        .append('\n'));
        return imports + "public class " + className + " { public static void run() throws Exception {\n" + body
                + "}}\n";
    }

    private static String checked(String line) {
        Matcher shown = SHOWN.matcher(line);
        if (!shown.matches()) {
            return line;
        }
        Matcher declaration = DECLARATION.matcher(shown.group(1));
        String check =
                Shown.class.getName() + ".check(" + (declaration.matches() ? declaration.group(1) : shown.group(1))
                        + ", \"" + shown.group(2).replace("\"", "") + "\");";
        return declaration.matches() ? shown.group(1) + "; " + check : check;
    }
}
