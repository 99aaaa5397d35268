package dev.batten.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Python in the manual, which runs where SciPy is installed. A line that ends in {@code # → result} is checked. */
record PythonExample(String code) {
    private static final Path PYTHON = Path.of("/usr/bin/python3");
    private static final int NO_SCIPY = 77;
    private static final String PRELUDE =
            "import importlib.util, sys\nif not importlib.util.find_spec('scipy'): sys.exit(" + NO_SCIPY + ")\n";
    private static final Pattern SHOWN = Pattern.compile("(?m)^(.*?) +# → (.*)$");

    void run(Path folder) throws Exception {
        assumeTrue(Files.isExecutable(PYTHON), "needs " + PYTHON);
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        int status = new ProcessBuilder(
                        PYTHON.toString(), "-c", PRELUDE + SHOWN.matcher(code).replaceAll("print(float($1))"))
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        assumeTrue(status != NO_SCIPY, "needs SciPy");
        assertThat(status).as(Files.readString(errors)).isZero();

        List<MatchResult> shown = SHOWN.matcher(code).results().toList();
        List<String> printed = Files.readAllLines(output);
        assertThat(printed).isNotEmpty().hasSameSizeAs(shown);
        for (int i = 0; i < shown.size(); i++) {
            Shown.check(printed.get(i), shown.get(i).group(2));
        }
    }
}
