package dev.batten.guard.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The lists of cases in the folders of a release and of those before it. */
public record Cases(List<Path> folders) {
    /** Returns a file's lines, without comments and empty ones. */
    public static List<String> lines(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    List<String> lines(String name) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path file : existing(name)) {
            lines.addAll(lines(file));
        }
        return lines;
    }

    List<Path> existing(String name) {
        return folders.stream()
                .map(folder -> folder.resolve(name))
                .filter(Files::exists)
                .toList();
    }
}
