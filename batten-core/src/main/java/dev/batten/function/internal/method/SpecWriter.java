package dev.batten.function.internal.method;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a method spec: {@code name} or {@code name:key=value,key=value}. */
public final class SpecWriter {
    private final StringBuilder text;
    private char separator = ':';

    public SpecWriter(String name) {
        text = new StringBuilder(name);
    }

    /** Adds an option unless it is null or has its default value. */
    public SpecWriter option(String key, @Nullable Object value, @Nullable Object byDefault) {
        if (value != null && !Objects.equals(value, byDefault)) {
            text.append(separator).append(key).append('=').append(word(value));
            separator = ',';
        }
        return this;
    }

    /** Spells a value as specs do: constants in lower case with hyphens, whole numbers without a point. */
    public static String word(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        } else if (value instanceof Double number) {
            boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
            return whole ? Long.toString(number.longValue()) : number.toString().replace('E', 'e');
        } else if (value instanceof double[] numbers) {
            StringBuilder list = new StringBuilder();
            for (double number : numbers) {
                list.append(list.isEmpty() ? "" : ";").append(word(number));
            }
            return list.toString();
        }
        return value.toString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
