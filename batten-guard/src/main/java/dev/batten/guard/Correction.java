package dev.batten.guard;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A line of corrections.txt: results that differ from a release on purpose. A star in the name matches any text. */
record Correction(String release, Part part, String name, int count) {
    static Correction parse(String line, List<String> releases) {
        String[] fields = line.split(" \\| ", 5);
        if (fields.length < 5 || !fields[3].matches("[1-9]\\d{0,5}") || fields[4].isBlank()) {
            throw refusal(line, "Write RELEASE | PART | RESULT | COUNT | REASON.");
        }
        if (!releases.contains(fields[0])) {
            throw refusal(line, "The releases are " + releases + ".");
        }
        Part part = Part.named(fields[1]);
        if (part == Part.API) {
            throw refusal(line, "A break of the API is never a correction.");
        }
        return new Correction(fields[0], part, fields[2], Integer.parseInt(fields[3]));
    }

    List<String> matches(List<String> names) {
        String pattern =
                Arrays.stream(name.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        return names.stream()
                .filter(Pattern.compile(pattern).asMatchPredicate())
                .toList();
    }

    private static GuardException refusal(String line, String remedy) {
        return new GuardException("corrections.txt cannot have the line \"" + line + "\". " + remedy);
    }
}
