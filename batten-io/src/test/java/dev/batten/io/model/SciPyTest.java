package dev.batten.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's Python on the fixtures. */
class SciPyTest {
    private static final Path PYTHON = Path.of("/usr/bin/python3");
    private static final int NO_SCIPY = 77;
    private static final double[] FRACTIONS = {0.03, 0.31, 0.58, 0.97};

    /** The fixtures for each block of Python in the manual, in its order. */
    private static final List<List<String>> FIXTURES = List.of(
            List.of(
                    "polynomial",
                    "polynomial-confined",
                    "polynomial-previous",
                    "polynomial-next",
                    "polynomial-quintic",
                    "groups"),
            List.of("b-spline", "b-spline-pinned"),
            List.of("surface-bilinear", "surface-bicubic", "surface-bicubic-smooth"),
            List.of("tables-linear", "tables-cubic", "tables-mixed"));

    @Test
    void theManualsLoadersGiveBattensValues(@TempDir Path folder) throws Exception {
        assumeTrue(Files.isExecutable(PYTHON), "needs " + PYTHON);
        List<String> blocks = Pattern.compile("```python\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/model-files.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).hasSameSizeAs(FIXTURES);
        var script = new StringBuilder("import importlib.util, sys\n");
        script.append("if not importlib.util.find_spec('scipy'): sys.exit(" + NO_SCIPY + ")\n");
        var expected = DoubleStream.builder();
        for (int i = 0; i < blocks.size(); i++) {
            for (String name : FIXTURES.get(i)) {
                Files.writeString(folder.resolve(name + ".json"), Fixtures.text(name));
                script.append(blocks.get(i).replace("model.json", name + ".json"));
                Model model = Models.read(Fixtures.text(name));
                for (double t : FRACTIONS) {
                    if (model instanceof SurfaceModel held) {
                        var surface = held.surface().function();
                        double x =
                                surface.domainX().from() + t * surface.domainX().length();
                        double y =
                                surface.domainY().to() - t * surface.domainY().length();
                        script.append("print(float(s(" + x + ", " + y + ")))\n");
                        expected.add(surface.value(x, y));
                    } else if (model instanceof TensorModel held) {
                        var table = held.tensors().get(0).function();
                        double[] at = new double[table.dimension()];
                        Arrays.setAll(
                                at,
                                a -> table.domain(a).from()
                                        + t * table.domain(a).length());
                        script.append("print(s(*" + Arrays.toString(at) + "))\n");
                        expected.add(table.value(at));
                    } else {
                        var spline = Models.splines(model).get(0);
                        double x = spline.domain().from() + t * spline.domain().length();
                        script.append("print(float(s(" + x + ")))\n");
                        expected.add(spline.value(x));
                    }
                }
            }
        }

        // The values are below 32, and SciPy sums their terms in another order.
        assertThat(run(script.toString(), folder))
                .containsExactly(expected.build().toArray(), within(1e-13));
    }

    private static double[] run(String script, Path folder) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        Process python = new ProcessBuilder(PYTHON.toString(), "-c", script)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            assertThat(python.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            python.destroy();
        }
        assumeTrue(python.exitValue() != NO_SCIPY, "needs SciPy");
        assertThat(python.exitValue()).as(Files.readString(errors)).isZero();
        return Files.readAllLines(output, UTF_8).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
