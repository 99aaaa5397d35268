package dev.batten;

import dev.batten.MethodInfo.Family;
import dev.batten.MethodInfo.Option;
import dev.batten.data.SpecException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Methods by name: what each is, and how to make it from the options in a spec. */
final class Catalogue<M> {
    /** How smooth a method is, which shapes it keeps, and its order of accuracy. */
    record Traits(String smoothness, String shapeKept, String order) {}

    private record Entry<M>(MethodInfo info, Function<Spec, M> factory) {}

    private final Map<String, Entry<M>> entries = new LinkedHashMap<>();

    void add(Family family, String name, String summary, Traits traits, Function<Spec, M> factory, Option... options) {
        MethodInfo info = new MethodInfo(
                name, family, summary, traits.smoothness, traits.shapeKept, traits.order, List.of(options));
        entries.put(name, new Entry<>(info, factory));
    }

    List<MethodInfo> infos() {
        List<MethodInfo> infos = new ArrayList<>();
        for (Entry<M> entry : entries.values()) {
            infos.add(entry.info);
        }
        return List.copyOf(infos);
    }

    M parse(String text) {
        Spec spec = Spec.parse(text);
        Entry<M> entry = entries.get(spec.name());
        if (entry == null) {
            throw new SpecException(
                    "Unknown method \"" + spec.name() + "\". " + Choices.offer(spec.name(), entries.keySet()));
        }
        spec.requireKeysOf(entry.info);
        return entry.factory.apply(spec);
    }
}
