package dev.batten.cli;

import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Output;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A short cut past {@link Parser} for the usual command line: a file, and options spelled out with their values. Loading
 * picocli takes longer than all the rest of a small job, and Java 17 cannot archive its classes.
 */
final class PlainLine {
    private PlainLine() {}

    /** Returns what the parser would, or null for a line with anything unusual or wrong in it. */
    static @Nullable Arguments read(Command command, String[] words) {
        Map<String, Flag> flags = new HashMap<>();
        for (Flag flag : command.allFlags()) {
            for (String name : flag.names()) {
                flags.put(name, flag);
            }
        }
        String file = null;
        Map<String, List<String>> values = new HashMap<>();
        for (int i = 0; i < words.length; i++) {
            Flag flag = flags.get(words[i]);
            if (flag == null && file == null && isName(words[i])) {
                file = words[i];
            } else if (flag == null || (values.containsKey(flag.toString()) && !flag.repeats())) {
                return null;
            } else if (flag.label().isEmpty()) {
                values.put(flag.toString(), List.of());
            } else if (++i < words.length && isValue(words[i])) {
                values.putIfAbsent(flag.toString(), new ArrayList<>());
                values.get(flag.toString()).add(words[i]);
            } else {
                return null;
            }
        }
        return file != null && command.readsFile() ? new Arguments(file, values) : null;
    }

    private static boolean isName(String word) {
        return !word.startsWith("-") || word.equals(Output.STANDARD);
    }

    private static boolean isValue(String word) {
        return isName(word) || Character.isDigit(word.charAt(1));
    }
}
