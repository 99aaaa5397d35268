package dev.batten.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.io.model.ModelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page on model files lists the methods whose models each of its Python loaders serves. */
class ModelKindsTest {
    @ParameterizedTest
    @ValueSource(strings = {"polynomial", "b-spline"})
    void theMethodsListedForAKindSaveIt(String kind, @TempDir Path folder) throws IOException {
        List<String> specs = Pattern.compile("(?m)^\\| `(.*)` \\| `" + kind + "` \\|")
                .matcher(Files.readString(Page.ROOT.resolve("docs/model-files.md")))
                .results()
                .flatMap(row -> Arrays.stream(row.group(1).split("`, `")))
                .toList();
        assertThat(specs).isNotEmpty();

        double[] x = {0, 1, 2, 3, 4, 5, 6, 7};
        double[] y = Arrays.stream(x).map(Math::exp).toArray();
        Path file = folder.resolve("model.json");
        for (String spec : specs) {
            Samples samples = Samples.of(x, y);
            samples = spec.endsWith("hermite") ? samples.withSlopes(y) : samples;
            samples = spec.startsWith("quintic") ? samples.withCurvatures(y) : samples;
            ModelFiles.save(Methods.parse(spec).fit(samples), file);
            assertThat(Files.readString(file)).as(spec).contains("\"kind\": \"" + kind + "\"");
        }
    }
}
