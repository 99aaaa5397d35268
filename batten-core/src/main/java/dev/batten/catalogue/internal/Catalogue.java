package dev.batten.catalogue.internal;

import dev.batten.data.SpecException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Methods by name: what each is, and how to make it from the options in a spec. */
public final class Catalogue<M> {
    /** How smooth a method is, which shapes it keeps, and its order of accuracy. */
    public record Traits(String smoothness, String shapeKept, String order) {}

    /** A key that a method's spec may hold. */
    public record Option(String key, String values, String summary) {}

    /** One method. */
    public record Entry<M>(
            String name, String summary, Traits traits, List<Option> options, Function<Spec, M> factory) {}

    private final Map<String, Entry<M>> entries = new LinkedHashMap<>();

    void add(String name, String summary, Traits traits, Function<Spec, M> factory, Option... options) {
        entries.put(name, new Entry<>(name, summary, traits, List.of(options), factory));
    }

    public void addAll(Catalogue<M> other) {
        entries.putAll(other.entries);
    }

    public Collection<Entry<M>> entries() {
        return entries.values();
    }

    public M parse(String text) {
        Spec spec = Spec.parse(text);
        Entry<M> entry = entries.get(spec.name());
        if (entry == null) {
            throw new SpecException(
                    "Unknown method \"" + spec.name() + "\". " + WordChoices.offer(spec.name(), entries.keySet()));
        }
        spec.requireKeysAmong(entry.options);
        return entry.factory.apply(spec);
    }
}
