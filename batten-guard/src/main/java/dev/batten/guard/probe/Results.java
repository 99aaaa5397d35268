package dev.batten.guard.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a probe got, by name. Doubles are written as Java prints them, which tells any two apart. */
public final class Results {
    /** Starts the name of a result whose input is changed for this build, so that it must differ. */
    public static final String TAMPERED = "tampered ";

    /** Starts the name of a method, option, form or command that some case must use. */
    public static final String OFFERED = "offered ";

    /** Starts the name of one that a case has used. */
    public static final String COVERED = "covered ";

    private final Map<String, String> results = new LinkedHashMap<>();

    public static Map<String, String> read(Path file) throws IOException {
        Map<String, String> results = new LinkedHashMap<>();
        for (String line : Files.readAllLines(file)) {
            int tab = line.indexOf('\t');
            results.put(line.substring(0, tab), line.substring(tab + 1));
        }
        return results;
    }

    void put(String name, Object... values) {
        String text = Arrays.deepToString(values)
                .replace("\\", "\\\\")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        if (results.put(name, text) != null) {
            throw new IllegalStateException("Two results are named \"" + name + "\". Remove one of the cases.");
        }
    }

    void offered(String feature) {
        results.put(OFFERED + feature, "");
    }

    void covered(String feature) {
        results.put(COVERED + feature, "");
    }

    /** Writes the results, and where the probed class came from: two runs on the same jar would prove nothing. */
    void write(Setting setting, Class<?> probed) throws IOException {
        put(TAMPERED + "jar", probed.getProtectionDomain().getCodeSource().getLocation());
        Files.write(
                setting.home().resolve(Setting.RESULTS),
                results.entrySet().stream()
                        .map(result -> result.getKey() + "\t" + result.getValue())
                        .toList());
    }
}
