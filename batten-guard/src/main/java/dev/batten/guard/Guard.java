package dev.batten.guard;

import dev.batten.guard.probe.Cases;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The program behind .ci/check-release. It runs in the root of the checkout. */
public final class Guard {
    static final Path MODULE = Path.of("batten-guard").toAbsolutePath();
    private static final int FAULTS_SHOWN = 12;

    private final Build current = Build.current();
    private final List<Build> releases = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Correction> corrections = new ArrayList<>();
    private final List<Path> libraries;

    private Guard(String[] arguments) throws IOException {
        for (String argument : arguments) {
            String[] release = argument.split("=", 2);
            if (release.length == 2) {
                releases.add(new Build(release[0], Path.of(release[1])));
            } else {
                parts.add(Part.named(argument));
            }
        }
        if (releases.isEmpty()) {
            throw new GuardException("There is no release in " + MODULE.resolve("releases") + " to compare with.");
        }
        if (parts.isEmpty()) {
            parts.addAll(List.of(Part.values()));
        }
        for (String line : Cases.lines(MODULE.resolve("corrections.txt"))) {
            corrections.add(
                    Correction.parse(line, releases.stream().map(Build::version).toList()));
        }
        String classPath = Files.readString(MODULE.resolve("target/libraries.classpath"));
        libraries = Stream.of(classPath.strip().split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    /** Takes each release as {@code version=folder}, oldest first, and the parts to run (default all). */
    public static void main(String[] arguments) throws Exception {
        try {
            if (!new Guard(arguments).run()) {
                throw new GuardException(
                        "The check failed. Mend the faults above, or, where the release was wrong, name"
                                + " the result in batten-guard/corrections.txt.");
            }
        } catch (GuardException e) {
            System.err.println("check-release: " + e.getMessage());
            System.exit(1);
        }
    }

    private boolean run() throws Exception {
        boolean sound = true;
        for (Build release : releases) {
            for (Part part : parts) {
                if (release.isAtLeast(part.since)) {
                    try {
                        sound &= check(release, part);
                    } catch (GuardException e) {
                        System.out.println(release.version() + " " + part + ": " + e.getMessage());
                        sound = false;
                    }
                }
            }
        }
        return sound;
    }

    private boolean check(Build release, Part part) throws Exception {
        long start = System.nanoTime();
        Path folder = emptied(MODULE.resolve("target/checks/" + release.version() + "/" + part));
        Findings findings = part == Part.API
                ? new ApiComparison(release, current, libraries).run(folder)
                : new ProbeRuns(part, folder, libraries).compare(release, current, casesUpTo(release));
        List<Correction> listed = corrections.stream()
                .filter(line -> line.part() == part && line.release().equals(release.version()))
                .toList();
        List<String> faults = Verdict.faults(findings, part.tampering, listed);
        System.out.printf(
                Locale.ROOT,
                "%s %s: %d compared, %d corrected, %d faults (%.0f s)%n",
                release.version(),
                part,
                findings.compared(),
                listed.stream().mapToInt(Correction::count).sum(),
                faults.size(),
                (System.nanoTime() - start) / 1e9);
        faults.stream().limit(FAULTS_SHOWN).forEach(fault -> System.out.println("  " + fault));
        if (faults.size() > FAULTS_SHOWN) {
            System.out.println("  All are in " + Files.write(folder.resolve("faults.txt"), faults));
        }
        return faults.isEmpty();
    }

    /** A release is held to its own cases and to those of every release before it. */
    private List<Path> casesUpTo(Build release) {
        return releases.subList(0, releases.indexOf(release) + 1).stream()
                .map(earlier -> MODULE.resolve("releases").resolve(earlier.version()))
                .toList();
    }

    private static Path emptied(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
            for (Path file : files.sorted((a, b) -> b.compareTo(a)).toList()) {
                Files.delete(file);
            }
        }
        return Files.createDirectories(folder);
    }
}
