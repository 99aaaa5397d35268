package dev.batten.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReferencesTest {
    /** A last author and a year, as in "Wahba (1983)", "Wahba's (1983)" or "(Wahba, 1983)". */
    private static final Pattern CITATION =
            Pattern.compile("(\\p{Lu}[\\p{L}-]+)(?:'s)?(?: \\(|, )((?:19|20)\\d\\d)[);]");

    private static final Pattern LINE_BREAK = Pattern.compile("\\n *(?:\\* |// )?");

    @Test
    void everyWorkThatThePagesOrTheCodeCiteIsListed() throws IOException {
        List<Path> files = new ArrayList<>(Page.all().stream().map(Page::file).toList());
        for (String module : List.of("core", "io", "cli", "nag", "spark", "vector")) {
            try (Stream<Path> sources = Files.walk(Page.ROOT.resolve("batten-" + module + "/src/main/java"))) {
                files.addAll(sources.filter(Files::isRegularFile).toList());
            }
        }
        assertThat(citations(files))
                .isNotEmpty()
                .isSubsetOf(citations(List.of(Page.ROOT.resolve("docs/references.md"))));
    }

    private static Set<String> citations(List<Path> files) throws IOException {
        Set<String> found = new TreeSet<>();
        for (Path file : files) {
            CITATION.matcher(LINE_BREAK.matcher(Files.readString(file)).replaceAll(" "))
                    .results()
                    .forEach(citation -> found.add(citation.group(1) + " " + citation.group(2)));
        }
        return found;
    }
}
