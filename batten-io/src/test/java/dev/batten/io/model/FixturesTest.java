package dev.batten.io.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.curve.CurveMethod;
import dev.batten.data.Samples;
import dev.batten.function.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FixturesTest {
    private static final Pattern KIND = Pattern.compile("\"kind\": \"([^\"]+)\"");

    @BeforeAll
    static void addFixturesOnRequest() throws IOException {
        if (Boolean.getBoolean("addFixtures")) {
            Fixtures.addMissing();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.batten.io.model.Fixtures#names")
    void aKeptFileGivesTheBitsThatItAlwaysGave(String name) throws IOException {
        Model model = ModelFiles.load(Fixtures.FOLDER.resolve(name + ".json"));
        List<String> expected = Files.readAllLines(Fixtures.FOLDER.resolve(name + ".bits"));

        assertThat(expected).filteredOn(line -> line.contains("= 0x")).hasSizeGreaterThan(5);
        assertThat(Probes.answered(model, expected)).isEqualTo(expected);
        assertThat(Models.text(model)).isEqualToNormalizingNewlines(Fixtures.text(name));
    }

    @Test
    void noFixtureIsLost() {
        assertThat(Fixtures.names()).containsAll(Fixtures.recipes().keySet());
    }

    @Test
    void everyFormThatTheCatalogueYieldsHasAFixture() {
        Set<String> kept = kinds(Fixtures.names().stream().map(Fixtures::text).toList());
        for (MethodInfo info : Methods.catalogue()) {
            List<String> texts = textsOf(Methods.parse(info.name()));
            assertThat(texts).as("models of " + info.name()).isNotEmpty();
            assertThat(kept).as("the fixtures' forms, for " + info.name()).containsAll(kinds(texts));
        }
        for (MethodInfo info : Methods.surfaceCatalogue()) {
            String spec = info.name().equals("bicubic-smooth") ? "bicubic-smooth:s=1" : info.name();
            String text = Models.text(Models.of(Methods.parseSurface(spec).fit(Fixtures.GRID)));
            assertThat(kept).as("the fixtures' forms, for " + spec).containsAll(kinds(List.of(text)));
        }
        for (MethodInfo info : Methods.scatteredCatalogue()) {
            assertThat(kept).containsAll(kinds(List.of(Models.text(Fixtures.scattered(info.name())))));
        }
    }

    @Test
    void everyFormIsDocumented() throws IOException {
        String manual = Files.readString(Path.of("../docs/model-files.md"));
        for (String kind : kinds(Fixtures.names().stream().map(Fixtures::text).toList())) {
            assertThat(manual).contains("`" + kind.replace("part-of-", "") + "`");
        }
    }

    @Test
    void theManualsExampleIsAModel() throws IOException {
        String example = Files.readString(Path.of("../docs/model-files.md"))
                .split("```json", -1)[1]
                .split("```", -1)[0];
        assertThat(Models.splines(Models.read(example)).get(0).value(129_600)).isEqualTo(1.5);
    }

    /** Fits a method to each kind of data that it accepts. */
    private static List<String> textsOf(Method method) {
        double[] even = {0, 1, 2, 3, 4, 5, 6};
        List<Supplier<Model>> fits = new ArrayList<>();
        for (double[] y : List.of(Fixtures.WAVY, Fixtures.CONVEX, new double[] {1, 2, 4, 8, 16, 32, 64})) {
            Samples plain = Samples.of(even, y);
            for (Samples samples :
                    List.of(plain, plain.withSlopes(y), plain.withSlopes(y).withCurvatures(y))) {
                fits.add(() -> Models.of(method.fit(samples)));
            }
        }
        fits.add(() ->
                Models.of(new CurveMethod().withMethod(method).withClosed(true).fit(Fixtures.POINTS)));
        List<String> texts = new ArrayList<>();
        for (Supplier<Model> fit : fits) {
            Models.unlessRefused(fit).map(Models::text).ifPresent(texts::add);
        }
        return texts;
    }

    private static Set<String> kinds(List<String> texts) {
        Set<String> kinds = new TreeSet<>();
        texts.forEach(text -> KIND.matcher(text).results().forEach(found -> kinds.add(found.group(1))));
        return kinds;
    }
}
