package dev.batten.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.curve.Curve;
import dev.batten.data.Interval;
import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.surface.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamageTest {
    private static final List<String> TEXTS =
            Fixtures.names().stream().map(Fixtures::text).toList();
    private static final Pattern NUMBER = Pattern.compile("(?<=[ \\[])-?[0-9][0-9.E-]*");
    private static final Pattern VALUE = Pattern.compile("\\[[^\\[\\]{}]*]|\"[^\"]*\"|true|false|-?[0-9][0-9.E-]*,?");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-0.0",
            "1",
            "-1",
            "2",
            "3",
            "0.5",
            "-3",
            "1000",
            "-1022",
            "1048576",
            "2147483647",
            "1e17",
            "1e-17",
            "1e155",
            "1e308",
            "-1.7e308",
            "1e-308",
            "5e-324",
            "1e999",
            "\"NaN\"");
    private static final List<String> VALUES =
            List.of("", "null", "[]", "{}", "[1]", "[[]]", "7", "true", "\"\"", "\"\\u001b\\n\"");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            polynomial   | "version": 1   | "version": 3    | line 3, column 14, at version: This model has version 3, but
            polynomial   | "version": 1   | "version": "1"  | at version: Expected a number but found "1".
            polynomial   | batten-model   | other           | line 1, column 1: This JSON is not a Batten model
            polynomial   | "version": 1,  | "version": 1    | line 4, column 3: This is not valid JSON
            polynomial   | "version": 1   | "type": 1       | line 4, column 11, at type: This field is given twice.
            polynomial   | "extend"       | "extent"        | at splines[0].extrapolation: "extent" is not an extrapolation.
            polynomial   | "c":           | "d":            | at splines[0].form: The field "c" is missing.
            polynomial   | "c": [[        | "c": [[1,       | at splines[0].form.c[0]: This row has 7 numbers, but "x" makes 6
            polynomial   | 0.7,           | null,           | at splines[0].form.x[2]: Expected a number but found null.
            polynomial   | 0.7,           | 0.01,           | at splines[0].form.x: x must increase strictly, but x[2] = 0.01
            tension      | "kind": "tens  | "kind": "intens | at splines[0].form: "intension" is not a form
            b-spline     | "t":           | "knots":        | at splines[0].form: The field "t" is missing.
            groups       | instant:       | moment:         | at x.time:
            groups       | "group-name"   | "name"          | The field "group-name" is missing.
            curve-closed | "closed": true | "closed": false | at curve.closed: A curve is closed when
            tables-cubic | "degree-1": 2  | "degree-1": 1   | at tensors[0].form: The stored table-b-spline form has a degree or
            tables-cubic | "values":      | "data":         | lacks the list "values"
            tables-mixed | "clamp",       | ''              | at tensors[0].extrapolation: There are 3 extrapolations
            """)
    void aRefusalGivesThePlaceAndTheCause(String fixture, String from, String to, String message) {
        assertThatThrownBy(() -> Models.read(Fixtures.text(fixture).replace(from, to)))
                .isInstanceOf(SplineException.class)
                .hasMessageStartingWith("m.json, line ")
                .hasMessageContaining(message);
    }

    @Test
    void aNewerVersionIsNamedWhateverElseChanged() {
        assertThatThrownBy(() -> Models.read("{\"splines\": 7, \"format\": \"batten-model\", \"version\": 3}"))
                .hasMessageContaining("version 3")
                .hasMessageEndingWith("Use a newer Batten.");
    }

    @Test
    void emptyDoubledAndOversizedFilesAreRefused() {
        assertThatThrownBy(() -> Models.read(" ")).hasMessageStartingWith("m.json: The file is empty.");
        assertThatThrownBy(() -> Models.read(TEXTS.get(0).repeat(2))).hasMessageContaining("More text follows");
        for (String value :
                List.of("[".repeat(100_000), "1".repeat(5000), '"' + "a".repeat(ModelLimits.TEXT_LENGTH + 1) + '"')) {
            assertThatThrownBy(() -> Models.read("{\"a\": " + value + "}"))
                    .isInstanceOf(SplineException.class)
                    .hasMessageStartingWith("m.json, line 1")
                    .hasMessageContaining("beyond the limits");
        }
    }

    @Property(tries = 800, seed = "7", shrinking = ShrinkingMode.OFF)
    void damagedBytesGiveAModelOrACleanError(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        byte[] bytes = pick(random, TEXTS).getBytes(UTF_8);
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextInt(random.nextInt(8) == 0 ? 4 : bytes.length);
            if (random.nextBoolean()) {
                bytes[at] = (byte) (random.nextInt(4) == 0 ? 0 : random.nextInt(256));
            } else {
                int length = Math.min(random.nextInt(1, 30), bytes.length - at);
                System.arraycopy(bytes, at + length, bytes, at, bytes.length - at - length);
                bytes = Arrays.copyOf(bytes, bytes.length - length);
            }
        }
        assertModelOrCleanError(bytes);
    }

    @Property(tries = 500, seed = "7", shrinking = ShrinkingMode.OFF)
    void wrongValuesGiveAModelOrACleanError(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        assertModelOrCleanError(
                replaced(random, pick(random, TEXTS), VALUE, VALUES).getBytes(UTF_8));
    }

    @Property(tries = 700, seed = "7", shrinking = ShrinkingMode.OFF)
    void extremeNumbersGiveAModelOrACleanError(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        String text = pick(random, TEXTS);
        for (int i = random.nextInt(3); i >= 0; i--) {
            text = replaced(random, text, NUMBER, NUMBERS);
        }
        assertModelOrCleanError(text.getBytes(UTF_8));
    }

    private static <T> T pick(SplittableRandom random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String replaced(SplittableRandom random, String text, Pattern target, List<String> replacements) {
        MatchResult found = pick(random, target.matcher(text).results().toList());
        String replacement = pick(random, replacements);
        String comma = found.group().endsWith(",") && !replacement.isEmpty() ? "," : "";
        return text.substring(0, found.start()) + replacement + comma + text.substring(found.end());
    }

    private static void assertModelOrCleanError(byte[] bytes) {
        Model model;
        try {
            model = Models.read(bytes);
        } catch (SplineException e) {
            assertThat(e.getMessage())
                    .matches("m\\.json[,:]\\P{Cc}{20,600}")
                    .doesNotContain("Exception", "Feature", "jackson");
            return;
        }
        for (Supplier<?> use : uses(model)) {
            try {
                Models.unlessRefused(use);
            } catch (RuntimeException | StackOverflowError e) {
                throw new AssertionError(new String(bytes, UTF_8), e);
            }
        }
        assertThat(Probes.of(Models.read(Models.text(model)))).isEqualTo(Probes.of(model));
    }

    private static List<Supplier<?>> uses(Model model) {
        List<Supplier<?>> uses = new ArrayList<>();
        for (Spline spline : Models.splines(model)) {
            Interval domain = spline.domain();
            uses.add(() -> spline.values(spline.breaks()));
            uses.add(() -> spline.integral(domain.from(), domain.to()));
            uses.add(() -> spline.solve(0.5));
            uses.add(spline::extrema);
            uses.add(spline::shape);
        }
        if (model instanceof CurveModel held) {
            Curve curve = held.curve().function();
            uses.add(() -> curve.resample(4).toList());
        } else if (model instanceof SurfaceModel held) {
            Surface surface = held.surface().function();
            Interval x = surface.domainX();
            Interval y = surface.domainY();
            uses.add(() -> surface.gridValues(new double[] {x.from(), x.to()}, new double[] {y.from(), y.to()}));
            uses.add(() -> surface.integral(x.from(), x.to(), y.from(), y.to()));
            uses.add(() -> surface.sliceAtX(x.to()).extrema());
        }
        return uses;
    }
}
