package dev.batten.cli.flag;

import java.util.List;

/**
 * An option's names and help. It is declared beside the code that reads it: in a record of the request package, or in
 * the one command that has it.
 */
public final class Flag {
    private static final String REPEATS = "...";

    private final String names;
    private final String label;
    private final String help;

    /**
     * Takes the names, with spaces between them, and a placeholder for the value. That is empty for a switch, lists any
     * choices as a|b, and ends in ... if the option may be repeated.
     */
    public Flag(String names, String label, String help) {
        this.names = names;
        this.label = label;
        this.help = help;
    }

    /** Returns the same option as a command describes it that gives it another meaning. */
    public Flag describedAs(String otherLabel, String otherHelp) {
        return new Flag(names, otherLabel, otherHelp);
    }

    public String[] names() {
        return names.split(" ", -1);
    }

    /** Returns the placeholder for the value, which is empty for a switch. */
    public String label() {
        return repeats() ? label.substring(0, label.length() - REPEATS.length()) : label;
    }

    public boolean repeats() {
        return label.endsWith(REPEATS);
    }

    /** Returns the words that the value is one of, or none if it is free. */
    public List<String> choices() {
        return label.indexOf('|') < 0 ? List.of() : List.of(label.split("\\|", -1));
    }

    public String help() {
        return help;
    }

    /** Returns the name by which messages and lookups know the option. */
    @Override
    public String toString() {
        return names()[0];
    }
}
