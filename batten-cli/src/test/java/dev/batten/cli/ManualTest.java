package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.cli.command.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the commands in the manual and the README, and the figure, true. */
class ManualTest extends Sandbox {
    private static final String FIGURE = "docs/overshoot.svg";

    /** A command, perhaps fed by printf, and the lines under it. */
    private static final Pattern EXAMPLE =
            Pattern.compile("(?m)^\\$ (?:printf '([^']*)' \\| )?\\./batten (.*)\n((?:(?!\\$ |```).*\n)*)");

    private static final Pattern BARE = Pattern.compile("(?m)^ *\\./batten ([^#\n]*)");

    private static String manual() throws IOException {
        return Files.readString(ROOT.resolve("docs/command-line.md"));
    }

    @Test
    void everyExampleRunsAndPrintsWhatIsShown() throws IOException {
        Files.createDirectory(folder.resolve("docs"));
        runExamples(Files.readString(ROOT.resolve("README.md")));
        try (Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
            for (Path page : pages.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                runExamples(Files.readString(page));
            }
        }
        assertThat(read(FIGURE))
                .as(FIGURE + " is out of date: draw it again with the command in docs/command-line.md")
                .isEqualTo(Files.readString(ROOT.resolve(FIGURE)));
    }

    private void runExamples(String page) {
        // A command without a prompt shows no output, and has only to succeed.
        BARE.matcher(page).results().forEach(command -> ok(command.group(1)));
        long count = 0;
        for (Matcher example = EXAMPLE.matcher(page); example.find(); count++) {
            String input = example.group(1) == null ? "" : example.group(1).replace("\\n", "\n");
            Run run = run(example.group(2), input);
            List<String> shown = new ArrayList<>(example.group(3).lines().toList());
            boolean cut = shown.removeIf("..."::equals);
            List<String> printed = (run.out() + run.err()).lines().toList();
            if (cut) {
                assertThat(printed).as(example.group(2)).containsSubsequence(shown);
            } else {
                assertThat(printed).as(example.group(2)).isEqualTo(shown);
            }
        }
        assertThat(count)
                .isEqualTo(page.lines().filter(line -> line.startsWith("$ ")).count());
    }

    @Test
    void everyCommandAndOptionIsDescribed() throws IOException {
        String manual = manual();
        for (Command<?> command : Commands.ALL) {
            assertThat(manual).contains("`" + command.name());
            command.allFlags().forEach(flag -> assertThat(manual).containsPattern("`" + flag + "[ `]"));
        }
    }
}
