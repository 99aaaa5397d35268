package dev.batten.guard;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The checks, each with the first release that it applies to and the tampering that it must notice on every run. */
enum Part {
    API("1.0.0", "", "removed method", "abstract method", "hidden package"),
    FITS("1.0.0", "FitProbe", "jar", "offer", "sample: values", "point: points", "height: values"),
    MODELS("1.0.0", "ModelProbe", "jar", "offer", "model: values", "model: derivatives", "model: long integrals"),
    COMMANDS(
            "1.0.0", "CommandProbe", "jar", "offer", "cell: output", "cell: files", "text: status", "help: lists eval"),
    SPARK("1.0.0", "SparkProbe", "jar", "model: values", "model: derivatives", "model: integrals");

    final String since;
    final String probe;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    final List<String> tampering;

    Part(String since, String probe, String... tampering) {
        this.since = since;
        this.probe = probe;
        this.tampering = List.of(tampering);
    }

    static Part named(String word) {
        return Arrays.stream(values())
                .filter(part -> part.toString().equals(word))
                .findFirst()
                .orElseThrow(() -> new GuardException(
                        "\"" + word + "\" is not a part. Choose from " + Arrays.toString(values()) + "."));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
