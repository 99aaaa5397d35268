package dev.batten.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever is done to a table or a model, every command gives a result or one plain line. */
class DamagedInputTest {
    private static final List<String> SCRAPS = List.of(
            "",
            ",",
            ";",
            "\n",
            "\"",
            "-",
            "0",
            "9",
            "NA",
            "1e308",
            "1e-320",
            "x",
            "\t",
            " ",
            "\0",
            "\u00ff",
            "2020-01-01",
            "}");

    private static final List<String> ON_SPLINES =
            List.of("eval -", "eval - -d 2", "fit -", "integrate -", "solve - --value 30", "extrema -", "plot -");

    private static final List<String> ON_TABLES = List.of(
            "fill -", "compare - -m auto -m smooth", "curve - --points 5", "surface - --points 3", "plot - -m smooth");

    @Property(tries = 400, seed = "7")
    void damagedTables(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        String table = example(pick(List.of("pressure", "airquality", "volcano"), random));
        check(pick(random.nextBoolean() ? ON_SPLINES : ON_TABLES, random), damage(table, random));
    }

    @Property(tries = 200, seed = "7")
    void damagedModels(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        String model = run("fit - -o -", example(pick(List.of("pressure", "airquality"), random)))
                .out();
        check(pick(ON_SPLINES, random), damage(model, random));
    }

    /** The top left corner of an example keeps each try quick. */
    private static String example(String name) throws IOException {
        List<String> lines = Files.readAllLines(Sandbox.ROOT.resolve("examples/" + name + ".csv"));
        return String.join("\n", lines.subList(0, 13)).replaceAll("(?m)^((?:[^,\n]*,){4}[^,\n]*).*", "$1");
    }

    private static String pick(List<String> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static String damage(String text, Random random) {
        var damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(damaged.length());
            damaged.replace(at, at + random.nextInt(4), pick(SCRAPS, random));
        }
        return damaged.toString();
    }

    private static Sandbox.Run run(String line, String input) {
        return Sandbox.run(Sandbox.ROOT, input.getBytes(ISO_8859_1), new ByteArrayOutputStream(), Sandbox.words(line));
    }

    private static void check(String line, String input) {
        Sandbox.Run run = run(line, input);
        if (run.status() == 0) {
            assertThat(run.out()).as(line + " on " + input).isNotEmpty();
        } else {
            assertThat(run.err()).as(line + " on " + input).doesNotContain("A fault");
            run.refusal(1);
        }
    }
}
