package dev.batten.cli.request;

import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import dev.batten.io.table.internal.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The value of an option that may differ from axis to axis: one for all, one for each in order, or some by name, as in
 * {@code cubic,load=linear}.
 *
 * @param whole the text as it was given
 */
public record AxisValues(FlagValue whole, List<FlagValue> unnamed, List<Named> named) {
    /** An item of the form axis=value. */
    public record Named(String axis, FlagValue value) {}

    public static AxisValues of(FlagValue whole) {
        List<FlagValue> unnamed = new ArrayList<>();
        List<Named> named = new ArrayList<>();
        for (String item : whole.text().split("[,;]", -1)) {
            int equals = item.lastIndexOf('=');
            FlagValue value = whole.part(item.substring(equals + 1).strip());
            if (equals < 0) {
                unnamed.add(value);
            } else {
                named.add(new Named(item.substring(0, equals).strip(), value));
            }
        }
        return new AxisValues(whole, unnamed, named);
    }

    /** Returns every value, so that a slip can be refused before the axes are known. */
    public List<FlagValue> all() {
        List<FlagValue> all = new ArrayList<>(unnamed);
        named.forEach(item -> all.add(item.value));
        return all;
    }

    /** Returns the value for all axes that have none of their own, if there is one. */
    public @Nullable FlagValue common() {
        return unnamed.size() == 1 ? unnamed.get(0) : null;
    }

    /** Returns the value that each axis was given by its name or number, or by its place in the list. */
    public List<Optional<FlagValue>> own(List<String> axes) {
        boolean isList = unnamed.size() == axes.size() && named.isEmpty();
        if (unnamed.size() > 1 && !isList) {
            throw mismatch(axes);
        }
        List<Optional<FlagValue>> values = new ArrayList<>();
        for (int a = 0; a < axes.size(); a++) {
            values.add(isList ? Optional.of(unnamed.get(a)) : Optional.empty());
        }
        for (Named item : named) {
            if (values.set(indexOf(item.axis, axes), Optional.of(item.value)).isPresent()) {
                throw Failure.usage(whole.flag() + " names " + item.axis + " twice. Keep one.");
            }
        }
        return values;
    }

    /** Returns a value for each axis, where none may be left out or shared. */
    public List<FlagValue> oneForEach(List<String> axes) {
        if (all().size() != axes.size()) {
            throw mismatch(axes);
        }
        return own(axes).stream()
                .map(value -> value.orElseThrow(() -> mismatch(axes)))
                .toList();
    }

    private Failure mismatch(List<String> axes) {
        return Failure.usage(whole.flag() + " " + whole.text() + " does not suit the axes, " + Words.list(axes)
                + ". Give a value for each in that order, or name them, as in " + axes.get(0) + "=VALUE.");
    }

    private int indexOf(String name, List<String> axes) {
        int index = axes.indexOf(name);
        for (int a = 0; index < 0 && a < axes.size(); a++) {
            index = axes.get(a).equalsIgnoreCase(name) ? a : -1;
        }
        if (index < 0 && name.matches("[1-9][0-9]?") && Integer.parseInt(name) <= axes.size()) {
            return Integer.parseInt(name) - 1;
        } else if (index < 0) {
            throw Failure.usage(whole.flag() + ": There is no axis " + Messages.quote(name) + ". Choose "
                    + Words.choice(axes) + ".");
        }
        return index;
    }
}
