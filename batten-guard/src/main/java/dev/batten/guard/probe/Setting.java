package dev.batten.guard.probe;

import java.nio.file.Path;
import java.util.Arrays;

/**
 * What a probe is told: the folder of its run, the command's jar, the release's checkout, and the cases. It starts in
 * the run's empty folder {@link #WORK}, with its standard streams led to {@link #OUTPUT} and {@link #ERRORS}.
 */
public record Setting(Path home, Path commandJar, Path release, Cases cases) {
    public static final String RELEASED = "released";
    public static final String CURRENT = "current";
    public static final String WORK = "work";
    public static final String OUTPUT = "output.txt";
    public static final String ERRORS = "errors.txt";
    public static final String RESULTS = "results.tsv";

    static Setting of(String[] arguments) {
        return new Setting(
                Path.of(arguments[0]),
                Path.of(arguments[1]),
                Path.of(arguments[2]),
                new Cases(Arrays.stream(arguments).skip(3).map(Path::of).toList()));
    }

    boolean isReleased() {
        return home.endsWith(RELEASED);
    }

    /** Returns the folder in which the release's run, which comes first, leaves its models. */
    Path saved() {
        return home.resolveSibling(RELEASED).resolve(WORK);
    }

    /** Returns the value on the release, and the next double on this build. */
    double tampered(double value) {
        return isReleased() ? value : Math.nextUp(value);
    }
}
