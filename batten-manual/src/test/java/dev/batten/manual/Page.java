package dev.batten.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Markdown file of the manual. */
record Page(Path file) {
    static final Path ROOT = Path.of(System.getProperty("batten.root"));

    static List<Page> all() throws IOException {
        try (Stream<Path> top = Files.list(ROOT);
                Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .map(Page::new)
                    .toList();
        }
    }

    String name() {
        return file.getFileName().toString();
    }

    List<String> blocks(String language) {
        return matches("(?ms)^```" + language + "\\n(.*?)^```", text());
    }

    /** The language that each fenced block is marked with. */
    List<String> languages() {
        return matches("(?ms)^ *```(\\w*)\\n.*?^ *```", text());
    }

    List<String> links() {
        return matches("\\]\\(([^)\\s]+)\\)", text().replaceAll("(?s)```.*?```|`[^`]*`", ""));
    }

    List<String> headings() {
        return matches("(?m)^#+ (.*)$", text());
    }

    private String text() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
