package dev.batten.catalogue.internal;

import dev.batten.data.SpecException;
import dev.batten.data.internal.Require;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.interpolate.End;
import dev.batten.interpolate.internal.ends.EndRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** A method spec taken apart: {@code name} or {@code name:key=value,key=value}. Letter case and spaces do not matter. */
public final class Spec {
    // Stricter than Double.parseDouble, which reads 1d and 0x1p3.
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)(e[+-]?\\d++)?");

    private final String text;
    private final String name;
    private final Map<String, String> options = new LinkedHashMap<>();

    private Spec(String text, String name) {
        this.text = text;
        this.name = name;
    }

    static Spec parse(String text) {
        String[] parts = Require.present(text, "spec").toLowerCase(Locale.ROOT).split(":", 2);
        Spec spec = new Spec(text, parts[0].strip());
        if (parts.length == 2) {
            for (String option : parts[1].split(",", -1)) {
                String[] pair = option.split("=", 2);
                if (pair.length < 2 || pair[0].isBlank()) {
                    throw spec.refusal("\"" + option.strip() + "\" is not of the form key=value. Separate options by"
                            + " commas and the items of a list by semicolons, as in name:key=1,list=2.5;4.");
                } else if (spec.options.put(pair[0].strip(), pair[1].strip()) != null) {
                    throw spec.refusal(pair[0].strip() + " is given twice. Keep one.");
                }
            }
        }
        return spec;
    }

    String name() {
        return name;
    }

    void requireKeysAmong(List<Catalogue.Option> known) {
        List<String> keys = new ArrayList<>();
        for (Catalogue.Option option : known) {
            keys.add(option.key());
        }
        for (String key : options.keySet()) {
            if (keys.isEmpty()) {
                throw refusal(name + " has no options. Remove \"" + key + "\" and write " + name + " alone.");
            } else if (!keys.contains(key)) {
                throw refusal(name + " has no option \"" + key + "\". " + WordChoices.offer(key, keys));
            }
        }
    }

    /** Refuses a spec that gives more than one of the keys. */
    void requireAtMostOne(String... keys) {
        List<String> given = new ArrayList<>(List.of(keys));
        given.retainAll(options.keySet());
        if (given.size() > 1) {
            throw refusal(String.join(" and ", given) + " exclude each other. Keep one.");
        }
    }

    Optional<Double> number(String key) {
        return value(key).map(value -> toNumber(key, value));
    }

    Optional<Integer> integer(String key) {
        return number(key).map(value -> {
            if (value != value.intValue()) {
                throw refusal(key + " cannot be " + options.get(key) + ". Give a whole number of ordinary size.");
            }
            return value.intValue();
        });
    }

    Optional<double[]> numbers(String key) {
        return value(key).map(value -> {
            String[] items = value.isEmpty() ? new String[0] : value.split(";", -1);
            double[] numbers = new double[items.length];
            for (int i = 0; i < items.length; i++) {
                numbers[i] = toNumber(key, items[i].strip());
            }
            return numbers;
        });
    }

    Optional<List<String>> words(String key) {
        return value(key)
                .map(value ->
                        Arrays.stream(value.split(";", -1)).map(String::strip).toList());
    }

    /** Reads one of the constants, spelled as {@link SpecWriter#word} spells it. */
    <E extends Enum<E>> Optional<E> choice(String key, E[] constants) {
        return value(key).map(value -> toChoice(key, value, constants));
    }

    /** Reads an end condition of one of the given kinds. */
    Optional<End> end(String key, EndRule.Kind... kinds) {
        return value(key).map(value -> {
            int open = value.indexOf('(');
            EndRule.Kind kind = toChoice(key, (open < 0 ? value : value.substring(0, open)).strip(), kinds);
            String word = SpecWriter.word(kind);
            if (!kind.takesValue()) {
                if (open >= 0) {
                    throw refusal(word + " takes no number. Write " + key + "=" + word + ".");
                }
                return new EndRule(kind, 0);
            } else if (open < 0 || !value.endsWith(")")) {
                throw refusal(word + " needs a number in brackets, as in " + key + "=" + word + "(1.5).");
            }
            return new EndRule(
                    kind,
                    toNumber(word, value.substring(open + 1, value.length() - 1).strip()));
        });
    }

    /** Applies the keys ends, or left and right, to a method through its three setters. */
    <M> M withEnds(
            M method,
            BiFunction<M, End, M> both,
            BiFunction<M, End, M> left,
            BiFunction<M, End, M> right,
            EndRule.Kind... kinds) {
        requireAtMostOne("ends", "left");
        requireAtMostOne("ends", "right");
        M started = end("ends", kinds)
                .map(end -> both.apply(method, end))
                .or(() -> end("left", kinds).map(end -> left.apply(method, end)))
                .orElse(method);
        return end("right", kinds).map(end -> right.apply(started, end)).orElse(started);
    }

    SpecException refusal(String problem) {
        return new SpecException("In \"" + text + "\": " + problem);
    }

    private Optional<String> value(String key) {
        return Optional.ofNullable(options.get(key));
    }

    private double toNumber(String key, String value) {
        double number = NUMBER.matcher(value).matches() ? Double.parseDouble(value) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw refusal(key + " cannot be \"" + value + "\". Give a finite number, such as 2.5 or 1e-3.");
        }
        return number;
    }

    <E extends Enum<E>> E toChoice(String key, String value, E[] constants) {
        List<String> words = new ArrayList<>();
        for (E constant : constants) {
            words.add(SpecWriter.word(constant));
        }
        if (!words.contains(value)) {
            throw refusal(key + " cannot be \"" + value + "\". " + WordChoices.offer(value, words));
        }
        return constants[words.indexOf(value)];
    }
}
