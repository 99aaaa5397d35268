package dev.batten.io.model;

import dev.batten.data.SplineException;
import dev.batten.io.table.internal.Messages;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A JSON value and its place. Asking for it as what it is not refuses the file. */
final class JsonValue {
    record Fields(Map<String, JsonValue> byName) {}

    /** A list from its first item that is no number; those before it are only counted. */
    record Items(List<JsonValue> nodes, int leadingNumbers) {}

    enum Nothing {
        NULL
    }

    final JsonPlace place;

    /** Fields, Items, a double[] for a list of numbers alone, a String, a Double, a Boolean or Nothing. */
    private final Object value;

    JsonValue(JsonPlace place, Object value) {
        this.place = place;
        this.value = value;
    }

    /** Reads the texts that stand for the numbers which JSON lacks. */
    static OptionalDouble nonFinite(String text) {
        return switch (text) {
            case "NaN", "Infinity", "-Infinity" -> OptionalDouble.of(Double.parseDouble(text));
            default -> OptionalDouble.empty();
        };
    }

    boolean isObject() {
        return value instanceof Fields;
    }

    boolean isList() {
        return value instanceof double[] || value instanceof Items;
    }

    boolean isText(String text) {
        return text.equals(value);
    }

    Map<String, JsonValue> fields() {
        return as(Fields.class, "an object").byName();
    }

    /** Returns a field, unless it is absent or null. */
    Optional<JsonValue> find(String name) {
        return Optional.ofNullable(fields().get(name)).filter(node -> node.value != Nothing.NULL);
    }

    JsonValue get(String name) {
        return find(name).orElseThrow(() -> place.damaged("The field \"" + name + "\" is missing."));
    }

    List<JsonValue> items() {
        if (value instanceof double[] numbers && numbers.length == 0) {
            return List.of();
        }
        Items items = as(Items.class, "a list of objects or lists");
        if (items.leadingNumbers() > 0) {
            throw place.damaged("Expected a list of objects or lists, but it starts with a number.");
        }
        return items.nodes();
    }

    double[] numbers() {
        if (value instanceof Items items) {
            throw items.nodes().get(0).unexpected("a number");
        }
        return as(double[].class, "a list of numbers");
    }

    String text() {
        return as(String.class, "a text");
    }

    boolean flag() {
        return as(Boolean.class, "true or false");
    }

    double number() {
        OptionalDouble spelt = value instanceof String text ? nonFinite(text) : OptionalDouble.empty();
        return spelt.isPresent() ? spelt.getAsDouble() : as(Double.class, "a number");
    }

    int integer(int least, int most) {
        double number = number();
        if (number != Math.rint(number) || number < least || number > most) {
            throw place.damaged("Expected a whole number from " + least + " to " + most + " but found " + number + ".");
        }
        return (int) number;
    }

    private <T> T as(Class<T> type, String expected) {
        if (!type.isInstance(value)) {
            throw unexpected(expected);
        }
        return type.cast(value);
    }

    private SplineException unexpected(String expected) {
        return place.damaged("Expected " + expected + " but found " + this + ".");
    }

    @Override
    public String toString() {
        if (value instanceof String text) {
            return Messages.quote(text);
        } else if (isList()) {
            return value instanceof Items ? "a list" : "a list of numbers";
        }
        return isObject() ? "an object" : value == Nothing.NULL ? "null" : value.toString();
    }
}
