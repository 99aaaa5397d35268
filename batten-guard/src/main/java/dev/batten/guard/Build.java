package dev.batten.guard;

import java.io.IOException;
import java.io.Reader;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;

/** A checkout in which Maven has packaged one version of Batten. */
record Build(String version, Path root) {
    static Build current() throws IOException {
        var properties = new Properties();
        try (Reader in = Files.newBufferedReader(Path.of("batten-core/target/maven-archiver/pom.properties"))) {
            properties.load(in);
        }
        return new Build(
                Objects.requireNonNull(properties.getProperty("version")),
                Path.of("").toAbsolutePath());
    }

    /** Returns the jars that programs are written against. */
    List<Path> apiJars() {
        return Stream.of("core", "io", "nag", "spark").map(this::jar).toList();
    }

    /** Returns the command's jar, which also holds the libraries that batten-io needs. */
    Path commandJar() {
        return root.resolve("batten-cli/target/batten.jar");
    }

    /** Returns Batten's jars and its own libraries, followed by the guard's. */
    List<Path> classPath(List<Path> libraries) {
        return Stream.of(apiJars(), List.of(commandJar()), libraries)
                .flatMap(List::stream)
                .toList();
    }

    boolean isAtLeast(String other) {
        return Version.parse(version).compareTo(Version.parse(other)) >= 0;
    }

    private Path jar(String module) {
        return root.resolve("batten-" + module + "/target/batten-" + module + "-" + version + ".jar");
    }
}
