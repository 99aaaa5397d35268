package dev.batten.guard.probe;

import static dev.batten.guard.probe.Results.TAMPERED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.batten.guard.probe.InProcessCommand.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs every line of commands.txt, which must use each command and each option that the release's help lists. */
public final class CommandProbe {
    private static final String LISTING = "listing ";
    private static final String REFUSED = "refused ";
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])(--[a-z][a-z-]+|(?<=  )-[a-z]\\b)");
    private static final Pattern CSV_HEADER = Pattern.compile("\\A([a-z_]+,[a-z_,]+)");
    private static final Pattern METHOD = Pattern.compile("(?m)^([a-z0-9-]+,[a-z-]+),");
    private static final Pattern KEY = Pattern.compile("(?m)^  ([a-z-]+=)");

    private final Results results = new Results();
    private final Setting setting;
    private final InProcessCommand batten;

    private CommandProbe(Setting setting, InProcessCommand batten) {
        this.setting = setting;
        this.batten = batten;
    }

    public static void main(String[] arguments) throws Exception {
        Setting setting = Setting.of(arguments);
        new CommandProbe(setting, new InProcessCommand(setting)).runAll();
    }

    private void runAll() throws IOException, ReflectiveOperationException {
        copy(setting.release().resolve("examples"));
        for (Path data : setting.cases().existing("data")) {
            copy(data);
        }
        readHelp();
        for (String line : setting.cases().lines("commands.txt")) {
            run(line, line);
        }
        run(TAMPERED + "cell", "surface - --points 2x2 --save cell.json < " + grid(setting.tampered(1)));
        run(TAMPERED + "text", "surface " + grid(setting.isReleased() ? "1" : "one"));
        results.write(setting, batten.unpatchedClass());
    }

    private static Path grid(Object corner) throws IOException {
        return Files.writeString(Path.of("tampered.csv"), "x,y,z\n0,0,0\n0,1,0\n1,0,0\n1,1," + corner + "\n");
    }

    private void readHelp() throws IOException, ReflectiveOperationException {
        String overview = batten.run(List.of("--help"), new byte[0]).output();
        listed(TAMPERED + "help", setting.isReleased() ? overview : overview.replace("  eval  ", "  evil  "));
        results.offered(TAMPERED + "offer");
        listed("--help", overview);
        for (String command : found(COMMAND, overview)) {
            results.offered("command " + command);
            String help = batten.run(List.of(command, "--help"), new byte[0]).output();
            listed(command + " --help", help);
            found(OPTION, help).forEach(option -> results.offered("option " + option));
        }
    }

    private void run(String name, String line) throws IOException, ReflectiveOperationException {
        boolean listing = line.startsWith(LISTING);
        boolean refused = line.startsWith(REFUSED);
        String[] halves = line.split(" < ", 2);
        List<String> words = WORD.matcher(halves[0])
                .results()
                .skip(listing || refused ? 1 : 0)
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
        Map<String, String> before = files();
        Outcome outcome = batten.run(words, halves.length == 1 ? new byte[0] : Files.readAllBytes(Path.of(halves[1])));
        // A line with a slip in it would fail alike on both builds, and guard nothing.
        if (setting.isReleased() && refused == (outcome.status() == 0)) {
            throw new IllegalArgumentException(
                    "The release ends \"" + line + "\" with status " + outcome.status() + ". " + outcome.errors());
        }
        results.put(name + ": status", outcome.status());
        Map<String, String> after = files();
        Map<String, String> changed = new TreeMap<>(after);
        changed.entrySet().removeAll(before.entrySet());
        before.keySet().stream().filter(file -> !after.containsKey(file)).forEach(file -> changed.put(file, "deleted"));
        results.put(name + ": files", changed);
        if (listing) {
            listed(name, outcome.output());
        } else {
            results.put(name + ": output", outcome.output());
        }
        if (!outcome.errors().isEmpty()) {
            results.put(name + ": has a note");
        }
        if (!refused) {
            results.covered("command " + words.get(0));
            words.forEach(word -> results.covered("option " + word));
        }
    }

    /** Help and catalogues may grow and be reworded, but must go on naming what they named. */
    private void listed(String name, String text) {
        results.put(name + ": is empty", text.isBlank());
        Stream.of(COMMAND, OPTION, CSV_HEADER, METHOD, KEY)
                .flatMap(pattern -> found(pattern, text).stream())
                .distinct()
                .forEach(item -> results.put(name + ": lists " + item));
    }

    private static Set<String> found(Pattern pattern, String text) {
        Set<String> found = new TreeSet<>();
        pattern.matcher(text).results().forEach(match -> found.add(match.group(1)));
        return found;
    }

    private static Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (Path file : list(Path.of(""))) {
            files.put(file.toString(), Files.readString(file, ISO_8859_1));
        }
        return files;
    }

    private static void copy(Path folder) throws IOException {
        for (Path file : list(folder)) {
            Files.write(file.getFileName(), Files.readAllBytes(file));
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
