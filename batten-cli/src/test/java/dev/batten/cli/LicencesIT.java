package dev.batten.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Finds the libraries in the finished jar by their classes, and looks for the licence of each in all that is shipped. */
class LicencesIT {
    private static final Path JAR = Path.of("target/batten.jar");
    private static final String FOLDER = "META-INF/licenses/";
    private static final Predicate<String> LEGAL = Pattern.compile("(?i)(licen[cs]e|notice|copying)[^/]*(?<!\\.class)$")
            .asPredicate();

    /** Words with which the full text of a permissive licence grants its rights. A link has none of them. */
    private static final Pattern GRANT = Pattern.compile(
            "Grant of Copyright License|Permission is hereby granted|Redistribution and use in source and binary");

    /** The jar of each bundled library, by its artifact's name. */
    private static final Map<String, Path> LIBRARIES = new TreeMap<>();

    private static Map<String, String> shipped;

    @BeforeAll
    static void findTheBundledLibraries() throws IOException {
        Set<String> unexplained = classes(JAR);
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path library = Path.of(entry);
            if (entry.endsWith(".jar") && unexplained.removeAll(classes(library))) {
                // A Maven repository keeps a jar in ARTIFACT/VERSION.
                LIBRARIES.put(library.getParent().getParent().getFileName().toString(), library);
            }
        }
        assertThat(unexplained).as("classes from no known library").isEmpty();
        assertThat(LIBRARIES).containsKey("picocli");
        shipped = texts(JAR, name -> name.startsWith(FOLDER));
    }

    private static Set<String> classes(Path jar) throws IOException {
        try (var zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
                    .filter(name -> !name.startsWith("dev/batten/"))
                    .collect(Collectors.toCollection(HashSet::new));
        }
    }

    private static Map<String, String> texts(Path archive, Predicate<String> wanted) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (var zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (!entry.isDirectory() && wanted.test(entry.getName())) {
                    texts.put(entry.getName(), text(zip.getInputStream(entry)));
                }
            }
        }
        return texts;
    }

    private static String text(InputStream in) throws IOException {
        return new String(in.readAllBytes(), ISO_8859_1).replace("\r\n", "\n");
    }

    @Test
    void everyLibraryHasTheFullTextOfALicenceAndALineInTheList() throws IOException {
        String list =
                String.join("", texts(JAR, "META-INF/THIRD-PARTY.txt"::equals).values());
        for (String library : LIBRARIES.keySet()) {
            assertThat(shipped.entrySet())
                    .as("Put the licence of %s in src/main/resources/%s%s", library, FOLDER, library)
                    .anyMatch(file -> file.getKey().startsWith(FOLDER + library + "/")
                            && GRANT.matcher(file.getValue()).find());
            assertThat(list).contains("\n" + library + " ");
        }
    }

    @Test
    void whatALibraryShipsIsPassedOnUnchanged() throws IOException {
        for (Map.Entry<String, Path> library : LIBRARIES.entrySet()) {
            texts(library.getValue(), LEGAL).forEach((name, text) -> {
                String copy = FOLDER + library.getKey() + "/" + Path.of(name).getFileName();
                assertThat(shipped.get(copy))
                        .as("Copy %s of %s to %s", name, library.getValue(), copy)
                        .isEqualTo(text);
            });
        }
    }

    @Test
    void noLicenceOutlivesItsLibrary() {
        assertThat(shipped.keySet().stream().map(name -> name.split("/", -1)[2]).distinct())
                .containsExactlyInAnyOrderElementsOf(LIBRARIES.keySet());
    }

    @Test
    void bothArchivesHoldEveryText() throws IOException {
        String base = "batten-" + Help.version().strip().replaceFirst(".* ", "");
        Map<String, String> zip = texts(Path.of("target", base + ".zip"), name -> !name.endsWith(".jar"));
        String tar;
        try (var in = new GZIPInputStream(Files.newInputStream(Path.of("target", base + ".tar.gz")))) {
            tar = text(in);
        }
        assertThat(zip).containsKey(base + "/THIRD-PARTY.txt");
        shipped.forEach((name, text) -> {
            String path = name.replace("META-INF", base);
            assertThat(zip.get(path)).as(path).isEqualTo(text);
            // In a tar, a file's content follows a header of 512 bytes that starts with its name.
            assertThat(tar.contains(path + "\0") && tar.startsWith(text, tar.indexOf(path + "\0") + 512))
                    .as(path)
                    .isTrue();
        });
    }
}
