package dev.batten.cli.run;

import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the user typed after the command. Values are checked when they are asked for. */
public final class Arguments {
    /** Decimal numbers alone: Java's own parser also takes 1d, 0x1p3 and NaN. */
    public static final String NUMBER = "[+-]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][+-]?[0-9]{1,4})?";

    private static final Pattern NUMBER_PATTERN = Pattern.compile(NUMBER);

    private final @Nullable String operand;
    private final Map<String, List<String>> values;

    /** Takes the values of each given option under its {@linkplain Flag#toString() name}. */
    public Arguments(@Nullable String operand, Map<String, List<String>> values) {
        this.operand = operand;
        this.values = values;
    }

    /** Returns the word that belongs to no option: for most commands, the file. */
    public @Nullable String operand() {
        return operand;
    }

    public boolean has(Flag flag) {
        return values.containsKey(flag.toString());
    }

    public List<String> all(Flag flag) {
        return values.getOrDefault(flag.toString(), List.of());
    }

    public String text(Flag flag) {
        if (!has(flag)) {
            throw Failure.usage(flag + " is required. Add " + flag + " " + flag.label() + ".");
        }
        return all(flag).get(0);
    }

    public String text(Flag flag, String otherwise) {
        return has(flag) ? text(flag) : otherwise;
    }

    /** Returns the value, which must be one of the flag's choices, in lower case. */
    public String choice(Flag flag) {
        String word = text(flag).strip().toLowerCase(Locale.ROOT);
        if (!flag.choices().contains(word)) {
            throw invalid(flag, text(flag), Words.choice(flag.choices()));
        }
        return word;
    }

    public <E extends Enum<E>> E choice(Flag flag, Class<E> type) {
        return Enum.valueOf(type, choice(flag).toUpperCase(Locale.ROOT));
    }

    public long whole(Flag flag, long least, long most, long otherwise) {
        return has(flag) ? whole(flag, text(flag), least, most) : otherwise;
    }

    public static long whole(Flag flag, String text, long least, long most) {
        double value = isNumber(text) ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= (double) least && value <= (double) most && value == Math.rint(value))) {
            throw invalid(flag, text, "a whole number from " + least + " to " + most);
        }
        return (long) value;
    }

    public static double number(Flag flag, String text) {
        double value = isNumber(text) ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw invalid(flag, text, "a number such as 20, -2.5 or 1e-3");
        }
        return value;
    }

    public static boolean isNumber(String text) {
        return NUMBER_PATTERN.matcher(text.strip()).matches();
    }

    int digits() {
        return (int) whole(Flag.DIGITS, 1, NumberText.EXACT, NumberText.EXACT);
    }

    public static Failure invalid(Flag flag, String text, String expected) {
        return Failure.usage(flag + " cannot be " + Messages.quote(text) + ". Give " + expected + ".");
    }

    /** Refuses each of some options, none of which applies "to a model file" or the like. */
    public void refuse(List<Flag> flags, String toWhat) {
        for (Flag flag : flags) {
            if (has(flag)) {
                throw Failure.usage(flag + " does not apply " + toWhat + ". Leave it out.");
            }
        }
    }

    public void requireAtMostOne(Flag... flags) {
        List<String> given = new ArrayList<>();
        for (Flag flag : flags) {
            if (has(flag)) {
                given.add(flag.toString());
            }
        }
        if (given.size() > 1) {
            throw Failure.usage(Words.list(given) + " exclude each other. Keep one.");
        }
    }
}
