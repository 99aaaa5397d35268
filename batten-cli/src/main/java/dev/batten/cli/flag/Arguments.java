package dev.batten.cli.flag;

import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the user typed after the command, split into options. It is read once, into the command's request. */
public final class Arguments {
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

    public List<String> texts(Flag flag) {
        return values.getOrDefault(flag.toString(), List.of());
    }

    public String text(Flag flag, String otherwise) {
        return has(flag) ? required(flag).text() : otherwise;
    }

    /** Returns each value of an option that may be repeated. */
    public List<FlagValue> values(Flag flag) {
        List<FlagValue> all = new ArrayList<>();
        for (String text : texts(flag)) {
            all.add(new FlagValue(flag, text));
        }
        return all;
    }

    public @Nullable FlagValue value(Flag flag) {
        return has(flag) ? required(flag) : null;
    }

    public FlagValue required(Flag flag) {
        if (!has(flag)) {
            throw Failure.usage(flag + " is required. Add " + flag + " " + flag.label() + ".");
        }
        return new FlagValue(flag, texts(flag).get(0));
    }

    public <E extends Enum<E>> @Nullable E choice(Flag flag, Class<E> type) {
        return has(flag) ? required(flag).choice(type) : null;
    }

    public long whole(Flag flag, long least, long most, long otherwise) {
        return has(flag) ? required(flag).whole(least, most) : otherwise;
    }

    public GivenFlags given(Flag... flags) {
        return given(List.of(flags));
    }

    public GivenFlags given(List<Flag> flags) {
        List<Flag> given = new ArrayList<>();
        for (Flag flag : flags) {
            if (has(flag)) {
                given.add(flag);
            }
        }
        return new GivenFlags(given);
    }

    public void requireAtMostOne(Flag... flags) {
        List<Flag> given = given(flags).flags();
        if (given.size() > 1) {
            throw Failure.usage(
                    Words.list(given.stream().map(Flag::toString).toList()) + " exclude each other. Keep one.");
        }
    }
}
